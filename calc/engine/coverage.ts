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

/** By their ids, the load columns that enter checks. None enters what is not covered. */
function resistedIn(findings: Finding[]): Map<string, number> {
  const resisted = new Map<string, number>();
  for (const found of findings) {
    if (found.kind !== 'check') continue;
    const { id } = found.subject;
    resisted.set(id, (resisted.get(id) ?? 0) | followedBy(quantitiesOf(found.comparison)));
  }
  return resisted;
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
  const acting = columns.filter(({ name }) => load.acts(name)).map(({ name }) => load.size(name));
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

export function uncoveredLinks(links: LoadedLink[], findings: Finding[]): LoadedLink[] {
  const resisted = resistedIn(findings);
  const isLeft = ({ columns, checks = [] }: LoadedLink): boolean =>
    checks.reduce((left, id) => left & ~(resisted.get(id) ?? 0), columns) !== 0;
  return links.filter(isLeft);
}
