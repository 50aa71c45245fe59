import type { Annex } from '@/model/annex';
import { valueAt, withValueAt } from '@/model/path';
import { withBasisRecorded } from '@/project/closing';
import type { Joint } from '@/project/joint';
import { roundValuesFrom } from '../probing/round-values';
import { lockablePaths, rangeOf } from './candidates';
import type { Design } from './screen';
import { searchDesigns, type SearchOptions } from './search';

export interface Moved {
  joint: Joint;
  /** In mm. No edge is nearer. */
  distance: number;
}

/**
 * For a task that nothing fits: a design with its nearest edges moved out to one round distance.
 * More distance can give less resistance, so each is tried in turn. Undefined where the edges are
 * not what stands in the way.
 */
export function leastEdges(
  given: Joint,
  annex: Annex,
  { locks = [], maxUtilisation }: SearchOptions,
): Moved | undefined {
  const task = withBasisRecorded(given, annex);
  const edges = (rangeOf(task).edges ?? []).flatMap((path) => {
    const value = valueAt(task, path);
    return typeof value === 'number' ? [{ path, value }] : [];
  });
  const distances = roundValuesFrom(Math.min(...edges.map(({ value }) => value)), 1);
  const bestAt = (joint: Joint, distance: number, held: readonly string[]): Design | undefined => {
    const moved = edges.reduce(
      (next, { path, value }) => withValueAt(next, path, Math.max(value, distance)),
      joint,
    );
    return searchDesigns(moved, annex, { locks: held, most: 1, maxUtilisation }).designs[0];
  };

  const furthest = distances.at(-1);
  const far = furthest && bestAt(task, furthest, locks);
  if (!far) return undefined;
  // The edges bear on the anchors alone, so all else stays as it was found.
  const free = rangeOf(far.joint).sizing?.paths ?? [];
  const held = [...locks, ...lockablePaths(far.joint).filter((path) => !free.includes(path))];
  for (const distance of distances) {
    const design = bestAt(far.joint, distance, held);
    if (design && design.result.open.length <= far.result.open.length) {
      return { joint: design.joint, distance };
    }
  }
  return undefined;
}
