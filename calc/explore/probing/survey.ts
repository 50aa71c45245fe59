import type { NumberField } from '@/model/fields';
import { LIMITS } from '@/model/schema';
import type { Search } from './stepwise';
import type { Trial } from './trials';

export interface Sample {
  value: number;
  /** Undefined where the joint cannot be built. */
  trial: Trial | undefined;
}

type Scale = Pick<NumberField, 'unit' | 'step'>;

export const FULL_TURN = 360;
const ANGLE_GRID = 10;
const GRID_RATIO = 1.5;
export const NOISE = 1e-6;

/** The nearest multiple of a step, without the noise of floating point. */
export const onStep = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(12)) + 0;

function gridOf({ unit, step }: Scale): number[] {
  if (unit === '°') {
    const length = (2 * FULL_TURN) / ANGLE_GRID + 1;
    return Array.from({ length }, (_, index) => index * ANGLE_GRID - FULL_TURN);
  }
  const grid = [0, LIMITS.size];
  for (let value = step; value < LIMITS.size; value *= GRID_RATIO) grid.push(value);
  // An offset has a sign. For any other size these are refused before anything is built.
  return grid.flatMap((value) => [value, -value]);
}

const turnsBetween = (low: Sample, high: Sample): boolean =>
  String(low.trial?.faults) !== String(high.trial?.faults);

/** Some rule is nearer to its limit here than on either side, so it may turn and turn back. */
function isNearMiss(low: Sample | undefined, here: Sample, high: Sample | undefined): boolean {
  return [...(here.trial?.margins ?? [])].some(([id, margin]) =>
    [low, high].every((other) => {
      const beside = other?.trial?.margins.get(id);
      return beside !== undefined && (margin < 0 ? margin - beside : beside - margin) > NOISE;
    }),
  );
}

/** The middles of the intervals in which a rule turns, or may. */
const doubtful = (samples: Sample[]): number[] =>
  samples.flatMap((high, index) => {
    const low = samples[index - 1];
    if (!low) return [];
    const isDoubtful =
      turnsBetween(low, high) ||
      isNearMiss(samples[index - 2], low, high) ||
      isNearMiss(low, high, samples[index + 1]);
    return isDoubtful ? [(low.value + high.value) / 2] : [];
  });

/** Samples over all that a field can hold, in order. They lie a step apart wherever a rule turns. */
export function* survey(
  scale: Scale,
  present: number,
  trialAt: (value: number) => Trial | undefined,
): Search<Sample[]> {
  const samples: Sample[] = [];
  const tried = new Set<number>();
  let wanted = [present - scale.step, present, present + scale.step, ...gridOf(scale)];
  for (;;) {
    const fresh = new Set(wanted.map((value) => onStep(value, scale.step)));
    const untried = [...fresh].filter((value) => !tried.has(value));
    if (untried.length === 0) return samples;
    for (const value of untried) {
      tried.add(value);
      samples.push({ value, trial: trialAt(value) });
      yield;
    }
    wanted = doubtful(samples.sort((a, b) => a.value - b.value));
  }
}
