import { assumptionsAsConfirmed } from '@/calc/engine/data';
import { closedLine, verdictLine, verdictOf } from '@/calc/engine/verdict';
import type { Design } from '@/calc/explore/search/screen';
import { choicesOf, gapsOf } from '@/exchange/design-comparison';
import { orderListOf } from '@/geometry/parts-list';
import type { Confirmation } from '@/model/confirmation';
import { joined } from '@/model/lists';
import { english as t } from '@/project/english';
import { connectionOf, productOf, type Joint } from '@/project/joint';
import { checkTable, externalLines, indented, list, openLines } from './summary/joint';

interface Setting {
  present: Joint;
  others?: Design[];
  confirmations?: Confirmation[];
}

/** One design for a person to read, held against the present one and the others. */
export function designSummary(
  caption: string,
  design: Design,
  { present, others = [], confirmations }: Setting,
): string[] {
  const { joint, assembly, result } = design;
  const passes = result.status === 'pass';
  const decisive = result.checks.filter(({ id, status }) =>
    passes ? id === result.governingCheck : status !== 'pass',
  );
  const choices = choicesOf(joint, present, t).map(
    ({ field, label, value }) => `${joined(' ', t.text(label), field.symbol)}: ${t.text(value)}`,
  );
  const parts = orderListOf(assembly).map(({ name, article, ids }) =>
    joined(
      ' ',
      t.say('results.pieces', { count: ids.length }),
      t.text(name),
      article && t.text(article),
    ),
  );
  const open = gapsOf(design, others).flatMap((gap) => [
    ...openLines(gap, result),
    ...indented(gap.unlike ? [t.text(gap.unlike)] : []),
  ]);
  const external = result.external.flatMap((entry) => externalLines(entry, result));
  const assumptions = assumptionsAsConfirmed(result, confirmations).map(
    ({ text }) => `- ${t.text(text)}`,
  );
  return [
    '',
    `${caption}: ${t.text(productOf(joint))} (${t.text(connectionOf(joint).title)})`,
    ...indented([
      ...(verdictOf(result) === 'incomplete' ? [t.text(verdictLine(result))] : []),
      ...result.closed.map((item) => t.text(closedLine(item))),
      ...checkTable(decisive, result),
      ...choices,
      ...(passes
        ? [
            ...list(t.say('open.title'), open),
            ...list(t.say('results.parts'), parts),
            ...list(t.say('results.external'), external),
            ...list(t.say('results.assumptions'), assumptions),
          ]
        : []),
    ]),
  ];
}
