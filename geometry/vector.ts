export type Vec2 = readonly [number, number];
export type Vec3 = readonly [number, number, number];

export const ORIGIN: Vec3 = [0, 0, 0];
export const X: Vec3 = [1, 0, 0];
export const Y: Vec3 = [0, 1, 0];
export const Z: Vec3 = [0, 0, 1];
export const AXES = [X, Y, Z] as const;

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, by: number): Vec3 => [a[0] * by, a[1] * by, a[2] * by];
export const negate = (a: Vec3): Vec3 => subtract(ORIGIN, a);
export const bothWays = (...axes: Vec3[]): Vec3[] => axes.flatMap((axis) => [axis, negate(axis)]);
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const norm = (a: Vec3): number => Math.sqrt(dot(a, a));

export function distance(a: Vec3, b: Vec3): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = a[2] - b[2];
  return Math.sqrt(x * x + y * y + z * z);
}

export const normalise = (a: Vec3): Vec3 => scale(a, 1 / norm(a));

/** The point that lies `length` from `start` in a unit direction. */
export const advance = (start: Vec3, direction: Vec3, length: number): Vec3 => [
  start[0] + direction[0] * length,
  start[1] + direction[1] * length,
  start[2] + direction[2] * length,
];

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** From 0 to 180°. */
export const angleBetween = (a: Vec3, b: Vec3): number =>
  toDegrees(Math.atan2(norm(cross(a, b)), dot(a, b)));
