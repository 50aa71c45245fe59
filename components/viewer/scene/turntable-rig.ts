import { boundsOf, centreOf } from '@/geometry/mesh/bounds';
import type { Vec3 } from '@/geometry/vector';
import { Rig, type Subject } from './rig';

const STEPS = 16;

/** The circles that the points describe about the upright through their middle. */
function sweptBy(points: Vec3[]): Vec3[] {
  const [cx, cy] = centreOf(boundsOf(points));
  const radii = new Map<number, number>();
  for (const [x, y, z] of points) {
    radii.set(z, Math.max(radii.get(z) ?? 0, Math.hypot(x - cx, y - cy)));
  }
  return [...radii].flatMap(([z, radius]) =>
    Array.from({ length: STEPS }, (_, step): Vec3 => {
      const angle = (2 * Math.PI * step) / STEPS;
      return [cx + radius * Math.cos(angle), cy + radius * Math.sin(angle), z];
    }),
  );
}

/** Keeps the joint in view through a whole turn. */
export class TurntableRig extends Rig {
  override readonly onlyTurns = true;

  override follow(subject: Subject): void {
    super.follow({ ...subject, points: () => sweptBy(subject.points()) });
  }
}
