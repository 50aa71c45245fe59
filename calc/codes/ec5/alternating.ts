import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import { ec5 } from '@/catalog/source';
import { rememberingWeakly } from '@/model/remembering';
import { forceIn, type LoadRow } from '@/model/schema';

/* A connection whose lasting forces change their sign is weaker for it. */

export const ALTERNATING = ec5('8.1.5', 'assumed');

/** Of the opposite force, which is added. */
export const ALTERNATING_SHARE = 0.5;

const isLasting = ({ duration }: LoadRow): boolean =>
  duration === 'permanent' || duration === 'long' || duration === 'medium';

type Span = Record<'least' | 'most', number>;

function spansOf(rows: readonly LoadRow[], force: string): (node: string | undefined) => Span {
  const all = { least: 0, most: 0 };
  const byNode = new Map<string | undefined, Span>();
  for (const row of rows.filter(isLasting)) {
    const own = byNode.get(row.node) ?? { least: 0, most: 0 };
    byNode.set(row.node, own);
    for (const span of [all, own]) {
      span.least = Math.min(span.least, forceIn(row, force));
      span.most = Math.max(span.most, forceIn(row, force));
    }
  }
  // A row without a node acts at every node.
  const common = byNode.get(undefined) ?? { least: 0, most: 0 };
  return (node) => {
    const own = node === undefined ? all : (byNode.get(node) ?? common);
    return { least: Math.min(own.least, common.least), most: Math.max(own.most, common.most) };
  };
}

const spansIn = rememberingWeakly<readonly LoadRow[], Map<string, ReturnType<typeof spansOf>>>(
  () => new Map(),
);

/** For a row that is medium-term or longer: the greatest such force of the other sign, at its node. */
export function opposingForce(row: LoadRow, rows: readonly LoadRow[], force: string): number {
  const own = forceIn(row, force);
  if (own === 0 || !isLasting(row)) return 0;
  const known = spansIn(rows);
  const spanAt = known.get(force) ?? spansOf(rows, force);
  known.set(force, spanAt);
  const { least, most } = spanAt(row.node);
  return own > 0 ? least : most;
}

/** Both have their signs. */
export const alternating = (symbol: string, force: Quantity, opposing: Quantity): Quantity =>
  derive(symbol, force.unit, ALTERNATING)`${force} - ${ALTERNATING_SHARE} * ${opposing}`;
