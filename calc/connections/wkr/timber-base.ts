import { boltShear, boltTension, type Bolt } from '@/calc/codes/ec3/bolts';
import {
  boltEmbedmentAcross,
  boltYieldMoment,
  thinPlateShear,
  thinPlateShearWithRope,
  washerBearing,
} from '@/calc/codes/ec5/dowels';
import { germanFindings, pulledDepth, type CrossFastening } from '@/calc/codes/ec5/hanging';
import { linearInteraction, squaredInteraction } from '@/calc/codes/ec5/interaction';
import { nailDistances } from '@/calc/codes/ec5/nail-distances';
import { screwData, screwEmbedment, withdrawal } from '@/calc/codes/ec5/screws';
import { crackWidth, splitting, SPLITTING } from '@/calc/codes/ec5/splitting';
import {
  assumption,
  atLeast,
  capacity,
  external,
  siteCondition,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given, least, type Quantity } from '@/calc/engine/formula/quantity';
import { limit, measured } from '@/calc/engine/inputs';
import { steelDesignValue, type Level } from '@/calc/engine/level';
import type { Situation } from '@/calc/engine/verifier';
import { BRACKET_BOLT } from '@/catalog/connections/bracket/plate';
import { WKR_BRACKETS, wkrSheet } from '@/catalog/connections/wkr/brackets';
import {
  WKR_BASE_SCREWS,
  WKR_ROD_WASHER,
  type WkrBaseScrewName,
} from '@/catalog/connections/wkr/fasteners';
import { ec5 } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import type { Assembly } from '@/geometry/assembly';
import { X } from '@/geometry/vector';
import { rodOf } from '@/model/connections/wkr/products';
import type { TimberBase, Wkr } from '@/model/connections/wkr/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import {
  asUplift,
  boltHead,
  fastenerChecks,
  fastenerLink,
  isPulled,
  isSheared,
  type Base,
  type BaseForces,
  type Load,
} from './base';

const PARTS = ['base-fastener'];
const THIN_PLATE = 3;

const baseBeyond = ({ tension, shear }: BaseForces, load: Load): Findings =>
  external(message('wkr.external.timberBase'), tension, isSheared(load) && shear);

/** The screw hangs its pull on the upper part of the base. */
function baseSplitting(
  { assembly, factors }: Situation<Wkr>,
  timber: Timber,
  pull: Quantity,
  load: Load,
): Findings {
  const [h, he] = [measured(assembly, 'base-h'), measured(assembly, 'base-he')];
  if (he.value >= h.value) return [];
  const b = crackWidth(measured(assembly, 'base-b'), he);
  const resistance = load.design.timber(splitting({ b, h, he }, 'F_90,base,Rk'));
  const screw = assembly.fasteners.filter(({ id }) => PARTS.includes(id));
  const fastening = (): CrossFastening => ({ tef: pulledDepth(b, screw, X) });
  return [
    capacity(subject('base-splitting', SPLITTING, ['base']), pull, resistance),
    germanFindings({ part: 'base', timber, force: pull, h, he, fastening }, load, factors),
  ];
}

/** A screw that is not predrilled needs the room of a nail: an HBS PLATE always, a VGS when sheared. */
function screwDistances(
  assembly: Assembly,
  timber: Timber,
  d: Quantity,
  isAsNail: boolean,
): Findings {
  const { a3t, a4c } = nailDistances(d.value, timber.rhok);
  const [edge, end] = isAsNail
    ? [a4c, a3t.value]
    : [derive('a_2,c,min', 'mm', ec5('Tab. 8.6'))`4 * ${d}`, 10 * d.value];
  const about = subject('base-edge-distance', ec5(isAsNail ? 'Tab. 8.2' : 'Tab. 8.6'), PARTS);
  return [
    atLeast(about, measured(assembly, 'base-edge'), edge),
    siteCondition(message('wkr.assumption.baseEnd', { distance: end })),
  ];
}

