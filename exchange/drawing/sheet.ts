import type { VerifiedJoint } from '@/calc/verify';
import type { Vec2 } from '@/geometry/vector';
import type { Run } from '@/locales/subscripts';
import type { Translator } from '@/locales/translator';
import { GUTTER, layoutOf, NAME_HEIGHT, type Panel, type Room } from './layout';
import { caption, line, withoutControls, type Mark } from './marks';
import { closed, extentOf, minus, ringOf } from './plane';
import { verdictLines } from './verdict';

/** In mm on paper, from the bottom left corner. */
export interface Sheet extends Room {
  scale: number;
  panels: (Panel & { origin: Vec2 })[];
  /** The frame, the title block and the names of the panels. */
  marks: Mark[];
}

const A3: Room = { width: 420, height: 297 };
const BORDER = 10;
const PADDING = 4;
const BLOCK_HEIGHT = 16;
const NOTES_LEFT = 250;
const NAME_SIZE = 3.5;
/** At most so many letters to a line. */
const TITLE_LINE = /.{1,60}(?= |$)|.{1,60}/gu;
const TITLE_LINES = 3;
const LEADING = 4.2;

export const printable = (text: string): string => withoutControls(text).trim();

function titleMarks(title: string): Mark[] {
  const lines = printable(title).match(TITLE_LINE) ?? [];
  const shown = lines.slice(0, TITLE_LINES);
  const size = shown.length > 1 ? NAME_SIZE : 5;
  const top = BORDER + BLOCK_HEIGHT / 2 + size * (0.6 * (shown.length - 1) - 0.35);
  return shown.map((words, index) => {
    const text =
      words.trim() + (index === TITLE_LINES - 1 && lines.length > TITLE_LINES ? '…' : '');
    return caption([{ text }], [BORDER + PADDING, top - 1.2 * size * index], size);
  });
}

function frameMarks(notes: string[]): Mark[] {
  const [right, top] = [A3.width - BORDER, BORDER + BLOCK_HEIGHT];
  return [
    line('FRAME', closed(ringOf({ min: [BORDER, BORDER], max: [right, A3.height - BORDER] }))),
    line('FRAME', [
      [BORDER, top],
      [right, top],
    ]),
    line('TEXT', [
      [NOTES_LEFT, BORDER],
      [NOTES_LEFT, top],
    ]),
    ...notes.map((text, index) =>
      caption([{ text }], [NOTES_LEFT + PADDING, top - 4.8 - LEADING * index]),
    ),
  ];
}

/** A band above the title block. */
function verdictMarks(lines: Run[][], height: number): Mark[] {
  const top = BORDER + BLOCK_HEIGHT + height;
  return [
    line('TEXT', [
      [BORDER, top],
      [A3.width - BORDER, top],
    ]),
    ...lines.map((runs, index) => caption(runs, [BORDER + PADDING, top - LEADING * (index + 1)])),
  ];
}

export function sheetOf(verified: VerifiedJoint, title: string, t: Translator): Sheet {
  const edge = BORDER + PADDING;
  const verdict = verdictLines(verified.result, t, A3.width - 2 * edge);
  const band = LEADING * (verdict.length + 0.5);
  const room = { width: A3.width - 2 * edge, height: A3.height - 2 * edge - BLOCK_HEIGHT - band };
  const { scale, width, height, panels } = layoutOf(verified, t, room);
  const [frontWidth = 0, frontHeight = 0] = panels.slice(0, 1).flatMap(({ box }) => extentOf(box));
  const spare: Vec2 = [(room.width - width) / 3, (room.height - height) / 3];

  const placed = panels.map((panel, index) => {
    const [column, row] = [index % 2, Math.floor(index / 2)];
    const left = edge + spare[0] + column * (frontWidth + GUTTER + spare[0]);
    const top =
      A3.height - edge - spare[1] - NAME_HEIGHT - row * (frontHeight + NAME_HEIGHT + spare[1]);
    return {
      panel: { ...panel, origin: minus([left, top], [panel.box.min[0], panel.box.max[1]]) },
      name: caption(t.runs(panel.name), [left + 1, top + 2.5], NAME_SIZE),
    };
  });
  const isMarked = panels
    .flatMap(({ marks, dimensions }) => [...marks, ...dimensions.map(({ label }) => label)])
    .some(({ layer }) => layer === 'DIMENSION-BROKEN');
  const notes = [
    t.say('drawing.scale', { scale }),
    t.say('drawing.conventions'),
    ...(isMarked ? [t.say('drawing.broken')] : []),
  ];
  return {
    ...A3,
    scale,
    panels: placed.map(({ panel }) => panel),
    marks: [
      ...frameMarks(notes),
      ...titleMarks(title),
      ...verdictMarks(verdict, band),
      ...placed.map(({ name }) => name),
    ],
  };
}
