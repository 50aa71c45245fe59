import { distinctColumns, type Block } from '@/exchange/load-table/blocks';
import type { Column } from '@/exchange/load-table/columns';
import { figureOf } from '@/exchange/load-table/figures';
import { namesForce } from '@/exchange/load-table/headers';
import {
  columnsNamed,
  evidentMapping,
  mainBlock,
  type ForceSource,
  type Mapping,
} from '@/exchange/load-table/mapping';
import { planFor } from '@/exchange/load-table/plan';
import { ROLES } from '@/exchange/load-table/profiles/profile';
import { excerpt } from '@/exchange/load-table/sheet';
import { kindOf, splitHeading } from '@/exchange/load-table/units';
import { folded } from '@/exchange/load-table/words';
import { abridged } from '@/model/abridged';
import type { ForceColumn } from '@/model/connection';
import type { Text } from '@/model/message';
import { english as t } from '@/project/english';
import type { Assignment, LoadFlags } from './load-flags';
import { Refusal } from './terminal';

/** In place of a column: there is none. */
const NONE = '0';
const MOST_COLUMNS_NAMED = 30;

const headingsOf = (columns: Column[]): Text =>
  abridged(
    columns.map(({ heading }) => excerpt(heading)),
    MOST_COLUMNS_NAMED,
  );

const numbersOf = (columns: Column[]): string => columns.map(({ index }) => index + 1).join(', ');

/** The headings in `FX&FY` or `|Vz|`. */
export const headingsIn = (text: string): string[] =>
  text
    .replace(/^\|(.+)\|$/, '$1')
    .split('&')
    .map((heading) => heading.trim());

/** By its heading as written, by that without its unit, or by its number. */
function columnCalled(blocks: Block[], name: string): string {
  const columns = distinctColumns(blocks);
  const label = folded(splitHeading(name).label);
  const matches = [
    columns.filter(({ heading }) => heading === name),
    columns.filter((column) => label !== '' && column.label === name),
    columns.filter((column) => label !== '' && folded(column.label) === label),
    mainBlock(blocks)?.columns.filter(({ index }) => name === String(index + 1)) ?? [],
  ].find(({ length }) => length > 0);
  if (!matches?.[0])
    throw new Refusal(t.say('cli.noColumn', { name, columns: headingsOf(columns) }));
  if (matches.length === 1) return matches[0].key;
  throw new Refusal(t.say('cli.twoColumns', { name, numbers: numbersOf(matches) }));
}

function sourceOf(blocks: Block[], { sign, column: text }: Assignment): ForceSource | undefined {
  if (text === NONE) return undefined;
  const isHeading = distinctColumns(blocks).some(({ heading, label }) =>
    [heading, label].includes(text),
  );
  const columns = (isHeading ? [text] : headingsIn(text)).map((name) => columnCalled(blocks, name));
  if (new Set(columns).size < columns.length) throw new Refusal(t.say('cli.sameColumn', { text }));
  return { columns, sign, isSize: !isHeading && text.startsWith('|') };
}

/** Whether a column that is left could be this force, or this moment. */
function mayHold(block: Block, mapping: Mapping, force: ForceColumn): boolean {
  const isLoaded = ({ index }: Column): boolean =>
    block.body.some(({ cells }) => {
      const figure = figureOf(cells[index]);
      return Boolean(figure?.point ?? figure?.comma);
    });
  return planFor(block, mapping).untaken.some(
    ({ column, kind }) => kind === kindOf(force) && isLoaded(column),
  );
}

/** A force may be 0 without a word only where the table has nothing that could be it. */
function refuseOpenForces(
  block: Block,
  mapping: Mapping,
  open: ForceColumn[],
  isAnyNamed: boolean,
): void {
  for (const force of open) {
    const [column, ...others] = columnsNamed(block, force);
    if (!column) continue;
    const { name } = force;
    if (others[0])
      throw new Refusal(t.say('cli.twoColumns', { name, numbers: numbersOf([column, ...others]) }));
    throw new Refusal(
      t.say('cli.needsSign', { force: name, column: column.label, meaning: force.description }),
    );
  }
  const isNoneMapped = Object.values(mapping.forces).every((source) => !source);
  const missing =
    !isAnyNamed && open.find((force) => isNoneMapped || mayHold(block, mapping, force));
  if (missing) {
    const columns = headingsOf(block.columns);
    throw new Refusal(t.say('cli.needsMap', { force: missing.name, columns }));
  }
}

/** Each key of `--map` must be a role or a force of some joint, and be given once. */
export function refuseStrayKeys({ map = [] }: LoadFlags, forces: readonly ForceColumn[]): void {
  const targets = map.map(
    ({ key }) =>
      ROLES.find((role) => role === folded(key)) ??
      forces.find((force) => namesForce(key, force))?.name,
  );
  const stray = map.find((_, at) => !targets[at] || targets.indexOf(targets[at]) < at);
  if (!stray) return;
  const keys = [...new Set(forces.map(({ name }) => name)), ...ROLES].join(', ');
  throw new Refusal(t.say('cli.badMapKey', { key: stray.key, keys }));
}

/** What the table settles, overlaid with the flags. Whatever is left in doubt is refused. */
export function mappingOf(
  blocks: Block[],
  forces: readonly ForceColumn[],
  flags: LoadFlags,
): Mapping {
  const { map = [], duration, decimal, skip: skipped, unit, momentUnit, cases: asCases } = flags;
  const only = flags.only?.map((filter) => ({
    ...filter,
    column: columnCalled(blocks, filter.column),
  }));
  const mapping = { ...evidentMapping(blocks, forces), duration, decimal, skipped, asCases, only };
  const named = new Set<string>();
  for (const assignment of map) {
    const { key, column } = assignment;
    const role = ROLES.find((one) => one === folded(key));
    const force = forces.find((one) => namesForce(key, one));
    if (role) mapping.columns[role] = column === NONE ? null : columnCalled(blocks, column);
    else if (force) {
      mapping.forces[force.name] = sourceOf(blocks, assignment);
      named.add(force.name);
    }
  }
  for (const force of forces) {
    const source = mapping.forces[force.name];
    if (source) source.unit = kindOf(force) === 'moment' ? momentUnit : unit;
  }

  const open = forces.filter(({ name }) => !mapping.forces[name] && !named.has(name));
  const block = mainBlock(blocks, mapping);
  if (block) refuseOpenForces(block, mapping, open, named.size > 0);
  return mapping;
}
