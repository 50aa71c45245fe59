import { Check, FileDown } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import type { Parsed } from '@/model/problems';
import type { Project } from '@/project/project';
import { saveOneFile } from './saveOneFile';
import styles from './Share.module.css';

interface Props {
  project: Project;
  /** No link would be sure to reach a client with the whole project. */
  isAdvised: boolean;
}

export function ShareFile({ project, isAdvised }: Props): ReactElement {
  const t = useTranslator();
  const [attempt, setAttempt] = useState<{ project: Project; saved?: Parsed<string> }>();
  const isBusy = attempt !== undefined && !attempt.saved;
  const saved = attempt?.project === project ? attempt.saved : undefined;

  async function save(): Promise<void> {
    if (isBusy) return;
    setAttempt({ project });
    setAttempt({ project, saved: await saveOneFile(project, t) });
  }

  return (
    <div className={styles.way}>
      <Button
        look={isAdvised ? 'primary' : 'outlined'}
        icon={FileDown}
        aria-busy={isBusy}
        onClick={() => void save()}
      >
        {t.say('sharing.file')}
      </Button>
      {saved?.ok && (
        <p role="status" className={styles.outcome}>
          <Check size={16} />
          {t.say('sharing.file.saved', { name: saved.value })}
        </p>
      )}
      {saved?.ok === false &&
        saved.problems.map(({ reason }) => <ProblemNote key={reason.key} words={reason} />)}
      <p className={styles.privacy}>{t.say('sharing.file.about')}</p>
    </div>
  );
}
