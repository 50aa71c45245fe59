import { NONE, unionOf } from '@/model/lists';
import type { Assumption, Quantity } from './quantity';

/* What a quantity rests on, each once and its own last. Checks share most steps, so a formula keeps its lists. */

const withOwn = <Item>(inherited: readonly Item[], own: Item | undefined): readonly Item[] =>
  own && !inherited.includes(own) ? [...inherited, own] : inherited;

export function assumptionsBehind({ formula, assumption }: Quantity): readonly Assumption[] {
  if (formula) formula.assumptions ??= unionOf(formula.inputs, assumptionsBehind);
  return withOwn(formula?.assumptions ?? NONE, assumption);
}

/** By their ids. */
export function measuresBehind({ formula, measure }: Quantity): readonly string[] {
  if (formula) formula.measures ??= unionOf(formula.inputs, measuresBehind);
  return withOwn(formula?.measures ?? NONE, measure);
}
