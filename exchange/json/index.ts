import type { Parsed } from '@/model/problems';
import { LIMITS } from '@/model/schema';
import { firstFaultIn } from './faults';

/** Reads JSON that a person may have typed. */
export function parseJson(text: string): Parsed<unknown> {
  const fault = firstFaultIn(text);
  return fault ? { ok: false, problems: [fault] } : { ok: true, value: JSON.parse(text) };
}

/** Longer than any name, so that none is taken for it. */
const MINUS_ZERO = '~'.repeat(LIMITS.nameLength + 1);

/** `JSON.stringify`, but −0 keeps its sign. */
export const writeJson = (value: unknown, indent = 0): string =>
  JSON.stringify(
    value,
    (_, item: unknown) => (Object.is(item, -0) ? MINUS_ZERO : item),
    indent,
  ).replaceAll(`"${MINUS_ZERO}"`, '-0');
