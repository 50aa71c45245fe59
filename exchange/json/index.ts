import type { Parsed } from '@/model/problems';
import { firstFaultIn } from './faults';
import { passesScreen } from './screen';

/** Reads JSON that a person may have typed. */
export function parseJson(text: string): Parsed<unknown> {
  try {
    if (passesScreen(text)) return { ok: true, value: JSON.parse(text) };
  } catch {
    // The walk below says where the syntax is wrong.
  }
  const fault = firstFaultIn(text);
  return fault ? { ok: false, problems: [fault] } : { ok: true, value: JSON.parse(text) };
}

/** Drawn afresh in each run, so that no text of a user’s is taken for it. */
const MINUS_ZERO = `~${Math.random()}~`;

/** `JSON.stringify`, but −0 keeps its sign. */
export const writeJson = (value: unknown, indent = 0): string =>
  JSON.stringify(
    value,
    (_, item: unknown) => (Object.is(item, -0) ? MINUS_ZERO : item),
    indent,
  ).replaceAll(`"${MINUS_ZERO}"`, '-0');
