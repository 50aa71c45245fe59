import { across, AXES, positionsOf, spanOf, type Axis, type Group } from '@/calc/codes/ec2/group';
import {
  designYield,
  HOLE_BEARING,
  HOLE_DISTANCES,
  holeBearing,
  leastHoleDistance,
  PLATE_BENDING,
  PLATE_ON_CONCRETE,
  thickestGrout,
} from '@/calc/codes/ec3/base-plate';
import {
  atLeast,
  atMost,
  capacity,
  siteCondition,
  subject,
  type CheckId,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given, sum, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Subject } from '@/calc/engine/result';
import type { Situation } from '@/calc/engine/verifier';
import { USUAL_ANCHOR_DIAMETER } from '@/catalog/connections/anchorage/approval';
import type { Source } from '@/catalog/source';
import type { Assembly } from '@/geometry/assembly';
import { anchorOf } from '@/model/connections/anchorage/concrete';
import { baseOf, footOf } from '@/model/connections/post-base/foot';
import type { PostBase } from '@/model/connections/post-base/schema';
import { present } from '@/model/lists';
import { message } from '@/model/message';
import type { AnchorForces } from '../anchorage/actions';
import type { Levers } from './anchor-forces';
import { OUR_MODEL, type Bearing } from './bearing';

/* The foot plate stays elastic, as EN 1992-4 6.2.1 asks of one that is taken to be rigid. */

const ofPlate = (id: CheckId, source: Source, ...others: string[]): Subject => ({
  ...subject(id, source, ['foot-plate', ...others]),
  remedies: ['plate.t'],
});

const BENDING = ofPlate('foot-plate-bending', PLATE_BENDING);
const HOLES = ofPlate('foot-plate-holes', HOLE_BEARING);
const ON_CONCRETE = ofPlate('foot-plate-bearing', PLATE_ON_CONCRETE, 'base');

export interface Footing {
  group: Group;
  bearing: Bearing;
  levers: Levers;
}

interface Cantilever {
  /** The sum of the levers of all the anchors beyond the section. */
  levers: Quantity;
  /** W_el of the section. */
  modulus: Quantity;
}

/** The section lies at 0.4d from the tube's axis, and the anchors' pull spreads to it at 45°. */
function cantileverAlong(
  axis: Axis,
  { group, bearing }: Footing,
  assembly: Assembly,
): Cantilever | undefined {
  const [line, { tube, plate }] = [group[axis], bearing];
  const span = spanOf(line);
  if (!span || !line.spacing) return undefined;
  const { spacing } = line;
  const outer = derive(`m_${axis}`, 'mm', OUR_MODEL)`max(0, ${span} / 2 - 0.4 * ${tube})`;
  const inner = positionsOf(line)
    .slice(1, Math.floor(line.count / 2))
    .map(
      (_, index) =>
        derive(`m_${axis},${index + 2}`, 'mm')`max(0, ${outer} - ${index + 1} * ${spacing})`,
    );
  const ofRow = inner.length > 0 ? sum(`m_${axis},row`, 'mm', [outer, ...inner]) : outer;
  const side = measured(assembly, axis === 'x' ? 'plate-width' : 'plate-length');
  const width = derive(`b_eff,${axis}`, 'mm', OUR_MODEL)`min(${side}, ${tube} + 2 * ${outer})`;
  return {
    levers: derive(`Σm_${axis}`, 'mm')`${group[across(axis)].count} * ${ofRow}`,
    modulus: derive(`W_el,${axis}`, 'mm³')`${width} * ${plate.t} ^ 2 / 6`,
  };
}

const groutRule = (assembly: Assembly): Findings =>
  atMost(
    subject('grout-thickness', PLATE_ON_CONCRETE, ['grout']),
    measured(assembly, 'stand-off'),
    thickestGrout(measured(assembly, 'plate-length'), measured(assembly, 'plate-width')),
  );

interface PlateForces extends AnchorForces {
  /** 0 where it does not act. */
  compression: Quantity;
  moment?: Quantity;
}

export interface FootPlate {
  always: Findings;
  underForces: (forces: PlateForces) => Findings;
}

/** On levelling nuts the plate does not bear. */
export function standsOnNuts(joint: PostBase): boolean {
  const { standOff, grouted } = footOf(joint);
  return standOff > 0 && !grouted;
}

export function footPlateOf(
  { joint, assembly, factors }: Situation<PostBase>,
  footing: Footing,
): FootPlate {
  const { bearing, levers } = footing;
  const { length, width, t, fy, standOff, grouted } = footOf(joint);
  const [hole, edge] = [measured(assembly, 'plate-hole'), measured(assembly, 'plate-edge')];
  const d = given('d', anchorOf(baseOf(joint))?.d ?? USUAL_ANCHOR_DIAMETER, 'mm');
  const inHoles = holeBearing(bearing.plate, { d, hole, edge }, factors.gammaM2);
  const fyd = designYield(bearing.plate);
  const cantilevers = present(AXES.map((axis) => cantileverAlong(axis, footing, assembly)));

  function onConcrete({ compression, moment }: PlateForces): Findings {
    if (standsOnNuts(joint) || !(compression.follows || moment)) return [];
    const couple = moment && derive('C_M', 'kN')`${moment} / min(${levers.x}, ${levers.y})`;
    return capacity(ON_CONCRETE, bearing.pressure(compression, couple), bearing.strength);
  }

  return {
    always: [
      atLeast(
        subject('foot-plate-edge', HOLE_DISTANCES, ['foot-plate']),
        edge,
        leastHoleDistance(hole),
      ),
      grouted && standOff > 0 && groutRule(assembly),
      siteCondition(message('postBase.assumption.plate', { length, width, t, fy }), 'plate.t'),
    ],
    underForces: (forces) => {
      const { tension, shear } = forces;
      return [
        tension &&
          cantilevers.map(({ levers: arms, modulus }) =>
            capacity(
              BENDING,
              derive('σ_m,d', 'N/mm²')`1000 * ${tension} * ${arms} / ${modulus}`,
              fyd,
            ),
          ),
        shear && capacity(HOLES, shear, inHoles),
        onConcrete(forces),
      ];
    },
  };
}
