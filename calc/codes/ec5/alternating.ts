import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import { isLasting } from '@/calc/engine/timing';
import type { ServiceClass } from '@/catalog/annexes';
import { ec5 } from '@/catalog/source';
import { remembering, rememberingWeakly } from '@/model/remembering';
import { forceIn, type LoadRow } from '@/model/schema';

/* A connection whose lasting forces change their sign is weaker for it. */

export const ALTERNATING = ec5('8.1.5', 'assumed');

/** The trait of a load row that has an opposing force. */
export const ALTERNATES = 'alternates';

/** Of the opposite force, which is added. */
export const ALTERNATING_SHARE = 0.5;

type Span = Record<'least' | 'most', number>;

function widen(span: Span, value: number): void {
  if (value < span.least) span.least = value;
  if (value > span.most) span.most = value;
}

function spansOf(rows: readonly LoadRow[], force: string): (node: string | undefined) => Span {
  const all = { least: 0, most: 0 };
  const byNode = new Map<string | undefined, Span>();
  for (const row of rows) {
    const node = row.node || undefined;
    let own = byNode.get(node);
    if (!own) byNode.set(node, (own = { least: 0, most: 0 }));
    const value = forceIn(row, force);
    widen(all, value);
    widen(own, value);
  }
  // A row without a node acts at every node.
  const common = byNode.get(undefined) ?? { least: 0, most: 0 };
  return (node) => {
    const own = node ? (byNode.get(node) ?? common) : all;
    return { least: Math.min(own.least, common.least), most: Math.max(own.most, common.most) };
  };
}

const spansIn = rememberingWeakly((rows: readonly LoadRow[]) =>
  remembering((serviceClass: ServiceClass) => {
    const lasting = rows.filter((row) => isLasting(row, serviceClass));
    return remembering((force: string) => remembering(spansOf(lasting, force)));
  }),
);

/** By node, the least and the greatest of a force in the rows that are medium-term or longer. */
export const lastingSpans = (
  rows: readonly LoadRow[],
  force: string,
  serviceClass: ServiceClass,
): ((node: string | undefined) => Span) => spansIn(rows)(serviceClass)(force);

/** For a row that is medium-term or longer: the greatest such force of the other sign, at its node. */
export function opposingForce(
  row: LoadRow,
  rows: readonly LoadRow[],
  force: string,
  serviceClass: ServiceClass,
): number {
  const own = forceIn(row, force);
  if (own === 0 || !isLasting(row, serviceClass)) return 0;
  const { least, most } = lastingSpans(rows, force, serviceClass)(row.node);
  return own > 0 ? least : most;
}

/** Both have their signs. */
export const alternating = (symbol: string, force: Quantity, opposing: Quantity): Quantity =>
  derive(symbol, force.unit, ALTERNATING)`${force} - ${ALTERNATING_SHARE} * ${opposing}`;
