import { isPermanent } from '@/catalog/actions';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LIMITS, type CharacteristicCase, type LoadRow } from '@/model/schema';
import {
  readAction,
  readDuration,
  readForce,
  readKmod,
  readName,
  readSustained,
  unitOf,
  type Decimal,
} from './cells';
import { NO_PROBLEMS, type CellProblem, type Entry } from './entry';
import { isFigure } from './figures';
import { caseKeyOf, type ForceSource, type Mapping } from './mapping';
import type { Place } from './places';
import type { Plan } from './plan';
import { cellOf, hasDuration } from './remarks';
import { textAt, textOf, type Cell, type Line } from './sheet';
import type { Quantified } from './source';
import { claimOf } from './summaries';
import { inOurUnit, KINDS, withoutBrackets } from './units';
import { untakenReader } from './untaken';

/** Whether the cells may stand under the wrong headings, as where a separator splits a number. */
function isShifted(line: Line, plan: Plan): boolean {
  const { block, at, names, forceColumns } = plan;
  const { header, separator } = block;
  if (!header || !separator) return false;
  const { cells } = line;
  if (separator === ' ') return cells.length !== header.cells.length;
  // A split before the duration would have moved it.
  const endsInDuration = forceColumns.every((column) => column < (at.duration ?? -1));
  if (endsInDuration && hasDuration(line, plan)) return false;
  const surplus = cells.slice(header.cells.length);
  if (separator !== ',') return surplus.some(isFigure);
  const used = [...Object.values(at), ...names, ...forceColumns];
  const mayBeSplit = (column: number): boolean =>
    !textAt(line, column).includes('.') &&
    isFigure(cells[column + 1]) &&
    !used.includes(column + 1);
  return surplus.some(Boolean) || (surplus.length > 0 && forceColumns.some(mayBeSplit));
}

/** Reads one column of forces from the top down. Nothing, where the column's unit is at fault. */
function forceReader(
  part: Quantified,
  source: ForceSource,
  plan: Plan,
  decimal: Decimal,
): (line: Line, cell: Cell) => Parsed<number> {
  const { kind, units, unitColumn } = part;
  const { unitNamed } = KINDS[kind];
  const usual = unitOf(part, source.unit);
  if (!usual.ok) return () => ({ ok: false, problems: [] });
  // Beside a column of units, kN is not taken for granted.
  const isStated = source.unit !== undefined || units.some(unitNamed);
  const unit = isStated || !unitColumn ? usual.value : '';
  let above = '';
  return (line, cell) => {
    const own = withoutBrackets(textAt(line, unitColumn?.index));
    above = own || above;
    if (unit && unitNamed(own) && unitNamed(own) !== unit) {
      return refused(message('table.twoUnits', { units: `${unit}, ${own}` }));
    }
    // A sum is in the unit of what it adds up.
    const isSummary = (): boolean => ![undefined, 'startsAsSum'].includes(claimOf(line, plan));
    return readForce(cell, kind, own || unit || (isSummary() ? above : ''), decimal);
  };
}

function combined(values: number[], { sign, isSize }: ForceSource): number {
  const [only = 0] = values;
  const value = isSize || values.length > 1 ? inOurUnit(Math.hypot(...values), 'kN') : only;
  return sign * value + 0;
}

/** Without its empty keys. */
const filled = <Load extends object>(load: Load): Load =>
  Object.fromEntries(Object.entries(load).filter(([, value]) => value !== undefined)) as Load;

/** Gives the function that reads a line of a block as a load row, or as a characteristic case. */
export function lineReader(
  plan: Plan,
  mapping: Mapping,
  decimal: Decimal,
): (line: Line, place: Place) => Entry {
  const { at, names } = plan;
  const sources = plan.sources.map(({ force, source, parts }) => ({
    force,
    source,
    parts: parts.map((part) => ({ ...part, read: forceReader(part, source, plan, decimal) })),
  }));
  const untakenIn = untakenReader(plan, decimal);
  const chosenActions = new Map(mapping.actions);

  return (line, { node, name: nameAbove, isStation, section }) => {
    const problems: CellProblem[] = [];
    const cellAt = (column: number): Cell => cellOf(line, column, plan);
    function kept<Value>(parsed: Parsed<Value>, column?: number): Value | undefined {
      if (parsed.ok) return parsed.value;
      problems.push(...parsed.problems.map(({ reason }) => ({ column, reason })));
      return undefined;
    }
    const take = <Value>(
      column: number | undefined,
      read: (cell: Cell) => Parsed<Value>,
    ): Value | undefined => (column === undefined ? undefined : kept(read(cellAt(column)), column));

    if (isShifted(line, plan)) problems.push({ reason: message('table.shifted') });
    const named = names.find((column) => textAt(line, column));
    const name = take(named, readName) ?? nameAbove.slice(0, LIMITS.nameLength);
    kept(readName(node), at.node);
    const forces: Entry['forces'] = {};
    for (const { force, source, parts } of sources) {
      const values = parts.flatMap(
        ({ column, read }) => take(column.index, (cell) => read(line, cell)) ?? [],
      );
      if (values.length === parts.length) forces[force] = combined(values, source);
    }
    const { untaken, problems: unread } = untakenIn(line, cellAt);
    problems.push(...unread);

    const isExtreme = (): boolean => /^(?:max|min)$/i.test(textAt(line, at.step));
    // The extremes of one column alone are all that can act.
    const isMixed = (): boolean => plan.forceColumns.length > 1 && isExtreme();

    function asCase(): CharacteristicCase | undefined {
      const action =
        chosenActions.get(caseKeyOf(name, line)) ??
        kept(readAction(textAt(line, at.action)), at.action);
      const group = take(at.group, readName) || undefined;
      // Both extremes of a permanent case would be there at once.
      if (isMixed() || (action && isPermanent(action) && isExtreme())) {
        problems.push({ column: at.step, reason: message('open.envelopes.why') });
      }
      return action && filled({ name, action, group, ...forces, untaken });
    }

    function asRow(): LoadRow | undefined {
      const duration = take(at.duration, (cell) => readDuration(textOf(cell))) ?? mapping.duration;
      const [kmod, sustained] = [take(at.kmod, readKmod), take(at.sustained, readSustained)];
      const timing = duration && { duration, kmod, sustained, envelope: isMixed() || undefined };
      return timing && filled({ name, node: node || undefined, ...timing, ...forces, untaken });
    }

    const [row, loadCase] = mapping.asCases ? [undefined, asCase()] : [asRow(), undefined];
    return problems.length > 0
      ? { line, plan, name, node, isStation, section, forces, problems: [...problems] }
      : {
          line,
          plan,
          name,
          node,
          isStation,
          section,
          forces,
          problems: NO_PROBLEMS,
          row,
          loadCase,
        };
  };
}
