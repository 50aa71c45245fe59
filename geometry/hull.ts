import type { Part, Plane } from './assembly';
import { cleaned, reachOf } from './measure';
import { across } from './solids';
import { add, advance, cross, dot, negate, normalise, scale, subtract, type Vec3 } from './vector';

const isSameWay = (a: Vec3, b: Vec3): boolean =>
  cleaned(a[0]) === cleaned(b[0]) &&
  cleaned(a[1]) === cleaned(b[1]) &&
  cleaned(a[2]) === cleaned(b[2]);

/** The planes that enclose a part. A recess in it plays no part. */
export function hullOf(part: Part): Plane[] {
  const normals: Vec3[] = [];
  const enter = (normal: Vec3): void => {
    const known = normals.findIndex((other) => isSameWay(normal, other));
    normals[known < 0 ? normals.length : known] = normal;
  };
  const enterBothWays = (normal: Vec3): void => [normal, negate(normal)].forEach(enter);
  for (const solid of part.solids) {
    if (solid.kind !== 'extrusion') continue;
    const { u, v, outline } = solid;
    enterBothWays(cross(u, v));
    outline.forEach((from, index) => {
      const to = outline[(index + 1) % outline.length] ?? from;
      if (from[0] === to[0] && from[1] === to[1]) return;
      enterBothWays(normalise(add(scale(u, to[1] - from[1]), scale(v, from[0] - to[0]))));
    });
  }
  return normals.map((normal) => ({ normal, reach: reachOf(part, normal) }));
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
