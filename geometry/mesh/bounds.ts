import type { Fastener, Part, Solid } from '../assembly';
import { tipOf } from '../passage';
import {
  add,
  advance,
  AXES,
  cross,
  distance,
  scale,
  X,
  Y,
  Z,
  type Vec2,
  type Vec3,
} from '../vector';

export interface Bounds {
  min: Vec3;
  max: Vec3;
}

type Axis = 0 | 1 | 2;

/** Its corners, or for a revolution two corners of the box round each of its circles. */
export function hullPoints(solid: Solid): Vec3[] {
  if (solid.kind === 'revolution') {
    return solid.profile.flatMap(([radius, along]) => {
      const centre = advance(solid.origin, solid.axis, along);
      const reach = (axis: Vec3): number => radius * Math.hypot(...cross(axis, solid.axis));
      const corner: Vec3 = [reach(X), reach(Y), reach(Z)];
      return [add(centre, corner), advance(centre, corner, -1)];
    });
  }
  const { origin, u, v, outline, depth } = solid;
  return outline.flatMap(([x, y]) => {
    const near = add(origin, add(scale(u, x), scale(v, y)));
    return [near, advance(near, cross(u, v), depth)];
  });
}

/** Written out, like the next, since every fastener comes through it on each edit. */
export function boundsOf(points: readonly Vec3[]): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (let index = 0; index < points.length; index += 1) {
    const point = points[index] as Vec3;
    for (let axis = 0 as Axis; axis < 3; axis += 1) {
      if (point[axis] < min[axis]) min[axis] = point[axis];
      if (point[axis] > max[axis]) max[axis] = point[axis];
    }
  }
  return { min, max };
}

/** The bounds of its hull points, without making them. */
export function solidBounds(solid: Solid): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  const isRound = solid.kind === 'revolution';
  const ring = isRound ? solid.profile : solid.outline;
  const forward = isRound ? solid.axis : cross(solid.u, solid.v);
  for (let axis = 0 as Axis; axis < 3; axis += 1) {
    // A revolution reaches out to both sides of its axis, and an extrusion on by its depth.
    const first = isRound ? Math.hypot(...cross(AXES[axis], forward)) : solid.u[axis];
    const second = isRound ? forward[axis] : solid.v[axis];
    const start = solid.origin[axis];
    const onward = isRound ? 0 : forward[axis] * solid.depth;
    for (let index = 0; index < ring.length; index += 1) {
      const point = ring[index] as Vec2;
      const one = start + (first * point[0] + second * point[1]);
      const other = isRound ? one - 2 * first * point[0] : one + onward;
      min[axis] = Math.min(min[axis], one, other);
      max[axis] = Math.max(max[axis], one, other);
    }
  }
  return { min, max };
}

export function unionOf(all: readonly Bounds[]): Bounds {
  if (all.length === 1 && all[0]) return all[0];
  const corners: Vec3[] = [];
  // Empty bounds lie inside out, at infinity.
  for (const { min, max } of all) if (min[0] <= max[0]) corners.push(min, max);
  return boundsOf(corners);
}

export const partBounds = ({ solids }: Part): Bounds => boundsOf(solids.flatMap(hullPoints));

export const endsOf = (fastener: Fastener): Vec3[] => [fastener.head, tipOf(fastener)];

export const cornersOf = ({ min, max }: Bounds): Vec3[] =>
  [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => [
    (corner & 4 ? max : min)[0],
    (corner & 2 ? max : min)[1],
    (corner & 1 ? max : min)[2],
  ]);

export const sizeOf = ({ min, max }: Bounds): number => distance(min, max);

export const centreOf = ({ min, max }: Bounds): Vec3 => scale(add(min, max), 0.5);
