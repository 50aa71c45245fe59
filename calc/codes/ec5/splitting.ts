import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { ec5 } from '@/catalog/source';
import { message } from '@/model/message';

export const SPLITTING = ec5('8.1.4');

/** `he` runs from the loaded edge to the furthest fastener, and `b` is the width of the crack. */
export type CrossSection = Record<'b' | 'h' | 'he', Quantity>;

/** The splitting capacity of softwood. Nothing is left where the fastener lies outside it. */
export function splitting({ b, h, he }: CrossSection, symbol = 'F_90,Rk'): Quantity {
  const source = ec5('8.1.4 (8.4)');
  if (he.value <= 0 || he.value >= h.value) return given(symbol, 0, 'kN', source);
  return derive(symbol, 'kN', source)`14 * ${b} * sqrt(${he} / (1 - ${he} / ${h})) / 1000`;
}

/**
 * The clause has fasteners across the whole width. A few in a wide face open a crack as wide as
 * they are spread, and h_e to either side.
 */
export function crackWidth(b: Quantity, he: Quantity, spread?: Quantity): Quantity {
  const define = derive('b_ef', 'mm');
  const width = spread ? define`min(${b}, ${spread} + 2 * ${he})` : define`min(${b}, 2 * ${he})`;
  return width.value < b.value ? assuming(width, message('assumption.crackWidth')) : b;
}
