import type { Assembly, Measure } from '@/geometry/assembly';
import type { Annotation } from '../annotations';
import type { Projection } from '../projection';
import { arrange, type Arranged } from './arrangement';
import type { Clutter } from './clutter';
import type { Box } from './screen';
import { Slot } from './slot';
import { clutterOf, isSameSteel, steelOf, type Steel } from './steel';

/** Draws the lines of the annotations and places their labels. Only `measure` reads the layout. */
export class Painter {
  private slots: Slot[] = [];
  private measures: readonly Measure[] = [];
  private steel: Steel = { fasteners: [], parts: [] };
  private backdrop?: { steel: Steel; projection: Projection; clutter: Clutter };
  private obstacles: Box[] = [];

  /** Each has one child for each annotation, in the same order. */
  constructor(
    private readonly drawing: SVGElement,
    private readonly list: HTMLElement,
  ) {}

  show(annotations: readonly Annotation[], assembly: Assembly): void {
    const steel = steelOf(assembly);
    if (!isSameSteel(steel, this.steel)) this.steel = steel;
    this.measures = assembly.measures;
    const slots: Slot[] = [];
    let label = this.list.firstElementChild;
    let strokes = this.drawing.firstElementChild;
    for (const annotation of annotations) {
      if (!(label instanceof HTMLElement) || !strokes) break;
      const slot = this.slotOf(label) ?? new Slot(label, strokes, annotation);
      slot.annotation = annotation;
      slots.push(slot);
      label = label.nextElementSibling;
      strokes = strokes.nextElementSibling;
    }
    this.slots = slots;
  }

  /** In the order of the annotations. */
  get labels(): HTMLElement[] {
    return this.slots.map(({ label }) => label);
  }

  /** Notes the sizes of the labels, and where the things that float over the viewer are. */
  measure(floating: Element[]): void {
    for (const slot of this.slots) slot.measure();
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
    for (const slot of this.slots) slot.former = undefined;
  }

  paint(projection: Projection): void {
    const { measures, obstacles, slots } = this;
    const steel = this.steelClutter(projection);
    const arranged = arrange(slots, { measures, obstacles, steel, projection });
    for (let index = 0; index < slots.length; index += 1) {
      (slots[index] as Slot).paint(arranged[index] as Arranged);
    }
  }

  private slotOf(label: HTMLElement): Slot | undefined {
    for (const slot of this.slots) if (slot.label === label) return slot;
    return undefined;
  }

  private steelClutter(projection: Projection): Clutter {
    const { steel } = this;
    if (this.backdrop?.steel !== steel || this.backdrop.projection !== projection) {
      this.backdrop = { steel, projection, clutter: clutterOf(steel, projection) };
    }
    return this.backdrop.clutter;
  }
}
