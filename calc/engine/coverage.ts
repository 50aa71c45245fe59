import { idsOf, type Assembly } from '@/geometry/assembly';
import type { ForceColumn } from '@/model/connection';
import { flatten, present } from '@/model/lists';
import { message } from '@/model/message';
import type { Finding } from './findings';
import { followedBy } from './formula/follows';
import type { Quantity } from './formula/quantity';
import type { Link, LoadPath } from './load-path';
import { quantitiesOf } from './result';
import type { Forces } from './verifier';

/* Which links of a load path no check covers. A set of load columns has the bits of `follows.ts`. */

export interface LoadedLink extends Link {
  forces: Quantity[];
  /** The load columns that act on it. */
  columns: number;
}

/** A rule on a distance resists no force, and neither does what is not covered. */
function resistedBy({ checks = [] }: Link, findings: Finding[]): number {
  const ids: string[] = checks;
  let columns = 0;
  for (const found of findings) {
    if (found.kind === 'check' && ids.includes(found.subject.id)) {
      columns |= followedBy(quantitiesOf(found.comparison));
    }
  }
  return columns;
}

interface Setting {
  columns: readonly ForceColumn[];
  assembly: Assembly;
}

/** The links that some forces load, each with those of its forces that act. */
export function loadedLinks(
  path: LoadPath,
  load: Forces<string>,
  { columns, assembly }: Setting,
): LoadedLink[] {
  const acting = columns
    .filter(({ name }) => load.sign(name) !== 0)
    .map(({ name }) => load.size(name));
  const actingColumns = followedBy(acting);
  const loaded = (link: Link): LoadedLink => {
    const forces = present(link.forces).filter((force) => (force.follows & actingColumns) !== 0);
    const { id, parts, inputs, checks, text } = link;
    return {
      id,
      parts,
      inputs,
      checks,
      text,
      forces,
      columns: followedBy(forces) & actingColumns,
    };
  };
  const links = flatten(path).map(loaded);
  const carried = links.reduce((all, link) => all | link.columns, 0);
  // A force that enters no link of the path is itself a link, which no check covers.
  const dropped = loaded({
    id: 'load-path',
    parts: idsOf(assembly.parts),
    inputs: [],
    forces: acting.filter((force) => (force.follows & carried) === 0),
    text: message('open.loadPath'),
  });
  return [...links, dropped].filter((link) => link.columns !== 0);
}

export const uncoveredLinks = (links: LoadedLink[], findings: Finding[]): LoadedLink[] =>
  links.filter((link) => (link.columns & ~resistedBy(link, findings)) !== 0);
