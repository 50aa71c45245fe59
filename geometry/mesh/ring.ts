import earcut, { flatten } from 'earcut';
import { toRadians, type Vec2 } from '../vector';

/** Faces that meet at less than 35° are facets of one curved surface. */
export const SMOOTH_COSINE = Math.cos(toRadians(35));
/** In mm. No curve is drawn with longer facets. */
const LONGEST_FACET = 12;
const SAME_POINT = 1e-6;

/** One side of a closed polygon. Its normals point out of the material. */
export interface Side {
  from: Vec2;
  to: Vec2;
  normal: Vec2;
  previousNormal: Vec2;
  /** For shading, blended with the neighbour where the polygon stands for a curve. */
  normalAtFrom: Vec2;
  normalAtTo: Vec2;
}

export const around = <Item>(items: readonly Item[], index: number): Item =>
  items[(index + items.length) % items.length] as Item;

const lengthOf = (from: Vec2, to: Vec2): number => Math.hypot(to[0] - from[0], to[1] - from[1]);

export function signedArea(points: readonly Vec2[]): number {
  const doubled = points.reduce((sum, point, index) => {
    const next = around(points, index + 1);
    return sum + point[0] * next[1] - next[0] * point[1];
  }, 0);
  return doubled / 2;
}

/** Fills an outline less its holes. The indices count through all the rings, three to a triangle. */
export function trianglesOf(rings: readonly (readonly Vec2[])[]): number[] {
  if (rings.length === 0) return [];
  const { vertices, holes } = flatten(rings);
  return earcut(vertices, holes);
}

interface Facet {
  normal: Vec2;
  length: number;
}

/** The shorter facet counts for more, so a flat face stays flat up to the bend that follows it. */
function blend(own: Facet, other: Facet): Vec2 {
  const [a, b] = [own.normal, other.normal];
  if (a[0] * b[0] + a[1] * b[1] < SMOOTH_COSINE) return a;
  // Two long facets are a shallow kink, such as a sloped notch.
  if (Math.min(own.length, other.length) > LONGEST_FACET) return a;
  const x = a[0] * other.length + b[0] * own.length;
  const y = a[1] * other.length + b[1] * own.length;
  return [x / Math.hypot(x, y), y / Math.hypot(x, y)];
}

/** The sides of an outline or a hole of either winding, with the material on their left. */
export function sidesOf(polygon: readonly Vec2[], as: 'outline' | 'hole'): Side[] {
  const points = polygon.filter(
    (point, index) => lengthOf(point, around(polygon, index + 1)) > SAME_POINT,
  );
  const area = signedArea(points);
  if (Math.abs(area) < SAME_POINT) return [];
  if (area > 0 !== (as === 'outline')) points.reverse();

  const facets = points.map((from, index) => {
    const to = around(points, index + 1);
    const length = lengthOf(from, to);
    const normal: Vec2 = [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
    return { from, to, normal, length };
  });
  return facets.map((facet, index) => ({
    from: facet.from,
    to: facet.to,
    normal: facet.normal,
    previousNormal: around(facets, index - 1).normal,
    normalAtFrom: blend(facet, around(facets, index - 1)),
    normalAtTo: blend(facet, around(facets, index + 1)),
  }));
}

/** True where a side starts at a corner, and not part of the way round a curve or along a line. */
export const startsAtCorner = ({ normal, normalAtFrom, previousNormal }: Side): boolean =>
  normalAtFrom === normal && lengthOf(normal, previousNormal) > SAME_POINT;
