import type { Extrusion, Solid } from '../assembly';
import { rectangle } from '../solids';
import { cross, ORIGIN, subtract, type Vec2 } from '../vector';
import { isSamePoint, isSameRing } from './likeness';
import { signedArea } from './ring';

/** A drilled body in two pieces, which meet along a rectangle round all its holes. */
export interface Parted {
  /** What lies inside the rectangle. It stays as it is when the body's outline changes. */
  field: Extrusion[];
  rim: Extrusion[];
}

/** Fewer holes are not worth the parting. */
const LEAST_HOLES = 4;
/** In mm, between the outermost holes and the rectangle. */
const MARGIN = 1;

const isSliceOf = (first: Extrusion, solid: Solid): solid is Extrusion =>
  solid.kind === 'extrusion' &&
  isSamePoint(solid.u, first.u) &&
  isSamePoint(solid.v, first.v) &&
  isSamePoint(cross(subtract(solid.origin, first.origin), cross(first.u, first.v)), ORIGIN) &&
  isSameRing(solid.outline, first.outline);

function frameRound(holes: Vec2[][]): Vec2[] {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const hole of holes) {
    for (const point of hole) {
      left = Math.min(left, point[0]);
      right = Math.max(right, point[0]);
      bottom = Math.min(bottom, point[1]);
      top = Math.max(top, point[1]);
    }
  }
  return rectangle([left - MARGIN, bottom - MARGIN], [right + MARGIN, top + MARGIN]);
}

/** On the inner side of each of the outline's sides, so that none of them crosses the frame. */
function liesWithin(frame: Vec2[], outline: Vec2[]): boolean {
  const winding = Math.sign(signedArea(outline));
  return outline.every((from, index) => {
    const to = outline[(index + 1) % outline.length] ?? from;
    return frame.every((corner) => winding * signedArea([from, to, corner]) > 0);
  });
}

/** Undefined unless the solids are slices of one prism, with holes well inside its outline. */
export function partedAtBores(solids: readonly Solid[]): Parted | undefined {
  const [first] = solids;
  if (first?.kind !== 'extrusion' || !solids.every((solid) => isSliceOf(first, solid))) return;
  const holes = solids.flatMap((slice) => slice.holes);
  if (holes.length < LEAST_HOLES) return;
  const frame = frameRound(holes);
  if (!liesWithin(frame, first.outline)) return;
  const isDrilled = (slice: Extrusion): boolean => slice.holes.length > 0;
  return {
    field: solids.filter(isDrilled).map((slice) => ({ ...slice, outline: frame })),
    rim: solids.map((slice) => ({ ...slice, holes: isDrilled(slice) ? [frame] : [] })),
  };
}
