import type { Check } from '@/calc/engine/result';
import type { Measure } from '@/geometry/assembly';
import type { Translator } from './translator';

/** Such as "18 < 24", where the rule limits the measure itself. */
export function printBreach(
  { comparison, limits }: Check,
  measure: Measure,
  t: Translator,
): string | undefined {
  if (comparison.kind !== 'rule') return undefined;
  const { measured, least, most } = comparison;
  // Such as the least of several spacings, where this one is the least.
  const isTheSame = measured.unit !== '' && measured.value === measure.value;
  const ownLeast = limits?.[measure.id];
  if (measured.measure !== measure.id && !isTheSame && ownLeast === undefined) return undefined;
  const value = ownLeast === undefined ? measured.value : measure.value;
  const lowest = ownLeast ?? least?.value;
  const unit = measure.kind === 'angle' ? '°' : '';
  const against = (limit: number, sign: string): string =>
    t
      .compared([value, limit])
      .map((figure) => figure + unit)
      .join(` ${sign} `);
  if (lowest !== undefined && value < lowest) return against(lowest, '<');
  if (most && value > most.value) return against(most.value, '>');
  return undefined;
}
