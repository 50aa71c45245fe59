import type { Extrusion, Fastener, Part } from './assembly';
import { advance, cross, dot, subtract, type Vec2, type Vec3 } from './vector';

/** Two distances along a line. */
export type Span = readonly [enter: number, leave: number];

const TOLERANCE = 1e-7;

export function encloses(polygon: Vec2[], point: Vec2 | Vec3): boolean {
  const u = point[0];
  const v = point[1];
  let inside = false;
  polygon.forEach((from, index) => {
    const to = polygon[(index + 1) % polygon.length] ?? from;
    if (from[1] > v === to[1] > v) return;
    if (u < from[0] + ((v - from[1]) * (to[0] - from[0])) / (to[1] - from[1])) inside = !inside;
  });
  return inside;
}

/** Where a line meets the line through an edge. A spare cut does no harm. */
function cutOf(from: Vec2, to: Vec2, start: Vec3, step: Vec3): number {
  const du = to[0] - from[0];
  const dv = to[1] - from[1];
  return ((from[0] - start[0]) * dv - (from[1] - start[1]) * du) / (step[0] * dv - step[1] * du);
}

function spansThrough(solid: Extrusion, start: Vec3, axis: Vec3, length: number): Span[] {
  const { origin, u, v, outline, holes, depth } = solid;
  const w = cross(u, v);
  const local = (vector: Vec3): Vec3 => [dot(vector, u), dot(vector, v), dot(vector, w)];
  const from = local(subtract(start, origin));
  const step = local(axis);

  const contains = (point: Vec3): boolean =>
    point[2] >= 0 &&
    point[2] <= depth &&
    encloses(outline, point) &&
    !holes.some((hole) => encloses(hole, point));

  const stops = [length];
  const stopAt = (cut: number): void => {
    if (cut > 0 && cut < length) stops.push(cut);
  };
  stopAt(-from[2] / step[2]);
  stopAt((depth - from[2]) / step[2]);
  for (const polygon of [outline, ...holes]) {
    polygon.forEach((corner, index) =>
      stopAt(cutOf(corner, polygon[(index + 1) % polygon.length] ?? corner, from, step)),
    );
  }

  const spans: Span[] = [];
  let enter = 0;
  for (const leave of stops.sort((a, b) => a - b)) {
    if (contains(advance(from, step, (enter + leave) / 2))) spans.push([enter, leave]);
    enter = leave;
  }
  return spans;
}

/** The stretches of a line that lie inside a part, in order. Timber is always extruded. */
export function spansInside(part: Part, start: Vec3, axis: Vec3, length: number): Span[] {
  const pieces: Span[] = [];
  for (const solid of part.solids) {
    if (solid.kind === 'extrusion') pieces.push(...spansThrough(solid, start, axis, length));
  }
  const spans: Span[] = [];
  for (const piece of pieces.sort((a, b) => a[0] - b[0])) {
    const last = spans.at(-1);
    if (last && piece[0] <= last[1] + TOLERANCE)
      spans[spans.length - 1] = [last[0], Math.max(last[1], piece[1])];
    else spans.push(piece);
  }
  return spans.filter((span) => span[1] - span[0] > TOLERANCE);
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
