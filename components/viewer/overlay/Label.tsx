import { TriangleAlert } from 'lucide-react';
import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { steppedFrom, withDriven, type Driver } from '@/calc/explore/probing/driver';
import { useEditing } from '@/components/editing/context';
import { FixButton } from '@/components/editing/FixButton';
import { stepsOf } from '@/components/editing/keys';
import type { Gesture } from '@/components/state/gesture';
import { useTranslator } from '@/components/translator';
import { Notation } from '@/components/ui/RichText';
import type { Annotation, Dimension } from '../annotations';
import type { Position } from './drag';
import styles from './Label.module.css';

const Reading = ({ annotation }: { annotation: Annotation }): ReactNode => (
  <>
    <span className={styles.symbol}>
      <Notation symbol={annotation.symbol} />
    </span>{' '}
    {annotation.reading}
  </>
);

export const LoadLabel = ({ annotation }: { annotation: Annotation }): ReactNode => (
  <li className={styles.place}>
    <span className={styles.label} data-force={annotation.id}>
      <Reading annotation={annotation} />
    </span>
  </li>
);

interface Props {
  dimension: Dimension;
  /** Present where it can be edited. */
  driver?: Driver;
  /** False while the user is at work on something, which a button that appears would disturb. */
  offersFix: boolean;
  /** What holds it while it is dragged. */
  stop?: Position['stop'];
  onAttend: (id?: string) => void;
  onOpen: (id: string) => void;
}

export function DimensionLabel(props: Props): ReactNode {
  const { dimension, driver, offersFix, stop, onAttend, onOpen } = props;
  const { id, broken, lit } = dimension;
  const t = useTranslator();
  const editing = useEditing();
  const stepping = useRef<Gesture>(undefined);
  const mendable = broken.find((rule) => editing?.fixes?.has(rule));

  function step(event: KeyboardEvent): void {
    const steps = stepsOf(event);
    if (!steps || !driver || !editing) return;
    event.preventDefault();
    event.stopPropagation();
    const next = withDriven(driver, steppedFrom(driver, driver.value, steps));
    if (next.ok) (stepping.current ??= editing.begin()).edit(next.value);
  }

  function leave(): void {
    stepping.current = undefined;
    onAttend();
  }

  const shared = {
    className: styles.label,
    'data-measure': id,
    'data-status': broken.length > 0 ? 'fail' : 'pass',
    'data-lit': lit,
    children: (
      <>
        {broken.length > 0 && (
          <TriangleAlert size={12} role="img" aria-label={t.say('viewer.broken')} />
        )}
        <Reading annotation={dimension} />
      </>
    ),
  };
  return (
    <li className={styles.place}>
      {driver ? (
        <button
          type="button"
          {...shared}
          title={t.say('editing.change', { field: driver.field.label })}
          onClick={() => onOpen(id)}
          onKeyDown={step}
          onFocus={() => onAttend(id)}
          onBlur={leave}
          onPointerEnter={() => onAttend(id)}
          onPointerLeave={({ currentTarget }) => currentTarget.matches(':focus-visible') || leave()}
        />
      ) : (
        <span {...shared} />
      )}
      {stop && <span className={styles.stop}>{t.say(`editing.${stop}`)}</span>}
      {offersFix && mendable && <FixButton check={{ id: mendable }} />}
    </li>
  );
}
