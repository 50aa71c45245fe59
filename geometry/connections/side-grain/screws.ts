import type { Screw } from '@/catalog/screws';
import type { Fastener } from '@/geometry/assembly';
import { advance, scale, toRadians, type Vec3 } from '@/geometry/vector';
import { goFixAt } from '../gofix/screws';

/** Screws that are spread evenly round the Z axis, enter the timber at Z = 0 and lean outwards. */
export interface ScrewRing {
  /** The start of each screw's id. */
  prefix: string;
  screw: Screw;
  length: number;
  inSteel: number;
  count: number;
  /** To the face of the timber. */
  angle: number;
  entryCircle: number;
  /** Of the first screw, from the grain. */
  turn: number;
  assumed?: Fastener['assumed'];
}

/** The turn that points a screw at the front edge, which is the worst for the edge distance. */
export const TOWARDS_EDGE = -90;

/** A direction in the face, at an angle to the grain. */
export function inFace(degrees: number): Vec3 {
  const radians = toRadians(degrees);
  return [Math.cos(radians), Math.sin(radians), 0];
}

export function screwRing(ring: ScrewRing, outward: Vec3): Fastener[] {
  const { prefix, screw, length, inSteel, count, entryCircle, turn, assumed } = ring;
  const angle = toRadians(ring.angle);
  return Array.from({ length: count }, (_, index) => {
    const radial = inFace(turn + (360 * index) / count);
    return goFixAt({
      id: `${prefix}-${index + 1}`,
      screw,
      length,
      inSteel,
      entry: scale(radial, entryCircle / 2),
      axis: advance(scale(radial, Math.cos(angle)), outward, -Math.sin(angle)),
      assumed,
    });
  });
}
