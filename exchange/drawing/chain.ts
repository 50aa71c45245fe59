import type { Steps } from '@/geometry/hole-lines';
import { between, dimension } from '@/geometry/measure';
import type { Vec2 } from '@/geometry/vector';
import type { Translator } from '@/locales/translator';
import { annotate, type Board } from './board';
import { holdsText, placingsOf } from './dimension';
import { inner, minus } from './plane';
import { stepsReading, type Reading } from './readings';

/** Dimensions end to end along one side of a figure that is drawn as seen from the front. */
export interface Chain {
  steps: Steps[];
  /** The point that is measured at a level of the steps. */
  at: (level: number) => Vec2;
  /** Towards the side on which it is written. */
  outward: Vec2;
}

/** Equal steps are one dimension, unless its text finds no room where each of theirs does. */
function readingsIn({ steps, at }: Chain, scale: number, t: Translator): Reading[] {
  const readingOf = (from: number, to: number, count: number): Reading => {
    const [start, end] = [at(from), at(to)];
    const measure = dimension('', '', between([start[0], 0, start[1]], [end[0], 0, end[1]]));
    return stepsReading(measure, count, t);
  };
  const fits = (reading: Reading): boolean => holdsText(reading, reading.measure.value / scale);
  return steps.flatMap(({ from, to, count }) => {
    const whole = readingOf(from, to, count);
    if (fits(whole)) return [whole];
    const step = (to - from) / count;
    const singles = Array.from({ length: count }, (_, index) =>
      readingOf(from + index * step, from + (index + 1) * step, 1),
    );
    return singles.every(fits) ? singles : [whole];
  });
}

/** The long steps first, which keep to one line while the short ones give way. */
export function writeChain(board: Board, chain: Chain, t: Translator): void {
  const readings = readingsIn(chain, board.scale, t);
  for (const reading of readings.sort((a, b) => b.measure.value - a.measure.value)) {
    annotate([board], () =>
      placingsOf(reading, board).filter((placing) => {
        const { through, ends } = placing(1);
        return inner(minus(through, ends[1]), chain.outward) > 0;
      }),
    );
  }
}
