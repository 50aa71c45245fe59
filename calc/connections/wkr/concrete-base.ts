import {
  ANCHOR_STEEL_COMBINED,
  ANCHOR_STEEL_IN_SHEAR,
  greatestCone,
  rodResistances,
  steelInteraction,
  sustainedLoadFactor,
} from '@/calc/codes/ec2/anchors';
import {
  atLeast,
  capacity,
  interaction,
  notCovered,
  siteCondition,
  subject,
  type Findings,
} from '@/calc/engine/findings';
import { assuming, given, least, product, type Quantity } from '@/calc/engine/formula/quantity';
import { fromDatum, measured, withStanding } from '@/calc/engine/inputs';
import { steelDesignValue } from '@/calc/engine/level';
import type { Forces, Situation } from '@/calc/engine/verifier';
import { BRACKET_BOLT } from '@/catalog/connections/bracket/plate';
import {
  anchorsFor,
  WKR_ANCHORS,
  WKR_CONCRETE,
  type AnchorSteel,
  type WkrAnchorName,
} from '@/catalog/connections/wkr/anchors';
import { wkrSheet } from '@/catalog/connections/wkr/brackets';
import type { Source } from '@/catalog/source';
import { isBonded, isTabulated, patternOf } from '@/model/connections/wkr/products';
import type { ConcreteBase, Wkr } from '@/model/connections/wkr/schema';
import { present } from '@/model/lists';
import { message, type Message } from '@/model/message';
import { strengthOf } from '../anchorage/fastening';
import { ANCHOR_INPUTS, lapsedFigures } from '../anchorage/path';
import { slabConditions, unknownAnchorRules } from '../anchorage/rules';
import { approvedAnchor } from './approved-anchor';
import {
  asUplift,
  boltHead,
  isPulled,
  isSheared,
  type Base,
  type BaseForces,
  type Load,
} from './base';
import { beyondTable, reachOfNearEdge } from './table-scope';

const TABLE = wkrSheet('R_1,d,concrete');
const ANCHOR = ['base-fastener'];
const PARTS = ['base-fastener', 'base'];
const INPUTS = ['base.kind', ...ANCHOR_INPUTS];
const BEYOND_TABLE = { ...subject('anchor-table', TABLE, PARTS), remedies: ['base.anchor'] };

/** A bonded anchor creeps, so under lasting tension it keeps only ψ_sus of its resistance. */
function underSustained(joint: Wkr, resistance: Quantity, { sustained }: Load): Quantity {
  const psi = isBonded(joint) && sustainedLoadFactor(sustained());
  return psi ? product(`${resistance.symbol},sus`, 'kN', [psi, resistance]) : resistance;
}

/** `held` is what the whole anchor resists in tension, and so the least that its steel does. */
function steelOf(steel: AnchorSteel, held: Quantity): Record<'tension' | 'shear', Quantity> {
  if ('rod' in steel) return rodResistances({ d: BRACKET_BOLT, boltClass: steel.rod });
  const VRks = withStanding(fromDatum('V_Rk,s', steel.VRks, 'kN'));
  const gamma = given('γ_Ms,V', steel.gammaMsV, '', steel.VRks.source);
  return { tension: held, shear: steelDesignValue(VRks, gamma) };
}

function shearedAnchor(steel: AnchorSteel, held: Quantity, forces: BaseForces): Findings {
  const { tension, shear } = steelOf(steel, held);
  const total = steelInteraction({
    Ft: forces.tension,
    FtRd: tension,
    Fv: forces.shear,
    FvRd: shear,
  });
  return [
    capacity(
      subject('base-tension', { ...TABLE, standing: 'derived' }, PARTS),
      forces.tension,
      held,
    ),
    capacity(subject('anchor-shear', ANCHOR_STEEL_IN_SHEAR, ANCHOR), forces.shear, shear),
    interaction(subject('anchor-steel-combined', ANCHOR_STEEL_COMBINED, ANCHOR), total),
  ];
}

