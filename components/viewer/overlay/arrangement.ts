import type { Measure } from '@/geometry/assembly';
import type { Vec2 } from '@/geometry/vector';
import type { Annotation } from '../annotations';
import type { Projection } from '../projection';
import type { Clutter } from './clutter';
import { figureOf, gripBoxes, type Figure } from './figures';
import { placeLabel, type Placed } from './placement';
import type { Box } from './screen';

const LINE_WEIGHT = { dimension: 1, load: 4, counter: 0 };

export interface Entry {
  annotation: Annotation;
  /** Of its label, once that is known. */
  size?: Vec2;
  /** Where its label stood in the last frame. */
  former?: number;
}

export interface Setting {
  measures: readonly Measure[];
  /** What floats over the viewer. */
  obstacles: readonly Box[];
  steel: Clutter;
  projection: Projection;
}

export interface Arranged {
  figure?: Figure;
  box?: Placed;
}

/** For each entry its lines, and a place for its label. The earlier ones choose first. */
export function arrange(
  entries: readonly Entry[],
  { measures, obstacles, steel, projection: { project, size: room } }: Setting,
): Arranged[] {
  const arranged: Arranged[] = [];
  const taken = [...obstacles];
  const clutter = steel.scratchCopy();
  for (const { annotation } of entries) {
    const figure = figureOf(annotation, project);
    arranged.push({ figure, box: undefined });
    if (figure?.solid) taken.push(...figure.solid);
    if (figure) clutter.markLine(figure.track, LINE_WEIGHT[annotation.kind]);
  }
  for (const measure of measures) if (measure.prominent) taken.push(...gripBoxes(measure, project));

  for (let index = 0; index < entries.length; index += 1) {
    const { annotation, size, former } = entries[index] as Entry;
    const own = arranged[index];
    if (!own?.figure || !size) continue;
    const { anchor, away } = own.figure;
    const isPassing = annotation.kind === 'dimension' && !annotation.measure.prominent;
    const barred = isPassing ? taken.concat(gripBoxes(annotation.measure, project)) : taken;
    own.box = placeLabel({ anchor, away, size }, { room, taken: barred, clutter }, former);
    if (own.box) taken.push(own.box);
  }
  return arranged;
}
