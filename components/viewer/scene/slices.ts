import { Plane as ThreePlane, Vector3 } from 'three';
import type { Plane } from '@/geometry/assembly';
import { seamless, sliceOf, type Slice } from '@/geometry/mesh/slice';
import { advance, type Vec3 } from '@/geometry/vector';
import type { Mark } from '../materials/palette';
import { placementOf, type Body } from './families';
import type { Shape } from './shape';

/** In mm. Timber has no holes for what is driven into it, so the harder face lies just on top. */
const LIFTS = { bulk: 0, steel: 0.05, fastener: 0.1 };

/** The cut face of one body, where it lies in the joint. */
export interface BodySlice {
  id: string;
  mark: Mark;
  triangles: Vec3[];
  /** Two points to a line. */
  outline: Vec3[];
}

function sliceThrough({ mesh, kind }: Shape, plane: Plane): Slice {
  const { triangles, outline } = sliceOf(mesh, plane);
  // An outline would fill the whole of a thin screw.
  return { triangles, outline: kind === 'fastener' ? [] : seamless(outline, plane.normal) };
}

export function slicesOf(
  shape: Shape,
  bodies: Body[],
  plane: Plane,
  markOf: (id: string) => Mark,
): BodySlice[] {
  // A row of connectors is cut alike.
  const known = new Map<string, Slice>();
  return bodies.flatMap((body) => {
    const { id } = body;
    const placement = placementOf(body);
    const own = new ThreePlane(new Vector3(...plane.normal), -plane.reach);
    own.applyMatrix4(placement.clone().invert());
    if (!own.intersectsBox(shape.box)) return [];
    const key = [...own.normal, own.constant].join();
    const slice =
      known.get(key) ?? sliceThrough(shape, { normal: own.normal.toArray(), reach: -own.constant });
    known.set(key, slice);
    const placed = (point: Vec3): Vec3 =>
      advance(
        new Vector3(...point).applyMatrix4(placement).toArray(),
        plane.normal,
        LIFTS[shape.kind],
      );
    return {
      id,
      mark: markOf(id),
      triangles: slice.triangles.map(placed),
      outline: slice.outline.flat().map(placed),
    };
  });
}