function tabulatedAnchor(
  situation: Situation<Wkr>,
  base: ConcreteBase,
  name: WkrAnchorName,
  kt: Quantity,
): Base {
  const { joint, assembly } = situation;
  const { resistance, leastSlab, steel } = WKR_ANCHORS[name];
  const cells = resistance[base.state];
  const value = joint.gap > 0 ? cells?.gap : cells?.[patternOf(joint).kt];
  // The sheet prints too much for SKR in three of the cells with this k_t.
  const isCorrected = name === 'SKR 12x90' && patternOf(joint).kt === 1.45;
  const source: Source = isCorrected ? { ...TABLE, standing: 'derived' } : TABLE;
  const tabulated = given('R_1,d,concrete', value ?? 0, 'kN', source);
  const state = message(`concrete.state.${base.state}`);
  const isSeismic = base.state === 'seismic';
  const held = (load: Load): Quantity =>
    product('N_Rd', 'kN', [kt, underSustained(joint, tabulated, load)]);
  const [beyondInTension, beyondInShear] = [beyondTable(base, false), beyondTable(base, true)];
  const refusalUnder = (load: Forces<'F1' | 'F45'>): Message | false | undefined =>
    isSheared(load) ? beyondInShear : isPulled(load) && beyondInTension;
  return {
    always: [
      atLeast(
        subject('slab-thickness', wkrSheet('h_min'), ['base']),
        measured(assembly, 'base-h'),
        given('h_min', leastSlab, 'mm', wkrSheet('h_min')),
      ),
      siteCondition(message('wkr.assumption.concrete', { leastSlab }), 'base.h'),
      isSeismic && siteCondition(message('wkr.assumption.seismic')),
    ],
    uncovered:
      value === undefined
        ? message('wkr.scope.anchor', { state, anchors: anchorsFor(base.state).join(', ') })
        : undefined,
    upliftLimits: (load) =>
      present([boltHead(situation), !beyondInTension && underSustained(joint, tabulated, load)]),
    underForces: (forces, load) => {
      const refusal = refusalUnder(load);
      return [
        refusal && notCovered(BEYOND_TABLE, refusal),
        isSheared(load) && !beyondInTension && shearedAnchor(steel, held(load), forces),
      ];
    },
    path: ({ tension, shear }, load) => [
      {
        id: 'anchors',
        parts: PARTS,
        inputs: INPUTS,
        forces: [tension, shear],
        checks: beyondInTension ? [] : ['uplift', 'base-tension', 'anchor-shear'],
        text: message('wkr.open.ownAnchor'),
      },
      isSheared(load) && {
        id: 'concrete-in-shear',
        parts: PARTS,
        inputs: INPUTS,
        forces: [tension, shear],
        text: message(isSeismic ? 'wkr.open.seismicShear' : 'wkr.open.concreteInShear'),
      },
    ],
    ground: {
      kind: 'concrete',
      fck: base.strength ? strengthOf(base) : given('f_ck', WKR_CONCRETE, 'N/mm²', TABLE),
    },
  };
}

function ownAnchor(
  situation: Situation<Wkr>,
  base: ConcreteBase,
  kt: Quantity,
  entered?: number,
): Base {
  const { joint, assembly } = situation;
  const [embedment, slab] = [measured(assembly, 'embedment'), measured(assembly, 'base-h')];
  const resistance =
    entered === undefined
      ? undefined
      : assuming(
          given('R_t,d', entered, 'kN'),
          message('wkr.assumption.ownAnchor', {
            resistance: entered,
            embedment: embedment.value,
            slab: slab.value,
          }),
          'base.anchor.RtRd',
        );
  const cone = greatestCone(embedment, base.state !== 'uncracked');
  const held = (claimed: Quantity, load: Load): Quantity =>
    least('N_Rd', 'kN', [underSustained(joint, claimed, load), cone]);
  const reach = reachOfNearEdge(base, false);
  return {
    always: unknownAnchorRules(base, assembly, subject('tip-inside', wkrSheet('h_min'))),
    upliftLimits: (load) => [
      boltHead(situation),
      ...(resistance ? [asUplift('R_1,d,anchor', held(resistance, load), kt)] : []),
    ],
    underForces: ({ tension }, load) =>
      resistance &&
      isSheared(load) &&
      capacity(subject('base-tension', wkrSheet('k_t'), PARTS), tension, held(resistance, load)),
    path: ({ tension, shear }, load) => [
      lapsedFigures(base, [tension, shear]),
      {
        id: 'anchors',
        parts: PARTS,
        inputs: INPUTS,
        forces: [tension, shear],
        // An entered resistance is one in tension alone, and knows of no edge.
        checks: resistance && !isSheared(load) && reach === undefined ? ['uplift'] : [],
        text:
          resistance && reach
            ? message('wkr.open.nearEdge', { reach })
            : message('wkr.open.ownAnchor'),
      },
    ],
    ground: { kind: 'concrete', fck: strengthOf(base) },
  };
}

function anchoredBase(situation: Situation<Wkr>, base: ConcreteBase, kt: Quantity): Base {
  const { anchor } = base;
  if (isTabulated(anchor)) return tabulatedAnchor(situation, base, anchor, kt);
  const approved = approvedAnchor(situation, base);
  const entered = typeof anchor === 'object' ? anchor.RtRd : undefined;
  if (approved && entered === undefined) return approved;
  const own = ownAnchor(situation, base, kt, entered);
  // A resistance that is entered beside the approval's figures still limits the uplift.
  return approved ? { ...approved, upliftLimits: own.upliftLimits } : own;
}

export function concreteBase(situation: Situation<Wkr>, base: ConcreteBase, kt: Quantity): Base {
  const anchored = anchoredBase(situation, base, kt);
  return { ...anchored, always: [anchored.always, slabConditions(base, situation.assembly)] };
}
