import { INVALID, withParser, type ZodType } from 'zod';
import { DURATIONS } from '@/catalog/annexes';
import { LIMITS, type LoadRow } from '@/model/schema';

/* Most of a large file is load rows as Treenail writes them. Any other row is left to its schema. */

const KNOWN_DURATIONS = new Set<unknown>(DURATIONS);

const isName = (value: unknown): boolean =>
  typeof value === 'string' && value.length <= LIMITS.nameLength;

const isForce = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) <= LIMITS.force;

/** It has a name, perhaps a node, a duration and every force, in that order, and nothing else. */
function isPlain(row: Record<string, unknown>, forces: readonly string[]): boolean {
  let place = -2;
  for (const key in row) {
    const value = row[key];
    if (place === -1 && key === 'node' && isName(value)) continue;
    const fits =
      place === -2
        ? key === 'name' && isName(value)
        : place === -1
          ? key === 'duration' && KNOWN_DURATIONS.has(value)
          : key === forces[place] && isForce(value);
    if (!fits) return false;
    place += 1;
  }
  return place === forces.length;
}

const isRecord = (input: unknown): input is Record<string, unknown> =>
  (input as object | null | undefined)?.constructor === Object;

export const withPlainRows = <Row extends LoadRow>(
  schema: ZodType<Row>,
  forces: readonly string[],
): ZodType<Row> =>
  withParser(schema, (input) =>
    isRecord(input) && isPlain(input, forces) ? ({ ...input } as Row) : INVALID,
  );