function screwedBase(
  situation: Situation<Wkr>,
  base: TimberBase,
  name: WkrBaseScrewName,
  kt: Quantity,
): Base {
  const { joint, assembly, factors } = situation;
  const timber = timberOf(base.grade);
  const { screw: product, head } = WKR_BASE_SCREWS[name];
  const screw = screwData(product, base, 'base');
  const lef = measured(assembly, 'lef');
  const Rax = withdrawal({ screw, timber, lef, symbol: 'R_1,k,screw,ax' });
  const isThin = WKR_BRACKETS[joint.model].thickness <= THIN_PLATE;
  const headRk = head
    ? given('R_1,k,screw,head', isThin ? head.thin : head.thick, 'kN', wkrSheet('R_1,k,screw,head'))
    : screw.figure('ftensk');
  const headRd = steelDesignValue(headRk, factors.gammaM2, 'R_1,d,head');
  const fhk = screwEmbedment(timber, screw.d, given('α', 90, '°'));
  const dowel = { fhk, d: screw.d, Myk: screw.figure('Myk') };
  // No figure confirms the rope effect of a countersunk head in its loose washer.
  const FvRk = head
    ? thinPlateShearWithRope(
        { ...dowel, t: measured(assembly, 'base-he') },
        least('F_ax,Rk', 'kN', [Rax, headRk]),
      )
    : thinPlateShear({ ...dowel, t: lef });

  const RaxRd = (design: Level): Quantity => design.timber(Rax, 'F_ax,Rd');

  return {
    always: [
      timber.kind !== 'hardwood' && values({ Rax_screw: Rax }),
      atLeast(
        subject('tip-inside', ec5('8.7.2'), PARTS),
        measured(assembly, 'tip-cover'),
        limit(0),
      ),
      screwDistances(assembly, timber, screw.d, head !== undefined),
    ],
    uncovered: timber.kind === 'hardwood' ? message('scope.screwsInHardwood') : undefined,
    upliftLimits: ({ design }) => [headRd, asUplift('R_1,d,screw,ax', RaxRd(design), kt)],
    underForces: (forces, load) => [
      isSheared(load) && [
        screwDistances(assembly, timber, screw.d, true),
        fastenerChecks(forces, {
          source: ec5('8.7.3'),
          tension: least('F_t,Rd', 'kN', [RaxRd(load.design), headRd]),
          shear: load.design.timber(FvRk),
          combine: squaredInteraction,
        }),
      ],
      isPulled(load) && baseSplitting(situation, timber, forces.tension, load),
      baseBeyond(forces, load),
    ],
    path: (forces) => [
      fastenerLink(forces),
      {
        id: 'base-splitting',
        parts: ['base'],
        inputs: ['base'],
        forces: [forces.tension],
        checks: ['base-splitting'],
      },
    ],
    ground: { kind: 'timber', timber, isContinuous: base.continuous },
  };
}

/** The rod's washer presses on the far face, so nothing hangs across the grain. */
function roddedBase(situation: Situation<Wkr>, base: TimberBase, kt: Quantity): Base {
  const { assembly, factors } = situation;
  const timber = timberOf(base.grade);
  const rod = rodOf(base);
  const bolt: Bolt = { d: BRACKET_BOLT, boltClass: rod.steel };
  const [d, washer] = [given('d', bolt.d, 'mm'), given('d_w', rod.washer, 'mm')];
  const bearing = washerBearing(timber, {
    width: washer,
    hole: given('d_0', WKR_ROD_WASHER.hole, 'mm'),
    d,
  });
  const FvRk = thinPlateShear({
    fhk: boltEmbedmentAcross(timber, d),
    t: measured(assembly, 'base-h'),
    d,
    Myk: boltYieldMoment(rod.steel, d),
  });
  const tensionResistance = (design: Level): Quantity =>
    least('F_ax,Rd', 'kN', [boltTension(bolt, factors.gammaM2), design.timber(bearing)]);

  return {
    always: [
      atLeast(
        subject('base-edge-distance', ec5('Tab. 8.4'), PARTS),
        measured(assembly, 'base-edge'),
        derive('a_2,c,min', 'mm')`max(4 * ${d}, ${washer} / 2)`,
      ),
      assumption(message('wkr.assumption.boltHead')),
      siteCondition(message('wkr.assumption.baseEnd', { distance: 10 * bolt.d })),
    ],
    upliftLimits: ({ design }) => [
      boltHead(situation),
      asUplift('R_1,d,rod', tensionResistance(design), kt),
    ],
    underForces: (forces, load) => [
      isSheared(load) &&
        fastenerChecks(forces, {
          source: ec5('8.5'),
          tension: tensionResistance(load.design),
          shear: least('F_v,min,Rd', 'kN', [
            load.design.timber(FvRk, 'F_v,timber,Rd'),
            boltShear(bolt, factors.gammaM2),
          ]),
          combine: linearInteraction,
        }),
      baseBeyond(forces, load),
    ],
    path: fastenerLink,
    ground: { kind: 'timber', timber, isContinuous: base.continuous },
  };
}

export const timberBase = (situation: Situation<Wkr>, base: TimberBase, kt: Quantity): Base =>
  base.screw ? screwedBase(situation, base, base.screw, kt) : roddedBase(situation, base, kt);
