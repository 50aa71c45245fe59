import { ChevronDown, FolderOpen } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { endTyping } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { deferred } from '@/components/ui/deferred';
import { Popup } from '@/components/ui/Popup';
import styles from './Projects.module.css';

const ProjectPanel = deferred(async () => (await import('./ProjectPanel')).ProjectPanel);
const TitleBlockSheet = deferred(
  async () => (await import('@/components/details/TitleBlockSheet')).TitleBlockSheet,
);

export function ProjectMenu(): ReactElement {
  const t = useTranslator();
  const [open, setOpen] = useState(false);
  const [isTitleBlockOpen, setTitleBlockOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const label = t.say('projects.menu');

  function closeTitleBlock(): void {
    endTyping();
    setTitleBlockOpen(false);
    // The command that opened it is gone with the menu.
    requestAnimationFrame(() => trigger.current?.focus());
  }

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
        <ProjectPanel onDone={() => setOpen(false)} onTitleBlock={() => setTitleBlockOpen(true)} />
      </Popup>
      {isTitleBlockOpen && <TitleBlockSheet onClose={closeTitleBlock} />}
    </>
  );
}
