import type { Fastener, Plane } from '@/geometry/assembly';
import type { Incline } from '@/geometry/inclines';
import { cleaned } from '@/geometry/measure';
import { cross, dot, negate, normalise, X, Y, Z, type Vec3 } from '@/geometry/vector';
import { liesIn, type Projection } from './projection';

/** A plane through an inclined fastener and square to its face, which shows its true angle. */
export interface SectionPlane {
  view: Projection;
  plane: Plane;
  /** Those that lie in it. */
  inclines: [Incline, ...Incline[]];
}

/** From the front, the left and above, as the main views. */
const USUAL_EYE: Vec3 = [-0.5, -1, 0.3];
/** Up where it can be, and otherwise to the back. */
const USUAL_UP: Vec3 = [0.01, 0.1, 1];
/** In diameters: how far beside the plane a staggered fastener is still drawn in it. */
const STAGGER = 1.5;

const facing = (direction: Vec3, wanted: Vec3): Vec3 =>
  dot(direction, wanted) < 0 ? negate(direction) : direction;

function viewOf({ fastener, normal }: Incline): Projection {
  const eye = facing(normalise(cross(fastener.axis, normal)), USUAL_EYE);
  const up = facing(Math.abs(normal[2]) > 0.7 ? normal : cross(eye, normal), USUAL_UP);
  return { eye, up, right: cross(up, eye) };
}

export const liesInPlane = (
  { head, axis, d }: Fastener,
  { view, plane }: Omit<SectionPlane, 'inclines'>,
): boolean => liesIn(view, axis) && Math.abs(dot(head, plane.normal) - plane.reach) < STAGGER * d;

/** Fasteners of one kind need no second section. */
export const kindOf = ({ fastener, angle, entry, onFace, normal }: Incline): string =>
  JSON.stringify([
    fastener.article,
    cleaned(angle).toFixed(1),
    cleaned(dot(onFace, normal) - dot(entry, normal)).toFixed(1),
  ]);

/** As few as show each kind once, and square to the main views where that can be. */
export function sectionPlanesOf(inclines: readonly Incline[]): SectionPlane[] {
  const squareness = (incline: Incline): number =>
    Math.round(
      1e3 * Math.max(...[X, Y, Z].map((axis) => Math.abs(dot(axis, viewOf(incline).eye)))),
    );
  const sections: SectionPlane[] = [];
  const shown = new Set<string>();
  for (const incline of inclines.toSorted((a, b) => squareness(b) - squareness(a))) {
    if (shown.has(kindOf(incline))) continue;
    const view = viewOf(incline);
    const plane = { normal: view.eye, reach: dot(incline.fastener.head, view.eye) };
    // One like connector stands for a whole row of them.
    const isBeside = ({ recess, host }: Incline): boolean =>
      recess === incline.recess || !incline.recess?.hosts.includes(host);
    const others = inclines.filter(
      (other) =>
        other !== incline &&
        isBeside(other) &&
        liesIn(view, other.normal) &&
        liesInPlane(other.fastener, { view, plane }),
    );
    sections.push({ view, plane, inclines: [incline, ...others] });
    for (const each of [incline, ...others]) shown.add(kindOf(each));
  }
  return sections;
}
