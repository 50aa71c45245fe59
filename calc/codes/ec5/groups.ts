import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { ec5 } from '@/catalog/source';
import { message } from '@/model/message';

/** A row of fasteners along the grain. */
export type Row = Record<'n' | 'a1' | 'd', Quantity>;

export const effectiveBolts = ({ n, a1, d }: Row): Quantity =>
  derive('n_ef', '', ec5('8.5.1.1 (8.34)'))`min(${n}, ${n} ^ 0.9 * (${a1} / (13 * ${d})) ^ 0.25)`;

/** Table 8.1: a_1/d and k_ef. The first holds for predrilled timber alone. */
const EXPONENTS = [
  [4, 0.5],
  [7, 0.7],
  [10, 0.85],
  [14, 1],
] as const;

function nailExponent({ a1, d }: Row, isPredrilled: boolean): Quantity {
  const source = ec5('Tab. 8.1');
  const ratio = a1.value / d.value + 1e-9;
  const table = EXPONENTS.slice(isPredrilled ? 0 : 1);
  const [low, high] = [table.findLast(([at]) => at <= ratio), table.find(([at]) => at > ratio)];
  if (!low) return assuming(given('k_ef', 0, ''), message('assumption.closeNails'));
  if (!high) return given('k_ef', low[1], '', source);
  return derive('k_ef', '', source)`${low[1]}
    + (${high[1]} - ${low[1]}) * (${a1} / ${d} - ${low[0]}) / (${high[0]} - ${low[0]})`;
}

export const effectiveNails = (row: Row, isPredrilled: boolean): Quantity =>
  derive('n_ef', '', ec5('8.3.1.1 (8.17)'))`${row.n} ^ ${nailExponent(row, isPredrilled)}`;

/** Of one shear plane of one fastener. */
export function slipModulus(rhom: Quantity, d: Quantity, isUndrilledNail: boolean): Quantity {
  const define = derive('K_ser,1', 'kN/mm', ec5('Tab. 7.1'));
  return isUndrilledNail
    ? define`${rhom} ^ 1.5 * ${d} ^ 0.8 / 30 / 1000`
    : define`${rhom} ^ 1.5 * ${d} / 23 / 1000`;
}
