import type { Point } from '@/calc/explore/margin/point';
import type { Sweep } from '@/calc/explore/margin/sweep';
import { onStep } from '@/calc/explore/probing/survey';

/** In the units of the drawing, which are about a pixel. */
export const FRAME = { width: 290, height: 164, left: 24, right: 286, top: 16, bottom: 144 };

/** The top of the utilisation axis follows the curve between these. */
const CEILING = { least: 1.25, most: 2.5, headroom: 1.08 };
const MOST_TICKS = 6;
/** How near the pointer must come to be drawn to the end of a band. */
const SNAP = 2.5;

export interface Scales {
  /** The least and the greatest value that are shown. */
  least: number;
  most: number;
  ticks: number[];
  levels: number[];
  x: (value: number) => number;
  y: (utilisation: number) => number;
  valueAt: (x: number) => number;
}

function ticksOf(least: number, most: number, step: number): number[] {
  const rough = Math.max(step, (most - least) / MOST_TICKS);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const gap = decade * ([1, 2, 5].find((times) => times * decade >= rough) ?? 10);
  const first = Math.ceil(least / gap);
  const length = Math.floor(most / gap) - first + 1;
  return Array.from({ length }, (_, index) => onStep((first + index) * gap, gap));
}

export function scalesOf({ points, bands, present }: Sweep, step: number): Scales {
  const [least, most] = [bands[0]?.from ?? 0, bands.at(-1)?.to ?? 0];
  // Each value owns half a step on either side, so that a band of one value has a width.
  const start = least - step / 2;
  const perUnit = (FRAME.right - FRAME.left) / (most - least + step);
  const peak = Math.max(...points.map(({ utilisation }) => utilisation ?? 0));
  const now = points.find(({ value }) => value === present)?.utilisation ?? 0;
  const ceiling = Math.max(
    CEILING.least,
    CEILING.headroom * Math.max(now, Math.min(peak, CEILING.most)),
  );
  const x = (value: number): number => FRAME.left + (value - start) * perUnit;
  const marks = [...bands.flatMap(({ from, to }) => [from, to]), present ?? least];
  return {
    least,
    most,
    ticks: ticksOf(least, most, step),
    levels: ticksOf(0, ceiling, 0.5),
    x,
    y: (utilisation) => FRAME.bottom - ((FRAME.bottom - FRAME.top) * utilisation) / ceiling,
    valueAt(at) {
      const away = (value: number): number => Math.abs(x(value) - at);
      const [mark] = marks.filter((value) => away(value) < SNAP).sort((a, b) => away(a) - away(b));
      const value = mark ?? onStep(start + (at - FRAME.left) / perUnit, step);
      return Math.max(least, Math.min(most, value));
    },
  };
}

/** SVG path data, broken off wherever there is no utilisation. */
export const curveOf = (points: Point[], { x, y }: Scales): string =>
  points
    .map(({ value, utilisation }, index) => {
      if (utilisation === null) return '';
      const at = `${x(value).toFixed(1)} ${y(utilisation).toFixed(1)}`;
      return typeof points[index - 1]?.utilisation === 'number' ? `L${at}` : `M${at}h0`;
    })
    .join('');
