import { memo, type ReactElement, type ReactNode } from 'react';
import { assumptionsBesideData } from '@/calc/engine/data';
import { nodeOutcomesOf } from '@/calc/engine/nodes';
import { verdictOf } from '@/calc/engine/verdict';
import { positionedName } from '@/components/details/wording';
import { KeyValues } from '@/components/results/KeyValues';
import { OpenItems } from '@/components/results/OpenItems';
import { partsTitle } from '@/components/results/pieces';
import { Assumptions, Externals, Notes } from '@/components/results/Remarks';
import { Verdict } from '@/components/results/Verdict';
import { useTranslator } from '@/components/translator';
import type { Message } from '@/model/message';
import { rowName } from '@/model/row-name';
import { fastenerForcesOf } from '@/project/fastener-forces';
import { connectionOf } from '@/project/joint';
import { placesOf } from '@/project/nodes';
import type { Project } from '@/project/project';
import { casesOf } from '@/project/rows';
import type { VerifiedJoint } from '@/project/verify';
import { AnchorForces } from './AnchorForces';
import { numberedChecks } from './calculation';
import { CheckTable } from './CheckTable';
import type { Form } from './choices';
import { DataCount } from './DataCount';
import { ForceWorkings } from './ForceWorkings';
import { Drawings, Patterns, Picture } from './Illustrations';
import { Inputs } from './Inputs';
import { LoadCases } from './LoadCases';
import { LoadRows } from './LoadRows';
import { NodeTable } from './NodeTable';
import { Parts } from './Parts';
import type { Chapter } from './preparation';
import { References } from './References';
import { Remark } from './Remark';
import styles from './Report.module.css';
import { Workings } from './Workings';

interface Props {
  chapter: Chapter;
  project: Project;
  form: Form;
}

const isSwitchedOff = ({ key }: Message): boolean => key === 'note.switchedOff';

const section = (title: string, content: ReactNode, isWhole = false): ReactNode => (
  <section className={isWhole ? styles.whole : undefined}>
    <h3>{title}</h3>
    {content}
  </section>
);

function Sections(props: Props & { verified: VerifiedJoint }): ReactElement {
  const t = useTranslator();
  const { chapter, project, form, verified } = props;
  const { joint, index, picture, drawings } = chapter;
  const { result, assembly } = verified;
  const { external, values, governingRow } = result;
  const assumptions = assumptionsBesideData(result);
  const rows = result.loads;
  const [nodes, places] = [nodeOutcomesOf(result, joint.nodes), placesOf(joint)];
  const unchecked = [...result.open, ...result.closed];
  const off = result.notes.filter(isSwitchedOff);
  const notes = result.notes.filter((note) => !isSwitchedOff(note));
  const checks = numberedChecks(result, index + 1);
  const row = governingRow === undefined ? [] : [t.text(rowName(rows, governingRow))];
  const valuesTitle = [t.say('results.values'), ...row].join(' · ');
  const counts = { assumed: assumptions.length, external: external.length, off: off.length };
  return (
    <>
      <div className={styles.verdict} data-status={verdictOf(result)}>
        <Verdict result={result} rows={rows} stale={false} />
        <p>{t.say('report.conditions', counts)}</p>
      </div>
      <DataCount result={result} />
      {joint.remark?.trim() && section(t.say('details.remark'), <Remark text={joint.remark} />)}
      {unchecked.length > 0 &&
        section(
          t.say('open.group'),
          <>
            <OpenItems result={result} rows={rows} />
            {form === 'full' && <ForceWorkings external={unchecked} />}
          </>,
        )}
      {section(
        t.say('editor.inputs'),
        <Inputs
          joint={joint}
          annex={project.annex}
          result={result}
          picture={
            picture && (
              <Picture
                picture={picture}
                shares={fastenerForcesOf(joint, project.annex, verified)}
              />
            )
          }
        />,
      )}
      {casesOf(joint).length > 0 &&
        section(t.say('cases.title'), <LoadCases joint={joint} annex={project.annex} />)}
      {nodes.length > 0 &&
        section(t.say('nodes.title'), <NodeTable nodes={nodes} result={result} />)}
      {section(t.say('loads.title'), <LoadRows joint={joint} result={result} form={form} />)}
      {section(t.say('report.checks'), <CheckTable checks={checks} rows={rows} />)}
      {form === 'full' && (
        // Views that waited for the next page would fall behind their patterns.
        <section
          className={styles.whole}
          data-floats={drawings?.patterns.length ? undefined : true}
        >
          <h3>{t.say('report.drawings')}</h3>
          <Drawings drawings={drawings} />
        </section>
      )}
      {form === 'full' && <Patterns drawings={drawings} />}
      <Workings checks={checks} rows={rows} form={form} governing={result.governingCheck} />
      {form === 'full' && Object.keys(values).length > 0 && (
        <section className={styles.whole}>
          <h3 data-short={t.say('results.values')}>{valuesTitle}</h3>
          <KeyValues values={values} />
        </section>
      )}
      {assumptions.length > 0 &&
        section(t.say('results.assumptions'), <Assumptions assumptions={assumptions} />)}
      {off.length > 0 && section(t.say('report.switchedOff'), <Notes notes={off} />)}
      {external.length > 0 &&
        section(
          t.say('results.external'),
          <>
            <Externals external={external} rows={rows} />
            {form === 'full' && <ForceWorkings external={external} />}
          </>,
        )}
      {notes.length > 0 && section(t.say('results.notes'), <Notes notes={notes} />)}
      <AnchorForces joint={joint} annex={project.annex} verified={verified} form={form} />
      {section(t.text(partsTitle(places)), <Parts {...{ assembly, places }} />, true)}
      <References project={project} joint={joint} result={result} />
    </>
  );
}

export const JointChapter = memo(function JointChapter(
  props: Props & { isAlone: boolean },
): ReactElement {
  const t = useTranslator();
  const { joint, index, verified } = props.chapter;
  const connection = connectionOf(joint);
  const name = `${index + 1}. ${t.text(positionedName(joint, index))}`;
  return (
    <article className={styles.chapter} data-alone={props.isAlone} data-joint={name}>
      <h2 data-short={name}>
        {name}{' '}
        <small>
          {t.text(connection.title)} · {t.text(connection.product(joint))}
        </small>
      </h2>
      {verified ? (
        <Sections {...props} verified={verified} />
      ) : (
        <p className={styles.overall} data-status="not-covered">
          {t.say('mishap.title')}
        </p>
      )}
    </article>
  );
});
