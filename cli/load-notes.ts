import { cautionsOf, profileWords } from '@/exchange/load-table/cautions';
import { unitOf } from '@/exchange/load-table/cells';
import { placed, type Entry } from '@/exchange/load-table/entry';
import type { Mapping } from '@/exchange/load-table/mapping';
import type { Plan } from '@/exchange/load-table/plan';
import type { Reading } from '@/exchange/load-table/read';
import { excerpt, filledTexts } from '@/exchange/load-table/sheet';
import { abridged } from '@/model/abridged';
import type { ForceColumn } from '@/model/connection';
import { present } from '@/model/lists';
import type { Message, MessageKey, Text } from '@/model/message';
import { english as t } from '@/project/english';
import { accepted } from './input';

/* What the command says of a table. However long that is, each reason takes a few lines. */

/** Of the rows with one reason, so many are told one by one. */
const MOST_TOLD = 3;

/** The flag that is the way out of a problem. */
const FLAGS: Partial<Record<MessageKey, string>> = {
  'table.twoWays': '--decimal',
  'table.otherMark': '--decimal',
  'table.unknownUnit': '--unit',
  'table.noUnit.force': '--unit',
  'table.unknownMomentUnit': '--moment-unit',
  'table.noUnit.moment': '--moment-unit',
  'table.noDuration': '--duration',
  'table.noForce': '--map',
  'table.notANumber': '--skip',
  'table.empty': '--skip',
  'table.aboveHeader': '--skip',
  'table.otherColumns': '--skip',
  'table.noNode': '--skip',
  'table.emptyUnit': '--unit, or --moment-unit',
  'table.twoNodes': '--map node=COLUMN',
  'table.noAction': '--map action=COLUMN',
  'table.casesOfNodes': '--node',
  'table.mixedKinds': '--only',
  'invalid.tooManyRows': '--node',
};

export function withFlag(text: Message): string {
  const reason = text.params?.reason;
  const flag = FLAGS[typeof reason === 'object' ? reason.key : text.key];
  return flag ? t.say('cli.withFlag', { text, flag }) : t.text(text);
}

function groupedBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items)
    if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

/** As "4-17, 20". Rows of the same number in several sheets count once. */
function rangesOf(entries: Entry[]): Text {
  const ranges: [number, number][] = [];
  for (const number of [...new Set(entries.map(({ line }) => line.number))].sort((a, b) => a - b)) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  return abridged(ranges.map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`)));
}

const sheetsOf = (entries: Entry[]): string[] => [
  ...new Set(entries.map(({ plan }) => plan.block.sheet)),
];

export function problemLines({ problems, entries }: Reading): string[] {
  const isOfSheets = sheetsOf(entries).length > 1;
  const all = entries.flatMap((entry) => entry.problems.map((problem) => ({ entry, problem })));
  const ofRows = groupedBy(all, ({ problem }) => problem.reason.key).flatMap((group) => {
    const told = group.slice(0, MOST_TOLD).map(({ entry: { plan, line }, problem }) => {
      const text = withFlag(placed(problem, plan, line));
      return isOfSheets ? t.say('cli.inSheet', { sheet: plan.block.sheet, text }) : text;
    });
    const rest = group.slice(MOST_TOLD).map(({ entry }) => entry);
    if (rest.length === 0) return told;
    return [...told, t.say('cli.moreProblems', { count: rest.length, rows: rangesOf(rest) })];
  });
  return [...problems.map(withFlag), ...ofRows];
}

function omissionLines(entries: Entry[]): string[] {
  const left = entries.filter(({ leftOut }) => leftOut);
  return groupedBy(left, ({ leftOut = '' }) => leftOut).flatMap((group) => {
    const [{ leftOut = 'skipped' } = {}] = group;
    const why = t.say(`table.leftOut.${leftOut}`);
    const texts = group
      .slice(0, MOST_TOLD)
      .map(({ line }) => ({ row: line.number, why, text: excerpt(filledTexts(line).join(' | ')) }));
    if (group.length <= MOST_TOLD) return texts.map((told) => t.say('cli.leftOut', told));
    const text = texts[0]?.text ?? '';
    return t.say('cli.manyLeftOut', { count: group.length, why, rows: rangesOf(group), text });
  });
}

function sourceLines({ sources }: Plan, { name: force }: ForceColumn): string[] {
  const { source, parts = [] } = sources.find((one) => one.force === force) ?? {};
  if (!source) return [t.say('cli.noSource', { force })];
  const column = parts.map((part) => part.column.heading).join('” and “');
  const units = parts.map((part) => accepted(unitOf(part, source.unit)));
  const way = parts.length > 1 ? 'resultant' : source.isSize ? 'size' : 'plain';
  const taken = t.say(`cli.source.${way}`, { column });
  const unit = [...new Set(units)].join(' and ');
  return [
    t.say(source.sign < 0 ? 'cli.turnedSource' : 'cli.plainSource', { force, taken, unit }),
    ...parts.flatMap(({ unitColumn }) =>
      unitColumn ? t.say('cli.unitColumn', { force, column: unitColumn.heading }) : [],
    ),
  ];
}

/** How the table was read, and all of it that was not. */
export function noteLines(
  reading: Reading,
  mapping: Mapping,
  forces: readonly ForceColumn[],
): string[] {
  const { entries, nodes, plan } = reading;
  if (!plan) return [];
  const sheets = sheetsOf(entries.filter(({ leftOut }) => !leftOut)).filter(Boolean);
  const { profile } = plan.block;
  return present([
    sheets.length === 1 && t.say('cli.sheetRead', { name: plan.block.sheet }),
    sheets.length > 1 && t.say('cli.sheetsRead', { names: abridged(sheets) }),
    t.text(profileWords(profile)),
    ...forces.flatMap((force) => sourceLines(plan, force)),
    ...cautionsOf(reading).map(withFlag),
    mapping.duration && plan.at.duration !== undefined && t.say('cli.durationUnused'),
    !mapping.nodes && nodes.length > 1 && t.say('cli.allNodes', { count: nodes.length }),
    ...omissionLines(entries),
  ]);
}
