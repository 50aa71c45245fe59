import {
  across,
  AXES,
  countOf,
  edgesOf,
  ENDS,
  rowAt,
  spanOf,
  type Axis,
  type End,
  type Group,
} from '@/calc/codes/ec2/group';
import { derive, given, sum, type Quantity } from '@/calc/engine/formula/quantity';
import { centricPull, type AnchorActions, type Pull } from '../anchorage/actions';
import { OUR_MODEL } from './bearing';

/*
 * All anchors share the uplift and H equally. H · height is a couple of the outermost row and the
 * plate's bearing, which adds to the uplift. Compression gives no relief, and H has no direction.
 */

/** Those that act. */
export interface FootForces {
  uplift?: Quantity;
  H?: Quantity;
  moment?: Quantity;
}

/** From the outermost row on each axis to the bearing. */
export type Levers = Record<Axis, Quantity>;

/**
 * Half of the bearing's own lever counts: under an oblique H the two axes share it, and stiff
 * anchors draw the pressure inwards. A plate that has lifted has no more than the span.
 */
export function leversOf(group: Group, bearing: Quantity): Levers {
  const along = (axis: Axis): Quantity => {
    const span = spanOf(group[axis]);
    return span
      ? derive(`z_${axis}`, 'mm', OUR_MODEL)`min(${span} / 2 + ${bearing} / 2, ${span})`
      : bearing;
  };
  return { x: along('x'), y: along('y') };
}

/** An oblique H tilts a row, and stiff anchors then leave its moment to the two at its ends. */
const pullingAlong = (group: Group, axis: Axis): Quantity =>
  given(axis === 'x' ? 'n_M,1' : 'n_M,2', Math.min(2, group[axis].count), '');

/** On the corner anchor, with H in the direction that is worst for it. */
function cornerTension(
  group: Group,
  z: Levers,
  { uplift, moment }: FootForces,
): Quantity | undefined {
  if (!uplift && !moment) return undefined;
  const [columns, rows] = [pullingAlong(group, 'x'), pullingAlong(group, 'y')];
  return sum('N_Ed,h', 'kN', [
    uplift && derive('N_Ed,N', 'kN')`${uplift} / ${given('n', countOf(group), '')}`,
    moment &&
      derive('N_Ed,M', 'kN', OUR_MODEL)`${moment}
        * sqrt(1 / (${rows} * ${z.x}) ^ 2 + 1 / (${columns} * ${z.y}) ^ 2)`,
  ]);
}

/** The row nearer to an edge is the weaker, unless the member is narrow. */
function endsToVerify(group: Group, axis: Axis): readonly End[] {
  const { count, low, high } = group[axis];
  if (count > 1 && low?.value !== high?.value && edgesOf(group).length >= 3) return ENDS;
  return [(high?.value ?? Infinity) < (low?.value ?? Infinity) ? 'high' : 'low'];
}

/**
 * The pull of the moment on an outermost row. An oblique H also shifts that pull along the row,
 * which costs resistance through ψ_ec: the second term is what that adds in the worst direction.
 */
function coupleOn(
  group: Group,
  axis: Axis,
  z: Levers,
  moment: Quantity,
): (reach: Quantity) => Quantity {
  const force = derive(`N_M,${axis}`, 'kN', OUR_MODEL);
  const length = spanOf(group[across(axis)]);
  const rows = pullingAlong(group, axis);
  return (reach) =>
    length
      ? force`${moment} * sqrt(1 / ${z[axis]} ^ 2
          + (${length} / (${rows} * ${z[across(axis)]} * ${reach})) ^ 2)`
      : force`${moment} / ${z[axis]}`;
}

function pullsAlong(
  group: Group,
  axis: Axis,
  couple: (reach: Quantity) => Quantity,
  uplift?: Quantity,
): Pull[] {
  const span = spanOf(group[axis]);
  const share = uplift && derive('N_t,row', 'kN')`${uplift} / ${group[axis].count}`;
  const rows = endsToVerify(group, axis).map((end): Pull => ({
    group: rowAt(group, { axis, end }),
    resultant: (reach) => ({ force: sum('N_Ed,row', 'kN', [share, couple(reach)]) }),
  }));
  if (!uplift || !span) return rows;
  const all: Pull = {
    group,
    resultant: (reach) => {
      const pull = couple(reach);
      const force = sum('N_Ed,g', 'kN', [uplift, pull]);
      return { force, eccentricity: derive('e_N', 'mm')`${pull} / ${force} * ${span} / 2` };
    },
  };
  return [all, ...rows];
}

/** An H that points along a diagonal can pull the corner anchor alone. */
const cornersToVerify = (group: Group): Group[] =>
  endsToVerify(group, 'x').flatMap((x) =>
    endsToVerify(group, 'y').map((y) =>
      rowAt(rowAt(group, { axis: 'x', end: x }), { axis: 'y', end: y }),
    ),
  );

export function actionsUnderFoot(group: Group, levers: Levers, forces: FootForces): AnchorActions {
  const { uplift, H, moment } = forces;
  const shear = H && derive('V_Ed,h', 'kN')`${H} / ${given('n', countOf(group), '')}`;
  const tension = cornerTension(group, levers, forces);
  const centric = uplift ? [centricPull(group, uplift)] : [];
  return {
    anchors: [{ tension, shear }],
    pulls:
      moment && tension
        ? [
            ...AXES.flatMap((axis) =>
              pullsAlong(group, axis, coupleOn(group, axis, levers, moment), uplift),
            ),
            ...cornersToVerify(group).map((corner) => centricPull(corner, tension)),
          ]
        : centric,
    // Square to an edge is the worst direction for it.
    pushes: H ? [{ group, force: H, atEdge: () => ({ towards: H }) }] : [],
  };
}
