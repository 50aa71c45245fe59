import type { ReactElement } from 'react';
import { keyOf, type UncheckedDatum } from '@/calc/engine/data';
import { useTranslator } from '@/components/translator';
import { memoByValue } from '@/components/ui/memoByValue';
import { printPlace } from '@/locales/formula';
import type { Path } from '@/model/path';
import styles from './Data.module.css';
import { Standing, Statement } from './Datum';
import { AllOffers, Deciding } from './Deciding';
import { Legend } from './Mark';

interface Props {
  data: UncheckedDatum[];
  /** Leads to the field in which the right figure can be entered. */
  onGoTo?: (field: Path) => void;
}

const Item = memoByValue(function Item({
  datum,
  onGoTo,
}: { datum: UncheckedDatum } & Pick<Props, 'onGoTo'>): ReactElement {
  const t = useTranslator();
  const field = datum.kind !== 'rule' && datum.quantity.assumption?.field;
  return (
    <li data-datum={datum.id}>
      <Statement datum={datum} />
      <cite>{printPlace(datum.source, t)}</cite>
      <div className={styles.actions}>
        <Standing datum={datum} />
        {field && onGoTo && (
          <button type="button" onClick={() => onGoTo(field)}>
            {t.say('results.goToField')}
          </button>
        )}
        <Deciding datum={datum} />
      </div>
    </li>
  );
});

/** The data of one joint, as the editor's panel has room for them. */
export function DataList({ data, onGoTo }: Props): ReactElement {
  return (
    <div className={styles.list}>
      <Legend data={data} />
      <AllOffers data={data} />
      <ul>
        {data.map((datum) => (
          <Item key={keyOf(datum)} datum={datum} onGoTo={onGoTo} />
        ))}
      </ul>
    </div>
  );
}
