import type { ReactElement } from 'react';
import { brokenRules, governingCheckOf, type Check, type JointResult } from '@/calc/result';
import { useTranslator } from '@/components/translator';
import { Announcement } from '@/components/ui/Announcement';
import { RichText } from '@/components/ui/RichText';
import { StatusIcon, statusWord } from '@/components/ui/StatusIcon';
import { message, type Message } from '@/model/message';
import type { LoadRow } from '@/model/schema';
import { causeOfJoint } from './cause';
import { Comparison } from './Comparison';
import { rowName } from './rowName';
import styles from './Verdict.module.css';

const governedBy = ({ title: check, row }: Check, rows: readonly LoadRow[]): Message =>
  row === undefined
    ? message('results.governedBy', { check })
    : message('results.governedByRow', { check, row: rowName(rows, row) });

interface Props {
  result: JointResult;
  rows: readonly LoadRow[];
  stale: boolean;
}

function Explanation({ result, rows }: Omit<Props, 'stale'>): ReactElement {
  const t = useTranslator();
  const cause = causeOfJoint(result);
  const check = governingCheckOf(result);
  const count = brokenRules(result).length;
  const utilisation = t.utilisation(result.utilisation);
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
      {cause === 'load' && count > 0 && (
        <p className={styles.aside}>{t.say('results.rulesBrokenToo', { count })}</p>
      )}
      {cause !== 'load' && result.utilisation !== null && (
        <p className={styles.aside}>
          {t.say(`results.utilisationAside.${cause}`, { utilisation })}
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

export function Verdict({ result, rows, stale }: Props): ReactElement {
  const t = useTranslator();
  const status = stale ? 'stale' : result.status;
  const word = statusWord(status);
  const check = governingCheckOf(result)?.title;
  // Without figures, which would be read out again at every step of an edit.
  const spoken =
    check && !stale && status !== 'pass'
      ? message('results.spoken', { status: word, check })
      : word;
  return (
    <>
      <div className={styles.verdict} data-testid="verdict" data-status={status}>
        <StatusIcon status={status} size={26} decorative />
        <strong className={styles.word}>{t.text(word)}</strong>
        <Decider result={result} />
        <div className={styles.explanation}>
          {stale ? t.say('results.staleAdvice') : <Explanation result={result} rows={rows} />}
        </div>
      </div>
      <Announcement words={t.text(spoken)} />
    </>
  );
}
