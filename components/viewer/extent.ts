import type { Assembly, Fastener, Part } from '@/geometry/assembly';
import { boundsOf, solidBounds, unionOf, type Bounds } from '@/geometry/mesh/bounds';
import { tipOf } from '@/geometry/passage';
import type { Vec3 } from '@/geometry/vector';
import { rememberingWeakly } from '@/model/remembering';

export interface PartBox extends Bounds {
  part: Part;
  solids: Bounds[];
}

/** The room that an assembly takes up. The camera, the shadows and the labels all ask for it. */
export interface Extent {
  parts: PartBox[];
  /** Of each fastener, in their order. */
  tips: Vec3[];
  /** Round the parts, and round the parts and fasteners. */
  ofParts: Bounds;
  whole: Bounds;
}

// Parts and fasteners that an edit leaves alone are often the very same.
const boxOf = rememberingWeakly((part: Part): PartBox => {
  const solids = part.solids.map(solidBounds);
  const { min, max } = unionOf(solids);
  return { part, solids, min, max };
});

const reachOf = rememberingWeakly((fasteners: Fastener[]) => {
  const tips = fasteners.map(tipOf);
  return { tips, bounds: boundsOf([...fasteners.map(({ head }) => head), ...tips]) };
});

function measure({ parts, fasteners }: Assembly): Extent {
  const boxes = parts.map(boxOf);
  const { tips, bounds } = reachOf(fasteners);
  const ofParts = unionOf(boxes);
  return { parts: boxes, tips, ofParts, whole: unionOf([ofParts, bounds]) };
}

export const extentOf = rememberingWeakly(measure);
