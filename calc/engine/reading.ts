import { isSameList } from '@/model/lists';
import type { LoadRow } from '@/model/schema';
import type { RowGroup } from './load-case';
import type { RowReading } from './verifier';

export const hasSameTraits = (a?: RowReading, b?: RowReading): boolean =>
  !a || !b || isSameList(a.traits, b.traits, Object.is);

/** Parts some rows by the traits that a verifier has read from them. */
export function partedByReading(
  { first, rows }: RowGroup,
  loads: readonly LoadRow[],
  readings: readonly RowReading[],
): RowGroup[] {
  const parts: RowGroup[] = [];
  for (const row of rows) {
    const reading = readings[row];
    const part = parts.find((known) => hasSameTraits(known.reading, reading));
    if (part) part.rows.push(row);
    else parts.push({ first: loads[row] ?? first, rows: [row], reading });
  }
  return parts;
}
