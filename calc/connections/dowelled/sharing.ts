import type { Frame } from '@/geometry/connections/dowelled/plan';
import { toDegrees, type Vec2 } from '@/geometry/vector';
import type { DowelledForce } from '@/model/connections/dowelled/schema';
import { forceIn, type LoadRow } from '@/model/schema';
import type { Fastened } from './fastened';

/* The elastic sharing of one load row among the fasteners, in plain numbers. */

/** In kN and kNm, at the centroid: along a piece, across it, and anticlockwise. */
export type Actions = Record<DowelledForce, number>;

/** The number of fasteners, and the sum of their squared radii. */
export type Spread = Record<'n' | 'Ip', { value: number }>;

/** The group, and the one at the far end of mirrored plates. */
export type Side = 'near' | 'far';

export const sidesOfJoint = ({ joint }: Fastened): Side[] =>
  joint.plate?.far?.kind === 'mirrored' ? ['near', 'far'] : ['near'];

/** What is left of a force when larger ones cancel is the noise of floating point. */
const NOISE = 1e-12;

function sumOf(a: number, b: number): number {
  return Math.abs(a + b) <= NOISE * Math.abs(a) ? 0 : a + b;
}

export const byForce = <Value>(
  of: (force: DowelledForce) => Value,
): Record<DowelledForce, Value> => ({
  N: of('N'),
  V: of('V'),
  M: of('M'),
});

/** On the member. The far group is seen in the mirror, and V has a lever to it. */
export const actionsAt = ({ plan }: Fastened, { N, V, M }: Actions, side: Side): Actions =>
  side === 'near' ? { N, V, M } : { N, V: -V, M: sumOf(M, (V * (plan.far ?? 0)) / 1000) };

export const actionsOf = (fastened: Fastened, row: LoadRow, side: Side): Actions =>
  actionsAt(
    fastened,
    byForce((force) => forceIn(row, force)),
    side,
  );

/** The other pieces hold the member in balance. */
export function actionsIn({ id, along, across }: Frame, { N, V, M }: Actions): Actions {
  if (id === 'member') return { N, V, M };
  return {
    N: -sumOf(N * along[0], V * along[1]),
    V: -sumOf(N * across[0], V * across[1]),
    M: -M,
  };
}

/** Each fastener's share, along and across the piece. It pushes the piece the other way. */
export function sharesOf({ n, Ip }: Spread, points: readonly Vec2[], { N, V, M }: Actions): Vec2[] {
  const perRadius = Ip.value > 0 ? (1000 * M) / Ip.value : 0;
  const along = N / n.value;
  const across = V / n.value;
  return points.map((at) => [sumOf(along, -perRadius * at[1]), sumOf(across, perRadius * at[0])]);
}

/** The acute angle between a share and its piece. */
export const angleOfShare = (share: Vec2): number =>
  toDegrees(Math.atan2(Math.abs(share[1]), Math.abs(share[0])));

/**
 * The indices of the group's corners. A share is linear in its place, and the forces that a
 * fastener bears form a convex set, so no fastener is worse off than the worst of these.
 */
export function cornersOf({ joint: { layout } }: Fastened): number[] {
  const count = layout.rows * layout.columns;
  return [...new Set([0, layout.columns - 1, count - layout.columns, count - 1])];
}
