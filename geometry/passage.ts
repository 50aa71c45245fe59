import type { Extrusion, Fastener, Part } from './assembly';
import { advance, cross, dot, subtract, type Vec2, type Vec3 } from './vector';

/** Two distances along a line. */
export type Span = readonly [enter: number, leave: number];

const TOLERANCE = 1e-7;

export function encloses(polygon: Vec2[], point: Vec2 | Vec3): boolean {
  const u = point[0];
  const v = point[1];
  let inside = false;
  for (let index = 0; index < polygon.length; index += 1) {
    const from = polygon[index] as Vec2;
    const to = polygon[(index + 1) % polygon.length] as Vec2;
    if (from[1] > v === to[1] > v) continue;
    if (u < from[0] + ((v - from[1]) * (to[0] - from[0])) / (to[1] - from[1])) inside = !inside;
  }
  return inside;
}

/** Where a line meets the line through an edge. A spare cut does no harm. */
function cutOf(from: Vec2, to: Vec2, start: Vec3, step: Vec3): number {
  const du = to[0] - from[0];
  const dv = to[1] - from[1];
  return ((from[0] - start[0]) * dv - (from[1] - start[1]) * du) / (step[0] * dv - step[1] * du);
}

const ascending = (a: number, b: number): number => a - b;

/** The distances at which a line may enter or leave, and its end. It is in the solid's coordinates. */
function stopsOf(
  { outline, holes, depth }: Extrusion,
  from: Vec3,
  step: Vec3,
  length: number,
): number[] {
  const stops = [length];
  const near = -from[2] / step[2];
  const far = (depth - from[2]) / step[2];
  if (near > 0 && near < length) stops.push(near);
  if (far > 0 && far < length) stops.push(far);
  for (let ring = -1; ring < holes.length; ring += 1) {
    const polygon = ring < 0 ? outline : (holes[ring] as Vec2[]);
    for (let index = 0; index < polygon.length; index += 1) {
      const next = polygon[(index + 1) % polygon.length] as Vec2;
      const cut = cutOf(polygon[index] as Vec2, next, from, step);
      if (cut > 0 && cut < length) stops.push(cut);
    }
  }
  return stops.length > 1 ? stops.sort(ascending) : stops;
}

const contains = ({ outline, holes, depth }: Extrusion, point: Vec3): boolean =>
  point[2] >= 0 &&
  point[2] <= depth &&
  encloses(outline, point) &&
  (holes.length === 0 || !holes.some((hole) => encloses(hole, point)));

/** Written without closures, since every screw comes through it on each edit. */
function addSpans(spans: Span[], solid: Extrusion, start: Vec3, axis: Vec3, length: number): void {
  const { origin, u, v } = solid;
  const w = cross(u, v);
  const offset = subtract(start, origin);
  const from: Vec3 = [dot(offset, u), dot(offset, v), dot(offset, w)];
  const step: Vec3 = [dot(axis, u), dot(axis, v), dot(axis, w)];
  let enter = 0;
  for (const leave of stopsOf(solid, from, step, length)) {
    if (contains(solid, advance(from, step, (enter + leave) / 2))) spans.push([enter, leave]);
    enter = leave;
  }
}

/** Those that touch or overlap become one. */
function joinedUp(pieces: Span[]): Span[] {
  const spans: Span[] = [];
  for (const piece of pieces.sort((a, b) => a[0] - b[0])) {
    const last = spans.at(-1);
    if (last && piece[0] <= last[1] + TOLERANCE)
      spans[spans.length - 1] = [last[0], Math.max(last[1], piece[1])];
    else spans.push(piece);
  }
  return spans;
}

const hasLength = (span: Span): boolean => span[1] - span[0] > TOLERANCE;

/** The stretches of a line that lie inside a part, in order. Timber is always extruded. */
export function spansInside(part: Part, start: Vec3, axis: Vec3, length: number): Span[] {
  const pieces: Span[] = [];
  for (const solid of part.solids) {
    if (solid.kind === 'extrusion') addSpans(pieces, solid, start, axis, length);
  }
  return (pieces.length > 1 ? joinedUp(pieces) : pieces).filter(hasLength);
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
