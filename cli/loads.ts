import { unitOf } from '@/exchange/load-table/cells';
import { placed } from '@/exchange/load-table/describe';
import type { CellProblem } from '@/exchange/load-table/entry';
import { layOut, namesForce, type Table } from '@/exchange/load-table/layout';
import { unitColumnFor, unusedForces, type Mapping } from '@/exchange/load-table/mapping';
import { openTable } from '@/exchange/load-table/open';
import { readTable, type Reading } from '@/exchange/load-table/read';
import { excerpt, filledTexts, type Line, type Sheet } from '@/exchange/load-table/sheet';
import { folded } from '@/exchange/load-table/words';
import type { ForceColumn } from '@/model/connection';
import type { MessageKey } from '@/model/message';
import { english as t } from '@/project/english';
import { connectionOf, parseJoint, type Joint } from '@/project/joint';
import { accepted, readBytes } from './input';
import type { LoadFlags } from './load-flags';
import { headingsOf, mappingOf } from './load-mapping';
import { printError, Refusal } from './terminal';

const MOST_PROBLEMS = 50;

/** The flag that is the way out of a problem. */
const FLAGS: Partial<Record<MessageKey, string>> = {
  'table.twoWays': '--decimal',
  'table.otherMark': '--decimal',
  'table.unknownUnit': '--unit',
  'table.noDuration': '--duration',
  'table.noForce': '--map',
  'table.notANumber': '--skip',
  'table.empty': '--skip',
  'table.aboveHeader': '--skip',
  'table.emptyUnit': '--unit',
  'invalid.tooManyRows': '--node',
};

/** The named sheet, the only one, or the only one with the wanted columns. */
function tableAmong(
  sheets: Sheet[],
  forces: readonly ForceColumn[],
  { sheet, map = [] }: LoadFlags,
): Table {
  const headings = map.map(({ column }) => column);
  const tables = sheets.map((one) => layOut(one, forces, headings));
  const isWanted = ({ label }: Table['columns'][number]): boolean =>
    headings.some((heading) => folded(heading) === folded(label)) ||
    forces.some((force) => namesForce(label, force));
  const [table, ...others] = tables.filter(({ name, columns }) =>
    sheet === undefined
      ? tables.length === 1 || columns.some(isWanted)
      : name.toLowerCase() === sheet.toLowerCase(),
  );
  if (table && others.length === 0) return table;
  if (!sheets[0]?.name) throw new Refusal(t.say('cli.noSheets'));
  throw new Refusal(t.say('cli.whichSheet', { sheets: sheets.map(({ name }) => name).join(', ') }));
}

function problemLines(table: Table, { problems, entries }: Reading): string[] {
  const lineOf = (problem: CellProblem, line?: Line): string => {
    const flag = FLAGS[problem.reason.key];
    const text = placed(problem, table, line);
    return flag ? t.say('cli.withFlag', { text, flag }) : t.text(text);
  };
  const all = [{ problems, line: undefined }, ...entries].flatMap(({ problems, line }) =>
    problems.map((problem) => ({ problem, line })),
  );
  const lines = all.slice(0, MOST_PROBLEMS).map(({ problem, line }) => lineOf(problem, line));
  const count = all.length - MOST_PROBLEMS;
  return count > 0 ? [...lines, t.say('cli.moreProblems', { count })] : lines;
}

function sourceLines(table: Table, mapping: Mapping, force: string): string[] {
  const source = mapping.forces[force];
  const column = source && table.columns[source.column];
  if (!column) return [t.say('cli.noSource', { force })];
  const unit = accepted(unitOf(column, source.unit));
  const key = source.sign < 0 ? 'cli.turnedSource' : 'cli.plainSource';
  const units = table.columns[unitColumnFor(table, source) ?? -1];
  return [
    t.say(key, { force, column: column.heading, unit }),
    ...(units ? [t.say('cli.unitColumn', { force, column: units.heading })] : []),
  ];
}

/** How the table was read, and all of it that was not. */
function noteLines(
  table: Table,
  mapping: Mapping,
  { entries, nodes }: Reading,
  forces: readonly ForceColumn[],
): string[] {
  const unused = unusedForces(table, mapping);
  return [
    table.name && t.say('cli.sheetRead', { name: table.name }),
    ...forces.flatMap(({ name }) => sourceLines(table, mapping, name)),
    unused.length > 0 && t.say('table.unused', { columns: headingsOf(unused) }),
    mapping.duration && mapping.columns.duration !== undefined && t.say('cli.durationUnused'),
    mapping.node === undefined &&
      nodes.length > 1 &&
      t.say('cli.allNodes', { count: nodes.length }),
    ...entries.map(
      ({ line, leftOut }) =>
        leftOut &&
        t.say('cli.leftOut', {
          row: line.number,
          why: t.say(`table.leftOut.${leftOut}`),
          text: excerpt(filledTexts(line).join(' | ')),
        }),
    ),
  ].filter((line): line is string => Boolean(line));
}

/** The joint with the rows of the table in place of its own. */
export async function withTable(joint: Joint, file: string, flags: LoadFlags): Promise<Joint> {
  const inFile = (lines: string[]): string[] => lines.map((line) => `${file}: ${line}`);
  const { forces } = connectionOf(joint);
  const bytes = accepted(await readBytes(file), file);
  const table = tableAmong(accepted(await openTable(bytes, flags.encoding), file), forces, flags);
  const mapping = mappingOf(table, forces, flags);
  const reading = readTable(table, mapping);
  if (flags.node !== undefined && !reading.nodes.includes(flags.node)) {
    const nodes = excerpt(reading.nodes.join(', '));
    throw new Refusal(
      ...inFile([
        nodes ? t.say('cli.noNode', { node: flags.node, nodes }) : t.say('cli.noNodeColumn'),
      ]),
    );
  }
  if (!reading.isSound) throw new Refusal(...inFile(problemLines(table, reading)));
  printError(inFile(noteLines(table, mapping, reading, forces)));
  return accepted(parseJoint({ ...joint, loads: reading.rows }));
}
