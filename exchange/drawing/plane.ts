import type { Vec2 } from '@/geometry/vector';

export type Segment = readonly [from: Vec2, to: Vec2];
export type Interval = readonly [start: number, end: number];

export interface Box {
  min: Vec2;
  max: Vec2;
}

export const plus = (a: Vec2, b: Vec2, times = 1): Vec2 => [
  a[0] + b[0] * times,
  a[1] + b[1] * times,
];
export const minus = (a: Vec2, b: Vec2): Vec2 => plus(a, b, -1);
export const scaled = (a: Vec2, by: number): Vec2 => [a[0] * by, a[1] * by];
export const inner = (a: Vec2, b: Vec2): number => a[0] * b[0] + a[1] * b[1];
export const leftOf = (a: Vec2): Vec2 => [-a[1], a[0]];
export const span = (a: Vec2, b: Vec2): number => Math.hypot(b[0] - a[0], b[1] - a[1]);
export const heading = (from: Vec2, to: Vec2): Vec2 => scaled(minus(to, from), 1 / span(from, to));
export const between = (from: Vec2, to: Vec2, part: number): Vec2 =>
  plus(from, minus(to, from), part);

/** Angles in the plane are in radians, anticlockwise from the right. */
export const TURN = 2 * Math.PI;
export const bearingOf = ([x, y]: Vec2): number => Math.atan2(y, x);
export const towards = (bearing: number): Vec2 => [Math.cos(bearing), Math.sin(bearing)];

export function boxOf(points: readonly Vec2[]): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { min: [left, bottom], max: [right, top] };
}

export const extentOf = ({ min, max }: Box): Vec2 => minus(max, min);

export const grown = ({ min, max }: Box, by: number): Box => ({
  min: plus(min, [by, by], -1),
  max: plus(max, [by, by]),
});

export const ringOf = ({ min, max }: Box): Vec2[] => [min, [max[0], min[1]], max, [min[0], max[1]]];

export const closed = <Point>(ring: readonly Point[]): Point[] => [...ring, ...ring.slice(0, 1)];

export const linksOf = <Point>(points: readonly Point[]): [Point, Point][] =>
  points.slice(1).map((to, index) => [points[index] ?? to, to]);

export const contains = (outer: Box, inner: Box): boolean =>
  ([0, 1] as const).every(
    (axis) => outer.min[axis] <= inner.min[axis] && outer.max[axis] >= inner.max[axis],
  );

export const areApart = (a: Box, b: Box): boolean =>
  a.max[0] < b.min[0] || b.max[0] < a.min[0] || a.max[1] < b.min[1] || b.max[1] < a.min[1];

/** The part of a segment that lies in a box, if any. */
export function clipped([from, to]: Segment, { min, max }: Box): Segment[] {
  let [start, end] = [0, 1];
  for (const axis of [0, 1] as const) {
    const step = to[axis] - from[axis] || Number.EPSILON;
    const [a, b] = [(min[axis] - from[axis]) / step, (max[axis] - from[axis]) / step];
    start = Math.max(start, Math.min(a, b));
    end = Math.min(end, Math.max(a, b));
  }
  return start < end ? [[between(from, to, start), between(from, to, end)]] : [];
}

/** Whether two convex polygons overlap. A line counts as a polygon of two points. */
export function overlap(a: readonly Vec2[], b: readonly Vec2[]): boolean {
  if (areApart(boxOf(a), boxOf(b))) return false;
  const separates = (own: readonly Vec2[]): boolean =>
    own.some((point, index) => {
      const normal = leftOf(minus(own[index + 1] ?? own[0] ?? point, point));
      const onA = a.map((corner) => inner(corner, normal));
      const onB = b.map((corner) => inner(corner, normal));
      return Math.max(...onA) < Math.min(...onB) || Math.max(...onB) < Math.min(...onA);
    });
  return !separates(a) && !separates(b);
}

/** In order, with those joined that lie within `gap` of each other. */
export function united(intervals: readonly Interval[], gap: number): Interval[] {
  const joined: [number, number][] = [];
  for (const [start, end] of intervals.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && start <= last[1] + gap) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

/** What is left of an interval beside some united ones. */
export function without([start, end]: Interval, taken: readonly Interval[]): Interval[] {
  const starts = [start, ...taken.map(([, to]) => Math.max(start, to))];
  return starts
    .map((from, index): Interval => [from, Math.min(end, taken[index]?.[0] ?? end)])
    .filter(([from, to]) => to > from);
}
