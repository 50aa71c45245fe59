'use client';

import type { ReactElement, ReactNode } from 'react';
import { ConfirmingContext } from '@/components/data/confirming';
import { LinkProblems } from '@/components/linked/LinkProblems';
import { useLinkedProject } from '@/components/linked/useLinkedProject';
import { ThemeSwitch } from '@/components/shell/ThemeSwitch';
import { useTranslator } from '@/components/translator';
import { LanguageSwitch } from '@/components/ui/LanguageSwitch';
import styles from './ClientView.module.css';
import { ProjectPresentation } from './ProjectPresentation';

/** The frame of the client's view, on the site and in the one file. */
export function ClientPage({ children }: { children: ReactNode }): ReactElement {
  const t = useTranslator();
  return (
    <div className={styles.page}>
      <header className={styles.bar}>
        <b>{t.say('editor.brand')}</b>
        <LanguageSwitch />
        <ThemeSwitch />
      </header>
      {children}
    </div>
  );
}

/** The project in the address, read-only and in plain words. */
export function ClientView(): ReactElement {
  const link = useLinkedProject();
  return (
    <ClientPage>
      {link?.ok && (
        <ConfirmingContext value={link.value.project}>
          <ProjectPresentation key={location.hash} {...link.value} />
        </ConfirmingContext>
      )}
      {link?.ok === false && <LinkProblems problems={link.problems} />}
    </ClientPage>
  );
}
