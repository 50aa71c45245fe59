import type { Angle, Distance, Measure } from '@/geometry/assembly';
import {
  add,
  advance,
  angleBetween,
  cross,
  distance,
  dot,
  normalise,
  subtract,
  toRadians,
  type Vec3,
} from '@/geometry/vector';
import { nudged, type Driver } from './driver';

export type End = 'from' | 'to';

/** An end of a dimension that moves with its field. */
export interface Grip {
  end: End;
  /** Where it is when something has been added to the field. */
  at: (added: number) => Vec3;
}

export const ENDS: End[] = ['from', 'to'];
/** In mm or degrees for one unit of the field. Anything slower stands still. */
const SLOWEST = 0.05;
/** An end that goes further in one step has flipped to the other side. */
const FASTEST_TURN = 5;

/** An end of the dimension line, or of the arc. */
export const endOf = (measure: Measure, end: End): Vec3 =>
  measure.kind === 'distance'
    ? add(measure[end], measure.offset)
    : advance(measure.vertex, measure[end], measure.radius);

function sliding(now: Distance, next: Distance, by: number, end: End): Grip[] {
  // A distance that is 0 has a direction only once it has been nudged.
  const longer = distance(now.from, now.to) > distance(next.from, next.to) ? now : next;
  const axis = normalise(subtract(longer.to, longer.from));
  const rate = dot(subtract(next[end], now[end]), axis) / by;
  if (!(Math.abs(rate) > SLOWEST)) return [];
  return [{ end, at: (added) => advance(endOf(now, end), axis, rate * added) }];
}

function turning(now: Angle, next: Angle, by: number, end: End): Grip[] {
  const { vertex, radius, [end]: arm } = now;
  const rate = angleBetween(arm, next[end]) / by;
  if (Math.abs(rate) < SLOWEST || Math.abs(rate) > FASTEST_TURN) return [];
  const sideways = normalise(cross(cross(arm, next[end]), arm));
  const at = (added: number): Vec3 => {
    const turn = toRadians(rate * added);
    return advance(
      advance(vertex, arm, radius * Math.cos(turn)),
      sideways,
      radius * Math.sin(turn),
    );
  };
  return [{ end, at }];
}

/** Which ends move, and how, is found by assembling the joint with the field nudged. */
export function gripsOf(driver: Driver): Grip[] {
  const nudge = nudged(driver);
  if (!nudge) return [];
  const [now, next] = [driver.measure, nudge.measure];
  return ENDS.flatMap((end) => {
    if (now.kind === 'angle') return next.kind === 'angle' ? turning(now, next, nudge.by, end) : [];
    return next.kind === 'distance' ? sliding(now, next, nudge.by, end) : [];
  });
}
