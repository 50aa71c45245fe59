import { DURATIONS, type ServiceClass } from '@/catalog/annexes';
import type { ForceColumn } from '@/model/connection';
import { remembering } from '@/model/remembering';
import { forceIn, type LoadRow } from '@/model/schema';
import type { Factors } from '../codes/ec5/factors';
import { asColumn, overRows, type Column } from './formula/columns';
import { FIGURE, forceBit } from './formula/follows';
import { given, standIn, type Quantity } from './formula/quantity';
import type { Ask, Question } from './recall';
import { kmodIn } from './timing';
import type { Forces, RowReading } from './verifier';

export interface Loading {
  loads: readonly LoadRow[];
  columns: readonly ForceColumn[];
  serviceClass: ServiceClass;
  factors: Factors;
}

/** The same for all rows whose forces have the same signs. */
function signsOf(row: LoadRow, columns: readonly ForceColumn[]): number {
  return columns.reduce((signs, { name }) => 3 * signs + Math.sign(forceIn(row, name)) + 1, 0);
}

/** The same for all rows in which the same forces act. */
export const actingIn = (row: LoadRow, columns: readonly ForceColumn[]): number =>
  columns.reduce((acting, { name }) => 2 * acting + Number(forceIn(row, name) !== 0), 0);

/** The same for all rows with the same duration and signs. */
export const signatureOf = (row: LoadRow, columns: readonly ForceColumn[]): number =>
  DURATIONS.length * signsOf(row, columns) + DURATIONS.indexOf(row.duration);

/** The rows that share their signs, duration, k_mod, α_sus and traits. */
export interface RowGroup {
  first: LoadRow;
  /** Their indices. */
  rows: number[];
  /** That of the first row. */
  reading?: RowReading;
}

type ByFactor<Value> = Map<number | undefined, Value>;

export function groupRows(loads: readonly LoadRow[], columns: readonly ForceColumn[]): RowGroup[] {
  const groups: RowGroup[] = [];
  // By signature, k_mod and α_sus. A key of text would take longer than verifying the row.
  const known = new Map<number, ByFactor<ByFactor<RowGroup>>>();
  loads.forEach((load, row) => {
    const signature = signatureOf(load, columns);
    let byKmod = known.get(signature);
    if (!byKmod) known.set(signature, (byKmod = new Map<number, ByFactor<RowGroup>>()));
    let byShare = byKmod.get(load.kmod);
    if (!byShare) byKmod.set(load.kmod, (byShare = new Map<number, RowGroup>()));
    let group = byShare.get(load.sustained);
    if (!group) {
      byShare.set(load.sustained, (group = { first: load, rows: [], reading: undefined }));
      groups.push(group);
    }
    group.rows.push(row);
  });
  return groups;
}

/* The numbers of a row are the sizes of its forces, then its k_mod, and then what is read from it. */

export const kmodColumn = (columns: readonly ForceColumn[]): number => columns.length;

/** By its place, one of the numbers in every row. */
export type Numbers = (place: number) => number[];

export const numbersOf = (
  { loads, columns, serviceClass }: Omit<Loading, 'factors'>,
  readings: readonly RowReading[] = [],
): Numbers =>
  remembering((place: number) => {
    const force = columns[place]?.name;
    if (force) return loads.map((row) => Math.abs(forceIn(row, force)));
    if (place === kmodColumn(columns)) return loads.map((row) => kmodIn(row, serviceClass));
    return readings.map(({ figures }) => figures[place - kmodColumn(columns) - 1] ?? NaN);
  });

/** Works quantities out for some rows of one load case. */
export function throughRows(
  rows: readonly number[],
  numbers: Numbers,
): (quantity: Quantity) => Column {
  const columnAt = (place: number): Column => {
    const all = numbers(place);
    return asColumn(rows.map((row) => all[row] ?? NaN));
  };
  return overRows(remembering(columnAt), rows.length);
}

const signIn = remembering(
  (force: string): Question<number> =>
    (row) =>
      Math.sign(forceIn(row, force)),
);

export function forcesOf(
  row: LoadRow,
  columns: readonly ForceColumn[],
  reading?: RowReading,
  ask: Ask = (question) => question(row),
): Forces<string> {
  const indexOf = (name: string): number => columns.findIndex((column) => column.name === name);
  const sign = (name: string): number => ask(signIn(name));
  const size = (name: string, symbol?: string): Quantity => {
    const force = indexOf(name);
    const column = columns[force];
    if (!column) throw new Error(`The load rows have no force ${name}`);
    const { unit = 'kN' } = column;
    return standIn(given(symbol ?? column.symbol, NaN, unit), force, forceBit(force));
  };
  const withSign =
    (wanted: number) =>
    (name: string, symbol?: string): Quantity => {
      const whole = size(name, symbol);
      return sign(name) === wanted ? whole : given(whole.symbol, 0, whole.unit);
    };
  const traits = new Set(reading?.traits);
  const figure: Forces<string>['figure'] = (name, symbol, unit) => {
    const place = reading?.names.indexOf(name) ?? -1;
    if (place < 0) throw new Error(`No figure ${name} was read from the load rows`);
    const force = indexOf(name);
    const follows = force < 0 ? FIGURE : FIGURE | forceBit(force);
    return standIn(given(symbol, NaN, unit), kmodColumn(columns) + 1 + place, follows);
  };
  return {
    acts: (name) => forceIn(row, name) !== 0,
    sign,
    size,
    positive: withSign(1),
    negative: withSign(-1),
    has: (trait) => traits.has(trait),
    figure,
  };
}
