import type { Measure } from '@/geometry/assembly';
import { notAbove } from './judge';
import type { Check } from './result';

/** Whether a broken rule is broken on this measure. One rule may be so on several. */
export function isBrokenOn({ measures, limits }: Check, { id, value }: Measure): boolean {
  const least = limits?.[id];
  return measures[0] === id || (least !== undefined && !notAbove(least, value));
}
