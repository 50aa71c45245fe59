import { arrowOf, type Dimension, type LoadArrow } from '@/components/viewer/annotations';
import { arrowLength } from '@/components/viewer/framing';
import type { Assembly, Measure } from '@/geometry/assembly';
import type { ForceColumn } from '@/model/connection';

/** In mm or degrees. A smaller measure has no line to speak of. */
const LEAST_VALUE = 1;
/** The arrows are what the picture is for, so they are longer than in the scene. */
const ARROW_SCALE = 1.4;

/** Those that the scene opens with and those that a field sets, each symbol once. */
export function namedMeasures({ measures }: Assembly): Measure[] {
  const wanted = measures
    .filter(({ prominent, drivenBy }) => prominent || drivenBy !== undefined)
    .filter(({ value }) => value >= LEAST_VALUE)
    .sort((a, b) => Number(b.prominent) - Number(a.prominent));
  return wanted.filter((one) => one === wanted.find(({ symbol }) => symbol === one.symbol));
}

export function positiveArrows(assembly: Assembly, forces: readonly ForceColumn[]): LoadArrow[] {
  const length = ARROW_SCALE * arrowLength(assembly);
  return assembly.loads.flatMap((load) => {
    const column = forces.find(({ name }) => name === load.force);
    return column ? { ...arrowOf(load, column, 1, length), reading: '' } : [];
  });
}

export const bareDimensions = (assembly: Assembly): Dimension[] =>
  namedMeasures(assembly).map((measure) => {
    const { id, symbol } = measure;
    return { kind: 'dimension', id, symbol, reading: '', measure, broken: [], lit: false };
  });
