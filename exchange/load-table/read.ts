import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LIMITS, type LoadRow } from '@/model/schema';
import {
  decimalOf,
  readDuration,
  readForce,
  readKmod,
  readName,
  readSustained,
  unitOf,
} from './cells';
import type { CellProblem, Entry, Omission } from './entry';
import { isFigure } from './figures';
import type { Table } from './layout';
import { isUsed, sourcesOf, unitColumnFor, type ForceSource, type Mapping } from './mapping';
import { hasDuration, loadLikeness, remarkFinder } from './remarks';
import { textAt, type Cell, type Line } from './sheet';
import { claimOf, summariesAmong } from './summaries';
import { forceUnit, withoutBrackets } from './units';
import { folded, NODE_AND_CASE } from './words';

export interface Reading {
  /** One for each line but the header. */
  entries: Entry[];
  /** Not to be used while `isSound` is false. */
  rows: LoadRow[];
  nodes: string[];
  /** Of the table as a whole, or of a whole column. */
  problems: CellProblem[];
  isSound: boolean;
}

const omitted = (line: Line, leftOut: Omission): Entry => ({
  line,
  leftOut,
  node: '',
  forces: {},
  problems: [],
});

/** Whether the cells may stand under the wrong headings, as where a separator splits a number. */
function isShifted(line: Line, { header, separator }: Table, mapping: Mapping): boolean {
  if (!header || !separator) return false;
  const { cells } = line;
  if (separator === ' ') return cells.length !== header.cells.length;
  // A split before the duration would have moved it.
  const { duration = -1 } = mapping.columns;
  const endsInDuration = sourcesOf(mapping).every(({ column }) => column < duration);
  if (endsInDuration && hasDuration(line, mapping)) return false;
  const surplus = cells.slice(header.cells.length);
  if (separator !== ',') return surplus.some(isFigure);
  const mayBeSplit = ({ column }: ForceSource): boolean =>
    !textAt(line, column).includes('.') &&
    isFigure(cells[column + 1]) &&
    !isUsed(mapping, column + 1);
  return surplus.some(Boolean) || (surplus.length > 0 && sourcesOf(mapping).some(mayBeSplit));
}

/** Reads lines from the top down, since a name or a node carries on below a merged cell. */
function lineReader(table: Table, mapping: Mapping): (line: Line) => Entry {
  const { columns } = mapping;
  const decimal = decimalOf(table, mapping);
  const hasCase = table.columns.some(
    ({ index, label }) => index === columns.node && NODE_AND_CASE.test(folded(label)),
  );
  const sources = Object.entries(mapping.forces).flatMap(([force, source]) => {
    const column = source && table.columns[source.column];
    if (!column) return [];
    const unit = unitOf(column, source.unit);
    if (!unit.ok) return [];
    const unitColumn = unitColumnFor(table, source);
    // Beside a column of units, kN is not taken for granted.
    const isStated = source.unit !== undefined || column.units.some(forceUnit);
    return [
      { force, source, unitColumn, unit: isStated || unitColumn === undefined ? unit.value : '' },
    ];
  });
  const carried = { name: '', node: '' };
  const unitsAbove = new Map<string, string>();

  return (line) => {
    const problems: CellProblem[] = [];
    function take<Value>(
      column: number | undefined,
      read: (cell: Cell) => Parsed<Value>,
    ): Value | undefined {
      if (column === undefined) return undefined;
      const parsed = read(line.cells[column] ?? '');
      if (parsed.ok) return parsed.value;
      problems.push(...parsed.problems.map(({ reason }) => ({ column, reason })));
      return undefined;
    }

    const name = take(columns.name, readName) || carried.name;
    const nodeText = textAt(line, columns.node);
    const ownNode = hasCase ? nodeText.replace(/ ?\/.*/, '') : nodeText;
    const claim = claimOf(line, mapping);
    const isLabel = claim !== undefined && claim !== 'startsAsSum';
    const node = isLabel ? (/\d/.test(ownNode) ? ownNode : '') : ownNode || carried.node;
    if (!isLabel) Object.assign(carried, { name, node });

    const forces: Entry['forces'] = {};
    for (const { force, source, unitColumn, unit } of sources) {
      const own = withoutBrackets(textAt(line, unitColumn));
      if (own) unitsAbove.set(force, own);
      // A sum is in the unit of what it adds up.
      const rowUnit = own || unit || (isLabel ? (unitsAbove.get(force) ?? '') : '');
      const value = take(source.column, (cell) =>
        unit && forceUnit(own) && forceUnit(own) !== unit
          ? refused(message('table.twoUnits', { units: `${unit}, ${own}` }))
          : readForce(cell, source, rowUnit, decimal),
      );
      if (value !== undefined) forces[force] = value;
    }
    const duration =
      take(columns.duration, () => readDuration(textAt(line, columns.duration))) ??
      mapping.duration;
    const kmod = take(columns.kmod, readKmod);
    const sustained = take(columns.sustained, readSustained);
    if (isShifted(line, table, mapping)) problems.unshift({ reason: message('table.shifted') });
    const row =
      duration && problems.length === 0
        ? {
            name,
            duration,
            ...(kmod && { kmod }),
            ...(sustained !== undefined && { sustained }),
            ...forces,
          }
        : undefined;
    return { line, node, forces, row, problems };
  };
}

