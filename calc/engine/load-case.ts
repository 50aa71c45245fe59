import { DURATIONS, tabulatedKmod, type ServiceClass } from '@/catalog/annexes';
import { ec5, ec5German } from '@/catalog/source';
import type { ForceColumn } from '@/model/connection';
import { message } from '@/model/message';
import { forceIn, usualSustainedShare, type LoadRow } from '@/model/schema';
import type { Factors } from '../codes/ec5/factors';
import { assuming, given, type Quantity } from './formula/quantity';
import { designLevel } from './level';
import type { Forces, RowReading, Timing } from './verifier';

/** The same for all rows whose forces have the same signs. */
export function signsOf(row: LoadRow, columns: readonly ForceColumn[]): number {
  let signs = 0;
  for (const { name } of columns) signs = 3 * signs + Math.sign(forceIn(row, name)) + 1;
  return signs;
}

/** The same for all rows with the same duration and signs. */
export const signatureOf = (row: LoadRow, columns: readonly ForceColumn[]): number =>
  DURATIONS.length * signsOf(row, columns) + DURATIONS.indexOf(row.duration);

export const forceSizes = (row: LoadRow, columns: readonly ForceColumn[]): number[] =>
  columns.map(({ name }) => Math.abs(forceIn(row, name)));

/** The rows of one load case. */
export interface RowGroup {
  first: LoadRow;
  /** Their indices, and for each force its sizes in them. */
  rows: number[];
  sizes: number[][];
  /** That of the first row. The figures of all its rows follow their sizes. */
  reading?: RowReading;
}

type ByFactor<Value> = Map<number | undefined, Value>;

export function groupRows(loads: readonly LoadRow[], columns: readonly ForceColumn[]): RowGroup[] {
  const groups: RowGroup[] = [];
  // By signature, k_mod and α_sus. A key of text would take longer than verifying the row.
  const known: ByFactor<ByFactor<RowGroup>>[] = [];
  loads.forEach((load, row) => {
    const byKmod = (known[signatureOf(load, columns)] ??= new Map<number, ByFactor<RowGroup>>());
    let byShare = byKmod.get(load.kmod);
    if (!byShare) byKmod.set(load.kmod, (byShare = new Map<number, RowGroup>()));
    let group = byShare.get(load.sustained);
    if (!group) {
      byShare.set(
        load.sustained,
        (group = { first: load, rows: [], sizes: columns.map(() => []) }),
      );
      groups.push(group);
    }
    const { rows, sizes } = group;
    rows.push(row);
    columns.forEach(({ name }, force) => sizes[force]?.push(Math.abs(forceIn(load, name))));
  });
  return groups;
}

function kmodOf({ duration, kmod }: LoadRow, serviceClass: ServiceClass): Quantity {
  const tabulated = tabulatedKmod(serviceClass, duration);
  if (kmod === undefined) {
    const source = duration === 'short-instantaneous' ? ec5German('Tab. NA.1') : ec5('Tab. 3.1');
    return given('k_mod', tabulated, '', source);
  }
  const own = given('k_mod', kmod, '');
  return kmod > tabulated ? assuming(own, message('assumption.kmod', { serviceClass })) : own;
}

export interface Loading {
  loads: readonly LoadRow[];
  columns: readonly ForceColumn[];
  serviceClass: ServiceClass;
  factors: Factors;
}

/** The same for all rows with the same timing. */
export const timingKeyOf = ({ duration, kmod, sustained }: LoadRow): string =>
  `${duration} ${kmod} ${sustained}`;

/** Longer than short-term, by its duration or by its own k_mod. */
export const isLasting = (
  { duration, kmod = Infinity }: LoadRow,
  serviceClass: ServiceClass,
): boolean =>
  Math.min(kmod, tabulatedKmod(serviceClass, duration)) < tabulatedKmod(serviceClass, 'short');

export function timingOf(row: LoadRow, { serviceClass, factors }: Loading): Timing {
  const kmod = kmodOf(row, serviceClass);
  return {
    duration: row.duration,
    isLasting: isLasting(row, serviceClass),
    kmod,
    sustained: given('α_sus', row.sustained ?? usualSustainedShare(row.duration), ''),
    design: designLevel(kmod, factors),
  };
}

export function forcesOf(
  row: LoadRow,
  columns: readonly ForceColumn[],
  reading?: RowReading,
): Forces<string> {
  const sign = (name: string): number => Math.sign(forceIn(row, name));
  const size = (name: string, symbol?: string): Quantity => {
    const force = columns.findIndex((column) => column.name === name);
    const column = columns[force];
    if (!column) throw new Error(`The load rows have no force ${name}`);
    const { unit = 'kN' } = column;
    return Object.assign(given(symbol ?? column.symbol, NaN, unit), { force, dependsOnLoad: true });
  };
  const withSign =
    (wanted: number) =>
    (name: string, symbol?: string): Quantity => {
      const whole = size(name, symbol);
      return sign(name) === wanted ? whole : given(whole.symbol, 0, whole.unit);
    };
  const has = (trait: string): boolean => reading?.traits.includes(trait) ?? false;
  const names = Object.keys(reading?.figures ?? {});
  const figure: Forces<string>['figure'] = (name, symbol, unit) => {
    if (!names.includes(name)) throw new Error(`No figure ${name} was read from the load rows`);
    const figure = columns.length + names.indexOf(name);
    const force = columns.some((column) => column.name === name) ? size(name).force : undefined;
    return Object.assign(given(symbol, NaN, unit), { force, figure, dependsOnLoad: true });
  };
  return { sign, size, positive: withSign(1), negative: withSign(-1), has, figure };
}
