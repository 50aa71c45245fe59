import { Download, FilePlus, FolderOpen, Stamp, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { TextField } from '@/components/details/TextField';
import {
  declareRowsComplete,
  editDetail,
  isStale,
  useEditor,
  type Detail,
} from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { ExampleList } from './ExampleList';
import { chooseFile, saveFile } from './files';
import { startProject } from './opening';
import styles from './Projects.module.css';
import { RecentProjects } from './RecentProjects';

const DETAILS: Detail[] = ['title', 'client', 'author'];

function Details(): ReactElement {
  const t = useTranslator();
  const project = useEditor((state) => state.project);
  return (
    <div className={styles.details}>
      {DETAILS.map((detail) => (
        <TextField
          key={detail}
          label={t.say(`projects.${detail}`)}
          value={project[detail]}
          onEdit={(text) => editDetail(detail, text)}
        />
      ))}
      {project.governingRowsOnly && (
        <Button onClick={declareRowsComplete}>{t.say('projects.rowsComplete')}</Button>
      )}
    </div>
  );
}

interface Props {
  onDone: () => void;
  onTitleBlock: () => void;
}

export function ProjectPanel({ onDone, onTitleBlock }: Props): ReactElement {
  const t = useTranslator();
  const stale = useEditor(isStale);
  const command = (Icon: LucideIcon, words: string, act: () => unknown): ReactElement => (
    <button
      type="button"
      className={styles.command}
      onClick={() => {
        onDone();
        act();
      }}
    >
      <Icon size={15} />
      {words}
    </button>
  );

  return (
    <div className={styles.panel}>
      {command(FilePlus, t.say('projects.new'), startProject)}
      <ExampleList onOpen={onDone} />
      {command(FolderOpen, t.say('projects.open'), chooseFile)}
      {command(Download, t.say('projects.save'), () => void saveFile())}
      {stale && (
        <div className={styles.caution}>
          <ProblemNote words={t.say('projects.stale')} />
        </div>
      )}
      <Details />
      {command(Stamp, t.say('details.open'), onTitleBlock)}
      <RecentProjects onOpen={onDone} />
    </div>
  );
}
