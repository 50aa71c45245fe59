import { ChevronDown, Download, FilePlus, FolderOpen, Stamp, type LucideIcon } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useRef, useState, type ReactElement } from 'react';
import { TextField } from '@/components/details/TextField';
import { TitleBlockSheet } from '@/components/details/TitleBlockSheet';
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

export function ProjectMenu(): ReactElement {
  const t = useTranslator();
  const [open, setOpen] = useState(false);
  const [isTitleBlockOpen, setTitleBlockOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const stale = useEditor(isStale);
  const label = t.say('projects.menu');

  function closeTitleBlock(): void {
    endTyping();
    setTitleBlockOpen(false);
    // The command that opened it is gone with the menu.
    requestAnimationFrame(() => trigger.current?.focus());
  }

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
    <>
      <Popup
        open={open}
        onOpenChange={setOpen}
        label={label}
        trigger={
          <button ref={trigger} type="button" className={styles.menu} aria-label={label}>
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
          {command(Stamp, t.say('details.open'), () => setTitleBlockOpen(true))}
          <RecentProjects onOpen={() => setOpen(false)} />
        </div>
      </Popup>
      <Dialog.Root open={isTitleBlockOpen} onOpenChange={closeTitleBlock}>
        <TitleBlockSheet />
      </Dialog.Root>
    </>
  );
}
