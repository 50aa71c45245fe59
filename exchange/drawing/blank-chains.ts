import { isGrid, levelsOf, stepsOf, type Steps } from '@/geometry/hole-lines';
import type { Vec2 } from '@/geometry/vector';
import type { Blank } from '@/geometry/workpiece';
import { present } from '@/model/lists';
import { edgeLevelOf } from './blank-figure';
import type { Chain } from './chain';
import { linksOf } from './plane';

/* The dimensions of a workpiece. None starts where the piece is merely cut short. */

const [LEFT, RIGHT]: [Vec2, Vec2] = [
  [-1, 0],
  [1, 0],
];
const [DOWN, UP]: [Vec2, Vec2] = [
  [0, -1],
  [0, 1],
];

const singly = (levels: (number | false | undefined)[]): Steps[] =>
  linksOf(levelsOf(levels.filter((level) => typeof level === 'number'))).map(([from, to]) => ({
    from,
    to,
    count: 1,
  }));

/** From a real edge to the first hole, from hole to hole, and on to the other edge. */
function throughHoles(values: number[], start: number | false, end: number | false): Steps[] {
  const levels = levelsOf(values);
  return [...singly([start, levels[0]]), ...stepsOf(levels), ...singly([levels.at(-1), end])];
}

function slotChains(blank: Blank, scale: number): Chain[] {
  const { slots, ends, holes, thickness } = blank;
  if (slots.length === 0) return [];
  const level = edgeLevelOf(blank, scale);
  const stretches = slots.flatMap(({ along }) => along);
  return [
    { steps: singly([ends[0] && 0, ...stretches]), at: (x) => [x, level], outward: DOWN },
    // Where there is no end, the slot is placed from the first hole.
    {
      steps: ends[0] ? [] : singly([Math.min(...stretches), holes[0]?.centre[0]]),
      at: (x) => [x, 0],
      outward: DOWN,
    },
    {
      steps: singly([0, ...slots.flatMap(({ below }) => below), thickness]),
      at: (depth) => [Math.min(...stretches), level + depth],
      outward: LEFT,
    },
    { steps: singly([0, thickness]), at: (depth) => [blank.length, level + depth], outward: RIGHT },
  ];
}

/** The holes have chains where they lie in rows and columns along the piece. */
export function chainsOf(blank: Blank, scale: number): Chain[] {
  const { length, depth, ends } = blank;
  const centres = blank.holes.map(({ centre }) => centre);
  const [xs, ys] = [centres.map(([x]) => x), centres.map(([, y]) => y)];
  const hasRows = centres.length > 0 && isGrid(centres);
  return present<Chain>([
    hasRows && {
      steps: throughHoles(xs, ends[0] && 0, ends[1] && length),
      at: (x) => [x, Math.min(...ys)],
      outward: DOWN,
    },
    hasRows && {
      steps: throughHoles(ys, 0, depth),
      at: (y) => [Math.min(...xs), y],
      outward: LEFT,
    },
    ends[0] && ends[1] && { steps: singly([0, length]), at: (x) => [x, depth], outward: UP },
    { steps: singly([0, depth]), at: (y) => [length, y], outward: RIGHT },
    ...slotChains(blank, scale),
  ]);
}
