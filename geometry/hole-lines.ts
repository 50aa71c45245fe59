import type { Vec2 } from './vector';

/* The order in a pattern of holes, by which it is marked out with few figures. */

/** Some equal steps along a line. */
export interface Steps {
  from: number;
  to: number;
  count: number;
}

/** Holes at equal steps on a straight line. */
export interface HoleLine {
  first: Vec2;
  last: Vec2;
  count: number;
}

/** In mm. */
const TOLERANCE = 0.02;

const isSame = (a: number, b: number): boolean => Math.abs(a - b) < TOLERANCE;

/** In ascending order, and each once. */
export const levelsOf = (values: number[]): number[] =>
  values
    .toSorted((a, b) => a - b)
    .filter((value, index, all) => !isSame(value, all[index - 1] ?? -Infinity));

/** Whether every row has a hole in every column, so that two chains of dimensions place them all. */
export const isGrid = (points: Vec2[]): boolean =>
  levelsOf(points.map(([x]) => x)).length * levelsOf(points.map(([, y]) => y)).length ===
  points.length;

export function stepsOf(levels: number[]): Steps[] {
  const all: Steps[] = [];
  for (const [index, to] of levels.slice(1).entries()) {
    const from = levels[index] ?? to;
    const last = all.at(-1);
    if (last && isSame((last.to - last.from) / last.count, to - from)) {
      Object.assign(last, { to, count: last.count + 1 });
    } else all.push({ from, to, count: 1 });
  }
  return all;
}

function linesAlong(points: Vec2[], [dx, dy]: Vec2): Vec2[][] {
  const offset = ([x, y]: Vec2): number => y * dx - x * dy;
  const lines: Vec2[][] = [];
  for (const point of points.toSorted((a, b) => offset(a) - offset(b))) {
    const line = lines.at(-1);
    if (line?.[0] && isSame(offset(line[0]), offset(point))) line.push(point);
    else lines.push([point]);
  }
  return lines;
}

function evenLine(points: Vec2[]): HoleLine | undefined {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const [first, last] = [sorted[0], sorted.at(-1)];
  if (!first || !last) return undefined;
  const steps = stepsOf(sorted.map(([x, y]) => Math.hypot(x - first[0], y - first[1])));
  return steps.length > 1 ? undefined : { first, last, count: points.length };
}

/** The fewest parallel lines that hold all the holes. At worst, each hole is one. */
export function holeLinesOf(points: Vec2[]): HoleLine[] {
  const [start = [0, 0], ...others] = points;
  let best = points.map((point) => ({ first: point, last: point, count: 1 }));
  for (const [x, y] of others) {
    const length = Math.hypot(x - start[0], y - start[1]);
    const groups = linesAlong(points, [(x - start[0]) / length, (y - start[1]) / length]);
    if (groups.length >= best.length) continue;
    const lines = groups.map(evenLine);
    if (lines.every((line) => line !== undefined)) best = lines;
  }
  return best;
}
