import type { Check } from '@/calc/engine/result';
import type { Assembly } from '@/geometry/assembly';
import { joinUnit } from '@/locales/numbers';
import type { Translator } from '@/locales/translator';
import { message, type Message } from '@/model/message';

/** Such as "100 × 200 mm", to a tenth. */
export const sizeWords = (sizes: number[], t: Translator): string =>
  joinUnit(sizes.map((size) => t.exact(Number(size.toFixed(1)))).join(' × '), 'mm');

/** The checks that name a piece, and the rules that measure to one of its faces. */
export function checksOn(id: string, { measures }: Assembly, checks: Check[]): Check[] {
  const toItsFaces = measures.filter(
    (measure) => measure.kind === 'distance' && measure.faces?.some(({ part }) => part === id),
  );
  return checks.filter(
    (check) =>
      check.parts.includes(id) ||
      (check.comparison.kind === 'rule' &&
        toItsFaces.some(({ id }) => id === check.measures[0] || check.limits?.[id] !== undefined)),
  );
}

export const partsTitle = (places: number): Message =>
  places > 1 ? message('nodes.parts', { count: places }) : message('results.parts');
