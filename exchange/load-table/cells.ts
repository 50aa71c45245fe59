import type { Action } from '@/catalog/actions';
import type { Duration } from '@/catalog/annexes';
import { message, type Message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LIMITS } from '@/model/schema';
import { isOtherKind, type Column } from './columns';
import { decimalMarkOf, figureOf, type DecimalMark } from './figures';
import type { Plan } from './plan';
import { excerpt, textOf, type Cell } from './sheet';
import type { Quantified } from './source';
import { foreignForceIn, inOurUnit, isUnit, KINDS, type Kind, type LoadUnit } from './units';
import { actionNamed, durationNamed, folded } from './words';

export interface Decimal {
  mark?: DecimalMark;
  /** The user has named the mark, so a number with the other one is refused. */
  isChosen: boolean;
}

const GREATEST_KMOD = 1.1;
const QUANTITY = /^(?:[fmprvnhu][xyz\d]{0,2}(?:e?d|k)?|[xyz])$/;

/** Only quantities show the decimal mark: 1.2 may also be the number of a load case. */
export function decimalOf(plans: Plan[], chosen?: DecimalMark): Decimal {
  if (chosen) return { mark: chosen, isChosen: true };
  const cells = plans.flatMap(({ block, at, names, forceColumns }) => {
    const mapped = [at.kmod, at.sustained, ...forceColumns];
    const isQuantity = ({ index, label, heading }: Column): boolean =>
      ![...names, at.node].includes(index) &&
      label !== '' &&
      (label !== heading || QUANTITY.test(folded(label)));
    const columns = block.columns.filter((one) => mapped.includes(one.index) || isQuantity(one));
    return block.body.flatMap((line) => columns.map(({ index }) => line.cells[index] ?? ''));
  });
  return { mark: decimalMarkOf(cells, plans[0]?.block.separator), isChosen: false };
}

function readNumber(
  cell: Cell,
  { mark, isChosen }: Decimal,
): Parsed<{ value: number; unit?: string }> {
  const text = excerpt(textOf(cell));
  if (text === '') return refused(message('table.empty'));
  if (typeof cell !== 'string' && 'fault' in cell) return refused(message('table.fault', { text }));
  const figure = figureOf(cell);
  if (!figure) return refused(message('table.notANumber', { text }));
  const { point, comma, unit } = figure;
  if (!mark && point !== undefined && comma !== undefined && point !== comma) {
    return refused(message('table.twoWays', { text }));
  }
  const value = (mark && figure[mark]) ?? (isChosen ? undefined : (point ?? comma));
  if (value === undefined) return refused(message('table.otherMark', { text }));
  return { ok: true, value: { value, unit } };
}

/** A kip or a tonne is named as what it is, and no choice of a unit can stand in for it. */
function notRead(unit: string, kind: Kind): Parsed<never> {
  if (kind === 'moment') return refused(message('table.notAMoment', { unit: excerpt(unit) }));
  const foreign = foreignForceIn(unit);
  if (foreign) return refused(message('table.foreignUnit', { unit: foreign }));
  return refused(message('table.notAForce', { unit: excerpt(unit) }));
}

/** The unit of the column's bare numbers. */
export function unitOf(part: Quantified, chosen?: LoadUnit): Parsed<LoadUnit> {
  const { column, kind, units, doubt } = part;
  const { unitNamed, ours } = KINDS[kind];
  const wrong = units.find((unit) => !unitNamed(unit) && (isUnit(unit) || foreignForceIn(unit)));
  if (wrong) return notRead(wrong, kind);
  if (isOtherKind(column, kind)) return refused(message(`table.otherKind.${kind}`));
  const known = [...new Set([...units, chosen ?? ''].flatMap((unit) => unitNamed(unit) ?? []))];
  if (known.length > 1) return refused(message('table.twoUnits', { units: known.join(', ') }));
  if (known[0]) return { ok: true, value: known[0] };

  const [unknown] = units;
  if (unknown) {
    const key = kind === 'force' ? 'table.unknownUnit' : 'table.unknownMomentUnit';
    return refused(message(key, { unit: excerpt(unknown) }));
  }
  if (doubt) return refused(message(`table.noUnit.${kind}`, { text: excerpt(doubt) }));
  return { ok: true, value: ours };
}

/** In kN or kNm. `unit` is that of the row or the column, if any, and gives way to one in the cell. */
export function readForce(cell: Cell, kind: Kind, unit: string, decimal: Decimal): Parsed<number> {
  const number = readNumber(cell, decimal);
  if (!number.ok) return number;
  const written = number.value.unit ?? unit;
  if (!written) return refused(message('table.emptyUnit'));
  const { unitNamed, ours } = KINDS[kind];
  const known = unitNamed(written);
  if (!known) return notRead(written, kind);
  const value = inOurUnit(number.value.value, known);
  if (Math.abs(value) <= LIMITS.force) return { ok: true, value };
  return refused(message('table.tooGreat', { text: textOf(cell), most: LIMITS.force, unit: ours }));
}

/** An empty cell leaves the factor to the load duration, as in the editor. */
function readFactor(
  cell: Cell,
  isSound: (value: number) => boolean,
  fault: Message,
): Parsed<number | undefined> {
  if (cell === '') return { ok: true, value: undefined };
  // A factor has no thousands, so either mark is a decimal one.
  const plain = typeof cell === 'string' && figureOf(cell) ? cell.replace(',', '.') : cell;
  const number = readNumber(plain, { mark: 'point', isChosen: true });
  if (!number.ok) return number;
  const { value, unit } = number.value;
  return !unit && isSound(value) ? { ok: true, value } : refused(fault);
}

export const readKmod = (cell: Cell): Parsed<number | undefined> =>
  readFactor(
    cell,
    (value) => value > 0 && value <= GREATEST_KMOD,
    message('table.badKmod', { text: textOf(cell), most: GREATEST_KMOD }),
  );

export const readSustained = (cell: Cell): Parsed<number | undefined> =>
  readFactor(
    cell,
    (value) => value >= 0 && value <= 1,
    message('table.badSustained', { text: textOf(cell) }),
  );

export function readDuration(text: string): Parsed<Duration> {
  const value = durationNamed(text);
  if (value) return { ok: true, value };
  return refused(
    text ? message('table.notADuration', { text: excerpt(text) }) : message('table.emptyDuration'),
  );
}

export function readAction(text: string): Parsed<Action> {
  const value = actionNamed(text);
  if (value) return { ok: true, value };
  return refused(
    text ? message('table.notAnAction', { text: excerpt(text) }) : message('table.noAction'),
  );
}

export function readName(cell: Cell): Parsed<string> {
  const value = textOf(cell);
  if (typeof cell !== 'string' && 'fault' in cell)
    return refused(message('table.fault', { text: excerpt(value) }));
  if (value.length <= LIMITS.nameLength) return { ok: true, value };
  return refused(message('invalid.tooLong', { most: LIMITS.nameLength }));
}
