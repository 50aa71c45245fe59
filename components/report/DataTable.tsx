import { useMemo, type ReactElement } from 'react';
import { distinctData, keyOf, uncheckedDataOf, type UncheckedDatum } from '@/calc/engine/data';
import { useConfirming } from '@/components/data/confirming';
import { Standing, Statement } from '@/components/data/Datum';
import { AllOffers, Deciding } from '@/components/data/Deciding';
import { Legend } from '@/components/data/Mark';
import { useTranslator } from '@/components/translator';
import { printPlace } from '@/locales/formula';
import styles from './DataTable.module.css';
import type { Chapter } from './preparation';
import report from './Report.module.css';
import table from './Table.module.css';

interface Line {
  datum: UncheckedDatum;
  /** The numbers of the joints that rest on it. */
  joints: number[];
}

function linesOf(chapters: Chapter[]): Line[] {
  const uses = chapters.flatMap(({ index, verified }) =>
    verified ? uncheckedDataOf(verified.result).map((datum) => ({ datum, joint: index + 1 })) : [],
  );
  return distinctData(uses.map(({ datum }) => datum)).map((datum) => ({
    datum,
    joints: uses.filter((use) => keyOf(use.datum) === keyOf(datum)).map(({ joint }) => joint),
  }));
}

/** All the second-hand and assumed data of a report, each once. */
export function DataTable({ chapters }: { chapters: Chapter[] }): ReactElement | undefined {
  const t = useTranslator();
  const { decide } = useConfirming();
  const lines = useMemo(() => linesOf(chapters), [chapters]);
  if (lines.length === 0) return undefined;
  const data = lines.map(({ datum }) => datum);
  const hasSeveral = chapters.length > 1;
  return (
    <article className={`${report.chapter} ${styles.data}`} data-alone={!hasSeveral}>
      <h2>{t.say('data.title')}</h2>
      <div className={report.lead}>
        <p>{t.say('data.lead')}</p>
        <Legend data={data} />
      </div>
      {decide && (
        <div className={styles.onScreen}>
          <p className={report.aside}>{t.say('data.reportHint')}</p>
          <AllOffers data={data} />
        </div>
      )}
      <table className={table.table}>
        <thead>
          <tr>
            <th className={styles.datum}>{t.say('data.datum')}</th>
            <th>{t.say('data.origin')}</th>
            {hasSeveral && <th className={styles.joints}>{t.say('data.joints')}</th>}
            <th className={styles.standing}>{t.say('data.standing')}</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(({ datum, joints }) => (
            <tr key={keyOf(datum)} data-datum={datum.id}>
              <td>
                <Statement datum={datum} />
              </td>
              <td>{printPlace(datum.source, t)}</td>
              {hasSeveral && <td data-heading={t.say('data.joints')}>{joints.join(', ')}</td>}
              <td>
                <div className={styles.decision}>
                  <Standing datum={datum} />
                  <Deciding datum={datum} />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  );
}
