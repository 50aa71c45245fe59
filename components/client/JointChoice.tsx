import type { ReactElement } from 'react';
import type { Verdict } from '@/calc/engine/verdict';
import { positionedName } from '@/components/details/wording';
import { useTranslator } from '@/components/translator';
import { StatusIcon } from '@/components/ui/StatusIcon';
import type { Entry } from './findings';
import styles from './JointChoice.module.css';

interface Props {
  entries: Entry[];
  /** That of the worst joint. */
  status: Verdict;
  shown: Entry;
  onShow: (entry: Entry) => void;
}

/** The verdict on a project of several joints, and a button for each. */
export function JointChoice({ entries, status, shown, onShow }: Props): ReactElement {
  const t = useTranslator();
  const count = entries.filter(({ finding }) => finding.status === status).length;
  const total = entries.length;
  const allPass =
    total === 2 ? t.say('client.project.bothPass') : t.say('client.project.pass', { total });
  return (
    <section className={styles.choice} aria-label={t.say('joints.title')}>
      <p data-status={status} data-testid="project-verdict">
        <StatusIcon status={status} size={22} decorative />
        {status === 'pass' ? allPass : t.say(`client.project.${status}`, { count, total })}
      </p>
      <ul>
        {entries.map((entry) => {
          const { joint, index, finding } = entry;
          return (
            <li key={index} data-status={finding.status}>
              <button type="button" aria-current={entry === shown} onClick={() => onShow(entry)}>
                <StatusIcon status={finding.status} size={18} decorative />
                <b>{t.text(positionedName(joint, index))}</b>
                <small>
                  {t.say(`status.${finding.status}`)}
                  {finding.percent !== undefined &&
                    ` · ${t.say('client.percent', { percent: finding.percent })}`}
                </small>
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
