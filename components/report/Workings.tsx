import type { ReactElement } from 'react';
import { datumOfCheck } from '@/calc/engine/data';
import { inReadingUnit } from '@/calc/engine/formula/moments';
import type { Check } from '@/calc/engine/result';
import { Citation } from '@/components/data/Mark';
import { Comparison } from '@/components/results/Comparison';
import { GivenFigures, Steps } from '@/components/results/Derivation';
import { FailureSketch } from '@/components/results/failure/FailureSketch';
import { Figure } from '@/components/results/Figure';
import { useTranslator } from '@/components/translator';
import { RichText } from '@/components/ui/RichText';
import { rowName } from '@/model/row-name';
import type { LoadRow } from '@/model/schema';
import { workingsOf, type NumberedCheck, type Working } from './calculation';
import type { Form } from './choices';
import report from './Report.module.css';
import styles from './Workings.module.css';

function Conclusion({ check }: { check: Check }): ReactElement {
  const t = useTranslator();
  const { comparison, status, utilisation } = check;
  return (
    <p className={styles.conclusion} data-status={status}>
      <span>
        <Comparison comparison={comparison} passes={status === 'pass'} />
      </span>
      {comparison.kind === 'capacity' && utilisation !== null && (
        <span>
          {t.say('results.utilisation')} {t.number(inReadingUnit(comparison.action).value)} /{' '}
          {t.number(inReadingUnit(comparison.resistance).value)} ={' '}
          <b>{t.utilisation(utilisation)}</b>
        </span>
      )}
      <strong>{t.say(`status.${status}`)}</strong>
    </p>
  );
}

function WorkedCheck(props: Working & { rows: readonly LoadRow[] }): ReactElement {
  const t = useTranslator();
  const { number, check, given, earlier, steps, rows } = props;
  return (
    <div className={styles.working} data-check={check.id}>
      <h4>
        <span>
          {number} <RichText text={check.title} />
          {check.row !== undefined && <small> · {t.text(rowName(rows, check.row))}</small>}
        </span>
        <Citation source={check.source} datum={datumOfCheck(check)} />
      </h4>
      {check.failure && <FailureSketch failure={check.failure} />}
      <div className={styles.figures}>
        {given.length > 0 && <GivenFigures figures={given} />}
        {[...earlier].map(([place, figures]) => (
          <p key={place}>
            {figures.map((figure, index) => (
              <Figure key={index} quantity={figure} />
            ))}
            <cite>{t.say('report.from', { check: place })}</cite>
          </p>
        ))}
      </div>
      <div className={styles.steps}>
        <Steps steps={steps} />
      </div>
      <Conclusion check={check} />
    </div>
  );
}

interface Props {
  checks: NumberedCheck[];
  rows: readonly LoadRow[];
  form: Form;
  /** The id of the check that decides the verdict. */
  governing?: string;
}

export function Workings({ checks, rows, form, governing }: Props): ReactElement | undefined {
  const t = useTranslator();
  const shown = checks.filter(
    ({ check }) => form === 'full' || check.id === governing || check.status === 'fail',
  );
  const workings = workingsOf(shown);
  if (workings.length === 0) return undefined;
  return (
    <section>
      <h3>{t.say('report.working')}</h3>
      <p className={report.lead}>
        {t.say(form === 'full' ? 'report.workingFull' : 'report.workingShort')}{' '}
        {t.say('report.degrees')}
      </p>
      {workings.map((working) => (
        <WorkedCheck key={working.number} {...working} rows={rows} />
      ))}
    </section>
  );
}
