import type { WasherSize } from '@/catalog/bolts';
import type { Extrusion, Revolution } from './assembly';
import { cross, normalise, toRadians, X, Y, Z, type Vec2, type Vec3 } from './vector';

const CIRCLE_SEGMENTS = 24;

export const rectangle = ([u0, v0]: Vec2, [u1, v1]: Vec2): Vec2[] => [
  [u0, v0],
  [u1, v0],
  [u1, v1],
  [u0, v1],
];

/** Both ends included. Angles are in degrees. */
export function arc([u, v]: Vec2, radius: number, from: number, to: number): Vec2[] {
  const segments = Math.ceil((Math.abs(to - from) / 360) * CIRCLE_SEGMENTS);
  const points: Vec2[] = [];
  for (let index = 0; index <= segments; index++) {
    const angle = toRadians(from + ((to - from) * index) / segments);
    points.push([u + radius * Math.cos(angle), v + radius * Math.sin(angle)]);
  }
  return points;
}

const UNIT_CIRCLE = arc([0, 0], 1, 0, 360).slice(0, -1);

export const circle = ([u, v]: Vec2, diameter: number): Vec2[] =>
  UNIT_CIRCLE.map((unit) => [u + (diameter / 2) * unit[0], v + (diameter / 2) * unit[1]]);

export function hexagon(acrossFlats: number): Vec2[] {
  const radius = acrossFlats / Math.sqrt(3);
  return [0, 60, 120, 180, 240, 300]
    .map(toRadians)
    .map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]);
}

/** Two directions across an axis, such that u × v is the axis. */
export function across(axis: Vec3): { u: Vec3; v: Vec3 } {
  const u = normalise(cross(Math.abs(axis[2]) < 0.9 ? Z : Y, axis));
  return { u, v: cross(axis, u) };
}

/** A profile in X and Y, between two heights. */
export const fromPlan = (
  outline: Vec2[],
  [bottom, top]: Vec2,
  holes: Vec2[][] = [],
): Extrusion => ({
  kind: 'extrusion',
  origin: [0, 0, bottom],
  u: X,
  v: Y,
  outline,
  holes,
  depth: top - bottom,
});

/** A profile in X and Z, between two values of Y. */
export const fromFront = (
  outline: Vec2[],
  [front, back]: Vec2,
  holes: Vec2[][] = [],
): Extrusion => ({
  kind: 'extrusion',
  origin: [0, back, 0],
  u: X,
  v: Z,
  outline,
  holes,
  depth: back - front,
});

/** A profile in Y and Z, between two values of X. */
export const fromSide = (
  outline: Vec2[],
  [left, right]: Vec2,
  holes: Vec2[][] = [],
): Extrusion => ({
  kind: 'extrusion',
  origin: [left, 0, 0],
  u: Y,
  v: Z,
  outline,
  holes,
  depth: right - left,
});

export const box = ([x0, y0, z0]: Vec3, [x1, y1, z1]: Vec3): Extrusion =>
  fromPlan(rectangle([x0, y0], [x1, y1]), [z0, z1]);

/** A washer or a tube, from `origin` along `axis`. */
export const ring = (origin: Vec3, axis: Vec3, size: WasherSize): Revolution => ({
  kind: 'revolution',
  origin,
  axis,
  profile: rectangle([size.hole / 2, 0], [size.diameter / 2, size.thickness]),
});
