import { isSameList } from '@/model/lists';
import type { Solid } from '../assembly';
import { ORIGIN, type Vec2, type Vec3 } from '../vector';

/** In mm. Shapes that differ only by the rounding of their positions are the same. */
const TOLERANCE = 1e-6;

const isNear = (a: number, b: number): boolean => Math.abs(a - b) < TOLERANCE;

export const isSamePoint = (a: Vec3, b: Vec3, shift = ORIGIN): boolean =>
  isNear(a[0] + shift[0], b[0]) && isNear(a[1] + shift[1], b[1]) && isNear(a[2] + shift[2], b[2]);

/** Written out, since every corner of a joint comes through it on each edit. */
export function isSameRing(a: readonly Vec2[], b: readonly Vec2[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index += 1) {
    const one = a[index] as Vec2;
    const other = b[index] as Vec2;
    if (!(Math.abs(one[0] - other[0]) + Math.abs(one[1] - other[1]) < TOLERANCE)) return false;
  }
  return true;
}

function isSameSolid(a: Solid, b: Solid, shift: Vec3): boolean {
  if (!isSamePoint(a.origin, b.origin, shift)) return false;
  if (a.kind === 'revolution') {
    return b.kind === a.kind && isSamePoint(a.axis, b.axis) && isSameRing(a.profile, b.profile);
  }
  return (
    b.kind === a.kind &&
    isNear(a.depth, b.depth) &&
    isSamePoint(a.u, b.u) &&
    isSamePoint(a.v, b.v) &&
    isSameRing(a.outline, b.outline) &&
    isSameList(a.holes, b.holes, isSameRing)
  );
}

/** Whether the first solids, moved by `shift`, are the second. */
export const isSameShape = (a: readonly Solid[], b: readonly Solid[], shift = ORIGIN): boolean =>
  isSameList(a, b, (one, other) => isSameSolid(one, other, shift));

/** With the very holes of a former solid, if they are alike: what is known of those then holds. */
export const withHolesOf = (former: Solid | undefined, solid: Solid): Solid =>
  former?.kind === 'extrusion' &&
  solid.kind === 'extrusion' &&
  isSameList(former.holes, solid.holes, isSameRing)
    ? { ...solid, holes: former.holes }
    : solid;
