import * as z from 'zod';
import { ACTIONS } from '@/catalog/actions';
import { DURATIONS } from '@/catalog/annexes';
import type { ForceColumn } from '@/model/connection';
import type { Block } from './blocks';
import { quantityIn, type Column } from './columns';
import { DECIMAL_MARKS } from './figures';
import { namesForce } from './headers';
import { ROLES, type Role } from './profiles/profile';
import type { Line } from './sheet';
import { FORCE_UNITS, isQualified, kindOf, MOMENT_UNITS } from './units';
import { folded } from './words';

/* How a table becomes load rows. Columns are named by their keys. */

const forceSource = z.object({
  /** Of several, the resultant is taken. */
  columns: z.array(z.string()).min(1),
  sign: z.literal([1, -1]),
  /** Its absolute value is taken, before the sign. */
  isSize: z.boolean().optional(),
  /** Where the table states none that we know. */
  unit: z.enum([...FORCE_UNITS, ...MOMENT_UNITS]).optional(),
});
export type ForceSource = z.output<typeof forceSource>;

/** What can be saved, and used again on another table. */
export const reusableMapping = z.object({
  /** A role that is missing is left to the table's profile. Null is no column. */
  columns: z.partialRecord(z.enum(ROLES), z.string().nullable().optional()),
  /** By the name of the force. One that is missing is 0. */
  forces: z.record(z.string(), forceSource.optional()),
  /** Of every row, where no column gives it. */
  duration: z.enum(DURATIONS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  /** A row must match one of the patterns that are given for each of these columns. */
  only: z.array(z.object({ column: z.string(), pattern: z.string() })).optional(),
  /** By the name of a characteristic case, where no column gives it. */
  actions: z.array(z.tuple([z.string(), z.enum(ACTIONS)])).optional(),
});

/** Lines that the user leaves out: of one sheet, or of each. */
export interface Skipped {
  sheet?: string;
  from: number;
  to: number;
}

export type Mapping = z.output<typeof reusableMapping> & {
  /** The names of those of the joint's forces that are moments. */
  moments?: readonly string[];
  /** The rows are characteristic cases, and not design values. */
  asCases?: boolean;
  /** The nodes whose rows are taken. By default, all rows are. */
  nodes?: readonly string[];
  skipped?: Skipped[];
};

/** By which `actions` knows a case. */
export const caseKeyOf = (name: string, { number }: Line): string => name || `#${number}`;

export const sourcesOf = ({ forces }: Mapping): ForceSource[] =>
  Object.values(forces).flatMap((source) => source ?? []);

/** The block that tells what a table is: the first with the mapped columns, or else with forces. */
export function mainBlock(blocks: Block[], mapping?: Mapping): Block | undefined {
  const keys = mapping ? sourcesOf(mapping).flatMap(({ columns }) => columns) : [];
  const isMapped = ({ columns }: Block): boolean =>
    keys.length > 0 && keys.every((key) => columns.some((column) => column.key === key));
  return blocks.find(isMapped) ?? blocks.find(hasForces) ?? blocks[0];
}

export function hasForces({ columns }: Block): boolean {
  return columns.some((column) => quantityIn(column) === 'force');
}

/** Not V (SLS), nor F1 beside F2 and F3, where it is an axis of the analysis. */
export function columnsNamed({ columns }: Block, force: ForceColumn): Column[] {
  const labels = columns.map(({ label }) => folded(label));
  const hasAxes = labels.includes('f2') || labels.includes('f3');
  return columns.filter(
    ({ label, heading }) =>
      namesForce(label, force) && !isQualified(heading) && !(hasAxes && folded(label) === 'f1'),
  );
}

const momentsAmong = (forces: readonly ForceColumn[]): string[] =>
  forces.filter((force) => kindOf(force) === 'moment').map(({ name }) => name);

/** What the table itself settles. No axis and no sign is guessed, so a program's table settles none. */
export function evidentMapping(blocks: Block[], forces: readonly ForceColumn[]): Mapping {
  const block = blocks.find((one) => forces.some((force) => columnsNamed(one, force).length > 0));
  const sources = forces.flatMap((force): [string, ForceSource][] => {
    const [column, ...others] = block && !block.profile.signs ? columnsNamed(block, force) : [];
    return column && others.length === 0 ? [[force.name, { columns: [column.key], sign: 1 }]] : [];
  });
  return { columns: {}, forces: Object.fromEntries(sources), moments: momentsAmong(forces) };
}

/** For a block without a header, whose first column is pasted at `start` in one of the editor's tables. */
export function mappingFrom(
  start: string,
  { columns }: Block,
  forces: readonly ForceColumn[],
  asCases: boolean,
): Mapping {
  const last: Role[] = asCases ? ['action', 'group'] : ['duration', 'kmod'];
  const order = ['name', ...forces.map(({ name }) => name), ...last];
  const keyAt = (name: string): string | undefined =>
    columns[order.slice(order.indexOf(start)).indexOf(name)]?.key;
  const sourceOf = (name: string): ForceSource | undefined => {
    const key = keyAt(name);
    return key === undefined ? undefined : { columns: [key], sign: 1 };
  };
  return {
    columns: Object.fromEntries(ROLES.map((role) => [role, keyAt(role) ?? null])),
    forces: Object.fromEntries(forces.map(({ name }) => [name, sourceOf(name)])),
    moments: momentsAmong(forces),
  };
}
