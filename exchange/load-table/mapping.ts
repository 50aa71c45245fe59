import type { Duration } from '@/catalog/annexes';
import type { ForceColumn } from '@/model/connection';
import { figureOf, isFigure, type DecimalMark } from './figures';
import { namesForce, type Column, type Table } from './layout';
import { textAt, type Cell } from './sheet';
import {
  forceUnit,
  isForce,
  isLikelyName,
  isQualified,
  isUnit,
  withoutBrackets,
  type ForceUnit,
} from './units';
import {
  AXIS,
  durationNamed,
  folded,
  HEADINGS,
  UNIT_HEADING,
  VERTICAL_AXIS,
  type Role,
} from './words';

export interface ForceSource {
  column: number;
  sign: 1 | -1;
  /** Where the table states none that we know. */
  unit?: ForceUnit;
}

/** How a table becomes load rows. */
export interface Mapping {
  columns: Partial<Record<Role, number>>;
  /** By the name of the force. One that is missing is 0. */
  forces: Partial<Record<string, ForceSource>>;
  /** Of every row, where no column gives it. */
  duration?: Duration;
  node?: string;
  decimal?: DecimalMark;
  /** The numbers of the lines that the user leaves out. */
  skipped?: number[];
}

const SAMPLED_LINES = 200;

const columnFor = ({ columns }: Table, role: Role): number | undefined =>
  HEADINGS[role].flatMap((words) => columns.filter(({ label }) => words.test(folded(label))))[0]
    ?.index;

/** Not V (SLS), nor F1 beside F2 and F3, where it is an axis of the analysis. */
export function columnsNamed({ columns }: Table, force: ForceColumn): Column[] {
  const labels = columns.map(({ label }) => folded(label));
  const hasAxes = labels.includes('f2') || labels.includes('f3');
  return columns.filter(
    ({ label, heading }) =>
      namesForce(label, force) && !isQualified(heading) && !(hasAxes && folded(label) === 'f1'),
  );
}

const textsOf = ({ body }: Table, column: number): string[] =>
  body
    .slice(0, SAMPLED_LINES)
    .map((line) => textAt(line, column))
    .filter(Boolean);

const mostly = (texts: string[], test: (text: string) => unknown): boolean =>
  texts.filter(test).length > texts.length / 2;

const isHeadedAsUnit = ({ label }: Column): boolean => UNIT_HEADING.test(folded(label));

/** Those that give each row's unit. Without a heading to say so, N alone may as well mean no. */
const unitColumnsOf = (table: Table): Column[] =>
  table.columns.filter((column) => {
    if (isHeadedAsUnit(column)) return true;
    const texts = textsOf(table, column.index).map(withoutBrackets);
    return (
      mostly(texts, isUnit) &&
      texts.some((text) => text.length > 1 && isForce(text) && !isLikelyName(text))
    );
  });

/**
 * The column of units beside a force, on the side on which the table has them. One further off
 * counts only if it is headed as such, and the force's own column states no unit.
 */
export function unitColumnFor(table: Table, { column }: ForceSource): number | undefined {
  const all = unitColumnsOf(table);
  const [first] = all;
  if (!first) return undefined;
  const side = mostly(textsOf(table, first.index - 1), isFigure) ? 1 : -1;
  const beside = [side, -side].flatMap((step) =>
    all.filter(({ index }) => index === column + step),
  );
  const isStated = table.columns[column]?.units.some(forceUnit);
  const further = isStated ? [] : all.filter(isHeadedAsUnit);
  return (beside[0] ?? further.find(({ index }) => index > column) ?? further.at(-1))?.index;
}

/** What the table itself settles. No axis and no sign is guessed. */
export function evidentMapping(table: Table, forces: readonly ForceColumn[]): Mapping {
  const sources = forces.flatMap((force) => {
    const [column, ...others] = columnsNamed(table, force);
    return column && others.length === 0
      ? [[force.name, { column: column.index, sign: 1 }] as const]
      : [];
  });
  const node = columnFor(table, 'node');
  const isDuration = (text: string): boolean => text.length > 2 && Boolean(durationNamed(text));
  const duration =
    columnFor(table, 'duration') ??
    table.columns.findLast(({ index }) => mostly(textsOf(table, index), isDuration))?.index;
  const taken = [
    node,
    duration,
    ...unitColumnsOf(table).map(({ index }) => index),
    ...sources.map(([, { column }]) => column),
  ];
  const name =
    columnFor(table, 'name') ??
    table.columns.find(
      ({ index }) =>
        !taken.includes(index) && mostly(textsOf(table, index), (text) => !isFigure(text)),
    )?.index;
  return {
    columns: {
      name,
      duration,
      node,
      kmod: columnFor(table, 'kmod'),
      sustained: columnFor(table, 'sustained'),
    },
    forces: Object.fromEntries(sources),
  };
}

export const sourcesOf = ({ forces }: Mapping): ForceSource[] =>
  Object.values(forces).flatMap((source) => source ?? []);

export const isUsed = (mapping: Mapping, index: number): boolean =>
  Object.values(mapping.columns).includes(index) ||
  sourcesOf(mapping).some(({ column }) => column === index);

function valueOf(cell: Cell | undefined): number {
  const figure = figureOf(cell);
  return figure?.point ?? figure?.comma ?? 0;
}

/** The columns that seem to hold a force, and that the mapping does not take. */
export const unusedForces = (table: Table, mapping: Mapping): Column[] =>
  table.columns.filter(
    ({ index, label, units }) =>
      !isUsed(mapping, index) &&
      (AXIS.test(folded(label)) ||
        /^(f\w{1,3}|[vnh])(e?d)?$/.test(folded(label)) ||
        units.some(forceUnit)) &&
      table.body.some(({ cells }) => valueOf(cells[index]) !== 0),
  );

/** For a joint with one force: the vertical axis or the only numbers, mostly positive. To be confirmed. */
export function guessedSource(table: Table, mapping: Mapping): ForceSource | undefined {
  const numeric = table.columns.filter(
    ({ index }) => !isUsed(mapping, index) && mostly(textsOf(table, index), isFigure),
  );
  const column =
    numeric.length === 1
      ? numeric[0]
      : numeric.find(({ label }) => VERTICAL_AXIS.test(folded(label)));
  if (!column) return undefined;
  const balance = table.body.reduce(
    (sum, { cells }) => sum + Math.sign(valueOf(cells[column.index])),
    0,
  );
  return { column: column.index, sign: balance < 0 ? -1 : 1 };
}

/** For a block without a header, whose first column is pasted at `start` in the editor's table. */
export function mappingFrom(start: string, table: Table, forces: readonly ForceColumn[]): Mapping {
  const order = ['name', ...forces.map(({ name }) => name), 'duration', 'kmod'];
  const keys = order.slice(order.indexOf(start)).slice(0, table.columns.length);
  const at = (key: string): number | undefined =>
    keys.includes(key) ? keys.indexOf(key) : undefined;
  return {
    columns: { name: at('name'), duration: at('duration'), kmod: at('kmod') },
    forces: Object.fromEntries(
      forces
        .filter(({ name }) => keys.includes(name))
        .map(({ name }) => [name, { column: keys.indexOf(name), sign: 1 }]),
    ),
  };
}
