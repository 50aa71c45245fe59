import { memo, type ReactElement } from 'react';
import { worstVerdict, type Verdict } from '@/calc/engine/verdict';
import { positionedName } from '@/components/details/wording';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import { StatusIcon } from '@/components/ui/StatusIcon';
import { connectionOf } from '@/project/joint';
import { OutcomeCells, OutcomeHeads } from './OutcomeCells';
import type { SummaryLine } from './preparation';
import styles from './Report.module.css';
import table from './Table.module.css';

function Line({ joint, index, outcome }: SummaryLine): ReactElement {
  const t = useTranslator();
  const connection = connectionOf(joint);
  return (
    <tr>
      <td className={table.number}>{index + 1}</td>
      <td className={table.name}>{t.text(positionedName(joint, index))}</td>
      <td>
        {t.text(connection.title)} <cite>{t.text(connection.product(joint))}</cite>
      </td>
      <td>
        {outcome.check && <RichText text={outcome.check} />}
        {outcome.verdict === 'incomplete' && (
          <p className={table.open}>
            <RichText text={outcome.line} />
          </p>
        )}
      </td>
      <OutcomeCells {...outcome} />
    </tr>
  );
}

export const Summary = memo(function Summary({ lines }: { lines: SummaryLine[] }): ReactElement {
  const t = useTranslator();
  const verdicts = lines.map(({ outcome }) => outcome.verdict);
  const worst = worstVerdict(verdicts);
  const total = lines.length;
  const countOf = (verdict: Verdict): number => verdicts.filter((each) => each === verdict).length;
  const [failing, uncovered, incomplete] = [
    countOf('fail'),
    countOf('not-covered'),
    countOf('incomplete'),
  ];
  return (
    <section>
      <h2>{t.say('report.summary')}</h2>
      <div className={styles.overall} data-status={worst}>
        <StatusIcon status={worst} size={26} decorative />
        <div>
          {worst === 'pass' && (
            <p>
              {total === 2 ? t.say('report.bothPass') : t.say('report.allPass', { count: total })}
            </p>
          )}
          {failing > 0 && <p>{t.say('report.failing', { count: failing, total })}</p>}
          {uncovered > 0 && <p>{t.say('report.uncovered', { count: uncovered, total })}</p>}
          {incomplete > 0 && <p>{t.say('report.incomplete', { count: incomplete, total })}</p>}
        </div>
      </div>
      <p className={styles.aside}>{t.say('report.onConditions')}</p>
      <table className={table.table}>
        <thead>
          <tr>
            <th className={table.number}>{t.say('report.number')}</th>
            <th className={table.joint}>{t.say('report.joint')}</th>
            <th className={table.joint}>{t.say('report.connection')}</th>
            <th>{t.say('report.governingCheck')}</th>
            <OutcomeHeads />
          </tr>
        </thead>
        <tbody>
          {lines.map((line) => (
            <Line key={line.index} {...line} />
          ))}
        </tbody>
      </table>
    </section>
  );
});
