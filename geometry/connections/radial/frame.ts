import { RADIALS, type RadialConnector } from '@/catalog/connections/radial/products';
import type { Extrusion } from '@/geometry/assembly';
import { cleaned } from '@/geometry/measure';
import { fromFront } from '@/geometry/solids';
import { toRadians, type Vec2, type Vec3 } from '@/geometry/vector';
import { foldedAngle, spacingOf, type NamedSide } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';

/*
 * Direction 1 is X, direction 2/3 is Z, and the half pipe's axis is Y. The first member lies left
 * of the origin, and what it is joined to on the right. A side is laid out in its own plane, as
 * [depth into the timber, height] from the bolt, so that the second is the mirror of the first.
 */

export interface Frame {
  side: NamedSide;
  connector: RadialConnector;
  /** The X of its bolts. */
  x: number;
  /** The sign of X into the timber. */
  sense: 1 | -1;
  /** The Y of each connector, from the front. */
  stations: number[];
  grain: Vec2;
  /** Across the grain, away from the edge that the grain leans towards. */
  across: Vec2;
}

export const polar = (degrees: number, radius = 1): Vec2 => [
  radius * Math.cos(toRadians(degrees)),
  radius * Math.sin(toRadians(degrees)),
];

export function frameOf(joint: Radial, side: NamedSide): Frame {
  const { count, joinedTo } = joint;
  const isSecond = side.prefix !== '';
  const [cos, sin] = polar(foldedAngle(side));
  const lean = cleaned(cos) === 0 ? 0 : cos;
  return {
    side,
    connector: RADIALS[side.model],
    x: isSecond && joinedTo.kind === 'spaced' ? joinedTo.gap : 0,
    sense: isSecond ? 1 : -1,
    stations: Array.from(
      { length: count },
      (_, index) => (index - (count - 1) / 2) * spacingOf(joint),
    ),
    grain: [lean, sin],
    across: [sin, -lean],
  };
}

export const pointIn = ({ x, sense }: Frame, [depth, height]: Vec2, y = 0): Vec3 => [
  x + sense * depth,
  y,
  height,
];

export const directionIn = ({ sense }: Frame, [depth, height]: Vec2): Vec3 => [
  sense * depth,
  0,
  height,
];

/** A profile in the side's plane, between two values of Y. */
export function slabIn(
  { x, sense }: Frame,
  outline: Vec2[],
  span: Vec2,
  holes: Vec2[][] = [],
): Extrusion {
  const placed = (profile: Vec2[]): Vec2[] => {
    const points = profile.map(([depth, height]): Vec2 => [x + sense * depth, height]);
    return sense > 0 ? points : points.reverse();
  };
  return fromFront(placed(outline), span, holes.map(placed));
}
