import type { Part, Plane } from './assembly';
import { cleaned, reachOf } from './measure';
import { across } from './solids';
import { add, advance, cross, dot, negate, normalise, scale, subtract, type Vec3 } from './vector';

/** The planes that enclose a part. A recess in it plays no part. */
export function hullOf(part: Part): Plane[] {
  const normals = part.solids.flatMap((solid) => {
    if (solid.kind !== 'extrusion') return [];
    const { u, v, outline } = solid;
    const sides = outline.flatMap(([u0, v0], index) => {
      const [u1, v1] = outline[(index + 1) % outline.length] ?? [u0, v0];
      return u0 === u1 && v0 === v1 ? [] : [normalise(add(scale(u, v1 - v0), scale(v, u0 - u1)))];
    });
    return [cross(u, v), ...sides].flatMap((normal) => [normal, negate(normal)]);
  });
  const distinct = new Map(normals.map((normal) => [normal.map(cleaned).join(), normal]));
  return [...distinct.values()].map((normal) => ({ normal, reach: reachOf(part, normal) }));
}

/** Larger than any joint. */
const FAR = 1e6;

function clipped(polygon: Vec3[], { normal, reach }: Plane): Vec3[] {
  return polygon.flatMap((point, index) => {
    const next = polygon[(index + 1) % polygon.length] ?? point;
    const [here, there] = [dot(point, normal) - reach, dot(next, normal) - reach];
    const crossing = advance(point, subtract(next, point), here / (here - there));
    return [...(here <= 0 ? [point] : []), ...(here * there < 0 ? [crossing] : [])];
  });
}

/** The sides of the convex body that some planes enclose, each anticlockwise from outside. */
export const polygonsOf = (planes: Plane[]): Vec3[][] =>
  planes
    .map((plane) => {
      const { u, v } = across(plane.normal);
      const centre = scale(plane.normal, plane.reach);
      const sheet = [u, v, negate(u), negate(v)].map((corner) => advance(centre, corner, FAR));
      return planes.filter((other) => other !== plane).reduce(clipped, sheet);
    })
    .filter((side) => side.length > 2);
