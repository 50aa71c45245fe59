import type { TimberKind } from './timber';

/*
 * Sizes in mm that European merchants usually hold. They are no standard, and no check rests on
 * them: they only round what the product offers.
 */

interface Series {
  sizes: readonly number[];
  /** Beyond the last, timber is sawn or glued to order in such steps. */
  step: number;
}

const SAWN: Series = { sizes: [40, 60], step: 20 };

/** A width is the thickness of a panel. A depth runs across the lamellas of glulam. */
export type StockSide = 'width' | 'depth';

const STOCK: Record<TimberKind, Record<StockSide, Series>> = {
  softwood: { width: SAWN, depth: SAWN },
  hardwood: {
    width: { sizes: [40, 50, 60], step: 20 },
    depth: { sizes: [40, 50, 60], step: 20 },
  },
  glulam: { width: { sizes: [60], step: 20 }, depth: { sizes: [80], step: 40 } },
  lvl: {
    width: { sizes: [27, 33, 39, 45, 51, 57, 63, 69, 75, 90], step: 15 },
    depth: { sizes: [100, 150, 200, 225, 240, 260, 300, 360, 400, 450, 500, 600], step: 100 },
  },
  clt: { width: { sizes: [60, 80, 90, 100], step: 20 }, depth: { sizes: [100], step: 50 } },
};

/** In order, up to a size. */
export function stockSizes(kind: TimberKind, side: StockSide, most: number): number[] {
  const { sizes, step } = STOCK[kind][side];
  const last = Math.max(...sizes);
  const length = Math.floor((most - last) / step);
  return [...sizes, ...Array.from({ length }, (_, index) => last + (index + 1) * step)];
}
