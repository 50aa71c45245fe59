import type { ReactElement } from 'react';
import type { JointResult, RowResult } from '@/calc/engine/result';
import { verdictOf } from '@/calc/engine/verdict';
import { causeOfRow } from '@/components/results/cause';
import { isStale, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { StatusIcon } from '@/components/ui/StatusIcon';
import table from './Loads.module.css';
import styles from './RowOutcome.module.css';

interface Props {
  outcome: RowResult;
  result: JointResult;
  isWorst: boolean;
}

/** A row's utilisation, which steps back where something else decides its status. */
export function RowOutcome({ outcome, result, isWorst }: Props): ReactElement {
  const t = useTranslator();
  const status = useEditor(isStale) ? 'stale' : verdictOf(outcome);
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
      {cause === 'load' && isWorst && (
        <span className={styles.governs}>{t.say('loads.governing')}</span>
      )}
    </div>
  );
}
