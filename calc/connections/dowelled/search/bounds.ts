import { effectiveBolts, effectiveNails } from '@/calc/codes/ec5/groups';
import { given } from '@/calc/engine/formula/quantity';
import type { Vec2 } from '@/geometry/vector';
import type { Duration } from '@/catalog/annexes';
import { remembering } from '@/model/remembering';
import { angleOf, type Lateral } from '../capacity';
import { outOfScope } from '../conditions';
import { countsAsNail } from '../fastener';
import { directionsOf, type Directions } from '../reading';
import { actionsIn, angleOfShare, sharesOf, type Actions } from '../sharing';
import { lateralsOf } from '../verify';
import {
  atGroups,
  cornersOf,
  perRadius,
  pointsOf,
  type Draft,
  type Pattern,
  type Sample,
  type Sketch,
  type TimberAxes,
} from './sketch';
import { NOISE } from './steps';

/* What the fasteners and their distances make of one load row, without a model being built. */

export interface Load extends Actions {
  duration: Duration;
  /** From a characteristic capacity to its design value. */
  factor: number;
  /** With its share of the opposite forces, where lasting ones alternate. */
  alternating: Actions;
}

const sharesAt = ({ axes, n, Ip }: Sketch, points: Vec2[], actions: Actions): Vec2[] =>
  sharesOf({ n: { value: n }, Ip: { value: Ip } }, points, actionsIn(axes.frame, actions));

export const cornerShares = (sketch: Sketch, actions: Actions): Vec2[] =>
  sharesAt(sketch, actions.M === 0 ? [[0, 0]] : cornersOf(sketch), actions);

export const directionsIn = (sketch: Sketch, actions: Actions): Directions =>
  directionsOf(sharesAt(sketch, actions.M === 0 ? [[0, 0]] : pointsOf(sketch).flat(), actions));

/** No more than the utilisation of the worst fastener, or of the worst row of them. */
export function fastenerBound({
  joint: { fastener },
  fastened,
}: Sample): (pattern: Pattern, load: Load, actions: Actions) => number {
  if (outOfScope(fastened).length > 0) return () => 0;
  // A screw's rope effect falls with the number of screws.
  const lateralsAmong = remembering(
    (count: number) => lateralsOf({ ...fastened, n: given('n', count, '') }),
    (count) => (fastener.kind === 'screw' ? count : 0),
  );
  // By whole degrees in the member and in the second member. A flatter force is borne no worse.
  const capacities = remembering((lateral: Lateral) =>
    remembering((own: number) =>
      remembering(
        (other: number) =>
          lateral.at((wood) => angleOf(wood, wood === fastened.member ? own : other)).FvRk.value,
      ),
    ),
  );
  const effective = remembering((count: number) =>
    remembering((spacing: number) => {
      if (count === 1) return 1;
      const row = { n: given('n', count, ''), a1: given('a_1', spacing, 'mm'), d: fastened.d };
      return (
        countsAsNail(fastener) ? effectiveNails(row, fastener.predrilled) : effectiveBolts(row)
      ).value;
    }),
  );
  const degrees = (share: Vec2 | undefined): number =>
    share ? Math.floor(angleOfShare(share)) : 0;

  return ({ grid, timbers }, load, actions) => {
    const lateral = lateralsAmong(grid.rows * grid.columns)(() => load.duration);
    let worst = 0;
    for (const sketch of timbers) {
      const { axes, n, Ip, lines, inLine, step, sideStep } = sketch;
      if (Ip === 0 && actions.M !== 0) return Infinity;
      const own = actionsIn(axes.frame, actions);
      const offAxis = (Math.abs(sideStep[1]) * (lines - 1)) / 2;
      const force = inLine * (Math.abs(own.N) / n + Math.abs(perRadius(sketch, own)) * offAxis);
      const nef = effective(inLine)(Math.abs(step[0]));
      worst = Math.max(worst, force / nef / lateral.along(axes.wood).FvRk.value);
    }
    const [shares = [], others] = timbers.map((sketch) => cornerShares(sketch, actions));
    shares.forEach((share, corner) => {
      const capacity = capacities(lateral)(degrees(share))(degrees(others?.[corner]));
      worst = Math.max(worst, Math.sqrt(share[0] ** 2 + share[1] ** 2) / capacity);
    });
    return worst / load.factor;
  };
}

/** The least end distance under these actions. Infinite where a spacing or an edge is too near. */
function leastEnd(sketch: Sketch<TimberAxes>, actions: Actions): number {
  const { axes, lines, inLine, step, sideStep, reach } = sketch;
  const { a1, a2, a3t, a3c, a4t } = axes.table;
  const { flattest, steepest, upper, lower, loadedEnd } = directionsIn(sketch, actions);
  if (flattest === undefined || steepest === undefined) return 0;
  const least = (rule: typeof a1, angle: number): number =>
    rule(given('α', angle, '°')).value - NOISE;
  const edge = axes.frame.depth / 2 - reach[1];
  const isTooNear =
    (inLine > 1 && Math.abs(step[0]) < least(a1, flattest)) ||
    (lines > 1 && Math.abs(sideStep[1]) < least(a2, steepest)) ||
    [upper, lower].some((angle) => angle !== undefined && edge < least(a4t, angle));
  if (isTooNear) return Infinity;
  return loadedEnd === undefined ? least(a3c, steepest) : least(a3t, loadedEnd);
}

export const breaksDistance = (draft: Draft, load: Load): boolean =>
  atGroups(draft, load).some((actions) =>
    draft.pattern.timbers.some((sketch, index) => {
      const end = index === 0 ? draft.ends.member : draft.ends.second;
      return (end ?? Number.MAX_VALUE) < leastEnd(sketch, actions);
    }),
  );
