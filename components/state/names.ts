import { LIMITS } from '@/model/schema';

/** A keyboard that composes words can pass a field's `maxLength`, and the project would not reopen. */
export const withinLimit = (name: string): string => name.slice(0, LIMITS.nameLength);

/** The next of a series such as J1, J2, J3 that no item has yet. */
export function unusedName(prefix: string, items: readonly { name: string }[]): string {
  const taken = new Set(items.map(({ name }) => name));
  let number = items.length + 1;
  while (taken.has(`${prefix}${number}`)) number += 1;
  return `${prefix}${number}`;
}

/** "Eaves (2)" for a copy of "Eaves", or the next number that is free. */
export function copyName(name: string, items: readonly { name: string }[]): string {
  if (name === '') return '';
  const taken = new Set(items.map((item) => item.name));
  const stem = name.replace(/ \(\d+\)$/, '');
  for (let number = 2; ; number += 1) {
    const suffix = ` (${number})`;
    const candidate = stem.slice(0, LIMITS.nameLength - suffix.length) + suffix;
    if (!taken.has(candidate)) return candidate;
  }
}
