import { useMemo, type ReactElement, type ReactNode } from 'react';
import { assumptionsBesideData, uncheckedDataOf } from '@/calc/engine/data';
import { brokenRules, type Check, type JointResult, type OpenItem } from '@/calc/engine/result';
import { DataList } from '@/components/data/DataList';
import { Group } from '@/components/ui/Group';
import type { Assembly } from '@/geometry/assembly';
import { memberLinesOf, orderListOf } from '@/geometry/parts-list';
import { message, type Message } from '@/model/message';
import type { Path } from '@/model/path';
import type { LoadRow } from '@/model/schema';
import { isCapacity, worstFirst } from './cause';
import { CheckItem } from './CheckItem';
import { KeyValues } from './KeyValues';
import { OpenItems } from './OpenItems';
import { PartsList } from './PartsList';
import { Assumptions, Externals, Notes } from './Remarks';

const MOST_VALUES_SHOWN_AT_FIRST = 8;

const ofKind =
  (kind: Check['comparison']['kind']) =>
  ({ comparison }: Check): boolean =>
    comparison.kind === kind;

const group = (title: Message, items: readonly unknown[], content: ReactNode): ReactNode =>
  items.length > 0 && (
    <Group key={title.key} title={title}>
      {content}
    </Group>
  );

interface Props {
  assembly: Assembly;
  result: JointResult;
  rows: readonly LoadRow[];
  stale: boolean;
  onGoTo?: (field: Path) => void;
  /** What is offered under a failing check. */
  remedyFor?: (check: Check) => ReactNode;
  closingFor?: (item: OpenItem) => ReactNode;
}

export function Results(props: Props): ReactElement {
  const { assembly, result, rows, stale, onGoTo, remedyFor, closingFor } = props;
  const { external, notes, values } = result;
  const assumptions = useMemo(() => assumptionsBesideData(result), [result]);
  const data = useMemo(() => uncheckedDataOf(result), [result]);
  const parts = useMemo(() => orderListOf(assembly), [assembly]);
  const members = useMemo(() => memberLinesOf(assembly), [assembly]);
  const valueCount = Object.keys(values).length;

  function checks(title: Message, belongs: (check: Check) => boolean): ReactNode {
    const items = worstFirst(result.checks.filter(belongs)).map((check) => (
      <CheckItem key={check.id} {...{ check, rows, stale, remedyFor }} />
    ));
    return group(title, items, items);
  }

  const scope = checks(message('results.notCovered'), ofKind('scope'));
  const capacity = checks(message('results.capacity'), isCapacity);
  const rules = checks(message('results.rules'), ofKind('rule'));
  const unchecked = group(
    message('open.group'),
    [...result.open, ...result.closed],
    <OpenItems result={result} rows={rows} controlsFor={stale ? undefined : closingFor} />,
  );
  const made = brokenRules(result).length > 0 ? [rules, scope, capacity] : [scope, capacity, rules];

  return (
    <>
      {result.status === 'pass' ? [unchecked, ...made] : [...made, unchecked]}
      {valueCount > 0 && (
        <Group
          title={message('results.values')}
          startsOpen={valueCount <= MOST_VALUES_SHOWN_AT_FIRST}
        >
          <KeyValues values={values} />
        </Group>
      )}
      {group(
        message('results.assumptions'),
        assumptions,
        <Assumptions assumptions={assumptions} onGoTo={onGoTo} />,
      )}
      {group(message('data.title'), data, <DataList data={data} onGoTo={onGoTo} />)}
      {group(message('results.external'), external, <Externals external={external} rows={rows} />)}
      {group(message('results.notes'), notes, <Notes notes={notes} />)}
      {group(message('results.parts'), parts, <PartsList lines={parts} />)}
      {group(message('results.members'), members, <PartsList lines={members} />)}
    </>
  );
}
