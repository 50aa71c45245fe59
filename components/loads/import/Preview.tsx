import { TriangleAlert } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { shareTable } from '@/components/nodes/actions';
import { useEditor } from '@/components/state/store';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { distinctColumns } from '@/exchange/load-table/blocks';
import { profileWords } from '@/exchange/load-table/cautions';
import type { Entry } from '@/exchange/load-table/entry';
import { characteristicSymbol } from '@/locales/load-cases';
import { connectionOf, type Joint } from '@/project/joint';
import { Choice } from './Choice';
import { FirstRow } from './FirstRow';
import { ForceChoices } from './ForceChoices';
import styles from './Import.module.css';
import { MappingChoices } from './MappingChoices';
import { NodeAssignment } from './NodeAssignment';
import { PreviewRows } from './PreviewRows';
import { mappingFor, type Reader, type Settings } from './settings';
import { useImport, type TableSource } from './source';
import { useByNodes, useForOne } from './useTaking';

const VIEWS = ['all', 'leftOut', 'problems'] as const;
type View = (typeof VIEWS)[number];

const SHOWS: Record<View, (entry: Entry) => boolean> = {
  all: () => true,
  leftOut: ({ leftOut }) => leftOut !== undefined,
  problems: ({ problems }) => problems.length > 0,
};

interface Props extends Omit<Reader, 'pastedAt'> {
  joint: Joint;
  source: TableSource;
  change: (changes: Partial<Settings>) => void;
  onImport: (joint: Joint, isReplacing: boolean) => void;
  onDone: () => void;
  /** The choices of sheet, encoding and saved mapping. */
  children: ReactNode;
}

