import { FileText, PencilLine } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { GRAVITY } from '@/calc/verdict';
import { LinkNotices } from '@/components/linked/LinkNotices';
import { pageAddress } from '@/components/linked/pageLink';
import { outcomeOf } from '@/components/results/outcome';
import { useTranslator } from '@/components/translator';
import { Boundary } from '@/components/ui/Boundary';
import type { Project } from '@/model/project';
import styles from './ClientView.module.css';
import { findingOf } from './findings';
import { JointChoice } from './JointChoice';
import { JointPresentation } from './JointPresentation';
import { PlainVerdict } from './PlainVerdict';

function Heading({ project: { title, client, author } }: { project: Project }): ReactElement {
  const t = useTranslator();
  const people = [
    { role: t.say('projects.client'), name: client },
    { role: t.say('projects.author'), name: author },
  ].filter(({ name }) => name);
  return (
    <div className={styles.heading}>
      <h1>{title || t.say('editor.untitled')}</h1>
      {people.length > 0 && (
        <dl>
          {people.map(({ role, name }) => (
            <div key={role}>
              <dt>{role}</dt>
              <dd>{name}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}

function LinkActions(): ReactElement {
  const t = useTranslator();
  return (
    <>
      {/* The link as it came, so that the report too says which version made it. */}
      <a href={pageAddress('report') + location.hash}>
        <FileText size={18} />
        {t.say('client.report')}
      </a>
      <a href={pageAddress('') + location.hash}>
        <PencilLine size={18} />
        {t.say('client.editCopy')}
      </a>
    </>
  );
}

interface Props {
  engine: string;
  project: Project;
  /** The one file has no site to lead to, and brings its own links and small print. */
  actions?: ReactNode;
  smallPrint?: string;
}

export function ProjectPresentation({ actions, smallPrint, ...props }: Props): ReactElement {
  const t = useTranslator();
  const { project } = props;
  const { joints, annex } = project;
  const entries = useMemo(
    () =>
      joints.map((joint, index) => ({ joint, index, finding: findingOf(outcomeOf(joint, annex)) })),
    [joints, annex],
  );
  const worst = entries.reduce((a, b) =>
    GRAVITY[b.finding.status] > GRAVITY[a.finding.status] ? b : a,
  );
  const [shown, show] = useState(worst);

  return (
    <main className={styles.main}>
      <Heading project={project} />
      <LinkNotices {...props} />
      {entries.length > 1 && (
        <JointChoice entries={entries} status={worst.finding.status} shown={shown} onShow={show} />
      )}
      <Boundary attempt={shown} fallback={<PlainVerdict finding={shown.finding} />}>
        <JointPresentation {...shown} annex={annex} />
      </Boundary>
      <div className={styles.actions}>{actions ?? <LinkActions />}</div>
      <p className={styles.smallPrint}>{smallPrint ?? t.say('client.smallPrint')}</p>
    </main>
  );
}
