import type { ReactElement } from 'react';
import { inReadingUnit } from '@/calc/formula/moments';
import type { Quantity } from '@/calc/formula/quantity';
import { useTranslator } from '@/components/translator';
import { Notation } from '@/components/ui/RichText';
import styles from './Results.module.css';

export function KeyValues({ values }: { values: Record<string, Quantity> }): ReactElement {
  const t = useTranslator();
  return (
    <dl className={styles.values}>
      {Object.values(values)
        .map(inReadingUnit)
        .map(({ symbol, value, unit }, index) => (
          <div key={index}>
            <dt>
              <Notation symbol={symbol} />
            </dt>
            <dd>
              {t.number(value)} <small>{unit}</small>
            </dd>
          </div>
        ))}
    </dl>
  );
}
