import { unionOf } from '@/model/lists';
import type { Message } from '@/model/message';
import { remembering } from '@/model/remembering';
import type { Finding } from './findings';
import { assumptionsBehind, measuresBehind } from './formula/behind';
import type { PutIn } from './formula/loaded';
import type { Assumption, Quantity } from './formula/quantity';
import type { Governing } from './ranking';
import { quantitiesOf, withQuantities, type Check, type External } from './result';
import type { Peak, Tally } from './tally';

/* From the tallies of all load cases to the lists of a result. */

export type AtRow = (row: number | undefined) => PutIn;

export const finiteOrNull = (value: number): number | null =>
  Number.isFinite(value) ? value : null;

const keyOf = (text: Message): string => (text.params ? JSON.stringify(text) : text.key);

function distinct<Item>(items: Item[], textOf: (item: Item) => Message): Item[] {
  const byKey = new Map<string, Item>();
  for (const item of items) byKey.set(keyOf(textOf(item)), item);
  return [...byKey.values()];
}

export function checkOf(governing: Governing, atRow: AtRow): Check {
  const { finding, status, utilisation, row, limits } = governing;
  const measures = unionOf(quantitiesOf(finding.comparison), measuresBehind);
  const { id, title, source, parts, breakout, block, remedies, failureAt } = finding.subject;
  const putIn = atRow(row);
  return {
    id,
    title,
    source,
    parts,
    breakout,
    block,
    failure: failureAt?.((quantity) => putIn(quantity).value),
    remedies,
    limits,
    status,
    utilisation: finiteOrNull(utilisation),
    row,
    comparison: withQuantities(finding.comparison, putIn),
    measures: [...measures],
  };
}

export function valuesOf(findings: Finding[], putIn: PutIn): Record<string, Quantity> {
  const values: Record<string, Quantity> = {};
  for (const finding of findings) {
    if (finding.kind !== 'values') continue;
    for (const [name, quantity] of Object.entries(finding.values)) {
      const loaded = quantity && putIn(quantity);
      if (loaded && Number.isFinite(loaded.value)) values[name] = loaded;
    }
  }
  return values;
}

/** Those that are stated, and those of every figure that a check, a value or a force rests on. */
export function assumptionsOf(findings: Finding[], openForces: Quantity[]): Assumption[] {
  const stated: Assumption[] = [];
  const carried = new Set<Assumption>();
  const carry = (quantity: Quantity | undefined): void => {
    if (quantity) for (const assumption of assumptionsBehind(quantity)) carried.add(assumption);
  };
  openForces.forEach(carry);
  for (const found of findings) {
    if (found.kind === 'assumption') stated.push(found.assumption);
    else if (found.kind === 'check') quantitiesOf(found.comparison).forEach(carry);
    else if (found.kind === 'values') Object.values(found.values).forEach(carry);
    else if (found.kind === 'external') found.forces.forEach(carry);
  }
  return distinct([...stated, ...carried], ({ text }) => text);
}

export const notesOf = (findings: Finding[]): Message[] =>
  distinct(
    findings.filter((finding) => finding.kind === 'note').map(({ text }) => text),
    (text) => text,
  );

/** Some forces of one load case. */
interface Carried {
  forces: Quantity[];
  tally: Tally;
}

/** By its symbol, each force at its greatest. */
export function peakForces(carried: Carried[], atRow: AtRow): External['forces'] {
  const peaks = new Map<string, Peak & { quantity: Quantity }>();
  for (const { forces, tally } of carried) {
    for (const quantity of forces) {
      const peak = tally.forces.get(quantity);
      if (peak && peak.value > (peaks.get(quantity.symbol)?.value ?? -Infinity)) {
        peaks.set(quantity.symbol, { ...peak, quantity });
      }
    }
  }
  return [...peaks.values()].map(({ quantity, row }) => ({ quantity: atRow(row)(quantity), row }));
}

export function externalOf(tallies: Tally[], atRow: AtRow): External[] {
  const items = new Map<string, { text: Message; carried: Carried[] }>();
  const keyFor = remembering(keyOf);
  for (const tally of tallies) {
    for (const finding of tally.external) {
      const key = keyFor(finding.text);
      const item = items.get(key) ?? { text: finding.text, carried: [] };
      item.carried.push({ forces: finding.forces, tally });
      items.set(key, item);
    }
  }
  return [...items.values()].map(({ text, carried }) => ({
    text,
    forces: peakForces(carried, atRow),
  }));
}
