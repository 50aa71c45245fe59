import type { Frame } from '@/geometry/connections/dowelled/plan';
import type { Actions, Spread } from './sharing';

/* The forces inside a piece, where it is cut across the group. They are those of the fasteners before the cut. */

/** Their number, and the sum of their places along the piece. */
type Shear = Record<'count' | 'lever', number>;

/** The bending moment is momentShare · M − shearLever · V. */
type Bending = Record<'momentShare' | 'shearLever', number>;

export interface Cuts {
  shear: Shear[];
  bending: Bending[];
}

/** In mm. */
const TOLERANCE = 1e-6;

/** One on either side of each fastener or column, from the end. A piece that runs on is sheared from both ends. */
export function cutsOf({ n, Ip }: Spread, { points, end }: Pick<Frame, 'points' | 'end'>): Cuts {
  const inOrder = points.toSorted((a, b) => a[0] - b[0]);
  const cuts: Cuts = { shear: [], bending: [] };
  let [count, lever, polar] = [0, 0, 0];
  const bendingAt = (place: number): Bending => ({
    momentShare: Ip.value > 0 ? (polar - place * lever) / Ip.value : 0,
    shearLever: (count * place - lever) / n.value,
  });
  for (const [place, offset] of inOrder) {
    count += 1;
    lever = count < inOrder.length ? lever + place : 0;
    polar += place ** 2 + offset ** 2;
    const next = inOrder[count]?.[0];
    if (next !== undefined && next - place < TOLERANCE) continue;
    cuts.shear.push({ count, lever });
    if (end === undefined) cuts.shear.push({ count, lever: 0 - lever });
    cuts.bending.push(bendingAt(place));
    if (next !== undefined) cuts.bending.push(bendingAt(next));
  }
  return cuts;
}

/** Of equals, the last. */
function worstOf<Cut>(cuts: Cut[], force: (cut: Cut) => number): Cut {
  let worst = cuts[0] as Cut;
  let greatest = 0;
  for (const cut of cuts) {
    const size = Math.abs(force(cut));
    if (size < greatest) continue;
    worst = cut;
    greatest = size;
  }
  return worst;
}

export const worstShear = ({ n, Ip }: Spread, { shear }: Cuts, { V, M }: Actions): Shear =>
  worstOf(
    shear,
    ({ count, lever }) => (V * count) / n.value + (lever === 0 ? 0 : (1000 * M * lever) / Ip.value),
  );

export const worstBending = ({ bending }: Cuts, { V, M }: Actions): Bending =>
  worstOf(bending, ({ momentShare, shearLever }) => 1000 * M * momentShare - V * shearLever);