function mappingProblems(table: Table, mapping: Mapping): CellProblem[] {
  const { columns, duration } = mapping;
  const sources = sourcesOf(mapping);
  const problems: CellProblem[] = sources.flatMap(({ column, unit }) => {
    const read = table.columns[column] && unitOf(table.columns[column], unit);
    return read?.ok === false ? read.problems.map(({ reason }) => ({ column, reason })) : [];
  });
  if (sources.length === 0) problems.push({ reason: message('table.noForce') });
  if (columns.duration === undefined && !duration)
    problems.push({ reason: message('table.noDuration') });
  return problems;
}

/** Every line becomes a load row, is left out for a stated reason, or has a problem. */
export function readTable(table: Table, mapping: Mapping): Reading {
  const remarkIn = remarkFinder(table, mapping);
  const readLine = lineReader(table, mapping);
  const read = table.body.map((line) => {
    const remark = remarkIn(line);
    return remark ? omitted(line, remark) : readLine(line);
  });
  const candidates = read.filter(({ leftOut }) => !leftOut);
  const summaries = summariesAmong(candidates, mapping);
  const skipped = new Set(mapping.skipped);
  const omissionOf = (entry: Entry): Omission | undefined => {
    if (skipped.has(entry.line.number)) return 'skipped';
    const isElsewhere =
      mapping.node !== undefined && entry.node !== '' && entry.node !== mapping.node;
    return summaries.get(entry) ?? (isElsewhere ? 'node' : undefined);
  };
  const isLoadLike = loadLikeness(table, mapping);
  const titleEntry = (line: Line): Entry => {
    if (!isLoadLike(line)) return omitted(line, 'title');
    if (skipped.has(line.number)) return omitted(line, 'skipped');
    return { line, node: '', forces: {}, problems: [{ reason: message('table.aboveHeader') }] };
  };
  const entries = [
    ...table.titles.map(titleEntry),
    ...(table.unitsRow ? [omitted(table.unitsRow, 'units')] : []),
    ...read.map((entry) => {
      const leftOut = entry.leftOut ?? omissionOf(entry);
      return leftOut ? omitted(entry.line, leftOut) : entry;
    }),
  ];

  const problems = mappingProblems(table, mapping);
  const taken = entries.filter(({ leftOut }) => !leftOut);
  if (taken.length === 0) problems.push({ reason: message('table.noRows') });
  if (taken.length > LIMITS.loadRows) {
    problems.push({ reason: message('invalid.tooManyRows', { most: LIMITS.loadRows }) });
  }
  const nodes = candidates
    .filter((entry) => entry.node && !summaries.has(entry))
    .map(({ node }) => node);
  return {
    entries,
    rows: taken.flatMap(({ row }) => row ?? []),
    nodes: [...new Set(nodes)],
    problems,
    isSound: problems.length === 0 && taken.every(({ row }) => row),
  };
}
