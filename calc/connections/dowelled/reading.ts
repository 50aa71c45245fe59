import type { RowReading } from '@/calc/engine/verifier';
import type { Frame } from '@/geometry/connections/dowelled/plan';
import type { Vec2 } from '@/geometry/vector';
import { remembering } from '@/model/remembering';
import { forceIn, type LoadRow } from '@/model/schema';
import { natureOf, type Lateral } from './capacity';
import type { Fastened } from './fastened';
import {
  actionsIn,
  actionsOf,
  angleOfShare,
  cornersOf,
  sharesOf,
  sidesOfJoint,
  type Actions,
  type Side,
} from './sharing';

/* What the checks need to know of a load row, from every fastener's force in every piece. */

export type Trait =
  /** The piece as a whole: in tension or compression, sheared, or turned. */
  | 'pulled'
  | 'pressed'
  | 'sheared'
  | 'turned'
  /** Some fastener: pushes along the piece, pushes towards its end, or does not push away from it. */
  | 'along'
  | 'towards-end'
  | 'end'
  /** Some fastener pushes towards this edge. */
  | 'upper'
  | 'lower'
  /** The shear planes fail in ways that cannot be added. */
  | 'mixed';

export type Figure =
  /** Angles to the grain: the least and greatest of all, and those that set the end's and edges' distances. */
  | 'flattest'
  | 'steepest'
  | 'end'
  | 'upper'
  | 'lower'
  | `corner-${number}`
  /** Of the fasteners before the cut with the most shear: their number, and the sum of their places. */
  | 'count'
  | 'lever';

export const nameOf = remembering((side: Side) =>
  remembering((frame: Frame['id']) =>
    remembering((name: Trait | Figure) => `${side} ${frame} ${name}`),
  ),
);

type Directions = Partial<
  Record<'flattest' | 'steepest' | 'upper' | 'lower' | 'loadedEnd', number>
>;

/** An angle is absent where no fastener pushes that way. */
function directionsOf(shares: Vec2[]): Directions {
  const found: Directions = {};
  for (const share of shares) {
    const [along, across] = share;
    if (along === 0 && across === 0) continue;
    const angle = angleOfShare(share);
    found.flattest = Math.min(angle, found.flattest ?? angle);
    found.steepest = Math.max(angle, found.steepest ?? angle);
    if (across < 0) found.upper = Math.max(angle, found.upper ?? angle);
    if (across > 0) found.lower = Math.max(angle, found.lower ?? angle);
    if (along >= 0) found.loadedEnd = Math.min(angle, found.loadedEnd ?? angle);
  }
  return found;
}

type Cut = Record<'count' | 'lever', number>;

/** One behind each fastener or column, from the end. A piece that runs on is also cut from its other side. */
function cutsOf({ points, end }: Frame): Cut[] {
  const places = points.map(([u]) => u).sort((a, b) => a - b);
  let lever = 0;
  const cuts = places.flatMap((place, index): Cut[] => {
    lever += place;
    if (index === places.length - 1) return [{ count: places.length, lever: 0 }];
    return (places[index + 1] ?? Infinity) - place > 1e-6 ? [{ count: index + 1, lever }] : [];
  });
  return end === undefined ? cuts.flatMap((cut) => [cut, { ...cut, lever: 0 - cut.lever }]) : cuts;
}

function worstCut({ n, Ip }: Fastened, cuts: Cut[], { V, M }: Actions): Cut {
  const shear = ({ count, lever }: Cut): number =>
    Math.abs((V * count) / n.value + (lever === 0 ? 0 : (1000 * M * lever) / Ip.value));
  return cuts.reduce((found, next) => (shear(next) >= shear(found) ? next : found));
}

/** Weaker timber only ever turns a plane from bending to crushing, so the two extremes tell for all between. */
function mixingOf(
  { joint }: Fastened,
  lateral: Lateral,
): (flattest: number, steepest: number) => boolean {
  const natureAt = (angle: number): string => natureOf(lateral.atAngle(angle));
  const isMixed = (flat: string, steep: string): boolean => flat === 'mixed' || flat !== steep;
  if ((joint.plate?.count ?? 1) === 1) return () => false;
  const [along, across] = [natureAt(0), natureAt(90)];
  if (along === across) return () => along === 'mixed';
  // A row of fasteners is checked along the grain, as soon as any force acts that way.
  return (flattest, steepest) => isMixed(flattest < 90 ? along : across, natureAt(steepest));
}

export function readerOf(fastened: Fastened, lateral: Lateral): (row: LoadRow) => RowReading {
  const { plan, member } = fastened;
  const corners = cornersOf(fastened);
  const cutsIn = remembering(cutsOf);
  const isMixed = mixingOf(fastened, lateral);

  function readPiece(
    { traits, figures }: RowReading,
    side: Side,
    frame: Frame,
    actions: Actions,
  ): void {
    const name = nameOf(side)(frame.id);
    const mark = (trait: Trait, applies: boolean): void => {
      if (applies) traits.push(name(trait));
    };
    const shares = sharesOf(fastened, frame.points, actions);
    mark('pulled', actions.N > 0);
    mark('pressed', actions.N < 0);
    mark('sheared', actions.V !== 0);
    mark('turned', actions.M !== 0);
    mark(
      'along',
      shares.some(([along]) => along !== 0),
    );
    mark(
      'towards-end',
      shares.some(([along]) => along > 0),
    );
    if (frame.id === 'plate') return;

    const { flattest, steepest, upper, lower, loadedEnd } = directionsOf(shares);
    mark('end', loadedEnd !== undefined);
    mark('upper', upper !== undefined);
    mark('lower', lower !== undefined);
    mark(
      'mixed',
      frame === member.frame && flattest !== undefined && isMixed(flattest, steepest ?? 0),
    );
    figures[name('flattest')] = flattest ?? 90;
    figures[name('steepest')] = steepest ?? 0;
    figures[name('end')] = loadedEnd ?? steepest ?? 0;
    figures[name('upper')] = upper ?? 0;
    figures[name('lower')] = lower ?? 0;
    for (const corner of corners) {
      figures[name(`corner-${corner}`)] = angleOfShare(shares[corner] ?? [0, 0]);
    }
    const { count, lever } = worstCut(fastened, cutsIn(frame), actions);
    figures[name('count')] = count;
    figures[name('lever')] = lever;
  }

  return (row) => {
    const figures = { N: forceIn(row, 'N'), V: forceIn(row, 'V'), M: forceIn(row, 'M') };
    const reading: RowReading = { traits: [], figures };
    for (const side of sidesOfJoint(fastened)) {
      const actions = actionsOf(fastened, row, side);
      for (const frame of [plan.member, plan.other]) {
        readPiece(reading, side, frame, actionsIn(frame, actions));
      }
    }
    return reading;
  };
}
