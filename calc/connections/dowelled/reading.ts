import { ALTERNATES, ALTERNATING_SHARE, opposingForce } from '@/calc/codes/ec5/alternating';
import type { RowReading, Verification } from '@/calc/engine/verifier';
import type { Frame } from '@/geometry/connections/dowelled/plan';
import type { Vec2 } from '@/geometry/vector';
import { remembering } from '@/model/remembering';
import { forceIn } from '@/model/schema';
import { cutsOf, worstBending, worstShear } from './cuts';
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

export function readerOf(fastened: Fastened, lateral: Lateral): Verification<string>['read'] {
  const { plan, member } = fastened;
  const corners = cornersOf(fastened).map((corner) => ({
    corner,
    figure: `corner-${corner}` as const,
  }));
  const cutsIn = remembering((frame: Frame) => cutsOf(fastened, frame));
  const cornersIn = remembering(({ points }: Frame) =>
    corners.flatMap(({ corner }) => points.slice(corner, corner + 1)),
  );
  const isMixed = mixingOf(fastened, lateral);

  function readPiece(
    { traits, names, figures }: RowReading,
    station: Station,
    frame: Frame,
    actions: Actions,
  ): void {
    const name = nameOf(station)(frame.id);
    const mark = (trait: Trait, applies: boolean): void => {
      if (applies) traits.push(name(trait));
    };
    const put = (figure: Figure, value: number): void => {
      names.push(name(figure));
      figures.push(value);
    };
    // A plate has no grain, so only the extremes matter, and those are at the corners.
    const points = frame.id === 'plate' ? cornersIn(frame) : frame.points;
    const shares = sharesOf(fastened, points, actions);
    mark('pulled', actions.N > 0);
    mark('pressed', actions.N < 0);
    mark('sheared', actions.V !== 0);
    mark('turned', actions.M !== 0);
    mark(
      'along',
      shares.some((share) => share[0] !== 0),
    );
    mark(
      'towards-end',
      shares.some((share) => share[0] > 0),
    );
    const { momentShare, shearLever } = worstBending(cutsIn(frame), actions);
    put('moment-share', momentShare);
    put('shear-lever', shearLever);
    if (frame.id === 'plate') return;

    const { flattest, steepest, upper, lower, loadedEnd } = directionsOf(shares);
    mark('end', loadedEnd !== undefined);
    mark('upper', upper !== undefined);
    mark('lower', lower !== undefined);
    mark(
      'mixed',
      frame === member.frame && flattest !== undefined && isMixed(flattest, steepest ?? 0),
    );
    put('flattest', flattest ?? 90);
    put('steepest', steepest ?? 0);
    put('end', loadedEnd ?? steepest ?? 0);
    put('upper', upper ?? 0);
    put('lower', lower ?? 0);
    for (const { corner, figure } of corners) put(figure, angleOfShare(shares[corner] ?? [0, 0]));
    const { count, lever } = worstShear(fastened, cutsIn(frame), actions);
    put('count', count);
    put('lever', lever);
  }

  function readGroups(reading: RowReading, row: Actions, isAlternating: boolean): void {
    for (const side of sidesOfJoint(fastened)) {
      const actions = actionsAt(fastened, row, side);
      for (const frame of [plan.member, plan.other]) {
        readPiece(
          reading,
          isAlternating ? `${side} alternating` : side,
          frame,
          actionsIn(frame, actions),
        );
      }
    }
  }

  return (row, rows) => {
    const own = byForce((force) => forceIn(row, force));
    const reading: RowReading = {
      traits: [],
      names: Object.keys(own),
      figures: Object.values(own),
    };
    readGroups(reading, own, false);
    const opposing = byForce((force) =>
      opposingForce(row, rows, force, fastened.joint.serviceClass),
    );
    if (Object.values(opposing).every((force) => force === 0)) return reading;
    reading.traits.push(ALTERNATES);
    reading.names.push(...OPPOSING);
    reading.figures.push(...Object.values(opposing));
    readGroups(
      reading,
      byForce((force) => own[force] - ALTERNATING_SHARE * opposing[force]),
      true,
    );
    return reading;
  };
}
