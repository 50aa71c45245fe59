import type { ReactElement } from 'react';
import { datumOf } from '@/calc/engine/data';
import { inReadingUnit } from '@/calc/engine/formula/moments';
import type { Quantity } from '@/calc/engine/formula/quantity';
import { Mark } from '@/components/data/Mark';
import { useTranslator } from '@/components/translator';
import { memoByValue } from '@/components/ui/memoByValue';
import { Notation } from '@/components/ui/RichText';
import styles from './Results.module.css';

function KeyValue({ quantity }: { quantity: Quantity }): ReactElement {
  const t = useTranslator();
  const { symbol, value, unit } = inReadingUnit(quantity);
  return (
    <div>
      <dt>
        <Notation symbol={symbol} />
        <Mark datum={datumOf(quantity)} />
      </dt>
      <dd>
        {t.number(value)} <small>{unit}</small>
      </dd>
    </div>
  );
}

export const KeyValues = memoByValue(function KeyValues({
  values,
}: {
  values: Record<string, Quantity>;
}): ReactElement {
  return (
    <dl className={styles.values}>
      {Object.entries(values).map(([name, quantity]) => (
        <KeyValue key={name} quantity={quantity} />
      ))}
    </dl>
  );
});
