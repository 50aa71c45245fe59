import type { Measure } from '@/geometry/assembly';
import type { Annotation } from '../annotations';
import type { Projection } from '../projection';
import { createClutter, markSteel, type Steel } from './clutter';
import { figureOf, gripBoxes, polyline } from './figures';
import { leaderEnd, placeLabel } from './placement';
import type { Box } from './screen';

const LINE_WEIGHT = { dimension: 1, load: 4 };

export const keyOf = ({ kind, id }: Annotation): string => `${kind}/${id}`;

export interface Canvas {
  annotations: readonly Annotation[];
  measures: readonly Measure[];
  steel: Steel;
  /** Each has one child for each annotation, in the same order. */
  drawing: SVGElement;
  list: HTMLElement;
  /** By key, where each label stood in the last frame. */
  places: Map<string, number>;
}

/** Whatever floats over the viewer says so with the attribute `data-keep-clear`. */
function obstaclesAround(list: HTMLElement): Box[] {
  const origin = list.getBoundingClientRect();
  return [...document.querySelectorAll('[data-keep-clear]')]
    .map((element) => element.getBoundingClientRect())
    .filter(({ width }) => width > 0)
    .map(({ x, y, width, height }) => ({
      centre: [x - origin.x + width / 2, y - origin.y + height / 2],
      size: [width, height],
    }));
}

export function paint(canvas: Canvas, { project, size: room }: Projection): void {
  const { annotations, measures, steel, drawing, list, places } = canvas;
  // All reading comes before any writing, so that the page is laid out at most once.
  const labels = [...list.querySelectorAll('li')];
  const sizes = labels.map(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight] as const);
  const taken = obstaclesAround(list);

  const figures = annotations.map((annotation) => figureOf(annotation, project));
  taken.push(...figures.flatMap((figure) => figure?.solid ?? []));
  taken.push(...measures.flatMap((each) => (each.prominent ? gripBoxes(each, project) : [])));
  const clutter = createClutter(room);
  markSteel(clutter, steel, project);
  annotations.forEach(({ kind }, index) =>
    clutter.markLine(figures[index]?.track ?? [], LINE_WEIGHT[kind]),
  );

  annotations.forEach((annotation, index) => {
    const [figure, label, size] = [figures[index], labels[index], sizes[index]];
    if (!label || !size) return;
    const key = keyOf(annotation);
    const own = annotation.kind === 'dimension' ? gripBoxes(annotation.measure, project) : [];
    const around = { room, taken: [...taken, ...own], clutter };
    const box = figure && placeLabel({ ...figure, size }, around, places.get(key));
    const end = figure && box && leaderEnd(figure.anchor, box);
    const leader = figure && end ? polyline(figure.anchor, end) : '';

    const [sector, guides, halo, line] = drawing.children[index]?.children ?? [];
    sector?.setAttribute('d', figure?.sector ?? '');
    guides?.setAttribute('d', (figure?.guides ?? '') + leader);
    halo?.setAttribute('d', figure?.line ?? '');
    line?.setAttribute('d', figure?.line ?? '');

    label.style.visibility = box ? 'visible' : 'hidden';
    if (!box) return;
    taken.push(box);
    places.set(key, box.place);
    const [left, top] = [box.centre[0] - size[0] / 2, box.centre[1] - size[1] / 2];
    label.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
  });
}
