import type { ReactElement } from 'react';
import type { JointResult } from '@/calc/engine/result';
import { verdictOf } from '@/calc/engine/verdict';
import { tabulatedKmod } from '@/catalog/annexes';
import { causeOfRow } from '@/components/results/cause';
import { useTranslator } from '@/components/translator';
import { Notation, RichText } from '@/components/ui/RichText';
import { rowName } from '@/model/row-name';
import { forceIn, usualSustainedShare } from '@/model/schema';
import { connectionOf, showsSustained, type Joint } from '@/project/joint';
import type { Form } from './choices';
import { inTables, listedRows } from './listedRows';
import { OutcomeCells, OutcomeHeads } from './OutcomeCells';
import report from './Report.module.css';
import styles from './Table.module.css';

interface Props {
  joint: Joint;
  result: JointResult;
}

function Row({
  joint,
  result,
  index,
  hasSustained,
}: Props & { index: number; hasSustained: boolean }): ReactElement | undefined {
  const t = useTranslator();
  const [row, outcome] = [result.loads[index], result.rows[index]];
  if (!row || !outcome) return undefined;
  return (
    <tr>
      <td>{index + 1}</td>
      <td className={styles.name}>{row.node ? t.text(rowName(result.loads, index)) : row.name}</td>
      <td>{t.say(`duration.${row.duration}`)}</td>
      <td className={styles.figure}>
        {row.kmod === undefined
          ? t.exact(tabulatedKmod(joint.serviceClass, row.duration))
          : `${t.exact(row.kmod)}*`}
      </td>
      {hasSustained && (
        <td className={styles.figure}>
          {row.sustained === undefined
            ? t.exact(usualSustainedShare(row.duration))
            : `${t.exact(row.sustained)}${index < joint.loads.length ? '*' : ''}`}
        </td>
      )}
      {connectionOf(joint).forces.map(({ name }) => (
        <td key={name} className={styles.figure}>
          {t.number(forceIn(row, name), 6)}
        </td>
      ))}
      <OutcomeCells
        verdict={verdictOf(outcome)}
        utilisation={outcome.utilisation}
        cause={causeOfRow(outcome, result)}
      />
    </tr>
  );
}

function RowTable({ joint, result, indices }: Props & { indices: number[] }): ReactElement {
  const t = useTranslator();
  const hasSustained = showsSustained(joint);
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th>{t.say('loads.row')}</th>
          <th>{t.say('loads.name')}</th>
          <th>{t.say('loads.duration')}</th>
          <th className={styles.figure}>
            <Notation symbol="k_mod" />
          </th>
          {hasSustained && (
            <th className={styles.figure}>
              <Notation symbol="α_sus" />
            </th>
          )}
          {connectionOf(joint).forces.map(({ symbol, unit = 'kN' }) => (
            <th key={symbol} className={styles.figure}>
              <Notation symbol={symbol} /> [{unit}]
            </th>
          ))}
          <OutcomeHeads />
        </tr>
      </thead>
      <tbody>
        {indices.map((index) => (
          <Row
            key={index}
            joint={joint}
            result={result}
            index={index}
            hasSustained={hasSustained}
          />
        ))}
      </tbody>
    </table>
  );
}

export function LoadRows({ joint, result, form }: Props & { form: Form }): ReactElement {
  const t = useTranslator();
  const total = result.loads.length;
  if (total === 0) return <p>{t.say('field.none')}</p>;

  const listed = listedRows(joint, result, form);
  return (
    <>
      <p className={report.lead}>
        {t.say('loads.designValues')}
        {connectionOf(joint).forces.map(({ symbol, description }) => (
          <span key={symbol}>
            <br /> <Notation symbol={symbol} />: <RichText text={description} />
          </span>
        ))}
      </p>
      {listed.length < total && (
        <p className={report.lead}>
          <b>{t.say('report.rowsLeftOut', { count: total - listed.length, total })}</b>
        </p>
      )}
      {inTables(listed).map((indices, place) => (
        <div key={place} className={place > 0 ? styles.continued : undefined}>
          <RowTable joint={joint} result={result} indices={indices} />
        </div>
      ))}
      {listed.some(
        (index) => (joint.loads[index]?.kmod ?? joint.loads[index]?.sustained) !== undefined,
      ) && <p className={report.aside}>{t.say('report.ownKmod')}</p>}
    </>
  );
}
