import type { Vec2 } from '@/geometry/vector';
import type { Figure } from './figure';
import { outlineOf, reduced, type Label, type Mark, type Stroke } from './marks';
import { contains, grown, overlap, ringOf, scaled, type Box, type Segment } from './plane';

/** A dimension, a callout or the mark of a section, in mm on paper. */
export interface Annotation {
  label: Label;
  marks: Mark[];
  /** Convex shapes that must lie clear of the parts and of other annotations. */
  claims: Vec2[][];
  /** Lines that may cross others, and should not cross a text. */
  leaders: Segment[];
  /** How far it stands from what it speaks of. */
  cost: number;
}

/** Gives an annotation at a distance from what it speaks of. */
export type Placing<Placed extends Annotation = Annotation> = (reach: number) => Placed;

/** A figure at a scale, with what is written round it. */
export interface Board {
  figure: Figure;
  scale: number;
  strokes: Stroke[];
  parts: Vec2[][];
  annotations: Annotation[];
}

/** In mm on paper. */
const CLEAR_OF_PARTS = 2.5;
const LEAST_REACH = 5;
/** How much further out an annotation goes to avoid a line through a text. */
const THROUGH_TEXT = 60;
const THROUGH_CLAIM = 3;
const THROUGH_LEADER = 2;
/** For each annotation that a view already has, which spreads them over the views. */
const CROWDING = 1.5;

export function boardOf(figure: Figure, scale: number): Board {
  const onPaper = (point: Vec2): Vec2 => scaled(point, 1 / scale);
  const outermost = figure.boxes.reduce<Box[]>(
    (kept, box) => (kept.some((other) => contains(other, box)) ? kept : [...kept, box]),
    [],
  );
  return {
    figure,
    scale,
    strokes: figure.strokes.map((stroke) => reduced(stroke, scale)),
    parts: outermost.map(({ min, max }) =>
      ringOf(grown({ min: onPaper(min), max: onPaper(max) }, CLEAR_OF_PARTS)),
    ),
    annotations: [],
  };
}

const meet = (some: readonly (readonly Vec2[])[], others: readonly (readonly Vec2[])[]): boolean =>
  some.some((shape) => others.some((other) => overlap(shape, other)));

const isFree = ({ claims }: Annotation, { parts, annotations }: Board): boolean =>
  !meet(claims, parts) && !annotations.some((other) => meet(claims, other.claims));

/** Worked out once, since every trial is held against it. */
const textOutlines = new WeakMap<Annotation, Vec2[]>();

function crossingCost(a: Annotation, b: Annotation): number {
  const text = textOutlines.get(b) ?? outlineOf(b.label);
  textOutlines.set(b, text);
  const strikes = a.leaders.filter((leader) => overlap(leader, text)).length;
  if (strikes > 0) return strikes * THROUGH_TEXT;
  if (meet(a.leaders, b.claims)) return THROUGH_CLAIM;
  return meet(a.leaders, b.leaders) ? THROUGH_LEADER : 0;
}

export interface Choice<Placed extends Annotation> {
  board: Board;
  placed: Placed;
  cost: number;
}

/** Moves outwards for as long as that could still be better than `rival`. */
function improved<Placed extends Annotation>(
  rival: Choice<Placed> | undefined,
  placing: Placing<Placed>,
  board: Board,
): Choice<Placed> | undefined {
  let best = rival;
  for (let reach = LEAST_REACH; ; reach += 1) {
    const placed = placing(reach);
    const least = placed.cost + CROWDING * board.annotations.length;
    if (best && least >= best.cost) return best;
    if (!isFree(placed, board)) continue;
    const cost = board.annotations.reduce(
      (sum, other) => sum + crossingCost(placed, other) + crossingCost(other, placed),
      least,
    );
    if (!best || cost < best.cost) best = { board, placed, cost };
  }
}

/** Puts an annotation on the board, and in the way, that costs least. */
export function annotate<Placed extends Annotation>(
  boards: readonly Board[],
  placingsOn: (board: Board) => Placing<Placed>[],
): Choice<Placed> | undefined {
  let best: Choice<Placed> | undefined;
  for (const board of boards) {
    for (const placing of placingsOn(board)) best = improved(best, placing, board);
  }
  best?.board.annotations.push(best.placed);
  return best;
}
