import { BRACKET_BOLT } from '@/catalog/bracket';
import { message } from '@/model/message';
import type { SteelBase, Wkr } from '@/model/wkr/schema';
import { steelBaseLink } from '../bracket/path';
import {
  BOLT_RESISTANCES,
  boltInteraction,
  boltShear,
  boltTension,
  platePunching,
  type Bolt,
} from '../ec3/bolts';
import { assumption, capacity, subject } from '../engine/findings';
import type { Situation } from '../engine/verifier';
import { assuming, type Quantity } from '../formula/quantity';
import { measured } from '../inputs';
import {
  asUplift,
  boltHead,
  fastenerChecks,
  fastenerLink,
  isPulled,
  isSheared,
  type Base,
  type FastenerResistance,
} from './base';

export function steelBase(situation: Situation<Wkr>, base: SteelBase, kt: Quantity): Base {
  const { gammaM2 } = situation.factors;
  const bolt: Bolt = { d: BRACKET_BOLT, boltClass: base.bolt };
  const resistance: FastenerResistance = {
    source: BOLT_RESISTANCES,
    tension: boltTension(bolt, gammaM2),
    shear: boltShear(bolt, gammaM2),
    combine: boltInteraction,
  };
  const punching = assuming(
    platePunching(bolt, measured(situation.assembly, 'base-h'), gammaM2),
    message('wkr.assumption.steel'),
  );
  return {
    always: assumption(message('wkr.assumption.boltHead')),
    upliftLimits: () => [boltHead(situation), asUplift('R_1,d,bolt', resistance.tension, kt)],
    underForces: (forces, load) => [
      isSheared(load) && fastenerChecks(forces, resistance),
      isPulled(load) &&
        capacity(subject('plate-punching', BOLT_RESISTANCES, ['base']), forces.tension, punching),
    ],
    path: (forces, load) => [
      fastenerLink(forces),
      steelBaseLink(load, [forces.tension, forces.shear]),
    ],
    ground: { kind: 'steel' },
  };
}
