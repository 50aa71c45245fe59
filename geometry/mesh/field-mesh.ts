import { normalise, ORIGIN } from '../vector';
import type { BoreField, Placement } from './bore-field';
import type { OpenExtrusion } from './extrusion';
import { isSameShape } from './likeness';
import type { EdgedMesh } from './mesh';
import { skinOf, type Skin } from './solids';

/** A field's triangles and edges in its own coordinates. Unrounded, so that its seam will close. */
export interface Pattern extends Skin {
  slices: OpenExtrusion[];
}

/** Room for all the layers and plates of a joint. */
const MOST_KEPT = 8;

/** The one last asked for comes first. */
let kept: Pattern[] = [];

/** Bores are slow to triangulate, so this is done once for all the fields that are drilled alike. */
export function patternOf({ slices }: BoreField): Pattern {
  const pattern = kept.find((each) => isSameShape(each.slices, slices)) ?? {
    slices,
    ...skinOf(slices),
  };
  kept = [pattern, ...kept.filter((each) => each !== pattern)].slice(0, MOST_KEPT);
  return pattern;
}

function placed(points: readonly number[], [origin, x, y, z]: Placement): Float32Array {
  const values = new Float32Array(points.length);
  for (let axis = 0 as 0 | 1 | 2; axis < 3; axis += 1) {
    const [start, byX, byY, byZ] = [origin[axis], x[axis], y[axis], z[axis]];
    for (let at = 0; at < points.length; at += 3) {
      values[at + axis] =
        start + byX * (points[at] ?? 0) + byY * (points[at + 1] ?? 0) + byZ * (points[at + 2] ?? 0);
    }
  }
  return values;
}

export function fieldMesh({ faces, edges }: Pattern, placement: Placement): EdgedMesh {
  const [, x, y, z] = placement;
  return {
    positions: placed(faces.positions, placement),
    // Each lies along the bores or across them, so the stretch turns none.
    normals: placed(faces.normals, [ORIGIN, x, y, normalise(z)]),
    indices: new Uint32Array(faces.indices),
    edges: placed(edges, placement),
  };
}
