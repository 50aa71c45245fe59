import type { Revolution } from '../assembly';
import { advance, cross, normalise, ORIGIN, scale, X, Y, type Vec2, type Vec3 } from '../vector';
import type { Crease } from './crease';
import type { MeshBuilder } from './mesh';
import { around, sidesOf, startsAtCorner } from './ring';

const SEGMENTS = 32;

/** For each step of a turn, from the first and past the last, the unit vector away from the axis. */
function spokesOf(axis: Vec3, segments: number, phase = 0): Vec3[] {
  const u = normalise(cross(Math.abs(axis[1]) < 0.9 ? Y : X, axis));
  const v = cross(axis, u);
  return Array.from({ length: segments + 1 }, (_, step) => {
    const angle = (2 * Math.PI * ((step + phase) % segments)) / segments;
    return advance(scale(u, Math.cos(angle)), v, Math.sin(angle));
  });
}

/** Of [radius, distance along the axis]. Written out, since every vertex comes through it. */
const placed = (inProfile: Vec2, spoke: Vec3, axis: Vec3, start = ORIGIN): Vec3 => [
  start[0] + spoke[0] * inProfile[0] + axis[0] * inProfile[1],
  start[1] + spoke[1] * inProfile[0] + axis[1] * inProfile[1],
  start[2] + spoke[2] * inProfile[0] + axis[2] * inProfile[1],
];

export function addRevolution(
  builder: MeshBuilder,
  { origin, axis, profile }: Revolution,
  segments = SEGMENTS,
): void {
  const spokes = spokesOf(axis, segments);
  for (const { from, to, normalAtFrom, normalAtTo } of sidesOf(profile, 'outline')) {
    if (from[0] === 0 && to[0] === 0) continue;
    const first = builder.vertexCount;
    for (const spoke of spokes) {
      builder.addVertex(placed(from, spoke, axis, origin), placed(normalAtFrom, spoke, axis));
      builder.addVertex(placed(to, spoke, axis, origin), placed(normalAtTo, spoke, axis));
    }
    builder.closeBand(first);
  }
}

export function revolutionCreases({ origin, axis, profile }: Revolution): Crease[] {
  const spokes = spokesOf(axis, SEGMENTS);
  const middles = spokesOf(axis, SEGMENTS, 0.5).slice(0, -1);
  return sidesOf(profile, 'outline')
    .filter((side) => side.from[0] > 0 && startsAtCorner(side))
    .flatMap(({ from, normal, previousNormal }) =>
      middles.map((middle, step): Crease => ({
        from: placed(from, around(spokes, step), axis, origin),
        to: placed(from, around(spokes, step + 1), axis, origin),
        normals: [placed(normal, middle, axis), placed(previousNormal, middle, axis)],
      })),
    );
}
