import type { Vec3 } from '@/geometry/vector';

/** A direction to the eye, in radians: from the front towards the right, and up from level. */
export interface Bearing {
  azimuth: number;
  elevation: number;
}

export const bearingOf = ([x, y, z]: Vec3): Bearing => ({
  azimuth: Math.atan2(x, -y),
  elevation: Math.atan2(z, Math.hypot(x, y)),
});
