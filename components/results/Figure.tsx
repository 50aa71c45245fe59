import type { ReactElement } from 'react';
import { datumOf } from '@/calc/engine/data';
import { inReadingUnit } from '@/calc/engine/formula/moments';
import type { Quantity } from '@/calc/engine/formula/quantity';
import { Mark } from '@/components/data/Mark';
import { useTranslator } from '@/components/translator';
import { Notation } from '@/components/ui/RichText';
import { joinUnit } from '@/locales/numbers';

interface Props {
  quantity: Quantity;
  /** In place of the usual rounding. */
  digits?: string;
}

/** Such as "h_ef = 160 mm". A bare number has no symbol. */
export function Figure({ quantity, digits }: Props): ReactElement {
  const t = useTranslator();
  const { symbol, value, unit } = inReadingUnit(quantity);
  return (
    <span className="notation">
      {symbol && (
        <>
          <Notation symbol={symbol} /> ={' '}
        </>
      )}
      {joinUnit(digits ?? t.number(value), unit)}
      <Mark datum={datumOf(quantity)} />
    </span>
  );
}
