import type { Extrusion, Fastener, Part } from './assembly';
import { advance, cross, dot, subtract, type Vec2, type Vec3 } from './vector';

/** Two distances along a line. */
export type Span = readonly [enter: number, leave: number];

const TOLERANCE = 1e-7;

export function encloses(polygon: Vec2[], [u, v]: Vec2): boolean {
  let inside = false;
  polygon.forEach((from, index) => {
    const to = polygon[(index + 1) % polygon.length] ?? from;
    if (from[1] > v === to[1] > v) return;
    if (u < from[0] + ((v - from[1]) * (to[0] - from[0])) / (to[1] - from[1])) inside = !inside;
  });
  return inside;
}

/** Where a line meets the lines through a polygon's edges. A spare cut does no harm. */
function cutsOf(polygon: Vec2[], start: Vec3, step: Vec3): number[] {
  return polygon.map(([u0, v0], index) => {
    const [u1, v1] = polygon[(index + 1) % polygon.length] ?? [u0, v0];
    const [du, dv] = [u1 - u0, v1 - v0];
    return ((u0 - start[0]) * dv - (v0 - start[1]) * du) / (step[0] * dv - step[1] * du);
  });
}

function spansThrough(solid: Extrusion, start: Vec3, axis: Vec3, length: number): Span[] {
  const { origin, u, v, outline, holes, depth } = solid;
  const local = (vector: Vec3): Vec3 => [dot(vector, u), dot(vector, v), dot(vector, cross(u, v))];
  const from = local(subtract(start, origin));
  const step = local(axis);

  const contains = ([pu, pv, pw]: Vec3): boolean =>
    pw >= 0 &&
    pw <= depth &&
    encloses(outline, [pu, pv]) &&
    !holes.some((hole) => encloses(hole, [pu, pv]));

  const cuts = [
    -from[2] / step[2],
    (depth - from[2]) / step[2],
    ...[outline, ...holes].flatMap((polygon) => cutsOf(polygon, from, step)),
  ];
  const stops = [0, ...cuts.filter((cut) => cut > 0 && cut < length).sort((a, b) => a - b), length];
  return stops
    .slice(1)
    .map((leave, index): Span => [stops[index] ?? 0, leave])
    .filter(([enter, leave]) => contains(advance(from, step, (enter + leave) / 2)));
}

/** The stretches of a line that lie inside a part, in order. Timber is always extruded. */
export function spansInside(part: Part, start: Vec3, axis: Vec3, length: number): Span[] {
  const pieces = part.solids
    .flatMap((solid) =>
      solid.kind === 'extrusion' ? spansThrough(solid, start, axis, length) : [],
    )
    .sort(([a], [b]) => a - b);
  const spans: Span[] = [];
  for (const [enter, leave] of pieces) {
    const last = spans.at(-1);
    if (last && enter <= last[1] + TOLERANCE)
      spans[spans.length - 1] = [last[0], Math.max(last[1], leave)];
    else spans.push([enter, leave]);
  }
  return spans.filter(([enter, leave]) => leave - enter > TOLERANCE);
}

export interface Stretch {
  from: Vec3;
  to: Vec3;
}

/** The first stretch of a line inside a part. It has no length where the line misses the part. */
export function stretchInside(part: Part, start: Vec3, axis: Vec3, length: number): Stretch {
  const [enter, leave] = spansInside(part, start, axis, length)[0] ?? [0, 0];
  return { from: advance(start, axis, enter), to: advance(start, axis, leave) };
}

export const tipOf = ({ head, axis, length }: Fastener): Vec3 => advance(head, axis, length);

export const threadStartOf = ({ head, axis, length, thread }: Fastener): Vec3 =>
  advance(head, axis, length - thread);

export const threadMiddleOf = ({ head, axis, length, thread }: Fastener): Vec3 =>
  advance(head, axis, length - thread / 2);

export const penetrationOf = (fastener: Fastener, part: Part): Stretch =>
  stretchInside(part, fastener.head, fastener.axis, fastener.length);

export const threadInside = (fastener: Fastener, part: Part): Stretch =>
  stretchInside(part, threadStartOf(fastener), fastener.axis, fastener.thread);
