import { assumptionsAsConfirmed } from '@/calc/engine/data';
import { inReadingUnit } from '@/calc/engine/formula/moments';
import type { Quantity } from '@/calc/engine/formula/quantity';
import { nodeOutcomesOf, type NodeOutcome } from '@/calc/engine/nodes';
import {
  governingCheckOf,
  quantitiesOf,
  type Check,
  type Comparison,
  type External,
  type JointResult,
  type OpenItem,
  type Status,
} from '@/calc/engine/result';
import { closedLine, lapseLine, verdictLine, verdictOf } from '@/calc/engine/verdict';
import type { NamedJoint } from '@/exchange/subject';
import { joinUnit } from '@/locales/numbers';
import type { Confirmation } from '@/model/confirmation';
import { joined } from '@/model/lists';
import { message } from '@/model/message';
import { remembering } from '@/model/remembering';
import { governingRowName, rowName } from '@/model/row-name';
import { english as t } from '@/project/english';
import { connectionOf } from '@/project/joint';

export const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

const stated = ({ symbol, value, unit }: Quantity, figure = t.number(value)): string =>
  joined(' = ', symbol, joinUnit(figure, unit));

function inRow(text: string, { loads }: JointResult, row: number | undefined): string {
  if (row === undefined) return text;
  return `${text} (${t.text(rowName(loads, row))})`;
}

function comparisonText(comparison: Comparison): string {
  if (comparison.kind === 'scope') return t.text(comparison.reason);
  if (comparison.kind === 'interaction') {
    return stated(comparison.total, t.utilisation(comparison.total.value));
  }
  const quantities = quantitiesOf(comparison).map(inReadingUnit);
  const figures = t.compared(quantities.map(({ value }) => value));
  const texts = quantities.map((quantity, index) => {
    const text = stated(quantity, figures[index]);
    if (comparison.kind === 'capacity' || index === 0) return text;
    return t.say(quantity === comparison.least ? 'cli.summary.least' : 'cli.summary.most', {
      limit: text,
    });
  });
  return texts.join(', ');
}

const nameOf = remembering((status: Status) => t.say(`status.${status}`));

export function checkTable(checks: Check[], result: JointResult): string[] {
  const statusWidth = Math.max(...checks.map(({ status }) => nameOf(status).length));
  return checks.map((check) =>
    [
      nameOf(check.status).padEnd(statusWidth),
      t.utilisation(check.utilisation).padStart(5),
      inRow(`${t.text(check.title)}: ${comparisonText(check.comparison)}`, result, check.row),
    ].join('  '),
  );
}

function nodeTable(result: JointResult, listed?: string[]): string[] {
  const outcomes = nodeOutcomesOf(result, listed);
  const statusOf = (outcome: NodeOutcome): string => t.say(`status.${verdictOf(outcome)}`);
  const width = outcomes.reduce((most, outcome) => Math.max(most, statusOf(outcome).length), 0);
  const governing = ({ node, row }: NodeOutcome): string =>
    `${node}: ${t.text(governingRowName(result.loads, row))}`;
  return outcomes.map((outcome) =>
    [
      statusOf(outcome).padEnd(width),
      t.utilisation(outcome.utilisation).padStart(5),
      governing(outcome),
    ].join('  '),
  );
}

export const externalLines = ({ text, forces }: External, result: JointResult): string[] => [
  `- ${t.text(text)}`,
  ...indented(
    forces.map(({ quantity, row }) => inRow(stated(inReadingUnit(quantity)), result, row)),
  ),
];

export const openLines = (item: OpenItem, result: JointResult): string[] => [
  ...externalLines(
    { ...item, text: message('cli.summary.open', { id: item.id, text: item.text }) },
    result,
  ),
  ...indented(item.lapsed ? [t.text(lapseLine(item.lapsed))] : []),
];

export const list = (heading: string, lines: string[]): string[] =>
  lines.length > 0 ? [heading, ...indented(lines)] : [];

export function jointSummary(
  { name, joint, result }: NamedJoint,
  confirmations?: Confirmation[],
): string[] {
  const { title, product } = connectionOf(joint);
  const governing = governingCheckOf(result);
  const verdict = joined(
    ', ',
    t.text(verdictLine(result)),
    result.utilisation !== null &&
      t.say('cli.summary.utilisation', { utilisation: t.utilisation(result.utilisation) }),
  );
  const assumptions = assumptionsAsConfirmed(result, confirmations).map(
    ({ text }) => `- ${t.text(text)}`,
  );
  const external = result.external.flatMap((entry) => externalLines(entry, result));
  const notes = result.notes.map((note) => `- ${t.text(note)}`);
  return [
    `${name} (${t.text(title)}, ${t.text(product(joint))}): ${verdict}`,
    ...indented([
      ...(governing
        ? [inRow(t.say('results.governedBy', { check: governing.title }), result, governing.row)]
        : []),
      ...indented(checkTable(result.checks, result)),
      ...list(t.say('nodes.title'), nodeTable(result, joint.nodes)),
      ...list(
        t.say('open.title'),
        result.open.flatMap((item) => openLines(item, result)),
      ),
      ...result.closed.map((item) => t.text(closedLine(item))),
      ...list(t.say('results.assumptions'), assumptions),
      ...list(t.say('results.external'), external),
      ...list(t.say('results.notes'), notes),
    ]),
    '',
  ];
}
