import type { ReactElement } from 'react';
import {
  brokenRules,
  governingCheckOf,
  type Check,
  type JointResult,
  type OpenItem,
} from '@/calc/engine/result';
import { closedLine, lapseLine, openLine, verdictOf } from '@/calc/engine/verdict';
import { useTranslator } from '@/components/translator';
import { Announcement } from '@/components/ui/Announcement';
import { RichText } from '@/components/ui/RichText';
import { StatusIcon, statusWord } from '@/components/ui/StatusIcon';
import { usePointingAt } from '@/components/ui/usePointing';
import { message, type Message } from '@/model/message';
import { rowName } from '@/model/row-name';
import type { LoadRow } from '@/model/schema';
import { causeOfJoint } from './cause';
import { Comparison } from './Comparison';
import styles from './Verdict.module.css';

const governedBy = ({ title: check, row }: Check, rows: readonly LoadRow[]): Message =>
  row === undefined
    ? message('results.governedBy', { check })
    : message('results.governedByRow', { check, row: rowName(rows, row) });

interface Props {
  result: JointResult;
  rows: readonly LoadRow[];
  stale: boolean;
  /** Absent where an open item cannot be closed. */
  onGoTo?: (id: string) => void;
}

function Explanation({ result, rows }: Omit<Props, 'stale'>): ReactElement {
  const t = useTranslator();
  const cause = causeOfJoint(result);
  const check = governingCheckOf(result);
  const count = brokenRules(result).length;
  return (
    <>
      {check && (
        <p>
          <RichText text={cause === 'rule' ? check.title : governedBy(check, rows)} />{' '}
          {check.comparison.kind === 'rule' && (
            <span className={styles.comparison}>
              <Comparison comparison={check.comparison} passes={check.status === 'pass'} />
            </span>
          )}
        </p>
      )}
      {result.closed.map((item) => (
        <p key={item.id}>
          <RichText text={closedLine(item)} />
        </p>
      ))}
      {cause === 'load' && count > 0 && (
        <p className={styles.aside}>{t.say('results.rulesBrokenToo', { count })}</p>
      )}
      {cause !== 'load' && result.utilisation !== null && (
        <p className={styles.aside}>
          {t.say(`results.utilisationAside.${cause}`, {
            utilisation: t.utilisation(result.utilisation),
          })}
        </p>
      )}
    </>
  );
}

/** The utilisation stands beside the verdict only where it decides it. */
function Decider({ result }: Pick<Props, 'result'>): ReactElement | undefined {
  const t = useTranslator();
  const count = brokenRules(result).length;
  switch (causeOfJoint(result)) {
    case 'load':
      if (result.status === 'fail' && result.utilisation === null) {
        return <b className={styles.cause}>{t.say('results.noResistance')}</b>;
      }
      return (
        <span className={styles.utilisation}>
          <small>{t.say('results.utilisation')}</small> <b>{t.utilisation(result.utilisation)}</b>
        </span>
      );
    case 'rule':
      return (
        <b className={styles.cause}>
          {count === 1 ? t.say('results.ruleBroken') : t.say('results.rulesBroken', { count })}
        </b>
      );
    case 'scope':
      return undefined;
  }
}

function OpenLine({ item, onGoTo }: { item: OpenItem } & Pick<Props, 'onGoTo'>): ReactElement {
  const pointing = usePointingAt(item.parts);
  const words = <RichText text={openLine(item)} />;
  return (
    <li {...pointing}>
      {onGoTo ? (
        <button type="button" onClick={() => onGoTo(item.id)}>
          {words}
        </button>
      ) : (
        words
      )}
      {item.lapsed && (
        <small>
          {' '}
          <RichText text={lapseLine(item.lapsed)} />
        </small>
      )}
    </li>
  );
}

/** Without figures, which would be read out again at every step of an edit. */
function spokenOf(result: JointResult): Message {
  const verdict = verdictOf(result);
  const status = statusWord(verdict);
  const check = verdict === 'incomplete' ? result.open[0]?.name : governingCheckOf(result)?.title;
  return check && verdict !== 'pass' ? message('results.spoken', { status, check }) : status;
}

export function Verdict({ result, rows, stale, onGoTo }: Props): ReactElement {
  const t = useTranslator();
  const status = stale ? 'stale' : verdictOf(result);
  const isIncomplete = status === 'incomplete';
  return (
    <>
      <div className={styles.verdict} data-testid="verdict" data-status={status}>
        <StatusIcon status={status} size={26} decorative />
        <strong className={styles.word}>
          {isIncomplete ? `${t.say('verdict.checksPass')}. ` : t.text(statusWord(status))}
        </strong>
        {isIncomplete && (
          <ul className={styles.open}>
            {result.open.map((item) => (
              <OpenLine key={item.id} item={item} onGoTo={onGoTo} />
            ))}
          </ul>
        )}
        <Decider result={result} />
        <div className={styles.explanation}>
          {stale ? t.say('results.staleAdvice') : <Explanation result={result} rows={rows} />}
        </div>
      </div>
      <Announcement words={t.text(stale ? statusWord(status) : spokenOf(result))} />
    </>
  );
}
