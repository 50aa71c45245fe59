import type { ReactElement } from 'react';
import type { Outcome } from '@/components/results/outcome';
import { useTranslator } from '@/components/translator';
import styles from './Table.module.css';

/** The last two cells of a line. A utilisation that does not decide the status is in brackets. */
export function OutcomeCells({
  verdict,
  utilisation,
  cause,
}: Pick<Outcome, 'verdict' | 'utilisation' | 'cause'>): ReactElement {
  const t = useTranslator();
  const figure = t.utilisation(utilisation);
  const decides = cause === 'load' || utilisation === null;
  return (
    <>
      <td className={styles.figure}>
        {decides ? figure : t.say('loads.aside', { utilisation: figure })}
      </td>
      <td className={styles.status} data-status={verdict}>
        {t.say(`status.${verdict}`)}
      </td>
    </>
  );
}

export function OutcomeHeads(): ReactElement {
  const t = useTranslator();
  return (
    <>
      <th className={styles.utilisationHead}>{t.say('results.utilisation')}</th>
      <th className={styles.statusHead}>{t.say('report.result')}</th>
    </>
  );
}
