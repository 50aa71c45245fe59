import type { Fastener } from '@/geometry/assembly';
import { reachOf } from '@/geometry/measure';
import { halfWidthOf, type Opening } from '@/geometry/openings';
import {
  add,
  advance,
  bothWays,
  cross,
  dot,
  norm,
  normalise,
  scale,
  subtract,
  X,
  Y,
  Z,
  type Vec2,
  type Vec3,
} from '@/geometry/vector';
import { topOf } from './fastener';
import { EDGE_ON, type Facet } from './occlusion';
import { towards } from './plane';
import type { Projection } from './projection';

/* The points at which the leader of a callout may end. */

export interface Anchor {
  point: Vec2;
  /** How likely a reader is to take it for another piece, as a length of leader in mm on paper. */
  doubt: number;
}

export const HIDDEN = 30;
export const MISLEADING = 80;

const MOST_FACETS = 12;
/** In mm: how far into a deep hole its wall is pointed at. */
const INTO_HOLE = 20;

const areaOf = ({ corners: [a, b, c] }: Facet): number =>
  norm(cross(subtract(b, a), subtract(c, a)));

/** Within the largest facets that face the eye. */
export const pointsOnFacets = ({ eye }: Projection, facets: readonly Facet[]): Vec3[] =>
  facets
    .map((facet) => ({ facet, shown: areaOf(facet) * dot(facet.normal, eye) }))
    .filter(({ shown }) => shown > EDGE_ON)
    .sort((a, b) => b.shown - a.shown)
    .filter(
      ({ shown }, index, [largest]) => index < MOST_FACETS && shown > (largest?.shown ?? 0) / 8,
    )
    .flatMap(({ facet: { corners } }) => {
      const middle = scale(corners.reduce(add), 1 / 3);
      return [middle, ...corners.map((corner) => advance(middle, subtract(corner, middle), 0.55))];
    });

export const pointsOnFastener = (fastener: Fastener): Vec3[] =>
  [topOf(fastener), 0.5 * fastener.length, 0.8 * fastener.length].map((along) =>
    advance(fastener.head, fastener.axis, along),
  );

/** On the rim or the flanks, wherever there is material behind them. */
export function pointsOnWall(view: Projection, opening: Opening): Vec3[] {
  const { mouth, axis, shape, depth, hosts } = opening;
  const thickness = Math.max(...hosts.map((host) => reachOf(host, axis))) - dot(mouth, axis);
  const middle = advance(
    mouth,
    axis,
    Math.min(INTO_HOLE, 0.8 * Math.min(depth ?? Infinity, thickness)),
  );
  const sideways = cross(axis, view.eye);
  if (!('diameter' in shape)) return [middle];
  const outwards =
    norm(sideways) > EDGE_ON
      ? [1, -1].map((sign) => scale(normalise(sideways), sign))
      : [1, 3, 5, 7]
          .map((eighth) => towards((eighth * Math.PI) / 4))
          .map(([x, y]) => advance(scale(view.right, x), view.up, y));
  const radius = halfWidthOf(opening);
  // A recess in an edge lies half in the air.
  const isInHost = (point: Vec3): boolean =>
    hosts.some((host) => bothWays(X, Y, Z).every((way) => dot(point, way) <= reachOf(host, way)));
  const rim = outwards.map((outward) => advance(middle, outward, radius));
  return rim.some(isInHost) ? rim.filter(isInHost) : rim;
}
