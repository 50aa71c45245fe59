import { useMemo, type ReactNode } from 'react';
import { hasLoadFactor, searchLoadFactor } from '@/calc/explore/margin/load-factor';
import { useSearch } from '@/components/editing/useSearch';
import { activeJoint, isStale, useEditor } from '@/components/state/store';
import { verificationOf } from '@/components/state/verification';
import { useTranslator } from '@/components/translator';
import styles from './LoadFactor.module.css';

/** How far the active joint's loads can grow. It is found once the edits pause. */
export function LoadFactor(): ReactNode {
  const t = useTranslator();
  const joint = useEditor(activeJoint);
  const annex = useEditor(({ project }) => project.annex);
  // Under greater loads, a row that was left out may govern.
  const isUnsure = useEditor((state) => isStale(state) || Boolean(state.project.governingRowsOnly));
  const verified = verificationOf(joint, annex);
  const { result } = verified;
  const applies = !isUnsure && hasLoadFactor(result);
  const { answer, isCurrent } = useSearch(
    useMemo(
      () => (applies ? () => searchLoadFactor(joint, annex, verified) : undefined),
      [applies, joint, annex, verified],
    ),
  );
  if (!applies || (isCurrent && answer === undefined)) return null;
  return (
    <div className={styles.factor} data-testid="load-factor" aria-busy={!isCurrent}>
      <span>{t.say('margin.factor')}</span>{' '}
      <b>{isCurrent && answer !== undefined ? `× ${t.utilisation(answer)}` : '…'}</b>
      <p>{t.say(result.status === 'pass' ? 'margin.grow' : 'margin.shrink')}</p>
      {result.open.length + result.closed.length > 0 && (
        <p className={styles.partial}>{t.say('margin.partial')}</p>
      )}
    </div>
  );
}
