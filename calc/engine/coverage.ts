import { idsOf, type Assembly } from '@/geometry/assembly';
import type { ForceColumn } from '@/model/connection';
import { flatten, present } from '@/model/lists';
import { message } from '@/model/message';
import type { Finding } from './findings';
import type { Quantity } from './formula/quantity';
import type { Link, LoadPath } from './load-path';
import { quantitiesOf } from './result';
import type { LoadCase } from './verifier';

/* Which links of a load path no check covers. A set of load columns is a number with a bit for each. */

export interface LoadedLink extends Link {
  forces: Quantity[];
}

const known = new WeakMap<Quantity, number>();

function columnsIn(quantities: readonly Quantity[]): number {
  return quantities.reduce((columns, quantity) => {
    const { dependsOnLoad, force, formula } = quantity;
    if (!dependsOnLoad) return columns;
    if (force !== undefined) return columns | (1 << force);
    const own = known.get(quantity) ?? columnsIn(formula?.inputs ?? []);
    known.set(quantity, own);
    return columns | own;
  }, 0);
}

/** A rule on a distance resists no force, and neither does what is not covered. */
const resistedBy = ({ checks = [] }: Link, findings: Finding[]): number =>
  columnsIn(
    findings.flatMap((found) =>
      found.kind === 'check' && checks.some((id) => id === found.subject.id)
        ? quantitiesOf(found.comparison)
        : [],
    ),
  );

export interface Covering {
  path: LoadPath;
  findings: Finding[];
  load: LoadCase<string>;
  columns: readonly ForceColumn[];
  assembly: Assembly;
}

/** A force that enters no link of the path is itself an open link. */
export function uncoveredLinks(covering: Covering): LoadedLink[] {
  const { path, findings, load, columns, assembly } = covering;
  const acting = columns
    .filter(({ name }) => load.sign(name) !== 0)
    .map(({ name }) => load.size(name));
  const actingIn = (forces: Quantity[]): number => columnsIn(forces) & columnsIn(acting);
  const links = flatten(path).map((link) => ({
    ...link,
    forces: present(link.forces).filter((force) => actingIn([force]) !== 0),
  }));
  const carried = columnsIn(links.flatMap(({ forces }) => forces));
  const dropped: LoadedLink = {
    id: 'load-path',
    parts: idsOf(assembly.parts),
    inputs: [],
    forces: acting.filter((force) => (columnsIn([force]) & carried) === 0),
    text: message('open.loadPath'),
  };
  return [...links, dropped].filter(
    (link) => (actingIn(link.forces) & ~resistedBy(link, findings)) !== 0,
  );
}
