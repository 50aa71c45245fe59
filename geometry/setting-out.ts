import { present } from '@/model/lists';
import type { Assembly, Part } from './assembly';
import { between, cleaned, reachOf, type Reading } from './measure';
import { hullPoints } from './mesh/bounds';
import { signedArea } from './mesh/ring';
import type { Opening } from './openings';
import {
  advance,
  bothWays,
  cross,
  distance,
  dot,
  subtract,
  X,
  Y,
  Z,
  type Vec2,
  type Vec3,
} from './vector';

/* Where to mark out a hole: from an edge that is really there, and not where a part is cut short. */

/** From an edge to the first hole, or from hole to hole in some equal steps. */
export interface Step extends Reading {
  count: number;
  /** Of a saw cut: the normal of the face on which it is marked out. */
  facing?: Vec3;
}

/** In mm. */
const TOLERANCE = 0.01;

const runsOnTowards = ({ runsOn = [] }: Part, direction: Vec3): boolean =>
  runsOn.some((way) => dot(way, direction) > 0.999);

/** How far a face of the part reaches in a direction, if it ends there in a straight edge. */
function edgeOf(part: Part, onFace: Vec3, normal: Vec3, direction: Vec3): number | undefined {
  const corners = part.solids
    .flatMap(hullPoints)
    .filter((point) => Math.abs(dot(point, normal) - dot(onFace, normal)) < TOLERANCE);
  const reach = corners.reduce((most, point) => Math.max(most, dot(point, direction)), -Infinity);
  const [first, ...others] = corners.filter((point) => dot(point, direction) > reach - TOLERANCE);
  return first && others.some((point) => distance(point, first) > TOLERANCE) ? reach : undefined;
}

const nearest = (readings: Reading[]): Reading | undefined =>
  readings.toSorted((a, b) => cleaned(a.value - b.value))[0];

const towardsReach = (point: Vec3, direction: Vec3, reach: number): Reading =>
  between(point, advance(point, direction, reach - dot(point, direction)));

/** From the nearest of some points on a face, along a line in it, to the edge of that face. */
export const toEdge = (
  hosts: Part[],
  points: Vec3[],
  normal: Vec3,
  line: Vec3,
): Reading | undefined =>
  nearest(
    bothWays(line).flatMap((direction) =>
      hosts
        .filter((host) => !host.schematic && !runsOnTowards(host, direction))
        .flatMap((host) =>
          points.flatMap((point) => {
            const reach = edgeOf(host, point, normal, direction);
            return reach === undefined ? [] : [towardsReach(point, direction, reach)];
          }),
        ),
    ),
  );

/** A hole in a slab or in a member that runs on is placed from the member that it holds. */
const toMember = ({ parts }: Assembly, points: Vec3[], line: Vec3): Reading | undefined =>
  nearest(
    bothWays(line).flatMap((direction) =>
      parts
        .filter(({ role, grain = line }) => role === 'member' && Math.abs(dot(grain, line)) < 1e-6)
        .filter((member) => !runsOnTowards(member, direction))
        .flatMap((member) =>
          points.map((point) => towardsReach(point, direction, reachOf(member, direction))),
        ),
    ),
  );

/** A mortise is marked out by its side, and not by its middle. */
const fromSide = ({ from, to, value }: Reading, size: number): Reading =>
  value < size / 2 + TOLERANCE
    ? between(to, to)
    : between(advance(from, subtract(to, from), size / 2 / value), to);

function stepsAlong(assembly: Assembly, like: [Opening, ...Opening[]], line: Vec3): Step[] {
  const [{ hosts, axis, mouth, shape }] = like;
  const places = [...new Set(like.map((each) => cleaned(dot(each.mouth, line))))].sort(
    (a, b) => a - b,
  );
  const points = places.map((place) => advance(mouth, line, place - dot(mouth, line)));
  const [first = mouth, last = mouth] = [points[0], points.at(-1)];
  const start = toEdge(hosts, [last, first], axis, line) ?? toMember(assembly, [last, first], line);
  const gaps = points.slice(1).map((to, index) => between(points[index] ?? to, to));
  const whole = between(first, last);
  const isEven = gaps.every(({ value }) => Math.abs(value * gaps.length - whole.value) < TOLERANCE);
  return present([
    start && {
      ...('width' in shape ? fromSide(start, line === Z ? shape.height : shape.width) : start),
      count: 1,
    },
    ...(isEven ? [{ ...whole, count: gaps.length }] : gaps.map((gap) => ({ ...gap, count: 1 }))),
  ]).filter(({ value }) => value > TOLERANCE);
}

/** The distances that place some like openings on their face. */
export const settingOut = (assembly: Assembly, like: [Opening, ...Opening[]]): Step[] =>
  [X, Y, Z]
    .filter((line) => Math.abs(dot(line, like[0].axis)) < 1e-6)
    .flatMap((line) => stepsAlong(assembly, like, line));

/** The sawn faces of a member that meet in an inner corner, as those of a notch do. */
export function sawCuts({ role, solids, cuts }: Part): Step[] {
  const [solid, ...others] = solids;
  if (role !== 'member' || cuts || others.length > 0 || solid?.kind !== 'extrusion') return [];
  const { origin, u, v, outline } = solid;
  const placed = ([x, y]: Vec2): Vec3 => advance(advance(origin, u, x), v, y);
  return outline.flatMap((corner, index) => {
    const [before = corner, after = corner] = [
      outline.at(index - 1),
      outline[(index + 1) % outline.length],
    ];
    if (signedArea([before, corner, after]) * signedArea(outline) >= 0) return [];
    return [before, after]
      .filter(([x, y]) => x === corner[0] || y === corner[1])
      .map((end) => ({ ...between(placed(corner), placed(end)), count: 1, facing: cross(u, v) }));
  });
}
