import { ArrowLeft, Download, FileText } from 'lucide-react';
import { useEffect, useSyncExternalStore, type ReactElement } from 'react';
import { ClientPage } from '@/components/client/ClientView';
import { ProjectPresentation } from '@/components/client/ProjectPresentation';
import { ConfirmingContext } from '@/components/data/confirming';
import { Report } from '@/components/report/Report';
import { useLanguage, useTranslator } from '@/components/translator';
import { projectFileName } from '@/exchange/project-file';
import { engineName } from '@/exchange/version';
import type { Translator } from '@/locales/translator';
import type { Project } from '@/project/project';
import type { Content } from './content';
import styles from './OneFile.module.css';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange);
  return () => window.removeEventListener('hashchange', onChange);
}

/** Any fragment is the report's, so that it can link to its own chapters. */
const isAtReport = (): boolean => location.hash !== '';

const originOf = ({ made, link }: Content, t: Translator): string =>
  t.say('oneFile.made', {
    date: made.toLocaleDateString(t.language === 'en' ? 'en-GB' : t.language, {
      dateStyle: 'long',
    }),
    version: engineName(link.engine, link.sent?.engineId),
  });

function Actions({ project, file }: { project: Project; file: string }): ReactElement {
  const t = useTranslator();
  return (
    <>
      <a href="#report">
        <FileText size={18} />
        {t.say('client.report')}
      </a>
      <a href={file} download={projectFileName(project)}>
        <Download size={18} />
        {t.say('oneFile.saveProject')}
      </a>
    </>
  );
}

function Pages({ content }: { content: Content }): ReactElement {
  const t = useTranslator();
  const atReport = useSyncExternalStore(subscribe, isAtReport);
  const { link } = content;
  const title = link.project.title || t.say('editor.untitled');
  useEffect(() => void window.scrollTo(0, 0), [atReport]);
  useEffect(() => {
    if (!atReport) document.title = title;
  }, [atReport, title]);

  if (atReport) {
    return (
      <>
        <nav className={styles.back}>
          <a href="#">
            <ArrowLeft size={16} />
            {t.say('oneFile.back')}
          </a>
          <p>{originOf(content, t)}</p>
        </nav>
        <Report {...link} />
      </>
    );
  }
  return (
    <ClientPage>
      <ProjectPresentation
        {...link}
        actions={<Actions project={link.project} file={content.file} />}
        smallPrint={`${originOf(content, t)} ${t.say('oneFile.smallPrint')}`}
      />
    </ClientPage>
  );
}

/** The client's view and the report of the project that the page holds. */
export function OneFile({ content }: { content?: Content }): ReactElement | undefined {
  const t = useLanguage(({ translator }) => translator);
  if (!t) return undefined;
  if (content) {
    return (
      <ConfirmingContext value={content.link.project}>
        <Pages content={content} />
      </ConfirmingContext>
    );
  }
  return (
    <ClientPage>
      <p role="alert" className={styles.damaged}>
        {t.say('oneFile.damaged')}
      </p>
    </ClientPage>
  );
}
