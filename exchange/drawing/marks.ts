import type { Vec2 } from '@/geometry/vector';
import type { Run } from '@/locales/subscripts';
import type { Layer } from './layers';
import { boxOf, leftOf, plus, towards, type Box } from './plane';

/* What a drawing is made of, in mm on paper with Y up. */

export interface Line {
  kind: 'line';
  layer: Layer;
  points: Vec2[];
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
}

export type Mark = Line | Label;

export const TEXT_SIZE = 2.8;
export const SUBSCRIPT_SIZE = 0.75;

/** On one line, and without the characters that XML and DXF cannot hold. */
export const withoutControls = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]+/gu, ' ');

export const line = (layer: Layer, points: Vec2[]): Line => ({ kind: 'line', layer, points });

export const caption = (runs: Run[], at: Vec2, size = TEXT_SIZE): Label => ({
  kind: 'label',
  layer: 'TEXT',
  runs,
  at,
  anchor: 'start',
  bearing: 0,
  size,
});

/** In ems, and generous, since the font is the reader's. */
const advanceOf = (letter: string): number => (/[ ,.!:()iljtfr]/.test(letter) ? 0.34 : 0.66);

export const widthOf = (runs: readonly Run[], size = TEXT_SIZE): number =>
  runs
    .flatMap(({ text, subscript }) =>
      [...text].map((letter) => advanceOf(letter) * (subscript ? SUBSCRIPT_SIZE : 1)),
    )
    .reduce((sum, advance) => sum + advance * size, 0);

/** The corners of the room that it takes. */
export function outlineOf({ runs, at, anchor, bearing, size }: Label): Vec2[] {
  const along = towards(bearing);
  const width = widthOf(runs, size);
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

export const boxRound = (marks: readonly Mark[]): Box =>
  boxOf(marks.flatMap((mark) => (mark.kind === 'line' ? mark.points : outlineOf(mark))));
