import { Info } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { ENGINE_VERSION } from '@/exchange/version';
import type { Project } from '@/model/project';
import styles from './Linked.module.css';

interface Props {
  /** The version that made the link. */
  engine: string;
  project: Project;
}

/** What a reader must know about the link before relying on its results. */
export function LinkNotices({ engine, project }: Props): ReactElement {
  const t = useTranslator();
  const notices = [
    engine !== ENGINE_VERSION && t.say('linked.otherVersion', { engine, own: ENGINE_VERSION }),
    project.governingRowsOnly && t.say('linked.governingOnly'),
  ].filter((words) => typeof words === 'string');
  return (
    <>
      {notices.map((words) => (
        <p key={words} role="note" className={styles.notice} data-testid="notice">
          <Info size={16} />
          {words}
        </p>
      ))}
    </>
  );
}
