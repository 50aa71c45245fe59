import type { Assembly, Part } from '@/geometry/assembly';
import { isInWorkpiece, type Opening } from '@/geometry/openings';
import { sectionOf, sizeOf } from '@/geometry/size';
import { splitSubscripts, type Run } from '@/locales/subscripts';
import type { Translator } from '@/locales/translator';
import { present } from '@/model/lists';
import { message, type Message, type Text } from '@/model/message';
import { settingText } from '../pieces';
import type { NamedJoint } from '../subject';
import { tagMarks, type Tag } from './callout';
import { ASSUMED, figureOf } from './readings';
import { beside, gap, paragraph, rule, stacked, type Cell, type Row, type Style } from './rows';
import { numberOf, type Item, type OpeningGroup, type Piece, type Schedule } from './schedule';

/* The tables and notes beside the views. */

/** In mm on paper. */
const TAG_COLUMN = 10;
const COUNT_COLUMN = 10;
const TAG_HEIGHT = 4.4;
const HEADING: Style = { size: 3.2, bold: true };
const SMALL: Style = { size: 2.3 };
const NOTE: Style = { size: 2.6 };
/** A remark of more lines than this runs on as one paragraph. */
const MOST_PARAGRAPHS = 12;

const isSchematic = (piece: Piece): boolean =>
  ('solids' in piece
    ? piece.schematic
    : piece.assumed?.some((what) => what === 'length' || what === 'count')) ?? false;

/** The sizes to which timber is cut. Those of a member that is merely drawn must not pass for such. */
function sidesOf(part: Part, assembly: Assembly): number[] | undefined {
  if (part.schematic) return undefined;
  if (part.role !== 'reinforcement') return sectionOf(assembly, part.id);
  const size = sizeOf(part);
  return 'sides' in size ? size.sides : undefined;
}

function articleOf({ article, pieces: [piece] }: Item, assembly: Assembly, t: Translator): Text[] {
  const part = 'solids' in piece ? piece : undefined;
  const material = part?.role === 'support' && !part.grain && message(`material.${part.material}`);
  const sides = part && sidesOf(part, assembly);
  return present<Text>([material, article, sides?.map((side) => figureOf(side, t)).join(' × ')]);
}

export function sizeWords(
  { shape, depth, assumed = [], fastener }: Opening,
  items: Item[],
  t: Translator,
): Message {
  const figure = (value: number): string => figureOf(value, t, assumed.includes('size'));
  if (fastener) {
    const item = numberOf(items, fastener.id);
    if (fastener.setting) {
      return message('drawing.opening.setFor', { item, setting: settingText(fastener, t) });
    }
    if (fastener.assumed?.includes('length')) return message('drawing.opening.unsized', { item });
    return depth === undefined
      ? message('drawing.opening.throughFor', { item })
      : message('drawing.opening.blindFor', { item, depth: figureOf(depth, t) });
  }
  if ('slot' in shape) {
    const width = figure(shape.slot);
    return shape.length === undefined
      ? message('drawing.opening.endSlot', { width, depth: figure(depth ?? 0) })
      : message('drawing.opening.slot', { width, length: figure(shape.length) });
  }
  const size =
    'diameter' in shape
      ? `Ø${figure(shape.diameter)}`
      : t.say('drawing.opening.mortise', {
          width: figure(shape.width),
          height: figure(shape.height),
        });
  return depth === undefined
    ? message('drawing.opening.through', { size })
    : message('drawing.opening.blind', {
        size,
        depth: figureOf(depth, t, assumed.includes('depth')),
      });
}

interface Entry {
  tag: Tag;
  cells: [count: string, name: string, article: string | Run[]];
}

function table(
  heading: string,
  heads: Entry['cells'],
  entries: Entry[],
  width: number,
  share: number,
): Row[] {
  if (entries.length === 0) return [];
  const rest = width - TAG_COLUMN - COUNT_COLUMN;
  const widths = [COUNT_COLUMN, share * rest, (1 - share) * rest];
  const cellsOf = (texts: Entry['cells'], style: Style, above: number): Cell[] =>
    texts.map((text, index) => [
      widths[index] ?? 0,
      (inner) => stacked([gap(above), paragraph(text, inner, style)]),
    ]);
  const tagCell = (tag: Tag): Cell => [
    TAG_COLUMN,
    (inner) => ({ height: TAG_HEIGHT, marks: tagMarks(tag, [inner / 2, -TAG_HEIGHT / 2]) }),
  ];
  return [
    headingOf(heading, width),
    beside([[TAG_COLUMN, () => gap(0)], ...cellsOf(heads, SMALL, 0)], { spacing: 0.3 }),
    rule(width),
    ...entries.flatMap(({ tag, cells }) => [
      beside([tagCell(tag), ...cellsOf(cells, {}, 0.4)]),
      rule(width, 'HATCH'),
    ]),
  ];
}

