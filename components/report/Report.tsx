import { useDeferredValue, useEffect, useRef, useState, type ReactElement } from 'react';
import { LinkNotices } from '@/components/linked/LinkNotices';
import { useTranslator } from '@/components/translator';
import type { LinkContent } from '@/exchange/link';
import { choicesInAddress, keepInAddress, type Choices } from './choices';
import { Controls } from './Controls';
import { DataTable } from './DataTable';
import { furnitureOf, marginsOf } from './furniture';
import { JointChapter } from './JointChapter';
import { useSheets } from './paging/useSheets';
import styles from './Report.module.css';
import { Summary } from './Summary';
import { TableOfContents } from './TableOfContents';
import { TitleBlock } from './TitleBlock';
import { useContents } from './useContents';

/** In more joints than this, the contents name the joints alone. */
const MOST_JOINTS_DETAILED = 12;

export function Report({ project, engine, sent }: LinkContent): ReactElement {
  const t = useTranslator();
  const count = project.joints.length;
  const [today] = useState(() => new Date());
  const [choices, setChoices] = useState(() => choicesInAddress(count));
  const { first, last } = choices.extent;

  // Deferred, so that React lays out a long table in slices.
  const latest = useContents(project, choices.extent);
  const contents = useDeferredValue(latest);
  const form = useDeferredValue(choices.form);
  const isCurrent = contents === latest && form === choices.form;
  const ready = isCurrent && contents.chapters.length === last - first + 1;
  const furniture = furnitureOf(project, today, t);
  const paper = useRef<HTMLElement>(null);
  useSheets(paper, marginsOf(project, furniture, t));

  // The browser names the PDF after it.
  useEffect(() => {
    if (ready) document.title = `${furniture.title} – ${t.say('report.button')}`;
  }, [ready, furniture.title, t]);

  function choose(next: Choices): void {
    setChoices(next);
    keepInAddress(next);
  }

  return (
    <div className={styles.desk}>
      <Controls joints={project.joints} choices={choices} ready={ready} onChoose={choose} />
      <main ref={paper} className={styles.paper} aria-busy={!ready}>
        {!ready && (
          <p role="status" className={styles.preparing}>
            {t.say('report.preparing')}
          </p>
        )}
        <TitleBlock project={project} furniture={furniture} extent={choices.extent} form={form} />
        <LinkNotices engine={engine} sent={sent} project={project} />
        {contents.summary.length > 0 && <Summary lines={contents.summary} />}
        {ready && (form === 'full' || first !== last) && (
          <TableOfContents withSections={form === 'full' && last - first < MOST_JOINTS_DETAILED} />
        )}
        {contents.chapters.map((chapter) => (
          <JointChapter
            key={chapter.index}
            chapter={chapter}
            project={project}
            form={form}
            isAlone={first === last}
          />
        ))}
        {ready && <DataTable chapters={contents.chapters} />}
      </main>
    </div>
  );
}
