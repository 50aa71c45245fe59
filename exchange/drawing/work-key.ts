import type { Work } from '@/geometry/workpiece';
import type { Translator } from '@/locales/translator';
import { present } from '@/model/lists';
import { message, type Message } from '@/model/message';
import { tagMarks, type Tag } from './callout';
import { sizeWords } from './legend';
import { gap, indented, paragraph, stacked, type Row } from './rows';
import { figureOf } from './readings';
import type { Schedule } from './schedule';

/* What is written below the pattern of some like workpieces. */

/** In mm on paper. */
const TAG_PITCH = 5.4;

/** The number of pieces, and what each is made of. */
export function stockOf(like: [Work, ...Work[]], t: Translator): string {
  const [{ part, blank }] = like;
  const section = [blank.thickness, blank.depth].map((side) => figureOf(side, t)).join(' × ');
  const words = present([part.article && t.text(part.article), part.grain && section]);
  return t.say('drawing.work.stock', { count: like.length, stock: words.join(', ') });
}

/** A plate without a far end has no outline to cut. */
export const isUnfinished = ({ part, blank }: Work): boolean =>
  part.workpiece.steel !== undefined && !blank.ends.every(Boolean);

function tagged(tags: Tag[], words: string, width: number): Row {
  const indent = tags.length * TAG_PITCH;
  const { height, marks } = indented(paragraph(words, width - indent), indent);
  const drawn = tags.flatMap((tag, index) => tagMarks(tag, [2.2 + index * TAG_PITCH, -1.9]));
  return stacked([gap(tags.length > 0 ? 1.3 : 0), { height, marks: [...drawn, ...marks] }]);
}

/** One line for each size of hole or slot in one piece, with its letters in all the pieces. */
function cutRows(
  like: Work[],
  schedule: Schedule,
  tags: Tag[],
  width: number,
  t: Translator,
): Row[] {
  const lines = new Map<string, { own: Tag[]; count: number; faces: number }>();
  for (const { tag, like: openings } of schedule.openings) {
    const within = (work?: Work): number =>
      openings.filter(({ hosts }) => hosts.some((host) => host === work?.part)).length;
    if (!like.some((work) => within(work) > 0)) continue;
    const size = t.text(sizeWords(openings[0], schedule.items, t));
    const { own, count, faces } = lines.get(size) ?? { own: [], count: 0, faces: 0 };
    lines.set(size, {
      own: tags.includes(tag) ? [...own, tag] : own,
      count: count + within(like[0]),
      faces: faces + Math.sign(within(like[0])),
    });
  }
  return [...lines].map(([size, { own, count, faces }]) => {
    const words = message('drawing.pattern.used', { count, article: size });
    return tagged(own, t.text(faces > 1 ? onBothFaces(words) : words), width);
  });
}

const onBothFaces = (words: Message): Message => message('drawing.work.bothFaces', { words });

function undrilledWords({ undrilled, blank }: Work): Message | undefined {
  if (undrilled.length === 0) return undefined;
  const words = message('drawing.work.undrilled', { count: undrilled.length });
  return undrilled.length > blank.holes.length ? onBothFaces(words) : words;
}

export function workKey(
  like: [Work, ...Work[]],
  schedule: Schedule,
  tags: Tag[],
  width: number,
  t: Translator,
): Row {
  const [work] = like;
  const undrilled = undrilledWords(work);
  return stacked(
    present([
      paragraph(stockOf(like, t), width, { bold: true }),
      ...cutRows(like, schedule, tags, width, t),
      gap(1),
      undrilled && paragraph(t.text(undrilled), width),
      !work.blank.ends.some(Boolean) && paragraph(t.say('drawing.work.runsOn'), width),
      isUnfinished(work) &&
        paragraph(t.say('drawing.work.unfinished'), width, { bold: true, layer: 'WARNING' }),
    ]),
  );
}
