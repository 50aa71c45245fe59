import type { Assembly, Fastener, Part } from '@/geometry/assembly';
import { cleaned } from '@/geometry/measure';
import { openingsOf, type Opening } from '@/geometry/openings';
import { memberLinesOf, orderListOf, type PartsListLine } from '@/geometry/parts-list';
import { worksOf, type Work } from '@/geometry/workpiece';
import type { Tag } from './callout';

export type Piece = Part | Fastener;

/** A line of the sheet's list of members and parts. */
export interface Item extends PartsListLine {
  tag: Tag;
  pieces: [Piece, ...Piece[]];
  /** The item in whose article it is supplied. */
  holder?: Tag;
}

export interface OpeningGroup {
  tag: Tag;
  like: [Opening, ...Opening[]];
}

/** All that the sheet names: items by number, and holes and recesses by letter. */
export interface Schedule {
  items: Item[];
  openings: OpeningGroup[];
  /** The workpieces, with those together that are made alike. */
  works: [Work, ...Work[]][];
}

/** Without I and O, which look like figures. Sections take theirs from S on. */
const LETTERS = 'ABCDEFGHJKLMNPQR';

export const numberOf = (items: Item[], id: string): string =>
  items.find(({ ids }) => ids.includes(id))?.tag.text ?? '';

function itemsOf(assembly: Assembly): Item[] {
  const pieces = [...assembly.parts, ...assembly.fasteners];
  const itemOf = (line: PartsListLine, text: string, holder?: Tag): Item[] => {
    const [first, ...others] = pieces.filter(({ id }) => line.ids.includes(id));
    const tag: Tag = { text, shape: 'circle', ids: line.ids };
    return first ? [{ ...line, pieces: [first, ...others], holder, tag }] : [];
  };
  const members = memberLinesOf(assembly).map((line) => ({ ...line, contents: [] }));
  return [...members, ...orderListOf(assembly)].flatMap(({ contents, ...line }, index) =>
    itemOf(line, String(index + 1)).flatMap((item) => [
      item,
      ...contents.flatMap((each, place) => itemOf(each, `${index + 1}.${place + 1}`, item.tag)),
    ]),
  );
}

function groupsOf(openings: Opening[], items: Item[]): OpeningGroup[] {
  const groups = new Map<string, [Opening, ...Opening[]]>();
  for (const opening of openings) {
    const { hosts, axis, shape, depth, fastener } = opening;
    const purpose = fastener && numberOf(items, fastener.id);
    const key = JSON.stringify([
      hosts.map(({ id }) => numberOf(items, id)),
      axis.map(cleaned),
      shape,
      depth,
      purpose,
    ]);
    const group = groups.get(key);
    if (group) group.push(opening);
    else groups.set(key, [opening]);
  }
  return [...groups.values()].map((like, index) => ({
    like,
    tag: { text: LETTERS.charAt(index), shape: 'square', ids: like.map(({ id }) => id) },
  }));
}

export function scheduleOf(assembly: Assembly): Schedule {
  const items = itemsOf(assembly);
  const openings = openingsOf(assembly);
  return { items, openings: groupsOf(openings, items), works: worksOf(assembly, openings) };
}