const headingOf = (text: string, width: number): Row =>
  stacked([
    gap(2),
    beside([[width, (inner) => paragraph(text, inner, HEADING)]], { spacing: 0.3 }),
  ]);

function itemTable({ items }: Schedule, assembly: Assembly, width: number, t: Translator): Row[] {
  const entries = items.map((item): Entry => {
    const { tag, ids, name, pieces, holder } = item;
    const words = articleOf(item, assembly, t);
    const article = words.map(t.text).join(', ');
    return {
      tag,
      cells: [
        String(ids.length),
        t.text(name) + (pieces.some(isSchematic) ? ` ${ASSUMED}` : ''),
        holder
          ? t.say('drawing.included', { article, item: holder.text })
          : words.flatMap((each) => [{ text: ', ' }, ...t.runs(each)]).slice(1),
      ],
    };
  });
  const heads: Entry['cells'] = [
    t.say('drawing.count'),
    t.say('export.csv.part'),
    t.say('drawing.article'),
  ];
  return table(t.say('drawing.items'), heads, entries, width, 0.4);
}

function openingTable({ items, openings }: Schedule, width: number, t: Translator): Row[] {
  const entries = openings.map(({ tag, like }): Entry => {
    const hosts = like[0].hosts.map(({ id }) => numberOf(items, id)).join(' + ');
    return {
      tag,
      cells: [String(like.length), hosts, splitSubscripts(t.text(sizeWords(like[0], items, t)))],
    };
  });
  const heads: Entry['cells'] = [
    t.say('drawing.count'),
    t.say('drawing.inItem'),
    t.say('drawing.size'),
  ];
  return table(t.say('drawing.openings'), heads, entries, width, 0.16);
}

function notesOf({ assembly, result }: NamedJoint, { openings, works }: Schedule): Message[] {
  const isSized = ({ like: [{ fastener, assumed, shape }] }: OpeningGroup): boolean =>
    !fastener && !assumed?.includes('size') && 'diameter' in shape;
  const isDriven = assembly.fasteners.some(({ kind }) => kind === 'nail' || kind === 'screw');
  return present([
    ...result.assumptions.filter(({ onSite }) => onSite).map(({ text }) => text),
    openings.some((group) => isSized(group) && !isInWorkpiece(group.like[0])) &&
      message('drawing.note.fit'),
    works.length > 0 && message('drawing.note.works'),
    isDriven && message(works.length > 0 ? 'drawing.note.approval' : 'drawing.note.pilot'),
  ]);
}

const noteRow = (sign: string, words: string | Run[], width: number): Row =>
  beside(
    [
      [6, () => paragraph(sign, Infinity, NOTE)],
      [width - 6, (inner) => paragraph(words, inner, NOTE)],
    ],
    { spacing: 0.3 },
  );

function remarkRows(remark: string, width: number, t: Translator): Row[] {
  const lines = remark.split(/[\r\n]+/).filter((text) => text.trim());
  if (lines.length === 0) return [];
  const paragraphs = lines.length > MOST_PARAGRAPHS ? [lines.join(' ')] : lines;
  return [
    headingOf(t.say('details.remark'), width),
    ...paragraphs.map((text) =>
      beside([[width, (inner) => paragraph(text, inner, NOTE)]], { spacing: 0.3 }),
    ),
  ];
}

export function legendOf(shown: NamedJoint, schedule: Schedule, width: number, t: Translator): Row {
  return stacked([
    ...itemTable(schedule, shown.assembly, width, t),
    ...openingTable(schedule, width, t),
    headingOf(t.say('drawing.notes'), width),
    ...notesOf(shown, schedule).map((note, index) => noteRow(`${index + 1}.`, t.runs(note), width)),
    noteRow(ASSUMED, t.say('drawing.note.assumed'), width),
    ...remarkRows(shown.joint.remark ?? '', width, t),
    gap(2),
  ]);
}
