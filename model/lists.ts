/** An item, several, or `false` for one that does not apply. */
export type Nested<Item> = Item | false | undefined | Nested<Item>[];

export function flatten<Item>(nested: Nested<Item>, into: Item[] = []): Item[] {
  if (Array.isArray(nested)) for (const inner of nested) flatten(inner, into);
  else if (nested) into.push(nested);
  return into;
}

/** Leaves out the entries that do not apply. */
export const present = <Item>(items: readonly (Item | false | undefined)[]): Item[] =>
  items.filter((item): item is Item => item !== false && item !== undefined);

/** The texts that there are, with a separator between them. */
export const joined = (separator: string, ...texts: (string | false | undefined)[]): string =>
  texts.filter(Boolean).join(separator);

/** What a file has chosen stays on a list, even where it would not be offered. */
export const including = <Value>(offered: readonly Value[], chosen: Value): Value[] => [
  ...new Set([...offered, chosen]),
];

export const NONE: readonly never[] = [];

/** Of short lists without repeats. It makes no new list where one of them will do. */
export function unionOf<Owner, Item>(
  owners: readonly Owner[],
  listOf: (owner: Owner) => readonly Item[],
): readonly Item[] {
  let all: readonly Item[] = NONE;
  for (const owner of owners) {
    const list = listOf(owner);
    if (all.length === 0) all = list;
    else if (list !== all) for (const item of list) if (!all.includes(item)) all = [...all, item];
  }
  return all;
}

export function isSameList<Item>(
  a: readonly Item[],
  b: readonly Item[],
  isSame: (a: Item, b: Item) => boolean,
): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index += 1) {
    if (!isSame(a[index] as Item, b[index] as Item)) return false;
  }
  return true;
}
