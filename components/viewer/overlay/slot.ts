import type { Vec2 } from '@/geometry/vector';
import type { Annotation } from '../annotations';
import type { Arranged, Entry } from './arrangement';
import { polyline } from './figures';
import { leaderEnd } from './placement';
import { setAttribute, setStyle } from './write';

/** The elements of one annotation, and what is known of its label from frame to frame. */
export class Slot implements Entry {
  /** A new label waits for its size, which comes before the browser paints. */
  size: Vec2 | undefined = undefined;
  former: number | undefined = undefined;
  /** The sector, the guides, the line's halo and the line. */
  private readonly paths: Element[];

  constructor(
    readonly label: HTMLElement,
    strokes: Element,
    public annotation: Annotation,
  ) {
    this.paths = [...strokes.children];
  }

  measure(): void {
    this.size = [this.label.offsetWidth, this.label.offsetHeight];
  }

  paint({ figure, box }: Arranged): void {
    const { annotation, label, paths } = this;
    const end = figure && box && leaderEnd(figure.anchor, box);
    const leader = figure && end ? polyline(figure.anchor, end) : '';
    setAttribute(paths[0], 'd', figure?.sector ?? '');
    setAttribute(paths[1], 'd', (figure?.guides ?? '') + leader);
    setAttribute(paths[2], 'd', figure?.line ?? '');
    setAttribute(paths[3], 'd', figure?.line ?? '');

    setStyle(label, 'visibility', box ? 'visible' : 'hidden');
    if (!box) return;
    this.former = box.place;
    if (annotation.kind === 'counter' && annotation.isPinned) return;
    const left = Math.round(box.centre[0] - box.size[0] / 2);
    const top = Math.round(box.centre[1] - box.size[1] / 2);
    setStyle(label, 'translate', `${left}px ${top}px`);
  }
}
