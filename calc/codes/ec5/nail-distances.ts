import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { ec5 } from '@/catalog/source';

/** Above this ρ_k, table 8.2 asks for more room. */
export const LIGHT_TIMBER = 420;

/** Above this ρ_k, timber must be predrilled (8.3.1.1(2)). */
export const DENSEST_UNDRILLED = 500;

/**
 * The least distances of nails that are not predrilled: to the loaded end for a force along the
 * grain, and to the loaded edge for a force across it. They also serve for predrilled nails.
 */
export function nailDistances(
  diameter: number,
  rhok: number,
): Record<'a3t' | 'a4t' | 'a4c', Quantity> {
  const d = given('d', diameter, 'mm');
  const times = (symbol: string, factor: number): Quantity =>
    derive(symbol, 'mm', ec5('Tab. 8.2'))`${factor} * ${d}`;
  const isDense = rhok > LIGHT_TIMBER;
  const edge = isDense ? 7 : 5;
  return {
    a3t: times('a_3,t,min', isDense ? 20 : 15),
    a4t: times('a_4,t,min', edge + (diameter < 5 ? 2 : 5)),
    a4c: times('a_4,c,min', edge),
  };
}
