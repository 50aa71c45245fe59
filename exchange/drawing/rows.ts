import type { Run } from '@/locales/subscripts';
import type { Layer } from './layers';
import { caption, line, moved, TEXT_SIZE, widthOf, withoutControls, type Mark } from './marks';

/* Text and tables, in mm on paper. */

/** Its top left corner is the origin. */
export interface Row {
  height: number;
  marks: Mark[];
}

export interface Style {
  size?: number;
  bold?: boolean;
  layer?: Layer;
}

export const PADDING = 1.5;
const LEADING = 1.3;
/** After a space, but for those round the sign of an equation. */
const BREAK = /(?<=(?<!=) )(?![= ])/u;

/** Each with the space after it. One word may be several runs, as a symbol is. */
function wordsOf(runs: readonly Run[]): Run[][] {
  const words: Run[][] = [];
  for (const run of runs) {
    for (const text of withoutControls(run.text).split(BREAK).filter(Boolean)) {
      const last = words.at(-1);
      if (last && !/(?<!=) $/.test(last.at(-1)?.text ?? '')) last.push({ ...run, text });
      else words.push([{ ...run, text }]);
    }
  }
  return words;
}

const lettersOf = (word: Run[]): Run[][] =>
  word.flatMap((run) => [...run.text].map((text) => [{ ...run, text }]));

function merged(runs: Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last && last.subscript === run.subscript) last.text += run.text;
    else joined.push({ ...run });
  }
  return joined;
}

function wrapped(runs: readonly Run[], fits: (runs: Run[]) => boolean): Run[][] {
  const lines: Run[][] = [];
  // A word that is wider than a line is broken between its letters.
  for (const word of wordsOf(runs).flatMap((each) => (fits(each) ? [each] : lettersOf(each)))) {
    const last = lines.at(-1);
    if (last && fits([...last, ...word])) last.push(...word);
    else lines.push(word);
  }
  return lines.map(merged);
}

export function paragraph(words: string | readonly Run[], width: number, style: Style = {}): Row {
  const { size = TEXT_SIZE, bold, layer = 'TEXT' } = style;
  const runs = typeof words === 'string' ? [{ text: words }] : words;
  const lines = wrapped(runs, (some) => widthOf(some, size, bold) <= width);
  return {
    height: lines.length * LEADING * size,
    marks: lines.map((each, index) => ({
      ...caption(each, [0, -(index * LEADING + 1) * size], size),
      bold,
      layer,
    })),
  };
}

export const gap = (height: number): Row => ({ height, marks: [] });

export const rule = (width: number, layer: Layer = 'TEXT'): Row => ({
  height: 0,
  marks: [
    line(layer, [
      [0, 0],
      [width, 0],
    ]),
  ],
});

export const indented = ({ height, marks }: Row, by: number): Row => ({
  height,
  marks: marks.map((mark) => moved(mark, [by, 0])),
});

export const stacked = (rows: readonly Row[]): Row =>
  rows.reduce(
    (above, { height, marks }) => ({
      height: above.height + height,
      marks: [...above.marks, ...marks.map((mark) => moved(mark, [0, -above.height]))],
    }),
    gap(0),
  );

/** Its width, and what it holds within the width that its padding leaves. */
export type Cell = readonly [width: number, content: (inner: number) => Row];

/** Cells side by side, as high as the highest. */
export function beside(cells: readonly Cell[], { divided = false, spacing = 0.8 } = {}): Row {
  let left = 0;
  const placed = cells.map(([width, content]) => {
    const start = left;
    left += width;
    return {
      start,
      row: indented(
        stacked([gap(spacing), content(width - 2 * PADDING), gap(spacing)]),
        start + PADDING,
      ),
    };
  });
  const height = Math.max(...placed.map(({ row }) => row.height));
  const dividers = (divided ? placed.slice(1) : []).map(({ start }) =>
    line('TEXT', [
      [start, 0],
      [start, -height],
    ]),
  );
  return { height, marks: [...placed.flatMap(({ row }) => row.marks), ...dividers] };
}
