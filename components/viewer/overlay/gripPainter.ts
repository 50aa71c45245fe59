import type { Driver } from '@/calc/explore/probing/driver';
import { endOf, type End } from '@/calc/explore/probing/grips';
import type { Measure } from '@/geometry/assembly';
import { advance, cross, norm, normalise, subtract, type Vec2, type Vec3 } from '@/geometry/vector';
import type { Projection } from '../projection';
import { isSeenEndOn } from './figures';
import { span } from './screen';
import { setAttribute, setStyle } from './write';

export interface Handle {
  driver: Driver;
  end: End;
  /** The way in which it moves while its measure, being 0, has none of its own. */
  way: Vec3;
}

/** In pixels. */
const NEAR = 56;
/** Of two grips that stand closer than this, only the first can be taken. */
const CROWDED = 12;

function wayOf(measure: Measure, { end, way }: Handle): Vec3 {
  const own =
    measure.kind === 'distance'
      ? subtract(measure.to, measure.from)
      : cross(cross(measure.from, measure.to), measure[end]);
  return normalise(norm(own) > 1e-6 ? own : way);
}

export interface Pointer {
  at: Vec2;
  /** The ids of the dimensions of the member that it is over. */
  measures: readonly string[];
}

/** `layer` has one child for each handle. `pointer` is the mouse, if it is over the viewer. */
export function paintGrips(
  layer: HTMLElement,
  handles: readonly Handle[],
  { project }: Projection,
  pointer: Pointer | undefined,
  active: string | undefined,
): void {
  const standing: Vec2[] = [];
  handles.forEach((handle, index) => {
    const element = layer.children[index];
    if (!(element instanceof HTMLElement)) return;
    const { measure } = handle.driver;
    const point = endOf(measure, handle.end);
    const [at, ahead] = [project(point), project(advance(point, wayOf(measure, handle), 1))];
    const isHidden =
      !at ||
      !ahead ||
      (measure.id !== active &&
        ((measure.kind === 'distance' && isSeenEndOn(measure, project)) ||
          standing.some((other) => span(other, at) < CROWDED)));
    setStyle(element, 'visibility', isHidden ? 'hidden' : 'visible');
    if (isHidden) return;
    standing.push(at);

    // It also wakes at the face or corner that it moves.
    const onPart = measure.kind === 'distance' ? project(measure[handle.end]) : undefined;
    const isNear = [at, onPart].some((spot) => spot && pointer && span(spot, pointer.at) < NEAR);
    const isPointedAt = pointer?.measures.includes(measure.id) === true;
    setAttribute(element, 'data-awake', String(isNear || isPointedAt));
    setStyle(element, 'translate', `${at[0].toFixed(1)}px ${at[1].toFixed(1)}px`);
    setStyle(element, '--way', `${Math.atan2(ahead[1] - at[1], ahead[0] - at[0])}rad`);
  });
}

/** The index of the nearest grip that can be taken at a point of the window, or −1. */
export function nearestGrip(layer: HTMLElement, point: Vec2): number {
  const grips = [...layer.children];
  const remoteness = (grip: Element): number => {
    const { x, y, width, height } = grip.getBoundingClientRect();
    return span(point, [x + width / 2, y + height / 2]);
  };
  const [nearest] = document
    .elementsFromPoint(...point)
    .filter((element) => grips.includes(element))
    .sort((a, b) => remoteness(a) - remoteness(b));
  return nearest ? grips.indexOf(nearest) : -1;
}
