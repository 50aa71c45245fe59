import { furthestBuilt, snapped, type Driver } from '@/calc/explore/probing/driver';
import type { Grip } from '@/calc/explore/probing/grips';
import type { Allowed } from '@/calc/explore/probing/limits';
import type { Vec2 } from '@/geometry/vector';
import type { Projection } from '../projection';

type Project = Projection['project'];

/** How many pixels past a limit the pointer must go before the grip follows. */
const STICKINESS = 14;
const ITERATIONS = 12;
/** In mm or degrees: a stride that is safe on an arc. */
const LONGEST_TURN = 30;

/** On the screen: where a grip is, and how far it goes for one unit of its field. */
function motionOf(
  grip: Grip,
  added: number,
  project: Project,
): { at: Vec2; pace: Vec2 } | undefined {
  const [at, next] = [project(grip.at(added)), project(grip.at(added + 1))];
  return at && next && { at, pace: [next[0] - at[0], next[1] - at[1]] };
}

/** What must be added to the field to bring the grip nearest to a point, starting from a guess. */
function addedToReach(hold: Hold, [x, y]: Vec2, guess: number): number {
  const stride = hold.driver.measure.kind === 'angle' ? LONGEST_TURN : Infinity;
  let added = guess;
  for (let round = 0; round < ITERATIONS; round += 1) {
    const motion = motionOf(hold.grip, added, hold.project);
    if (!motion) return guess;
    const { at, pace } = motion;
    const ahead = ((x - at[0]) * pace[0] + (y - at[1]) * pace[1]) / Math.hypot(...pace) ** 2;
    added += Math.max(-stride, Math.min(stride, ahead));
  }
  return Number.isFinite(added) ? added : guess;
}

/** A grip as it was when it was taken hold of. */
export interface Hold {
  driver: Driver;
  grip: Grip;
  project: Project;
  allowed: Allowed;
}

export interface Position {
  value: number;
  /** What holds it there: a limit of the rules, or the end of what can be built. */
  stop?: 'atLeast' | 'atMost' | 'atEnd';
}

/** The value for a grip that is pulled to a point on the screen, from where it last stood. */
export function pulledTo(hold: Hold, point: Vec2, last: Position): Position {
  const { driver, grip, project, allowed } = hold;
  const added = addedToReach(hold, point, last.value - driver.value);
  const pixelsPerUnit = Math.hypot(...(motionOf(grip, added, project)?.pace ?? [1, 0]));
  const wanted = snapped(driver, driver.value + added);

  // A limit holds only on its far side, so that every allowed value can be reached.
  const { least = NaN, most = NaN } = typeof allowed === 'object' ? allowed : {};
  const holds = (beyond: number): boolean => beyond >= 0 && beyond * pixelsPerUnit < STICKINESS;
  if (holds(least - wanted)) return { value: least, stop: 'atLeast' };
  if (holds(wanted - most)) return { value: most, stop: 'atMost' };

  const value = furthestBuilt(driver, last.value, wanted);
  return value === wanted ? { value } : { value, stop: 'atEnd' };
}
