import type { Fastener, Part, Solid } from '@/geometry/assembly';
import { add, type Vec3 } from '@/geometry/vector';

/* The second bracket is the first, turned half way round the upright axis of the member. */

export interface Side {
  parts: Part[];
  fasteners: Fastener[];
}

const turned = ([x, y, z]: Vec3): Vec3 => [0 - x, 0 - y, z];

/** `thickness` is that of the member between the two. */
export function oppositeSide({ parts, fasteners }: Side, thickness: number): Side {
  const moved = (point: Vec3): Vec3 => add(turned(point), [0, thickness, 0]);
  const solidOf = (solid: Solid): Solid =>
    solid.kind === 'extrusion'
      ? { ...solid, origin: moved(solid.origin), u: turned(solid.u), v: turned(solid.v) }
      : { ...solid, origin: moved(solid.origin), axis: turned(solid.axis) };
  return {
    parts: parts.map((part) => ({
      ...part,
      id: `${part.id}-opposite`,
      solids: part.solids.map(solidOf),
      removal: part.removal && turned(part.removal),
    })),
    fasteners: fasteners.map((fastener) => ({
      ...fastener,
      id: `${fastener.id}-opposite`,
      head: moved(fastener.head),
      axis: turned(fastener.axis),
    })),
  };
}
