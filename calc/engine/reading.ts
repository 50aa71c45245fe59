import type { LoadRow } from '@/model/schema';
import type { RowGroup } from './load-case';
import type { RowReading } from './verifier';

/** Parts the rows of a load case by the traits that a verifier reads from them, and adds their figures. */
export function partedByReading(
  group: RowGroup,
  loads: readonly LoadRow[],
  read: (row: LoadRow, rows: readonly LoadRow[]) => RowReading,
): RowGroup[] {
  const parts = new Map<string, RowGroup>();
  group.rows.forEach((row, place) => {
    const first = loads[row] ?? group.first;
    const reading = read(first, loads);
    const key = reading.traits.join();
    const numbers = [
      ...group.sizes.map((sizes) => sizes[place] ?? NaN),
      ...Object.values(reading.figures),
    ];
    const part = parts.get(key) ?? { first, reading, rows: [], sizes: numbers.map(() => []) };
    parts.set(key, part);
    part.rows.push(row);
    numbers.forEach((number, index) => part.sizes[index]?.push(number));
  });
  return [...parts.values()];
}
