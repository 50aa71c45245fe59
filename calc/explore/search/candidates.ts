import { factorsOf } from '@/calc/codes/ec5/factors';
import type { Axis, Layouts, Range } from '@/calc/engine/range';
import type { Annex } from '@/model/annex';
import { message, type Message } from '@/model/message';
import { valueAt, type Path } from '@/model/path';
import { forceIn, type LoadRow } from '@/model/schema';
import { jointFields, withChoice } from '@/project/form';
import { connectionOf, type Joint } from '@/project/joint';
import { rowsOf } from '@/project/rows';
import { hasRivals, rivalsOf } from './rivals';
import { sizerFor } from './sizing';

export const rangeOf = (joint: Joint): Range<Joint> => connectionOf(joint).range;

function valuesAlong({ path, values }: Axis<Joint>, joint: Joint): readonly unknown[] {
  if (values) return values(joint);
  const field = jointFields(joint).find((candidate) => candidate.path === path);
  return field?.kind === 'choice' ? field.options.map(({ value }) => value) : [];
}

/** Locks the type. So does any other lock, since a rival's product has other fields. */
export const TYPE_LOCK = 'type';

/** What the search could change in this joint, and the user can therefore lock. */
export function lockablePaths(joint: Joint): Path[] {
  const { connectors, fastenings, sizing, laidOut } = rangeOf(joint);
  const varied = [...connectors, ...fastenings].filter(
    (axis) => valuesAlong(axis, joint).length > 0,
  );
  const paths = [
    ...varied.map(({ path }) => path),
    ...(sizing?.applies(joint) ? sizing.paths : []),
    ...(laidOut?.paths(joint) ?? []),
  ];
  return [...(hasRivals(joint) ? [TYPE_LOCK] : []), ...new Set(paths)];
}

/** Every way to choose along some axes. An axis without values does not apply. */
function combinations(start: Joint, axes: Axis<Joint>[]): Joint[] {
  return axes.reduce(
    (joints, axis) =>
      joints.flatMap((joint) => {
        const values = valuesAlong(axis, joint);
        return values.length > 0
          ? values.map((value) => withChoice(joint, axis, { value }))
          : joint;
      }),
    [start],
  );
}

/** The candidates for a task, in two stages, so that most of them need never be made. */
export interface Catalogue {
  /** One joint for each choice of connectors. */
  frames: Joint[];
  /** All the ways to fasten one. Some may not be valid. */
  fastened: (frame: Joint) => Joint[];
  /** Of each type that is laid out, and so has no frames. */
  layouts: Layouts<Joint>[];
}

/** The joint itself, and the same task for each other type that is tried. */
export interface Entrants {
  /** One list for each type. */
  starts: { title: Message; joints: Joint[] }[];
  /** Why some products, such as the other maker's, are not to be expected. */
  omissions: Message[];
}

export function entrantsFor(joint: Joint, locks: readonly Path[], anyType = false): Entrants {
  const rivals = rivalsOf(joint, anyType);
  const able = rivals.flatMap(({ title, starts }) =>
    'key' in starts ? [] : { title, joints: starts },
  );
  const isLockedOut = locks.length > 0 && able.length > 0;
  const starts = [
    { title: connectionOf(joint).title, joints: [joint] },
    ...(isLockedOut ? [] : able),
  ];
  return {
    starts,
    omissions: [
      ...rivals.flatMap(({ title, starts: reason }) =>
        'key' in reason ? message('search.notTried', { type: title, reason }) : [],
      ),
      ...(isLockedOut
        ? [message('search.rival.locked')]
        : rivals.flatMap(({ title, changes }) =>
            changes.map((fact) => message('search.changed', { type: title, fact })),
          )),
      ...starts.flatMap(({ joints: [first] }) => (first && rangeOf(first).omission?.(first)) ?? []),
    ],
  };
}

/** The rows that use a joint up where its own reach the greatest utilisation. */
function raisedRows(joint: Joint, annex: Annex, most: number): readonly LoadRow[] {
  const rows = rowsOf(joint, annex);
  if (most >= 1) return rows;
  const { forces } = connectionOf(joint);
  return rows.map((row) => ({
    ...row,
    ...Object.fromEntries(forces.map(({ name }) => [name, forceIn(row, name) / most])),
  }));
}

export function catalogueFor(
  joint: Joint,
  annex: Annex,
  locks: readonly Path[],
  starts = entrantsFor(joint, locks).starts.flatMap(({ joints }) => joints),
  maxUtilisation = 1,
): Catalogue {
  const held = (axis: Axis<Joint>): Axis<Joint> =>
    locks.includes(axis.path) ? { ...axis, values: () => [valueAt(joint, axis.path)] } : axis;
  const keepsLocks = (candidate: Joint): boolean =>
    locks.every(
      (path) => JSON.stringify(valueAt(candidate, path)) === JSON.stringify(valueAt(joint, path)),
    );

  const sized = sizerFor(annex, keepsLocks, maxUtilisation);
  return {
    layouts: starts.flatMap(
      (start) =>
        rangeOf(start).laidOut?.layouts({
          joint: start,
          rows: raisedRows(start, annex, maxUtilisation),
          factors: factorsOf(annex),
          locks,
        }) ?? [],
    ),
    frames: starts
      .filter((start) => !rangeOf(start).laidOut)
      .flatMap((start) => combinations(start, rangeOf(start).connectors.map(held))),
    fastened: (frame) =>
      combinations(frame, rangeOf(frame).fastenings.map(held)).map(sized).filter(keepsLocks),
  };
}