export function Preview(props: Props): ReactElement {
  const { joint, source, blocks, settings, asCases, change, onImport, onDone, children } = props;
  const t = useTranslator();
  const { joints, tableNodes } = useEditor(({ project }) => project);
  const [view, setView] = useState<View | 'nodes'>(tableNodes && !asCases ? 'nodes' : 'all');
  const [wantsNodes, setWantsNodes] = useState(view === 'nodes');
  const [type, setType] = useState(joint.type);
  const mapped =
    (wantsNodes && type !== joint.type && joints.find((one) => one.type === type)) || joint;
  const reader = useMemo(
    () => ({
      blocks,
      asCases,
      pastedAt: source.pastedAt,
      settings: wantsNodes ? { ...settings, node: undefined } : settings,
    }),
    [blocks, asCases, source, settings, wantsNodes],
  );

  const forOne = useForOne(mapped, reader);
  const { nodes } = forOne.reading;
  const isByNodes = wantsNodes && nodes.length > 0;
  const byNodes = useByNodes([joint, mapped], reader, isByNodes ? nodes : undefined);
  const reading = byNodes.reading ?? forOne.reading;
  const { problems = [], cautions = [] } = isByNodes ? byNodes : forOne;
  const shown = view === 'nodes' && !isByNodes ? 'all' : view;
  const faulty = reading.entries.filter(SHOWS.problems).length;
  const count = isByNodes
    ? byNodes.joints?.reduce((sum, one, at) => sum + (one === joints[at] ? 0 : one.loads.length), 0)
    : forOne.replaced && reading.rows.length + reading.cases.length;

  const forces = useMemo(
    () =>
      connectionOf(mapped).forces.map((force) =>
        asCases ? { ...force, symbol: characteristicSymbol(force) } : force,
      ),
    [mapped, asCases],
  );
  const sources = mappingFor(mapped, reader).forces;
  const columns = useMemo(() => distinctColumns(blocks), [blocks]);
  const takers = new Map(
    joints
      .filter((one, at) => one === joint || byNodes.assignment[at]?.[0])
      .map((one) => [one.type, one]),
  );

  function take(imported: Joint | undefined, isReplacing: boolean): void {
    if (imported) onImport(imported, isReplacing);
    onDone();
  }

  function share(): void {
    onDone();
    useImport.setState({ shared: source });
    if (byNodes.joints) shareTable(byNodes.joints, nodes);
  }

  return (
    <>
      {reading.plan && (
        <p className={styles.profile}>{t.text(profileWords(reading.plan.block.profile))}</p>
      )}
      <div className={styles.mapping}>
        <div>
          <div className={styles.forces}>
            {forces.map((force) => (
              <ForceChoices
                key={force.name}
                {...{ force, columns }}
                source={sources[force.name]}
                parts={reading.plan?.sources.find((one) => one.force === force.name)?.parts}
                onChange={(next) =>
                  change({
                    forces: {
                      ...settings.forces,
                      [mapped.type]: { ...sources, [force.name]: next },
                    },
                  })
                }
              />
            ))}
          </div>
          <MappingChoices
            {...{ columns, reading, settings, asCases, change }}
            isForOne={!isByNodes}
          >
            {!asCases && nodes.length > 0 && (
              <Choice
                label={t.say('import.target')}
                value={isByNodes}
                options={[
                  [false, t.say('import.thisJoint')],
                  [true, t.say('import.byNodes')],
                ]}
                onChange={(wanted) => {
                  setWantsNodes(wanted);
                  setView(wanted ? 'nodes' : 'all');
                }}
              />
            )}
            {isByNodes && takers.size > 1 && (
              <Choice
                label={t.say('import.forcesOf')}
                value={mapped.type}
                options={[...takers].map(([name, one]) => [name, t.text(connectionOf(one).title)])}
                onChange={setType}
              />
            )}
            {children}
          </MappingChoices>
        </div>
        <FirstRow joint={mapped} {...{ forces, reading }} />
      </div>
      {[...new Set(cautions.map(t.text))].map((words) => (
        <p key={words} className={styles.warning}>
          <TriangleAlert size={13} /> {words}
        </p>
      ))}
      {problems.map((problem, index) => (
        <ProblemNote key={index} words={problem} />
      ))}
      <div className={styles.views}>
        {isByNodes && (
          <button type="button" aria-pressed={shown === 'nodes'} onClick={() => setView('nodes')}>
            {t.say('import.view.nodes', { count: nodes.length })}
          </button>
        )}
        {VIEWS.map((one) => (
          <button key={one} type="button" aria-pressed={one === shown} onClick={() => setView(one)}>
            {t.say(`import.view.${one}`, { count: reading.entries.filter(SHOWS[one]).length })}
          </button>
        ))}
      </div>
      {shown === 'nodes' ? (
        <NodeAssignment
          {...{ joints, nodes }}
          rest={byNodes.rest}
          assignment={byNodes.assignment}
          onChange={byNodes.assign}
        />
      ) : (
        <PreviewRows
          key={shown}
          {...{ forces, settings, asCases, change }}
          plan={reading.plan}
          entries={reading.entries.filter(SHOWS[shown])}
        />
      )}
      <div className={styles.footer}>
        <p role="status" data-faulty={faulty > 0}>
          {faulty > 0
            ? t.say('import.faulty', { count: faulty })
            : t.say('import.ready', { count: count ?? 0 })}
        </p>
        {isByNodes ? (
          <Button look="primary" disabled={!byNodes.joints} onClick={share}>
            {t.say('import.share')}
          </Button>
        ) : (
          <>
            <Button
              disabled={!forOne.appended || mapped !== joint}
              onClick={() => take(forOne.appended, false)}
            >
              {t.say(asCases ? 'import.appendCases' : 'import.append')}
            </Button>
            <Button
              look="primary"
              disabled={!forOne.replaced || mapped !== joint}
              onClick={() => take(forOne.replaced, true)}
            >
              {t.say(asCases ? 'import.replaceCases' : 'import.replace')}
            </Button>
          </>
        )}
      </div>
    </>
  );
}
