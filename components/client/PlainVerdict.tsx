import type { ReactElement, ReactNode } from 'react';
import type { JointResult } from '@/calc/engine/result';
import { closedLine, openLine } from '@/calc/engine/verdict';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import { StatusIcon } from '@/components/ui/StatusIcon';
import type { Finding } from './findings';
import styles from './PlainVerdict.module.css';

interface Props {
  finding: Finding;
  /** What is open, and what others have verified. */
  items?: Pick<JointResult, 'open' | 'closed'>;
  /** What decides it, in the engineer's terms. */
  children?: ReactNode;
}

export function PlainVerdict({ finding, items, children }: Props): ReactElement {
  const t = useTranslator();
  const { status, sentence, percent } = finding;
  return (
    <div className={styles.verdict} data-status={status} data-testid="verdict">
      <p className={styles.word}>
        <StatusIcon status={status} size={28} decorative />
        <strong>
          {t.say(status === 'incomplete' ? 'verdict.checksPass' : `status.${status}`)}
        </strong>
        {percent !== undefined && <span>{t.say('client.percent', { percent })}</span>}
      </p>
      {status === 'incomplete' && (
        <ul className={styles.open}>
          {items?.open.map((item) => (
            <li key={item.id}>
              <RichText text={openLine(item)} />
            </li>
          ))}
        </ul>
      )}
      {percent !== undefined && (
        <div className={styles.gauge} aria-hidden>
          <div style={{ width: `${Math.min(100, percent)}%` }} />
        </div>
      )}
      <p>{t.text(sentence)}</p>
      <p className={styles.advice}>{t.say(`client.advice.${status}`)}</p>
      {items?.closed.map((item) => (
        <p key={item.id} className={styles.closed}>
          <RichText text={closedLine(item)} />
        </p>
      ))}
      {children && <p className={styles.detail}>{children}</p>}
    </div>
  );
}
