import { BRACKET_BOLT } from '@/catalog/bracket';
import { ec5 } from '@/catalog/source';
import { WKR_BRACKETS, wkrSheet } from '@/catalog/wkr/brackets';
import { WKR_BASE_SCREWS, WKR_ROD_WASHER, type WkrBaseScrewName } from '@/catalog/wkr/fasteners';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { rodOf } from '@/model/wkr/products';
import type { TimberBase, Wkr } from '@/model/wkr/schema';
import { boltShear, boltTension, type Bolt } from '../ec3/bolts';
import { boltEmbedmentAcross, boltYieldMoment, thinPlateShear, washerBearing } from '../ec5/dowels';
import { linearInteraction, squaredInteraction } from '../ec5/interaction';
import { screwData, screwEmbedment, withdrawal } from '../ec5/screws';
import { assumption, atLeast, external, subject, values, type Findings } from '../engine/findings';
import type { Situation } from '../engine/verifier';
import { derive, given, least, type Quantity } from '../formula/quantity';
import { limit, measured } from '../inputs';
import { steelDesignValue, type Level } from '../level';
import { asUplift, boltHead, fastenerChecks, type Base, type BaseForces } from './base';

const PARTS = ['base-fastener'];
const THIN_PLATE = 3;

const baseElsewhere = ({ tension, shear }: BaseForces, isSheared: boolean): Findings =>
  external(message('wkr.external.timberBase'), tension, isSheared && shear);

function screwedBase(
  { joint, assembly, factors }: Situation<Wkr>,
  base: TimberBase,
  name: WkrBaseScrewName,
  kt: Quantity,
): Base {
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
  const FvRk = thinPlateShear({ fhk, t: lef, d: screw.d, Myk: screw.figure('Myk') });
  const RaxRd = (design: Level): Quantity => design.timber(Rax, 'F_ax,Rd');

  return {
    always: [
      timber.kind !== 'hardwood' && values({ Rax_screw: Rax }),
      atLeast(
        subject('tip-inside', ec5('8.7.2'), PARTS),
        measured(assembly, 'tip-cover'),
        limit(0),
      ),
      atLeast(
        subject('base-edge-distance', ec5('Tab. 8.6'), PARTS),
        measured(assembly, 'base-edge'),
        derive('a_2,c,min', 'mm')`4 * ${screw.d}`,
      ),
      assumption(message('wkr.assumption.baseEnd', { distance: 10 * product.d })),
    ],
    uncovered: timber.kind === 'hardwood' ? message('scope.screwsInHardwood') : undefined,
    upliftLimits: (design) => [headRd, asUplift('R_1,d,screw,ax', RaxRd(design), kt)],
    underForces: (forces, design, isSheared) => [
      isSheared &&
        fastenerChecks(forces, {
          source: ec5('8.7.3'),
          tension: least('F_t,Rd', 'kN', [RaxRd(design), headRd]),
          shear: design.timber(FvRk),
          combine: squaredInteraction,
        }),
      baseElsewhere(forces, isSheared),
    ],
  };
}

function roddedBase(situation: Situation<Wkr>, base: TimberBase, kt: Quantity): Base {
  const { assembly, factors } = situation;
  const timber = timberOf(base.grade);
  const rod = rodOf(base);
  const bolt: Bolt = { d: BRACKET_BOLT, boltClass: rod.steel };
  const [d, washer] = [given('d', bolt.d, 'mm'), given('d_w', rod.washer, 'mm')];
  const bearing = washerBearing(timber, washer, given('d_0', WKR_ROD_WASHER.hole, 'mm'));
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
      assumption(message('wkr.assumption.baseEnd', { distance: 10 * bolt.d })),
    ],
    upliftLimits: (design) => [
      boltHead(situation),
      asUplift('R_1,d,rod', tensionResistance(design), kt),
    ],
    underForces: (forces, design, isSheared) => [
      isSheared &&
        fastenerChecks(forces, {
          source: ec5('8.5'),
          tension: tensionResistance(design),
          shear: least('F_v,min,Rd', 'kN', [
            design.timber(FvRk, 'F_v,timber,Rd'),
            boltShear(bolt, factors.gammaM2),
          ]),
          combine: linearInteraction,
        }),
      rod.washer > WKR_ROD_WASHER.diameter && external(message('external.washer'), forces.tension),
      baseElsewhere(forces, isSheared),
    ],
  };
}

export const timberBase = (situation: Situation<Wkr>, base: TimberBase, kt: Quantity): Base =>
  base.screw ? screwedBase(situation, base, base.screw, kt) : roddedBase(situation, base, kt);
