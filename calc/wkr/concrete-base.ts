import type { Source } from '@/catalog/source';
import { anchorsFor } from '@/catalog/wkr/anchors';
import { wkrSheet } from '@/catalog/wkr/brackets';
import { message } from '@/model/message';
import { anchorOf, patternOf } from '@/model/wkr/products';
import type { ConcreteBase, Wkr } from '@/model/wkr/schema';
import { assumption, atLeast, capacity, external, subject } from '../engine/findings';
import type { Situation } from '../engine/verifier';
import { assuming, given, type Quantity } from '../formula/quantity';
import { limit, measured } from '../inputs';
import { asUplift, boltHead, type Base } from './base';

const TABLE = wkrSheet('R_1,d,concrete');
const PARTS = ['base-fastener', 'base'];

function tabulatedAnchor(situation: Situation<Wkr>, base: ConcreteBase): Base {
  const { joint, assembly } = situation;
  const { resistance, leastSlab } = anchorOf(base);
  const cells = resistance[base.state];
  const value = joint.gap > 0 ? cells?.gap : cells?.[patternOf(joint).kt];
  // The sheet prints too much for SKR in three of the cells with this k_t.
  const isCorrected = base.anchor === 'SKR 12x90' && patternOf(joint).kt === 1.45;
  const source: Source = isCorrected ? { ...TABLE, standing: 'derived' } : TABLE;
  const state = message(`wkr.state.${base.state}`);
  return {
    always: [
      atLeast(
        subject('slab-thickness', wkrSheet('h_min'), ['base']),
        measured(assembly, 'base-h'),
        given('h_min', leastSlab, 'mm', wkrSheet('h_min')),
      ),
      assumption(message('wkr.assumption.concrete', { leastSlab }), 'base.h'),
      base.state === 'seismic' && assumption(message('wkr.assumption.seismic')),
    ],
    uncovered:
      value === undefined
        ? message('wkr.scope.anchor', { state, anchors: anchorsFor(base.state).join(', ') })
        : undefined,
    upliftLimits: () => [boltHead(situation), given('R_1,d,concrete', value ?? 0, 'kN', source)],
    underForces: ({ tension, shear }, _, isSheared) =>
      isSheared && external(message('wkr.external.shearedAnchor'), tension, shear),
  };
}

function ownAnchor(situation: Situation<Wkr>, kt: Quantity, entered: number | undefined): Base {
  const { assembly } = situation;
  const resistance =
    entered === undefined
      ? undefined
      : assuming(
          given('R_t,d', entered, 'kN'),
          message('wkr.assumption.ownAnchor', {
            resistance: entered,
            embedment: measured(assembly, 'embedment').value,
            slab: measured(assembly, 'base-h').value,
          }),
          'base.anchor.RtRd',
        );
  const cover = measured(assembly, 'tip-cover');
  return {
    always: atLeast(subject('tip-inside', wkrSheet('h_min'), PARTS), cover, limit(0)),
    upliftLimits: () => [
      boltHead(situation),
      ...(resistance ? [asUplift('R_1,d,anchor', resistance, kt)] : []),
    ],
    underForces: ({ tension, shear }, _, isSheared) => [
      resistance &&
        isSheared &&
        capacity(subject('base-tension', wkrSheet('k_t'), PARTS), tension, resistance),
      external(message('wkr.external.ownAnchor'), tension, isSheared && shear),
    ],
  };
}

export const concreteBase = (situation: Situation<Wkr>, base: ConcreteBase, kt: Quantity): Base =>
  typeof base.anchor === 'string'
    ? tabulatedAnchor(situation, base)
    : ownAnchor(situation, kt, base.anchor.RtRd);
