import type { Assembly, Measure } from '@/geometry/assembly';
import type { Vec2 } from '@/geometry/vector';
import type { Annotation } from '../annotations';
import type { Projection } from '../projection';
import { arrange } from './arrangement';
import type { Clutter } from './clutter';
import { polyline } from './figures';
import { leaderEnd } from './placement';
import type { Box } from './screen';
import { clutterOf, isSameSteel, steelOf, type Steel } from './steel';
import { setAttribute, setStyle } from './write';

export const keyOf = ({ kind, id }: Annotation): string => `${kind}/${id}`;

/** Draws the lines of the annotations and places their labels. Only `measure` reads the layout. */
export class Painter {
  private annotations: readonly Annotation[] = [];
  private measures: readonly Measure[] = [];
  private steel: Steel = { fasteners: [], bodies: [] };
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
    const { annotations, measures, obstacles, places } = this;
    const labels = [...this.list.children];
    const entries = annotations.map((annotation, index) => ({
      annotation,
      // A new label waits for its size, which comes before the browser paints.
      size: labels[index] && this.sizes.get(labels[index]),
      former: places.get(keyOf(annotation)),
    }));
    const steel = this.steelClutter(projection);

    arrange(entries, { measures, obstacles, steel, projection }).forEach(
      ({ figure, box }, index) => {
        const [annotation, label] = [annotations[index], labels[index]];
        if (!annotation || !(label instanceof HTMLElement)) return;
        const end = figure && box && leaderEnd(figure.anchor, box);
        const leader = figure && end ? polyline(figure.anchor, end) : '';

        // The sector, the guides, the line's halo and the line.
        const paths = [figure?.sector, (figure?.guides ?? '') + leader, figure?.line, figure?.line];
        const shapes = this.drawing.children[index]?.children;
        paths.forEach((path, layer) => setAttribute(shapes?.[layer], 'd', path ?? ''));

        setStyle(label, 'visibility', box ? 'visible' : 'hidden');
        if (!box) return;
        places.set(keyOf(annotation), box.place);
        if (annotation.kind === 'counter' && annotation.isPinned) return;
        const left = Math.round(box.centre[0] - box.size[0] / 2);
        const top = Math.round(box.centre[1] - box.size[1] / 2);
        setStyle(label, 'translate', `${left}px ${top}px`);
      },
    );
  }

  private steelClutter(projection: Projection): Clutter {
    const { steel } = this;
    if (this.backdrop?.steel !== steel || this.backdrop.projection !== projection) {
      this.backdrop = { steel, projection, clutter: clutterOf(steel, projection) };
    }
    return this.backdrop.clutter;
  }
}
