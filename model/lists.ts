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

/** What a file has chosen stays on a list, even where it would not be offered. */
export const including = <Value>(offered: readonly Value[], chosen: Value): Value[] => [
  ...new Set([...offered, chosen]),
];
