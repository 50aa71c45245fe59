import type { ReactElement, ReactNode } from 'react';
import { brokenRules, type JointResult, type Check, type OpenItem } from '@/calc/engine/result';
import { LaterIfUnseen } from '@/components/ui/LaterIfUnseen';
import { idsOf } from '@/geometry/assembly';
import { message, type Message } from '@/model/message';
import { group } from './group';
import { Particulars, type ParticularsProps } from './Particulars';
import { isCapacity, worstFirst } from './cause';
import { CheckItem } from './CheckItem';
import { OpenItems } from './OpenItems';

const isScope = ({ comparison }: Check): boolean => comparison.kind === 'scope';
const isRule = ({ comparison }: Check): boolean => comparison.kind === 'rule';
const standingOf = ({ id, status }: Check): string => id + status;

/** The same for as long as each check and item keeps its place and its status. */
const arrangementOf = ({ checks, open, closed }: JointResult, stale: boolean): string =>
  [stale, checks.map(standingOf), idsOf(open), idsOf(closed)].join('/');

interface Props extends ParticularsProps {
  stale: boolean;
  /** What is offered under a failing check. */
  remedyFor?: (check: Check) => ReactNode;
  closingFor?: (item: OpenItem) => ReactNode;
  /** A group that follows the checks. */
  children?: ReactNode;
}

type ChecksProps = Pick<Props, 'rows' | 'stale' | 'remedyFor'> & { checks: Check[] };

const Checks = ({ checks, rows, stale, remedyFor }: ChecksProps): ReactNode =>
  worstFirst(checks).map((check) => (
    <CheckItem key={check.id} {...{ check, rows, stale, remedyFor }} />
  ));

export function Results(props: Props): ReactElement {
  const { assembly, places, result, rows, stale, onGoTo, remedyFor, closingFor, children } = props;
  const arrangement = arrangementOf(result, stale);

  function laterGroup(title: Message, items: readonly unknown[], content: ReactNode): ReactNode {
    const whole = group(title, items, content);
    return (
      whole && (
        <LaterIfUnseen key={title.key} arrangement={arrangement}>
          {whole}
        </LaterIfUnseen>
      )
    );
  }

  function checks(title: Message, belongs: (check: Check) => boolean): ReactNode {
    const items = result.checks.filter(belongs);
    return laterGroup(title, items, <Checks checks={items} {...{ rows, stale, remedyFor }} />);
  }

  const scope = checks(message('results.notCovered'), isScope);
  const capacity = checks(message('results.capacity'), isCapacity);
  const rules = checks(message('results.rules'), isRule);
  const unchecked = laterGroup(
    message('open.group'),
    [...result.open, ...result.closed],
    <OpenItems result={result} rows={rows} controlsFor={stale ? undefined : closingFor} />,
  );
  const made = brokenRules(result).length > 0 ? [rules, scope, capacity] : [scope, capacity, rules];

  return (
    <>
      {result.status === 'pass' ? [unchecked, ...made] : [...made, unchecked]}
      {children}
      <LaterIfUnseen arrangement={arrangement}>
        <Particulars {...{ assembly, places, result, rows, onGoTo }} />
      </LaterIfUnseen>
    </>
  );
}
