import {
  DWD_PLAN_ANGLES,
  DWD_SIZES,
  type DwdScrewGroup,
} from '@/catalog/connections/idefix-dwd/products';
import type { Fastener, Part } from '@/geometry/assembly';
import {
  add,
  advance,
  negate,
  normalise,
  scale,
  toRadians,
  X,
  Y,
  Z,
  type Vec3,
} from '@/geometry/vector';
import { articleOf, depthOf, isEccentric, screwOf } from '@/model/connections/idefix-dwd/products';
import { SIDES, type IdefixDwd, type Side } from '@/model/connections/idefix-dwd/schema';
import { message } from '@/model/message';
import { goFixAt } from '../gofix/screws';

/* The joint line is the X axis, with the first member in front of it. */

export const SIGN_OF: Record<Side, number> = { member: -1, second: 1 };

const CHAMFER = 1;
const HEAD_ROOM = 8;

export interface Seat {
  /** The middle of the connector's top. */
  centre: Vec3;
  /** Into the timber. */
  axis: Vec3;
  /** At right angles to the joint, towards the second member. */
  across: Vec3;
}

export interface PlacedScrew {
  screw: Fastener;
  group: DwdScrewGroup;
  /** The member in which it is to end. */
  side: Side;
  /** Its direction as seen along the connector. */
  radial: Vec3;
}

/** The screws leave the body d_DWD/3 from its axis, as the table in E.2.3 has it. */
const entryRadius = ({ diameter }: IdefixDwd): number => diameter / 3;

/** Where the flatter screws cross the joint after the printed length: the body all but clears it. */
export function eccentricityOf(joint: IdefixDwd): number {
  if (!isEccentric(joint)) return 0;
  const { beforeJoint, inSteel } = DWD_SIZES[joint.diameter];
  const radius = entryRadius(joint) + (beforeJoint - inSteel) / Math.SQRT2;
  return radius * Math.sin(toRadians(DWD_PLAN_ANGLES.a));
}

export const seatOf = (joint: IdefixDwd): Seat =>
  joint.arrangement === 'inclined'
    ? { centre: [0, 0, 0], axis: normalise([0, 1, -1]), across: normalise([0, 1, 1]) }
    : { centre: [0, -eccentricityOf(joint), 0], axis: negate(Z), across: Y };

export function connectorPart(joint: IdefixDwd, { centre, axis }: Seat): Part {
  const { clamp, inSteel } = DWD_SIZES[joint.diameter];
  const [radius, depth] = [joint.diameter / 2, depthOf(joint)];
  const floor = depth - inSteel / Math.SQRT2;
  return {
    id: 'connector',
    name: message('part.connector'),
    article: articleOf(joint),
    role: 'connector',
    material: 'steel',
    solids: [
      {
        kind: 'revolution',
        origin: centre,
        axis,
        profile: [
          [clamp / 2 + CHAMFER, 0],
          [radius - CHAMFER, 0],
          [radius, CHAMFER],
          [radius, depth - CHAMFER],
          [radius - CHAMFER, depth],
          [0, depth],
          [0, floor],
          [clamp / 2, floor],
          [clamp / 2, CHAMFER],
        ],
      },
    ],
    removal: negate(axis),
  };
}

/** It bears on the heads of the screws, so that they take compression too. */
export function clampScrew(joint: IdefixDwd, { centre, axis }: Seat): Fastener {
  const d = DWD_SIZES[joint.diameter].clamp;
  const length = depthOf(joint) - HEAD_ROOM;
  return {
    id: 'clamp',
    name: message('dwd.clamp'),
    article: `M${d}`,
    kind: 'rod',
    head: centre,
    axis,
    d,
    length,
    thread: length,
    headShape: 'none',
    headDiameter: d,
  };
}

/** Eight screws on a cone of 45°: a pair of each group for each member. */
export function placeScrews(joint: IdefixDwd, { centre, axis, across }: Seat): PlacedScrew[] {
  const bottom = advance(centre, axis, depthOf(joint));
  const places = SIDES.flatMap((side) =>
    (['a', 'b'] as const).flatMap((group) => [-1, 1].map((hand) => ({ side, group, hand }))),
  );
  return places.map(({ side, group, hand }, index) => {
    const plan = toRadians(DWD_PLAN_ANGLES[group]);
    const radial = add(
      scale(X, hand * Math.cos(plan)),
      scale(across, SIGN_OF[side] * Math.sin(plan)),
    );
    const screw = goFixAt({
      id: `screw-${index + 1}`,
      screw: screwOf(joint),
      length: joint.screwLength,
      inSteel: DWD_SIZES[joint.diameter].inSteel,
      entry: advance(bottom, radial, entryRadius(joint)),
      axis: normalise(add(axis, radial)),
    });
    return { screw, group, side, radial };
  });
}
