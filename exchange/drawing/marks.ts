import type { Vec2 } from '@/geometry/vector';
import type { Run } from '@/locales/subscripts';
import type { Layer } from './layers';
import { boxOf, leftOf, plus, scaled, towards, TURN, type Box } from './plane';

/* What a drawing is made of, in mm on paper with Y up. */

export interface Line {
  kind: 'line';
  layer: Layer;
  points: Vec2[];
}

/** Anticlockwise. A whole turn is a circle. */
export interface Arc {
  kind: 'arc';
  layer: Layer;
  centre: Vec2;
  radius: number;
  start: number;
  sweep: number;
  filled?: boolean;
}

export interface Label {
  kind: 'label';
  layer: Layer;
  runs: Run[];
  /** On its baseline. */
  at: Vec2;
  anchor: 'start' | 'middle';
  bearing: number;
  size: number;
  bold?: boolean;
}

export type Stroke = Line | Arc;
export type Mark = Stroke | Label;

export const TEXT_SIZE = 2.8;
export const SUBSCRIPT_SIZE = 0.75;

/** On one line, and without the characters that XML and DXF cannot hold. */
export const withoutControls = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, ' ');

export const line = (layer: Layer, points: Vec2[]): Line => ({ kind: 'line', layer, points });

export const circle = (layer: Layer, centre: Vec2, radius: number): Arc => ({
  kind: 'arc',
  layer,
  centre,
  radius,
  start: 0,
  sweep: TURN,
});

export const caption = (runs: Run[], at: Vec2, size = TEXT_SIZE): Label => ({
  kind: 'label',
  layer: 'TEXT',
  runs,
  at,
  anchor: 'start',
  bearing: 0,
  size,
});

/** In ems, and generous, since the font is the reader's. The first that matches counts. */
const ADVANCES: [RegExp, number][] = [
  [/[ ,.!:;()’'iljtfrIιί]/u, 0.34],
  [/[mwMW@%…ΜΦΨΩωώφψ\u2e80-\u{10ffff}]/u, 1],
  [/[\p{Lu}\p{Sm}]/u, 0.72],
];
const USUAL_ADVANCE = 0.6;
const BOLD = 1.07;

const advanceOf = (letter: string): number =>
  ADVANCES.find(([letters]) => letters.test(letter))?.[1] ?? USUAL_ADVANCE;

export const widthOf = (runs: readonly Run[], size = TEXT_SIZE, bold = false): number =>
  runs
    .flatMap(({ text, subscript }) =>
      [...text].map((letter) => advanceOf(letter) * (subscript ? SUBSCRIPT_SIZE : 1)),
    )
    .reduce((sum, advance) => sum + advance * size * (bold ? BOLD : 1), 0);

/** The corners of the room that it takes. */
export function outlineOf({ runs, at, anchor, bearing, size, bold }: Label): Vec2[] {
  const along = towards(bearing);
  const width = widthOf(runs, size, bold);
  const start = anchor === 'middle' ? -width / 2 : 0;
  const corner = (x: number, y: number): Vec2 =>
    plus(plus(at, along, start + x), leftOf(along), y * size);
  return [
    corner(-0.5, -0.35),
    corner(width + 0.5, -0.35),
    corner(width + 0.5, 0.9),
    corner(-0.5, 0.9),
  ];
}

/** An arc as a line through some of its points. */
export function pointsOf(stroke: Stroke): Vec2[] {
  if (stroke.kind === 'line') return stroke.points;
  const { centre, radius, start, sweep } = stroke;
  const steps = Math.ceil((sweep / TURN) * 16);
  return Array.from({ length: steps + 1 }, (_, step) =>
    plus(centre, towards(start + (sweep * step) / steps), radius),
  );
}

export const boxRound = (marks: readonly Mark[]): Box =>
  boxOf(marks.flatMap((mark) => (mark.kind === 'label' ? outlineOf(mark) : pointsOf(mark))));

export function moved(mark: Mark, by: Vec2): Mark {
  if (mark.kind === 'label') return { ...mark, at: plus(mark.at, by) };
  if (mark.kind === 'arc') return { ...mark, centre: plus(mark.centre, by) };
  return { ...mark, points: mark.points.map((point) => plus(point, by)) };
}

/** From full size to paper, at a scale of 1:`scale`. */
export const reduced = (stroke: Stroke, scale: number): Stroke =>
  stroke.kind === 'arc'
    ? { ...stroke, centre: scaled(stroke.centre, 1 / scale), radius: stroke.radius / scale }
    : { ...stroke, points: stroke.points.map((point) => scaled(point, 1 / scale)) };
