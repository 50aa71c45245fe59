import { factorsOf } from '@/calc/codes/ec5/factors';
import { inRow } from '@/calc/engine/formula/columns';
import { inReadingUnit } from '@/calc/engine/formula/moments';
import { forcesOf, groupRows, numbersOf, throughRows } from '@/calc/engine/load-case';
import type { Assembly } from '@/geometry/assembly';
import type { Annex } from '@/model/annex';
import type { Message } from '@/model/message';
import type { LoadRow } from '@/model/schema';
import type { Unit } from '@/model/units';
import { connectionOf, type Joint } from './joint';
import { rowsOf } from './rows';

/** The design forces on a joint's anchors, for another program. */
export interface AnchorForces {
  /** What the columns mean, and their signs. */
  legend: Message;
  columns: { symbol: string; unit: Unit }[];
  loads: readonly LoadRow[];
  /** One for each load row, in order. */
  rows: number[][];
}

/** Undefined for a joint that has no anchors in concrete, or no load row. */
export function anchorForcesOf(
  joint: Joint,
  annex: Annex,
  assembly: Assembly,
): AnchorForces | undefined {
  const { anchorTable, forces } = connectionOf(joint);
  const table = anchorTable?.({ joint, assembly, factors: factorsOf(annex) });
  const loads = rowsOf(joint, annex);
  if (!table || loads.length === 0) return undefined;
  const found: AnchorForces = { legend: table.legend, columns: [], loads, rows: [] };
  const numbers = numbersOf({ loads, columns: forces, serviceClass: joint.serviceClass });
  for (const { first, rows } of groupRows(loads, forces)) {
    const quantities = table.columns(forcesOf(first, forces));
    const columnOf = throughRows(rows, numbers);
    const columns = quantities.map((quantity) => ({
      values: columnOf(quantity),
      one: inReadingUnit({ ...quantity, value: 1 }),
    }));
    found.columns = columns.map(({ one: { symbol, unit } }) => ({ symbol, unit }));
    rows.forEach((row, index) => {
      // Adding 0 takes the sign off a −0.
      found.rows[row] = columns.map(({ values, one }) => inRow(values, index) * one.value + 0);
    });
  }
  return found;
}
