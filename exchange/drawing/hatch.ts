import type { Vec2 } from '@/geometry/vector';
import {
  inner,
  leftOf,
  minus,
  plus,
  ringOf,
  scaled,
  towards,
  united,
  without,
  type Box,
  type Interval,
  type Segment,
} from './plane';

/** The closed outlines of what a section cuts in one piece: one for each of its solids. */
export type Region = Segment[][];

/** In mm. */
const TOLERANCE = 0.01;

/** Where the line through a point runs within a region, as distances along it. */
function stretchesIn(region: Region, through: Vec2, along: Vec2): Interval[] {
  const aside = (point: Vec2): number => inner(minus(point, through), leftOf(along));
  const ahead = (point: Vec2): number => inner(minus(point, through), along);
  const stretches = region.flatMap((outline) => {
    const crossings = outline
      .filter(([from, to]) => aside(from) > 0 !== aside(to) > 0)
      .map(
        ([from, to]) =>
          ahead(from) + ((ahead(to) - ahead(from)) * aside(from)) / (aside(from) - aside(to)),
      )
      .sort((a, b) => a - b);
    return crossings.flatMap((start, index): Interval[] =>
      index % 2 === 0 ? [[start, crossings[index + 1] ?? start]] : [],
    );
  });
  return united(stretches, TOLERANCE);
}

/** The parts of a segment that lie in one region and not in another. */
export function within([from, to]: Segment, region: Region, spared: Region): Segment[] {
  const length = Math.hypot(...minus(to, from));
  const along = scaled(minus(to, from), 1 / length);
  const taken = stretchesIn(spared, from, along);
  return stretchesIn(region, from, along)
    .flatMap(([start, end]) => without([Math.max(0, start), Math.min(length, end)], taken))
    .map(([start, end]): Segment => [plus(from, along, start), plus(from, along, end)]);
}

/** Parallel lines that cover a box, and reach beyond it. */
export function rulingOf(box: Box, bearing: number, pitch: number): Segment[] {
  const along = towards(bearing);
  const range = (direction: Vec2): Interval => {
    const reaches = ringOf(box).map((corner) => inner(corner, direction));
    return [Math.min(...reaches), Math.max(...reaches)];
  };
  const [[first, last], [start, end]] = [range(leftOf(along)), range(along)];
  return Array.from({ length: Math.ceil((last - first) / pitch) }, (_, index): Segment => {
    const foot = scaled(leftOf(along), first + (index + 0.5) * pitch);
    return [plus(foot, along, start), plus(foot, along, end)];
  });
}
