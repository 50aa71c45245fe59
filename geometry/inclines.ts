import type { Assembly, Fastener, Part, Plane } from './assembly';
import { hullOf } from './hull';
import { halfWidthOf, offAxis, type Opening } from './openings';
import { advance, angleBetween, dot, negate, subtract, type Vec3 } from './vector';

/** A fastener that is driven at a slant to the timber's face. */
export interface Incline {
  fastener: Fastener;
  host: Part;
  /** Out of the face from which it is driven. */
  normal: Vec3;
  /** Where its axis meets the plane of that face. */
  onFace: Vec3;
  /** Where it meets timber: on the face, or on the wall or floor of the recess that it starts in. */
  entry: Vec3;
  recess?: Opening;
  /** To the face, in degrees. */
  angle: number;
}

const TOLERANCE = 1e-6;
/** In degrees. */
const LEAST_SLANT = 0.5;

interface WayIn extends Plane {
  enter: number;
}

/** The face through which the axis enters a convex body, and how far from the head that is. */
function wayIn({ head, axis, length }: Fastener, hull: Plane[]): WayIn | undefined {
  let face: WayIn | undefined;
  let leave = Infinity;
  for (const plane of hull) {
    const [rate, room] = [dot(axis, plane.normal), plane.reach - dot(head, plane.normal)];
    if (rate > TOLERANCE) leave = Math.min(leave, room / rate);
    else if (rate > -TOLERANCE) leave = room < 0 ? -Infinity : leave;
    else if (!face || room / rate > face.enter + TOLERANCE) face = { ...plane, enter: room / rate };
  }
  return face && Math.max(0, face.enter) < Math.min(length, leave) ? face : undefined;
}

const holds = (recess: Opening, point: Vec3): boolean =>
  offAxis(point, recess.mouth, recess.axis) < halfWidthOf(recess) &&
  Math.abs(dot(subtract(point, recess.mouth), recess.axis)) <= (recess.depth ?? Infinity);

/** How far from its head a fastener leaves a round recess, by the wall or the floor. */
function wayOut({ head, axis }: Fastener, recess: Opening): number {
  const radial = (vector: Vec3): Vec3 => advance(vector, recess.axis, -dot(vector, recess.axis));
  const start = subtract(head, recess.mouth);
  const [from, step] = [radial(start), radial(axis)];
  const [a, b, c] = [dot(step, step), dot(from, step), dot(from, from) - halfWidthOf(recess) ** 2];
  const toWall = a > TOLERANCE ? (Math.sqrt(b ** 2 - a * c) - b) / a : Infinity;
  const sinking = dot(axis, recess.axis);
  const left = (recess.depth ?? Infinity) - dot(start, recess.axis);
  return Math.min(toWall, sinking > TOLERANCE ? left / sinking : Infinity);
}

export function inclinesOf({ parts, fasteners }: Assembly, openings: Opening[]): Incline[] {
  const timbers = parts.filter(({ grain }) => grain).map((host) => ({ host, hull: hullOf(host) }));
  const recesses = openings.filter(({ fastener }) => !fastener);

  return fasteners.flatMap((fastener): Incline[] => {
    const { head, axis } = fastener;
    const [first] = timbers
      .flatMap(({ host, hull }) => {
        const face = wayIn(fastener, hull);
        return face ? [{ host, face }] : [];
      })
      .sort((a, b) => Math.max(0, a.face.enter) - Math.max(0, b.face.enter));
    if (!first) return [];
    const { host, face } = first;
    const recess = recesses.find((each) => each.hosts.includes(host) && holds(each, head));
    const { normal, reach } =
      recess && dot(axis, recess.axis) > TOLERANCE
        ? { normal: negate(recess.axis), reach: -dot(recess.mouth, recess.axis) }
        : face;
    const angle = angleBetween(axis, normal) - 90;
    if (angle > 90 - LEAST_SLANT) return [];
    const onFace = advance(head, axis, (reach - dot(head, normal)) / dot(axis, normal));
    const entry = recess ? advance(head, axis, wayOut(fastener, recess)) : onFace;
    return [{ fastener, host, normal, onFace, entry, recess, angle }];
  });
}
