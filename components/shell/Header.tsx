import type { ReactElement, ReactNode } from 'react';
import { ExportMenu } from '@/components/export/ExportMenu';
import { OnlyHere } from '@/components/projects/OnlyHere';
import { ProjectMenu } from '@/components/projects/ProjectMenu';
import { ReportButton } from '@/components/report/ReportButton';
import { editDetail, endTyping, useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { LanguageSwitch } from '@/components/ui/LanguageSwitch';
import { LIMITS } from '@/model/schema';
import styles from './Header.module.css';
import { JointTabs } from './JointTabs';
import { Share } from './Share';
import { ThemeSwitch } from './ThemeSwitch';
import { UndoRedo } from './UndoRedo';

export function Header({ children }: { children: ReactNode }): ReactElement {
  const t = useTranslator();
  return (
    <header className={styles.header}>
      <h1 className={styles.brand}>
        <span>{t.say('editor.brand')}</span>
      </h1>
      {children}
    </header>
  );
}

export function ProjectBar(): ReactElement {
  const t = useTranslator();
  const title = useEditor(({ project }) => project.title);
  return (
    <>
      <ProjectMenu />
      <input
        className={styles.title}
        aria-label={t.say('editor.projectTitle')}
        placeholder={t.say('editor.untitled')}
        value={title}
        maxLength={LIMITS.nameLength}
        onChange={({ target }) => editDetail('title', target.value)}
        onBlur={endTyping}
      />
      <JointTabs />
      <div className={styles.actions}>
        <OnlyHere />
        <UndoRedo />
        <LanguageSwitch />
        <ThemeSwitch />
      </div>
      <div className={styles.handover}>
        <ReportButton />
        <ExportMenu />
        <Share />
      </div>
    </>
  );
}
