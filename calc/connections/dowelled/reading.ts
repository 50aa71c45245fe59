import { ALTERNATES, ALTERNATING_SHARE, opposingForce } from '@/calc/codes/ec5/alternating';
import type { RowReading, Verification } from '@/calc/engine/verifier';
import type { Frame } from '@/geometry/connections/dowelled/plan';
import type { Vec2 } from '@/geometry/vector';
import { remembering } from '@/model/remembering';
import { forceIn } from '@/model/schema';
import { cutsOf, worstBending, worstShear, type Cuts } from './cuts';
import { natureOf, type Lateral } from './capacity';
import type { Fastened } from './fastened';
import {
  actionsIn,
  actionsAt,
  angleOfShare,
  byForce,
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
  | 'lever'
  /** Of the section with the most bending: its share of M, and the lever of V. */
  | 'moment-share'
  | 'shear-lever';

/** A group under a row's forces, or under those with half the opposite ones added. */
export type Station = Side | `${Side} alternating`;

export const nameOf = remembering((station: Station) =>
  remembering((frame: Frame['id']) =>
    remembering((name: Trait | Figure) => `${station} ${frame} ${name}`),
  ),
);

const OPPOSING = Object.values(byForce((force) => `opposing ${force}`));

export type Directions = Partial<
  Record<'flattest' | 'steepest' | 'upper' | 'lower' | 'loadedEnd', number>
>;

/** An angle is absent where no fastener pushes that way. */
export function directionsOf(shares: Vec2[]): Directions {
  const found: Directions = {
    flattest: undefined,
    steepest: undefined,
    upper: undefined,
    lower: undefined,
    loadedEnd: undefined,
  };
  for (const share of shares) {
    const along = share[0];
    const across = share[1];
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

const isAlong = (share: Vec2): boolean => share[0] !== 0;
const isTowardsEnd = (share: Vec2): boolean => share[0] > 0;

/** One piece at one station, with all that is the same for every row. */
interface Place {
  frame: Frame;
  side: Side;
  cuts: Cuts;
  points: readonly Vec2[];
  name: (name: Trait | Figure) => string;
}

const OF_ANY_PIECE: Figure[] = ['moment-share', 'shear-lever'];
const OF_TIMBER: Figure[] = ['flattest', 'steepest', 'end', 'upper', 'lower', 'count', 'lever'];

export function readerOf(fastened: Fastened, lateral: Lateral): Verification<string>['read'] {
  const { joint, plan, member } = fastened;
  const corners = cornersOf(fastened);
  const cutsIn = remembering((frame: Frame) => cutsOf(fastened, frame));
  const isMixed = mixingOf(fastened, lateral);

  const placesAt = (stationOf: (side: Side) => Station): Place[] =>
    sidesOfJoint(fastened).flatMap((side) =>
      [plan.member, plan.other].map((frame) => ({
        frame,
        side,
        cuts: cutsIn(frame),
        // A plate has no grain, so only the extremes matter, and those are at the corners.
        points:
          frame.id === 'plate'
            ? frame.points.filter((_, index) => corners.includes(index))
            : frame.points,
        name: nameOf(stationOf(side))(frame.id),
      })),
    );

  /** In the order in which `readPiece` gives them. */
  const namesAt = ({ frame, name }: Place): string[] =>
    (frame.id === 'plate'
      ? OF_ANY_PIECE
      : [...OF_ANY_PIECE, ...OF_TIMBER, ...corners.map((corner) => `corner-${corner}` as const)]
    ).map(name);

  function readPiece({ traits, figures }: RowReading, place: Place, row: Actions): void {
    const { frame, cuts, name } = place;
    const actions = actionsIn(frame, actionsAt(fastened, row, place.side));
    const shares = sharesOf(fastened, place.points, actions);
    if (actions.N !== 0) traits.push(name(actions.N > 0 ? 'pulled' : 'pressed'));
    if (actions.V !== 0) traits.push(name('sheared'));
    if (actions.M !== 0) traits.push(name('turned'));
    if (shares.some(isAlong)) traits.push(name('along'));
    if (shares.some(isTowardsEnd)) traits.push(name('towards-end'));
    const { momentShare, shearLever } = worstBending(cuts, actions);
    figures.push(momentShare, shearLever);
    if (frame.id === 'plate') return;

    const { flattest, steepest = 0, upper, lower, loadedEnd } = directionsOf(shares);
    if (loadedEnd !== undefined) traits.push(name('end'));
    if (upper !== undefined) traits.push(name('upper'));
    if (lower !== undefined) traits.push(name('lower'));
    if (frame === member.frame && flattest !== undefined && isMixed(flattest, steepest)) {
      traits.push(name('mixed'));
    }
    const { count, lever } = worstShear(fastened, cuts, actions);
    figures.push(flattest ?? 90, steepest, loadedEnd ?? steepest, upper ?? 0, lower ?? 0);
    figures.push(count, lever);
    for (const corner of corners) figures.push(angleOfShare(shares[corner] ?? [0, 0]));
  }

  const [steady, alternating] = [
    placesAt((side) => side),
    placesAt((side) => `${side} alternating`),
  ];
  const names = ['N', 'V', 'M', ...steady.flatMap(namesAt)];
  const allNames = [...names, ...OPPOSING, ...alternating.flatMap(namesAt)];

  return (row, rows) => {
    const own = byForce((force) => forceIn(row, force));
    const reading: RowReading = { traits: [], names, figures: [own.N, own.V, own.M] };
    for (const place of steady) readPiece(reading, place, own);
    const opposing = byForce((force) => opposingForce(row, rows, force, joint.serviceClass));
    const { N, V, M } = opposing;
    if (N === 0 && V === 0 && M === 0) return reading;
    reading.traits.push(ALTERNATES);
    reading.names = allNames;
    reading.figures.push(N, V, M);
    const added = byForce((force) => own[force] - ALTERNATING_SHARE * opposing[force]);
    for (const place of alternating) readPiece(reading, place, added);
    return reading;
  };
}
