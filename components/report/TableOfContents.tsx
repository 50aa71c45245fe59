import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { useTranslator } from '@/components/translator';
import { headingsIn } from './headings';
import styles from './TableOfContents.module.css';

interface Entry {
  heading: HTMLElement;
  /** Among all headings. */
  place: number;
}

function byJoint(headings: HTMLElement[]): { joint: Entry; sections: Entry[] }[] {
  const joints: ReturnType<typeof byJoint> = [];
  for (const [place, heading] of headings.entries()) {
    if (heading.matches('h2')) joints.push({ joint: { heading, place }, sections: [] });
    else joints.at(-1)?.sections.push({ heading, place });
  }
  return joints;
}

/** A button, since the address's fragment holds the project. Its page is filled in for printing. */
function Line({ heading, place }: Entry): ReactElement {
  return (
    <button type="button" className={styles.line} onClick={() => heading.scrollIntoView()}>
      <span>{heading.dataset.short ?? heading.textContent}</span>
      <span data-page-of={place} />
    </button>
  );
}

/** Read from the finished report, so that it cannot differ from it. */
export function TableOfContents({ withSections }: { withSections: boolean }): ReactElement {
  const t = useTranslator();
  const nav = useRef<HTMLElement>(null);
  const [headings, setHeadings] = useState<HTMLElement[]>([]);
  useLayoutEffect(() => {
    const paper = nav.current?.parentElement;
    if (paper) setHeadings(headingsIn(paper));
  }, []);

  const joints = byJoint(headings);
  return (
    <nav ref={nav} className={styles.contents} aria-label={t.say('report.contents')}>
      <h2>{t.say('report.contents')}</h2>
      <ul>
        {joints.map(({ joint, sections }) => (
          <li key={joint.place}>
            {joints.length > 1 && <Line {...joint} />}
            {withSections && (
              <ul>
                {sections.map((section) => (
                  <li key={section.place}>
                    <Line {...section} />
                  </li>
                ))}
              </ul>
            )}
          </li>
        ))}
      </ul>
    </nav>
  );
}
