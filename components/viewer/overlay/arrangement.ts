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

/** For each entry its lines, and a place for its label. The earlier ones choose first. */
export function arrange(
  entries: readonly Entry[],
  { measures, obstacles, steel, projection: { project, size: room } }: Setting,
): { figure?: Figure; box?: Placed }[] {
  const figures = entries.map(({ annotation }) => figureOf(annotation, project));
  const taken = [
    ...obstacles,
    ...figures.flatMap((figure) => figure?.solid ?? []),
    ...measures.flatMap((each) => (each.prominent ? gripBoxes(each, project) : [])),
  ];
  const clutter = steel.scratchCopy();
  entries.forEach(({ annotation }, index) =>
    clutter.markLine(figures[index]?.track ?? [], LINE_WEIGHT[annotation.kind]),
  );

  return entries.map(({ annotation, size, former }, index) => {
    const figure = figures[index];
    const isPassing = annotation.kind === 'dimension' && !annotation.measure.prominent;
    const own = isPassing ? gripBoxes(annotation.measure, project) : [];
    const around = { room, taken: taken.concat(own), clutter };
    const box = figure && size && placeLabel({ ...figure, size }, around, former);
    if (box) taken.push(box);
    return { figure, box };
  });
}
