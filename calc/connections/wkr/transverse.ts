import { derive, given, product, type Quantity } from '@/calc/engine/formula/quantity';
import { unlessEntered } from '@/calc/engine/inputs';
import { wkrSheet, type WkrTransverse } from '@/catalog/connections/wkr/brackets';
import { WKR_TABULATED } from '@/catalog/connections/wkr/fasteners';
import { fastenerOf } from '@/model/connections/wkr/products';
import type { Wkr } from '@/model/connections/wkr/schema';
import type { TimberSide } from './timber-side';

export type Direction = 4 | 5;

export const TRANSVERSE_TABLE = wkrSheet('F_4, F_5');
const GUESSED = { ...TRANSVERSE_TABLE, standing: 'assumed' } as const;

function tabulated(joint: Wkr, table: WkrTransverse, direction: Direction): Quantity {
  const symbol = `R_${direction},k,tab`;
  const onLayer = joint.HB > 0;
  const [R4k, R5k] = onLayer ? table.onLayer : table.direct;
  const withNails = direction === 4 ? R4k : R5k;
  if (fastenerOf(joint).kind === 'nail') {
    // The table for timber bases has no column for a layer, and borrows that for concrete.
    const isBorrowed = onLayer && joint.base.kind === 'timber';
    return given(symbol, withNails, 'kN', isBorrowed ? GUESSED : TRANSVERSE_TABLE);
  }
  if (direction === 4 && !onLayer && table.screwsR4k) {
    return given(symbol, table.screwsR4k, 'kN', TRANSVERSE_TABLE);
  }
  // The other values with screws are not at hand. They are scaled by the lateral capacities.
  const nails = given(`R_${direction},k,nails`, withNails, 'kN', TRANSVERSE_TABLE);
  const { nail, screw } = WKR_TABULATED;
  return derive(symbol, 'kN', GUESSED)`${nails} * ${screw.FvRk} / ${nail.FvRk}`;
}

export function transverseResistance(
  joint: Wkr,
  table: WkrTransverse,
  direction: Direction,
  { kdens, kF }: TimberSide,
): Quantity {
  // A layer lowers the resistance, so a figure entered for one case never serves the other.
  const key = `R${direction}k${joint.HB > 0 ? 'OnLayer' : ''}` as const;
  const entry = { field: `maker.${key}`, value: joint.maker[key] };
  const value = unlessEntered(tabulated(joint, table, direction), entry);
  return product(`R_${direction},k,timber`, 'kN', [value, kdens, kF]);
}
