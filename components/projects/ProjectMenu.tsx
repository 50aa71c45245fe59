import { ChevronDown, Download, FilePlus, FolderOpen, type LucideIcon } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import {
  declareRowsComplete,
  editDetail,
  endTyping,
  isStale,
  useEditor,
  type Detail,
} from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { Popup } from '@/components/ui/Popup';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { LIMITS } from '@/model/schema';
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
        <label key={detail}>
          {t.say(`projects.${detail}`)}
          <input
            value={project[detail] ?? ''}
            maxLength={LIMITS.nameLength}
            onChange={({ target }) => editDetail(detail, target.value)}
            onBlur={endTyping}
          />
        </label>
      ))}
      {project.governingRowsOnly && (
        <Button onClick={declareRowsComplete}>{t.say('projects.rowsComplete')}</Button>
      )}
    </div>
  );
}

export function ProjectMenu(): ReactElement {
  const t = useTranslator();
  const [open, setOpen] = useState(false);
  const stale = useEditor(isStale);
  const label = t.say('projects.menu');

  const command = (Icon: LucideIcon, words: string, act: () => unknown): ReactElement => (
    <button
      type="button"
      className={styles.command}
      onClick={() => {
        setOpen(false);
        act();
      }}
    >
      <Icon size={15} />
      {words}
    </button>
  );

  return (
    <Popup
      open={open}
      onOpenChange={setOpen}
      label={label}
      trigger={
        <button type="button" className={styles.menu} aria-label={label}>
          <FolderOpen size={15} />
          <span>{label}</span>
          <ChevronDown size={13} />
        </button>
      }
    >
      <div className={styles.panel}>
        {command(FilePlus, t.say('projects.new'), startProject)}
        {command(FolderOpen, t.say('projects.open'), chooseFile)}
        {command(Download, t.say('projects.save'), saveFile)}
        {stale && (
          <div className={styles.caution}>
            <ProblemNote words={t.say('projects.stale')} />
          </div>
        )}
        <Details />
        <RecentProjects onOpen={() => setOpen(false)} />
      </div>
    </Popup>
  );
}
