import type { Fix, Offer } from '@/calc/explore/probing/fix';
import type { Measure } from '@/geometry/assembly';
import { joinUnit } from '@/locales/numbers';
import type { Translator } from '@/locales/translator';
import type { Field } from '@/model/fields';
import { present } from '@/model/lists';
import { message, type Message, type Text } from '@/model/message';

const listOf = (names: Text[]): Text =>
  names.reduce((list, next) => message('verdict.forces', { list, next }));

/** Such as "Set b to 85 mm". A field goes by its dimension's symbol, which tells b from b_H. */
export function fixWords(fix: Fix, measures: readonly Measure[], t: Translator): Message {
  if (fix.kind === 'ticked') return message('editing.fixTick', { field: fix.fields[0].label });
  const symbolOf = ({ path, symbol: own }: Field): Message | undefined => {
    const symbol = measures.find(({ drivenBy }) => drivenBy === path)?.symbol ?? own;
    return symbol === undefined ? undefined : message('editing.symbol', { symbol });
  };
  const names = fix.fields.map((each) => symbolOf(each) ?? each.label);
  const other = names.length > 1 ? names.pop() : undefined;
  const field = listOf(names);
  const value =
    fix.kind === 'listed'
      ? fix.option.label
      : joinUnit(t.exact(fix.value), fix.fields[0]?.unit ?? 'mm');
  if (other) return message('editing.fixBoth', { field, other, value });
  return message(fix.fields.some(symbolOf) ? 'editing.fix' : 'editing.fixNamed', { field, value });
}

/** What to know before taking it: the exact limit behind a stock size, and what it then brings. */
export const fixRemarks = (offer: Offer, t: Translator): Message[] =>
  present([
    offer.kind === 'size' &&
      offer.limit !== undefined &&
      message('editing.fixLimit', { value: joinUnit(t.exact(offer.limit), 'mm') }),
    offer.brings.length > 0 && message('editing.fixBrings', { faults: listOf(offer.brings) }),
  ]);
