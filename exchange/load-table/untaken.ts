import { message } from '@/model/message';
import { LIMITS, type Untaken } from '@/model/schema';
import { unitOf, type Decimal } from './cells';
import type { CellProblem } from './entry';
import { figureOf, isFigure } from './figures';
import type { Plan } from './plan';
import { excerpt, mostly, textAt, textOf, type Cell, type Line } from './sheet';
import type { Quantified } from './source';
import { forceUnit, inOurUnit, isMoment, isUnit, momentUnit, withoutBrackets } from './units';

/** Less than this is a program's noise, in any unit that is in use. */
const NOISE = 0.001;

/** A number that reads two ways is taken at its greater size. */
function figureIn(cell: Cell, { mark }: Decimal): { value: number; unit?: string } | undefined {
  const figure = figureOf(cell);
  if (!figure) return undefined;
  const { point = 0, comma = 0, unit } = figure;
  return {
    value: (mark && figure[mark]) ?? (Math.abs(point) > Math.abs(comma) ? point : comma),
    unit,
  };
}

/** The unit of a column's bare numbers. Empty where the table does not tell. */
function usualUnit(part: Quantified, { sources }: Plan): string {
  const { column, kind } = part;
  if (kind === 'moment') return [...column.units, ...part.units].find(isMoment) ?? '';
  const chosen = sources.find((source) => source.kind === 'force')?.source.unit;
  const unit = unitOf(part, column.hasOwnUnit ? undefined : chosen);
  return unit.ok ? unit.value : (column.units.find(isUnit) ?? '');
}

function converted(value: number, unit: string): [value: number, unit: string] {
  const force = forceUnit(unit);
  if (force) return [inOurUnit(value, force), 'kN'];
  const moment = momentUnit(unit);
  return moment ? [inOurUnit(value, moment), 'kNm'] : [value, unit];
}

interface Found {
  /** Absent where all are 0. */
  untaken?: Untaken;
  problems: CellProblem[];
}

/** Gives the forces and moments of a line that the mapping leaves. */
export function untakenReader(
  plan: Plan,
  decimal: Decimal,
): (line: Line, cellAt: (column: number) => Cell) => Found {
  const columns = plan.untaken.map((part) => ({
    ...part,
    usual: usualUnit(part, plan),
    hasFigures: mostly(plan.block.body, part.column.index, isFigure, 0),
  }));
  return (line, cellAt) => {
    const found = new Map<string, number>();
    const problems: CellProblem[] = [];
    for (const { column, unitColumn, usual, hasFigures } of columns) {
      const cell = cellAt(column.index);
      const figure = figureIn(cell, decimal);
      if (!figure) {
        // A dash or "n/a" is no force, but "(22.6)" or "#REF!" may be one.
        const text = excerpt(textOf(cell));
        const reason = message('table.notANumber', { text });
        if (hasFigures && /[\d#=]/.test(text)) problems.push({ column: column.index, reason });
        continue;
      }
      const ownUnit =
        figure.unit ?? (unitColumn && withoutBrackets(textAt(line, unitColumn.index)));
      const [value, unit] = converted(figure.value, ownUnit || usual);
      const name = excerpt(column.label || column.heading);
      const key = unit ? `${name} [${excerpt(unit)}]` : name;
      const size = Math.min(Math.abs(value), LIMITS.untaken);
      if (size >= Math.max(NOISE, Math.abs(found.get(key) ?? 0))) {
        found.set(key, Math.sign(value) * size);
      }
    }
    return { untaken: found.size > 0 ? Object.fromEntries(found) : undefined, problems };
  };
}
