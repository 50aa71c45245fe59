import { datumOf, keyOf } from '@/calc/engine/data';
import type { Quantity } from '@/calc/engine/formula/quantity';
import { quantitiesOf, type Check, type Comparison } from '@/calc/engine/result';
import { isSameData } from '@/components/ui/memoByValue';
import { isSameList } from '@/model/lists';

function markedAs(quantity: Quantity): string | undefined {
  const datum = datumOf(quantity);
  return datum && keyOf(datum);
}

const isSameFigure = (a: Quantity, b: Quantity): boolean =>
  a.value === b.value && a.symbol === b.symbol && a.unit === b.unit && markedAs(a) === markedAs(b);

function isSameComparison(a: Comparison, b: Comparison): boolean {
  if (a.kind === 'scope' || a.kind !== b.kind) return isSameData(a, b);
  // A single limit may be the lower or the upper one.
  if (a.kind === 'rule' && b.kind === 'rule' && !a.least !== !b.least) return false;
  return isSameList(quantitiesOf(a), quantitiesOf(b), isSameFigure);
}

/** A closed check shows none of its working, which would take long to compare after each edit. */
export const isSameWhenClosed = (a: Check, b: Check): boolean =>
  a.id === b.id &&
  a.status === b.status &&
  a.utilisation === b.utilisation &&
  a.row === b.row &&
  !a.remedies === !b.remedies &&
  isSameComparison(a.comparison, b.comparison) &&
  isSameData(a.title, b.title) &&
  isSameData(a.measures, b.measures) &&
  isSameData(a.parts, b.parts);
