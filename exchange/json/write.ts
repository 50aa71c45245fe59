/** Drawn afresh in each run, so that no text of a user’s is taken for it. */
const MINUS_ZERO = `~${Math.random()}~`;

/** `JSON.stringify`, but −0 keeps its sign. */
export const writeJson = (value: unknown, indent = 0): string =>
  JSON.stringify(
    value,
    (_, item: unknown) => (Object.is(item, -0) ? MINUS_ZERO : item),
    indent,
  ).replaceAll(`"${MINUS_ZERO}"`, '-0');
