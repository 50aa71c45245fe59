import { namesForce, type Table } from '@/exchange/load-table/layout';
import {
  columnsNamed,
  evidentMapping,
  unusedForces,
  type Mapping,
} from '@/exchange/load-table/mapping';
import { excerpt } from '@/exchange/load-table/sheet';
import { splitHeading } from '@/exchange/load-table/units';
import { folded, ROLES } from '@/exchange/load-table/words';
import type { ForceColumn } from '@/model/connection';
import { english as t } from '@/project/english';
import type { LoadFlags } from './load-flags';
import { Refusal } from './terminal';

/** In place of a column: there is none. */
const NONE = '0';

export const headingsOf = (columns: Table['columns']): string =>
  columns.map(({ heading }) => excerpt(heading)).join(', ');

/** By its heading as written, by that without its unit, or by its number. */
function columnCalled({ columns }: Table, name: string): number {
  const label = folded(splitHeading(name).label);
  const matches = [
    columns.filter(({ heading }) => heading === name),
    columns.filter((column) => label !== '' && folded(column.label) === label),
    columns.filter(({ index }) => name === String(index + 1)),
  ].find(({ length }) => length > 0);
  if (!matches?.[0])
    throw new Refusal(t.say('cli.noColumn', { name, columns: headingsOf(columns) }));
  if (matches.length === 1) return matches[0].index;
  throw new Refusal(
    t.say('cli.twoColumns', { name, numbers: matches.map(({ index }) => index + 1).join(', ') }),
  );
}

/** What the table settles, overlaid with the flags. Whatever is left in doubt is refused. */
export function mappingOf(table: Table, forces: readonly ForceColumn[], flags: LoadFlags): Mapping {
  const { map = [], duration, node, decimal, skip: skipped, unit } = flags;
  const mapping: Mapping = { ...evidentMapping(table, forces), duration, node, decimal, skipped };
  const assigned = new Set<string>();
  for (const { key, sign, column: name } of map) {
    const role = ROLES.find((one) => one === folded(key));
    const target = role ?? forces.find((force) => namesForce(key, force))?.name;
    if (!target || assigned.has(target)) {
      const keys = [...forces.map((force) => force.name), ...ROLES].join(', ');
      throw new Refusal(t.say('cli.badMapKey', { key, keys }));
    }
    assigned.add(target);
    const column = name === NONE ? undefined : columnCalled(table, name);
    if (role) mapping.columns[role] = column;
    else mapping.forces[target] = column === undefined ? undefined : { column, sign };
  }
  for (const source of Object.values(mapping.forces)) if (source) source.unit = unit;

  const open = forces.filter(({ name }) => !mapping.forces[name] && !assigned.has(name));
  for (const force of open) {
    const numbers = columnsNamed(table, force).map(({ index }) => index + 1);
    if (numbers.length > 1)
      throw new Refusal(t.say('cli.twoColumns', { name: force.name, numbers: numbers.join(', ') }));
  }
  const isLeftToChance =
    !forces.some(({ name }) => assigned.has(name)) && unusedForces(table, mapping).length > 0;
  if (open[0] && (open.length === forces.length || isLeftToChance)) {
    throw new Refusal(
      t.say('cli.needsMap', { force: open[0].name, columns: headingsOf(table.columns) }),
    );
  }
  return mapping;
}
