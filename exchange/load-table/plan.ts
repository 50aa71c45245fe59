import type { Block } from './blocks';
import { quantityIn, type Column } from './columns';
import { isFigure } from './figures';
import type { Mapping } from './mapping';
import { columnsFor } from './profiles';
import type { Meaning, Role } from './profiles/profile';
import { mostly, textAt } from './sheet';
import type { Quantified, Source } from './source';
import { unitColumnFor, unitColumnsOf } from './unit-columns';
import { withDoubts } from './unit-doubts';
import { isQualified, isUnit, KINDS, type Kind } from './units';
import { durationNamed, folded } from './words';

/** A mapping, laid on to the columns of one block. */
export interface Plan {
  block: Block;
  /** The index of the column of each meaning. */
  at: Partial<Record<Meaning, number>>;
  /** A row's name is in the first of these that is filled. */
  names: number[];
  /** Columns that can each name the node, and that disagree. None of them is taken. */
  rivalNodes: Column[];
  sources: Source[];
  /** The indices of all their columns. */
  forceColumns: number[];
  /** The forces and moments that the mapping leaves. */
  untaken: Quantified[];
  /** It lacks a mapped column, or has no forces in one. */
  isOtherTable: boolean;
}

const MEANINGS = [
  'kmod',
  'sustained',
  'action',
  'group',
  'member',
  'station',
  'kind',
  'step',
] as const;

const isDuration = (text: string): boolean => text.length > 2 && Boolean(durationNamed(text));

/** As V_k or V (SLS) beside V: the same force at another level. M (z) beside M (y) is another. */
const restates = ({ label, heading }: Column, taken: Column[]): boolean =>
  taken.some((other) => {
    const stem = folded(other.label).replace(/e?d$/, '');
    return isQualified(heading)
      ? folded(label) === stem && !isQualified(other.heading)
      : folded(label).replace(/e?k$/, '!') === `${stem}!`;
  });

const holdsOtherResults = ({ units, kind }: Quantified): boolean =>
  units.some((unit) => isUnit(unit) && !KINDS[kind].isAnyUnit(unit));

export function planFor(block: Block, mapping: Mapping): Plan {
  const { columns, body, profile } = block;
  const keyed = (key: string | null): Column[] => columns.filter((column) => column.key === key);
  const chosen = (role: Role): Column[] | undefined => {
    const key = mapping.columns[role];
    return key === undefined ? undefined : keyed(key);
  };
  const unitColumns = unitColumnsOf(block);
  const quantified = (column: Column, kind: Kind): Quantified => ({
    column,
    kind,
    units: kind === 'force' || column.hasOwnUnit ? column.units : (block.ofMoments?.units ?? []),
    unitColumn: unitColumnFor(column, kind, unitColumns, body),
  });
  const sources = Object.entries(mapping.forces).flatMap(([force, source]): Source[] => {
    if (!source) return [];
    const kind = mapping.moments?.includes(force) ? 'moment' : 'force';
    const parts = source.columns.flatMap(keyed).map((column) => quantified(column, kind));
    return [{ force, kind, source, parts }];
  });
  const taken = sources.flatMap(({ parts }) => parts.map(({ column }) => column));

  const nodes = chosen('node') ?? columnsFor('node', block);
  const [node, ...rivals] = nodes;
  const disagree = rivals.some(({ index }) =>
    body.some((line) => textAt(line, index) !== textAt(line, node?.index)),
  );
  const duration = chosen('duration') ?? [
    ...columnsFor('duration', block),
    ...(profile.program
      ? []
      : columns.filter(({ index }) => mostly(body, index, isDuration)).reverse()),
  ];
  const at: Plan['at'] = {
    node: disagree ? undefined : node?.index,
    duration: mapping.asCases ? undefined : duration[0]?.index,
  };
  for (const meaning of MEANINGS) {
    const own = meaning in mapping.columns ? chosen(meaning as Role) : undefined;
    at[meaning] = (own ?? columnsFor(meaning, block))[0]?.index;
  }

  // In a typed table, a Location may as well be "north wall".
  if (!profile.program && !mostly(body, at.station ?? -1, isFigure)) at.station = undefined;

  const isFree = (column: Column): boolean =>
    ![...taken, ...unitColumns, ...nodes].includes(column) &&
    ![at.duration, at.kmod, at.sustained, at.action, at.group].includes(column.index);
  const headed = columnsFor('name', block);
  const worded = (): Column[] =>
    columns.filter((one) => isFree(one) && mostly(body, one.index, (text) => !isFigure(text)));
  const names = (
    chosen('name') ?? (headed.length > 0 || profile.columns?.name ? headed : worded().slice(0, 1))
  ).map(({ index }) => index);

  const isLeft = (column: Column): boolean =>
    isFree(column) &&
    ![...names, at.member].includes(column.index) &&
    quantityIn(column) !== undefined &&
    !profile.derived?.test(folded(column.label)) &&
    !restates(column, taken);
  return {
    block,
    at: { ...at, name: names[0] },
    names,
    rivalNodes: disagree ? nodes : [],
    sources: withDoubts(sources, unitColumns, block),
    forceColumns: taken.map(({ index }) => index),
    untaken: columns
      .filter(isLeft)
      .map((column) => quantified(column, quantityIn(column) ?? 'force')),
    isOtherTable: sources.some(
      ({ source, parts }) => parts.length < source.columns.length || parts.some(holdsOtherResults),
    ),
  };
}
