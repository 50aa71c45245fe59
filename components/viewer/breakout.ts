import type { Breakout, BreakoutCell, Check } from '@/calc/engine/result';
import type { Plane } from '@/geometry/assembly';
import { polygonsOf } from '@/geometry/hull';
import { boundsOf, centreOf } from '@/geometry/mesh/bounds';
import { cross, dot, negate, norm, normalise, subtract, type Vec3 } from '@/geometry/vector';

/** Concrete or timber that breaks out, as polygons. */
export interface BrokenBody {
  /** Where it reaches the face: the projected area of the check. */
  area: Vec3[][];
  /** The faces along which it parts from the rest. */
  cracks: Vec3[][];
}

/** In mm. */
const TOLERANCE = 1e-3;

const edgesOf = (corners: Vec3[]): [Vec3, Vec3][] =>
  corners.map((corner, index) => [corner, corners[(index + 1) % corners.length] ?? corner]);

/** With `inside` behind it. */
function planeThrough(point: Vec3, across: Vec3, inside: Vec3): Plane[] {
  if (norm(across) < TOLERANCE) return [];
  const normal = normalise(dot(across, subtract(inside, point)) > 0 ? negate(across) : across);
  return [{ normal, reach: dot(normal, point) }];
}

/** The faces of the pyramid over the whole rectangle, as far as they lie over the counted one. */
function cracksOf({ apex, whole, counted }: BreakoutCell): Vec3[][] {
  const [a = apex, b = apex, c = apex] = whole;
  const middle = centreOf(boundsOf(counted));
  const [face] = planeThrough(a, cross(subtract(b, a), subtract(c, a)), apex);
  if (!face) return [];
  const slopes = edgesOf(whole).flatMap(([from, to]) =>
    planeThrough(apex, cross(subtract(from, apex), subtract(to, apex)), centreOf(boundsOf(whole))),
  );
  const walls = edgesOf(counted).flatMap(([from, to]) =>
    planeThrough(from, cross(subtract(to, from), face.normal), middle),
  );
  const liesIn = (side: Vec3[], { normal, reach }: Plane): boolean =>
    side.every((point) => Math.abs(dot(point, normal) - reach) < TOLERANCE);
  return polygonsOf([face, ...slopes, ...walls]).filter((side) =>
    slopes.some((slope) => liesIn(side, slope)),
  );
}

export const bodyOf = ({ cells }: Pick<Breakout, 'cells'>): BrokenBody => ({
  area: cells.map(({ counted }) => counted),
  cracks: cells.flatMap(cracksOf),
});

export const brokenBodyOf = ({ breakout, block = [] }: Check): BrokenBody =>
  breakout ? bodyOf(breakout) : { area: [], cracks: block.flatMap(polygonsOf) };
