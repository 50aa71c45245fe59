import type { Basis, ByOthers } from '@/model/by-others';
import { flatten } from '@/model/lists';
import { message, type Message } from '@/model/message';
import { leavesAt } from '@/model/path';
import type { LoadedLink } from './coverage';
import { peakForces, type AtRow } from './gather';
import type { ClosedItem, OpenItem } from './result';
import type { Tally } from './tally';

/* From the uncovered links of all load cases to what is open, and what others have verified. */

/** An item that follows from the load table as a whole, and whether it concerns each row. */
export interface LeftOpen {
  item: OpenItem;
  rows: readonly boolean[];
}

type Demand = Basis['forces'][number];

/** A later version may reach the same force with other noise. */
const NOISE = 1e-9;

/** k_mod and α_sus are kept in twentieths, so that rows with their own cannot make the list long. */
const STEPS = 20;

const covers = (known: Demand, wanted: Demand): boolean =>
  known.symbol === wanted.symbol &&
  known.value * (1 + NOISE) >= wanted.value &&
  known.kmod <= wanted.kmod &&
  known.sustained >= wanted.sustained;

const demandOf = (symbol: string, value: number, { kmod, sustained }: Tally): Demand => ({
  symbol,
  value,
  kmod: Math.floor(STEPS * kmod + NOISE) / STEPS,
  sustained: Math.ceil(STEPS * sustained - NOISE) / STEPS,
});

/** For a force whose two senses are recorded apart. */
export const signedDemandOf = (name: string, force: number, tally: Tally): Demand =>
  demandOf(`${force > 0 ? '+' : '-'}${name}`, Math.abs(force), tally);

/** The greatest of each force, and any smaller one that lasts longer. */
export const greatestDemands = (demands: Demand[]): Demand[] =>
  demands
    .toSorted((a, b) => b.value - a.value || a.kmod - b.kmod || b.sustained - a.sustained)
    .reduce<Demand[]>(
      (kept, next) => (kept.some((known) => covers(known, next)) ? kept : [...kept, next]),
      [],
    );

function demandsOf(loadings: Loading[]): Demand[] {
  const all = loadings.map(({ link, tally }) =>
    link.forces.map((force) => demandOf(force.symbol, tally.forces.get(force)?.value ?? 0, tally)),
  );
  return greatestDemands(flatten(all));
}

function inputsOf(links: LoadedLink[], joint: object): Basis['inputs'] {
  const paths = new Set(flatten(['serviceClass', links.map(({ inputs }) => inputs)]));
  return Object.fromEntries([...paths].flatMap((path) => leavesAt(joint, path)));
}

/** For an item that concerns every part which carries force. */
export const inputsOfWhole = (tallies: Tally[], joint: object): Basis['inputs'] =>
  inputsOf([...new Set(flatten(tallies.map(({ links }) => links)))], joint);

interface Loading {
  link: LoadedLink;
  tally: Tally;
}

function itemOf(loadings: [Loading, ...Loading[]], joint: ByOthers, atRow: AtRow): OpenItem {
  const [{ link: first }] = loadings;
  const links = [...new Set(loadings.map(({ link }) => link))];
  const name = message(`path.${first.id}`);
  return {
    id: first.id,
    name,
    text: first.text ?? message('open.unchecked', { name }),
    parts: [...new Set(flatten(links.map(({ parts }) => parts)))],
    forces: peakForces(
      loadings.map(({ link, tally }) => ({ forces: link.forces, tally })),
      atRow,
    ),
    basis: { forces: demandsOf(loadings), inputs: inputsOf(links, joint) },
  };
}

function changeSince(then: Basis, now: Basis): 'force' | 'part' | undefined {
  if (!now.forces.every((wanted) => then.forces.some((known) => covers(known, wanted)))) {
    return 'force';
  }
  const paths = Object.keys({ ...then.inputs, ...now.inputs });
  return paths.some((path) => then.inputs[path] !== now.inputs[path]) ? 'part' : undefined;
}

interface Unchecked {
  open: OpenItem[];
  closed: ClosedItem[];
  /** On each entry of `byOthers` that closes nothing. */
  notes: Message[];
}

/** One for each link that no check covers in some load case. */
export function uncoveredItems(tallies: Tally[], joint: ByOthers, atRow: AtRow): OpenItem[] {
  const byId = new Map<string, [Loading, ...Loading[]]>();
  for (const tally of tallies) {
    for (const link of tally.uncovered) {
      const loadings = byId.get(link.id);
      if (loadings) loadings.push({ link, tally });
      else byId.set(link.id, [{ link, tally }]);
    }
  }
  return [...byId.values()].map((loadings) => itemOf(loadings, joint, atRow));
}

export function openItemsOf(unchecked: OpenItem[], joint: ByOthers): Unchecked {
  const { byOthers = {}, byOthersBasis = {} } = joint;
  const idle = Object.keys(byOthers).filter((id) => !unchecked.some((item) => item.id === id));
  const items: Unchecked = {
    open: [],
    closed: [],
    notes: idle.map((id) => message('open.idleEntry', { id })),
  };
  for (const item of unchecked) {
    const [where, basis] = [byOthers[item.id], byOthersBasis[item.id]];
    const because = basis && changeSince(basis, item.basis);
    if (where === undefined) items.open.push(item);
    else if (because) items.open.push({ ...item, lapsed: { where, because } });
    else items.closed.push({ ...item, where });
  }
  return items;
}
