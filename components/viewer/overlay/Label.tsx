import { TriangleAlert } from 'lucide-react';
import { memo, type KeyboardEvent, type ReactNode } from 'react';
import { FixButton } from '@/components/editing/FixButton';
import { useTranslator } from '@/components/translator';
import { memoByValue } from '@/components/ui/memoByValue';
import { Notation } from '@/components/ui/RichText';
import type { Field } from '@/model/fields';
import type { Labelled } from '../annotations';
import type { Position } from './drag';
import styles from './Label.module.css';

const Reading = ({ symbol, reading }: Omit<Labelled, 'id'>): ReactNode => (
  <>
    <span className={styles.symbol}>
      <Notation symbol={symbol} />
    </span>{' '}
    {reading}
  </>
);

export const LoadLabel = memo(function LoadLabel({ id, symbol, reading }: Labelled): ReactNode {
  return (
    <li className={styles.place}>
      <span className={styles.label} data-force={id}>
        <Reading symbol={symbol} reading={reading} />
      </span>
    </li>
  );
});

/** For what the painter places as it does a label. */
export const Placed = ({ children }: { children: ReactNode }): ReactNode => (
  <li className={styles.place}>{children}</li>
);

export interface LabelListeners {
  /** With nothing when the user leaves it. */
  onAttend: (id?: string) => void;
  onOpen: (id: string) => void;
  onKey: (id: string, event: KeyboardEvent) => void;
}

interface Props extends Labelled, LabelListeners {
  isBroken: boolean;
  lit: boolean;
  /** The name of the field that sets it, where it can be edited. */
  field?: Field['label'];
  /** The id of a broken rule whose fix it offers. */
  mendable?: string;
  /** What holds it while it is dragged. */
  stop?: Position['stop'];
}

export const DimensionLabel = memoByValue(function DimensionLabel(props: Props): ReactNode {
  const { id, symbol, reading, isBroken, lit, field, mendable, stop } = props;
  const { onAttend, onOpen, onKey } = props;
  const t = useTranslator();
  const shared = {
    className: styles.label,
    'data-measure': id,
    'data-status': isBroken ? 'fail' : 'pass',
    'data-lit': lit,
    children: (
      <>
        {isBroken && <TriangleAlert size={12} role="img" aria-label={t.say('viewer.broken')} />}
        <Reading symbol={symbol} reading={reading} />
      </>
    ),
  };
  return (
    <li className={styles.place}>
      {field ? (
        <button
          type="button"
          {...shared}
          title={t.say('editing.change', { field })}
          onClick={() => onOpen(id)}
          onKeyDown={(event) => onKey(id, event)}
          onFocus={() => onAttend(id)}
          onBlur={() => onAttend()}
          onPointerEnter={() => onAttend(id)}
          onPointerLeave={({ currentTarget }) =>
            currentTarget.matches(':focus-visible') || onAttend()
          }
        />
      ) : (
        <span {...shared} />
      )}
      {stop && <span className={styles.stop}>{t.say(`editing.${stop}`)}</span>}
      {mendable && <FixButton check={{ id: mendable }} />}
    </li>
  );
});
