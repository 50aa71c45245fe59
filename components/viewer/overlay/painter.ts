import type { Assembly, Measure } from '@/geometry/assembly';
import type { Vec2 } from '@/geometry/vector';
import type { Annotation } from '../annotations';
import type { Projection } from '../projection';
import type { Clutter } from './clutter';
import { figureOf, gripBoxes, polyline } from './figures';
import { leaderEnd, placeLabel } from './placement';
import type { Box } from './screen';
import { clutterOf, isSameSteel, steelOf, type Steel } from './steel';
import { setAttribute, setStyle } from './write';

const LINE_WEIGHT = { dimension: 1, load: 4, counter: 0 };

export const keyOf = ({ kind, id }: Annotation): string => `${kind}/${id}`;

/** Draws the lines of the annotations and places their labels. Only `measure` reads the layout. */
export class Painter {
  private annotations: readonly Annotation[] = [];
  private measures: readonly Measure[] = [];
  private steel: Steel = { heads: [], tips: [], bodies: [] };
  private backdrop?: { steel: Steel; projection: Projection; clutter: Clutter };
  private sizes = new Map<Element, Vec2>();
  private obstacles: Box[] = [];
  /** By key, where each label stood in the last frame. */
  private readonly places = new Map<string, number>();

  /** Each has one child for each annotation, in the same order. */
  constructor(
    private readonly drawing: SVGElement,
    private readonly list: HTMLElement,
  ) {}

  show(annotations: readonly Annotation[], assembly: Assembly): void {
    const steel = steelOf(assembly);
    if (!isSameSteel(steel, this.steel)) this.steel = steel;
    this.annotations = annotations;
    this.measures = assembly.measures;
  }

  /** Notes the sizes of the labels, and where the things that float over the viewer are. */
  measure(floating: Element[]): void {
    const labels = [...this.list.querySelectorAll('li')];
    this.sizes = new Map(labels.map((label) => [label, [label.offsetWidth, label.offsetHeight]]));
    const origin = this.list.getBoundingClientRect();
    this.obstacles = floating
      .map((element) => element.getBoundingClientRect())
      .filter(({ width }) => width > 0)
      .map(({ x, y, width, height }) => ({
        centre: [x - origin.x + width / 2, y - origin.y + height / 2],
        size: [width, height],
      }));
  }

  forgetPlaces(): void {
    this.places.clear();
  }

  paint(projection: Projection): void {
    const { annotations, measures, places } = this;
    const { project, size: room } = projection;
    const figures = annotations.map((annotation) => figureOf(annotation, project));
    const taken = [
      ...this.obstacles,
      ...figures.flatMap((figure) => figure?.solid ?? []),
      ...measures.flatMap((each) => (each.prominent ? gripBoxes(each, project) : [])),
    ];
    const clutter = this.steelClutter(projection).copy();
    annotations.forEach(({ kind }, index) =>
      clutter.markLine(figures[index]?.track ?? [], LINE_WEIGHT[kind]),
    );

    annotations.forEach((annotation, index) => {
      const figure = figures[index];
      const label = this.list.children[index];
      if (!(label instanceof HTMLElement)) return;
      // A new label waits for its size, which comes before the browser paints.
      const size = this.sizes.get(label);
      const key = keyOf(annotation);
      const isPassing = annotation.kind === 'dimension' && !annotation.measure.prominent;
      const own = isPassing ? gripBoxes(annotation.measure, project) : [];
      const around = { room, taken: taken.concat(own), clutter };
      const box = figure && size && placeLabel({ ...figure, size }, around, places.get(key));
      const end = figure && box && leaderEnd(figure.anchor, box);
      const leader = figure && end ? polyline(figure.anchor, end) : '';

      // The sector, the guides, the line's halo and the line.
      const paths = [figure?.sector, (figure?.guides ?? '') + leader, figure?.line, figure?.line];
      const shapes = this.drawing.children[index]?.children;
      paths.forEach((path, layer) => setAttribute(shapes?.[layer], 'd', path ?? ''));

      setStyle(label, 'visibility', box ? 'visible' : 'hidden');
      if (!box) return;
      taken.push(box);
      places.set(key, box.place);
      if (annotation.kind === 'counter' && annotation.isPinned) return;
      const left = Math.round(box.centre[0] - box.size[0] / 2);
      const top = Math.round(box.centre[1] - box.size[1] / 2);
      setStyle(label, 'translate', `${left}px ${top}px`);
    });
  }

  private steelClutter(projection: Projection): Clutter {
    const { steel } = this;
    if (this.backdrop?.steel !== steel || this.backdrop.projection !== projection) {
      this.backdrop = { steel, projection, clutter: clutterOf(steel, projection) };
    }
    return this.backdrop.clutter;
  }
}
