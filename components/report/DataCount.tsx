import { useMemo, type ReactElement } from 'react';
import { confirmationFor, uncheckedDataOf } from '@/calc/engine/data';
import type { JointResult } from '@/calc/engine/result';
import { useConfirming } from '@/components/data/confirming';
import { Legend } from '@/components/data/Mark';
import { useTranslator } from '@/components/translator';
import styles from './Report.module.css';

/** Under a verdict: how many of its data are in the table at the end, and what their signs mean. */
export function DataCount({ result }: { result: JointResult }): ReactElement | undefined {
  const t = useTranslator();
  const { confirmations } = useConfirming();
  const data = useMemo(() => uncheckedDataOf(result), [result]);
  if (data.length === 0) return undefined;
  const confirmed = data.filter((datum) => confirmationFor(datum, confirmations)).length;
  return (
    <div className={styles.aside}>
      <p>{t.say('data.count', { count: data.length, confirmed })}</p>
      <Legend data={data} />
    </div>
  );
}
