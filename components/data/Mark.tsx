import type { ReactElement } from 'react';
import type { UncheckedDatum } from '@/calc/engine/data';
import type { Source } from '@/catalog/source';
import { useTranslator } from '@/components/translator';
import { markOf, MARKS, marksAmong, printBesideMark } from '@/locales/datum';
import { useConfirming } from './confirming';
import styles from './Data.module.css';

/** The sign of a datum's standing. What was read from its document has none. */
export function Mark({ datum }: { datum?: UncheckedDatum }): ReactElement | undefined {
  const t = useTranslator();
  const { confirmations } = useConfirming();
  if (!datum) return undefined;
  const mark = markOf(datum, confirmations);
  const meaning = t.say(`data.meaning.${mark}`);
  return (
    <span role="img" className={styles.mark} title={meaning} aria-label={meaning} data-mark={mark}>
      {MARKS[mark]}
    </span>
  );
}

interface CitationProps {
  source: Source;
  datum: UncheckedDatum | undefined;
}

export function Citation({ source, datum }: CitationProps): ReactElement {
  return (
    <cite>
      {printBesideMark(source, useTranslator())}
      <Mark datum={datum} />
    </cite>
  );
}

/** What the signs of these data mean. */
export function Legend({ data }: { data: UncheckedDatum[] }): ReactElement {
  const t = useTranslator();
  const { confirmations } = useConfirming();
  return (
    <p className={styles.legend}>
      {marksAmong(data, confirmations).map((mark) => (
        <span key={mark}>
          <span className={styles.mark}>{MARKS[mark]}</span> {t.say(`data.meaning.${mark}`)}
        </span>
      ))}
    </p>
  );
}
