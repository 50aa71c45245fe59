import { holeLinesOf, isGrid, type HoleLine } from '@/geometry/hole-lines';
import type { Vec2 } from '@/geometry/vector';
import type { Blank } from '@/geometry/workpiece';
import type { Translator } from '@/locales/translator';
import { caption, circle, line, type Mark } from './marks';
import { plus, scaled, span } from './plane';
import { figureOf } from './readings';
import { beside, gap, paragraph, rule, stacked, type Cell, type Row } from './rows';

/* Holes that lie in no rows along their piece are marked out from a table. */

export interface Coordinates {
  /** On the lower edge: at the end, or below the first hole of a piece that has none. */
  origin: Vec2;
  /** One for each hole, unless there are many. */
  lines: HoleLine[];
  /** Of the largest hole. */
  radius: number;
}

const MOST_LISTED = 24;
/** In mm on paper. */
const SIZE = 2.3;
const COLUMN = 13;
const AXIS = 8;
const ROOM_FOR_NUMBER = 4.5;

export function coordinatesOf({ holes, ends }: Blank): Coordinates | undefined {
  const centres = holes.map(({ centre }) => centre);
  const [first] = centres;
  if (!first || isGrid(centres)) return undefined;
  const lines =
    centres.length > MOST_LISTED
      ? holeLinesOf(centres)
      : centres.map((centre) => ({ first: centre, last: centre, count: 1 }));
  const radius = Math.max(...holes.map(({ diameter = 0 }) => diameter / 2));
  return { origin: [ends[0] ? 0 : first[0], 0], lines, radius };
}

function axisMarks(origin: Vec2, name: string, way: Vec2, aside: Vec2): Mark[] {
  const foot = plus(origin, aside, 2);
  const tip = plus(foot, way, AXIS);
  const barb = (side: number): Vec2 => plus(plus(tip, way, -1.6), aside, 0.45 * side);
  const at = plus(plus(tip, way, 1.8), [0, -0.8]);
  return [
    line('MARKING', [origin, plus(origin, aside, 3)]),
    line('MARKING', [foot, tip]),
    line('MARKING', [barb(1), tip, barb(-1)]),
    { ...caption([{ text: name }], at), anchor: 'middle' },
  ];
}

/** The origin, the lines of holes, and their numbers as far as there is room. */
export function coordinateMarks({ origin, lines, radius }: Coordinates, scale: number): Mark[] {
  const onPaper = (point: Vec2): Vec2 => scaled(point, 1 / scale);
  const numbered: Vec2[] = [];
  const numbers = lines.flatMap(({ first }, index) => {
    const at = onPaper(first);
    if (numbered.some((other) => span(other, at) < ROOM_FOR_NUMBER)) return [];
    numbered.push(at);
    return [
      caption([{ text: String(index + 1) }], plus(at, [1, 1], 0.6 + (0.7 * radius) / scale), SIZE),
    ];
  });
  return [
    { ...circle('MARKING', onPaper(origin), 0.6), filled: true },
    ...axisMarks(onPaper(origin), 'x', [1, 0], [0, -1]),
    ...axisMarks(onPaper(origin), 'y', [0, 1], [-1, 0]),
    ...lines
      .filter(({ count }) => count > 1)
      .map(({ first, last }) => line('MARKING', [onPaper(first), onPaper(last)])),
    ...numbers,
  ];
}

/** Two lists side by side, if each line is one hole. */
export function coordinateTable({ origin, lines }: Coordinates, width: number, t: Translator): Row {
  const rowOf = (texts: string[], bold = false): Row =>
    beside(
      texts.map((text): Cell => [COLUMN, () => paragraph(text, Infinity, { size: SIZE, bold })]),
      { spacing: 0.1 },
    );
  const tableOf = (heads: string[], rows: string[][]): Row =>
    stacked([rowOf(heads, true), rule(heads.length * COLUMN), ...rows.map((row) => rowOf(row))]);
  const figures = ([x, y]: Vec2): string[] => [figureOf(x - origin[0], t), figureOf(y, t)];
  const number = t.say('drawing.work.number');
  const datum = t.say(origin[0] === 0 ? 'drawing.work.fromEnd' : 'drawing.work.fromHole');

  if (lines.every(({ count }) => count === 1)) {
    const rows = lines.map(({ first }, index) => [String(index + 1), ...figures(first)]);
    const half = Math.ceil(rows.length / 2);
    const heads = [number, 'x', 'y'];
    const paired = rows.slice(0, half).map((row, index) => [...row, ...(rows[half + index] ?? [])]);
    return stacked([paragraph(datum, width), gap(1), tableOf([...heads, ...heads], paired)]);
  }
  const rows = lines.map(({ first, last, count }, index) => [
    String(index + 1),
    ...figures(first),
    ...figures(last),
    count > 1 ? `${count - 1} × ${figureOf(span(first, last) / (count - 1), t)}` : '',
  ]);
  return stacked([
    paragraph(`${datum} ${t.say('drawing.work.lines')}`, width),
    gap(1),
    tableOf([number, 'x', 'y', 'x′', 'y′', t.say('drawing.work.steps')], rows),
  ]);
}
