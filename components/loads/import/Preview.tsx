import { TriangleAlert } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { parseEditedJoint } from '@/calc/explore/probing/trials';
import { reasonWithPlace } from '@/components/form/readForm';
import { useTranslator } from '@/components/translator';
import { Button } from '@/components/ui/Button';
import { ProblemNote } from '@/components/ui/ProblemNote';
import { placed } from '@/exchange/load-table/describe';
import type { Entry } from '@/exchange/load-table/entry';
import type { Table } from '@/exchange/load-table/layout';
import { unusedForces } from '@/exchange/load-table/mapping';
import { readTable } from '@/exchange/load-table/read';
import { LIMITS, type LoadRow } from '@/model/schema';
import { jointFields } from '@/project/form';
import { connectionOf, withLoads, type Joint } from '@/project/joint';
import styles from './Import.module.css';
import { MappingChoices } from './MappingChoices';
import { PreviewRows } from './PreviewRows';
import { useMapping } from './useMapping';

const VIEWS = ['all', 'leftOut', 'problems'] as const;
type View = (typeof VIEWS)[number];

const SHOWS: Record<View, (entry: Entry) => boolean> = {
  all: () => true,
  leftOut: ({ leftOut }) => leftOut !== undefined,
  problems: ({ problems }) => problems.length > 0,
};

interface Props {
  table: Table;
  joint: Joint;
  pastedAt?: string;
  /** The choices of sheet and encoding. */
  origin: ReactNode;
  onImport: (joint: Joint, isReplacing: boolean) => void;
}

export function Preview({ table, joint, pastedAt, origin, onImport }: Props): ReactElement {
  const t = useTranslator();
  const { forces } = connectionOf(joint);
  const { mapping, isGuessed, change } = useMapping(table, forces, pastedAt);
  const [view, setView] = useState<View>('all');
  const reading = useMemo(() => readTable(table, mapping), [table, mapping]);
  const unused = useMemo(() => unusedForces(table, mapping), [table, mapping]);

  const zeros = Object.fromEntries(forces.map(({ name }) => [name, 0]));
  const rows = reading.rows.map((row): LoadRow => ({ ...zeros, ...row }));
  // A force may call for a field that the joint has not been given yet.
  const parsed = parseEditedJoint(withLoads(joint, reading.isSound ? rows : []));
  const isReady = reading.isSound && parsed.ok;
  const problems = [
    ...reading.problems.map((problem) => placed(problem, table)),
    ...(parsed.ok
      ? []
      : parsed.problems.map((problem) => reasonWithPlace(problem, jointFields(joint)))),
  ];
  const canAppend = joint.loads.length + rows.length <= LIMITS.loadRows;
  const warnings = [
    isReady && !canAppend && t.say('invalid.tooManyRows', { most: LIMITS.loadRows }),
    isGuessed && t.say('import.guessed'),
    unused.length > 0 &&
      t.say('table.unused', { columns: unused.map(({ heading }) => heading).join(', ') }),
  ].filter((words) => words !== false);
  const faulty = reading.entries.filter(SHOWS.problems).length;

  function toggle(number: number): void {
    const { skipped = [] } = mapping;
    change({
      skipped: skipped.includes(number)
        ? skipped.filter((one) => one !== number)
        : [...skipped, number],
    });
  }

  return (
    <>
      <MappingChoices {...{ table, forces, mapping, change }} nodes={reading.nodes}>
        {origin}
      </MappingChoices>
      {warnings.map((words) => (
        <p key={words} className={styles.warning}>
          <TriangleAlert size={13} /> {words}
        </p>
      ))}
      {problems.map((problem, index) => (
        <ProblemNote key={index} words={problem} />
      ))}
      <div className={styles.views}>
        {VIEWS.map((one) => (
          <button key={one} type="button" aria-pressed={one === view} onClick={() => setView(one)}>
            {t.say(`import.view.${one}`, { count: reading.entries.filter(SHOWS[one]).length })}
          </button>
        ))}
      </div>
      <PreviewRows
        key={view}
        {...{ table, forces, mapping, toggle }}
        entries={reading.entries.filter(SHOWS[view])}
      />
      <div className={styles.footer}>
        <p role="status" data-faulty={faulty > 0}>
          {faulty > 0
            ? t.say('import.faulty', { count: faulty })
            : t.say('import.ready', { count: isReady ? rows.length : 0 })}
        </p>
        <Button
          disabled={!isReady || !canAppend}
          onClick={() => onImport(withLoads(joint, [...joint.loads, ...rows]), false)}
        >
          {t.say('import.append')}
        </Button>
        <Button
          look="primary"
          disabled={!isReady}
          onClick={() => onImport(withLoads(joint, rows), true)}
        >
          {t.say('import.replace')}
        </Button>
      </div>
    </>
  );
}
