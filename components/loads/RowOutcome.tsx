import type { ReactNode } from 'react';
import { verdictOf } from '@/calc/engine/verdict';
import { causeOfRow } from '@/components/results/cause';
import { isStale, useEditor } from '@/components/state/store';
import { activeResult } from '@/components/state/verification';
import { useTranslator } from '@/components/translator';
import { StatusIcon } from '@/components/ui/StatusIcon';
import table from './Loads.module.css';
import styles from './RowOutcome.module.css';

/** A row's utilisation, which steps back where something else decides its status. */
export function RowOutcome({ index }: { index: number }): ReactNode {
  const t = useTranslator();
  const result = useEditor(activeResult);
  const stale = useEditor(isStale);
  const outcome = result.rows[index];
  if (!outcome) return null;
  const status = stale ? 'stale' : verdictOf(outcome);
  const cause = causeOfRow(outcome, result);
  const utilisation = t.utilisation(outcome.utilisation);
  const figure = outcome.utilisation === null ? t.say(`status.${verdictOf(outcome)}`) : utilisation;
  return (
    <div role="cell" className={`${table.outcome} ${styles.outcome}`} data-status={status}>
      <StatusIcon status={status} />
      <b>{cause === 'load' ? figure : t.say(`loads.cause.${cause}`)}</b>
      {cause !== 'load' && outcome.utilisation !== null && (
        <span className={styles.aside}>{t.say('loads.aside', { utilisation })}</span>
      )}
      {status === 'incomplete' && outcome.utilisation !== null && (
        <b>{t.say('status.incomplete')}</b>
      )}
      {cause === 'load' && index === result.governingRow && (
        <span className={styles.governs}>{t.say('loads.governing')}</span>
      )}
    </div>
  );
}
