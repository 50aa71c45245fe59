import { FileText, PencilLine } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { GRAVITY } from '@/calc/engine/verdict';
import { dateOfIssue } from '@/components/details/wording';
import { LinkNotices } from '@/components/linked/LinkNotices';
import { pageAddress } from '@/components/linked/pageLink';
import { outcomeOf } from '@/components/results/outcome';
import { useTranslator } from '@/components/translator';
import { Boundary } from '@/components/ui/Boundary';
import type { Project } from '@/project/project';
import styles from './ClientView.module.css';
import { findingOf } from './findings';
import { Issuer } from './Issuer';
import { JointChoice } from './JointChoice';
import { JointPresentation } from './JointPresentation';
import { PlainVerdict } from './PlainVerdict';

function Heading({ project }: { project: Project }): ReactElement {
  const t = useTranslator();
  const { title, client, number, revision, issued } = project;
  const details = [
    [t.say('projects.client'), client],
    [t.say('details.number'), number],
    [t.say('details.revision'), revision],
    [t.say('details.issued'), issued ? dateOfIssue(issued, t) : t.say('client.notIssued')],
  ].filter(([, value]) => value);
  return (
    <div className={styles.heading}>
      <h1>{title || t.say('editor.untitled')}</h1>
      <dl>
        {details.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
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
      <Issuer project={project} />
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
