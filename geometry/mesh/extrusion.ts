import type { Extrusion, Revolution } from '../assembly';
import { advance, cross, negate, ORIGIN, type Vec2, type Vec3 } from '../vector';
import type { Crease } from './crease';
import type { MeshBuilder, Vertex } from './mesh';
import { sidesOf, startsAtCorner, trianglesOf, type Side } from './ring';

export interface OpenExtrusion extends Extrusion {
  /** The rings along which it runs on into another. They have no wall and no edge. */
  seam?: 'outline' | 'holes';
}

export type OpenSolid = OpenExtrusion | Revolution;

interface Prism {
  rings: Side[][];
  /** The sides that have a wall. */
  walls: Side[];
  /** Out of the far cap. */
  forward: Vec3;
  direction: (inPlane: Vec2) => Vec3;
  near: (inPlane: Vec2) => Vec3;
  far: (inPlane: Vec2) => Vec3;
}

function prismOf({ origin, u, v, outline, holes, depth, seam }: OpenExtrusion): Prism {
  const forward = cross(u, v);
  // Written out, since every vertex comes through it.
  const from =
    (start: Vec3) =>
    (point: Vec2): Vec3 => [
      start[0] + u[0] * point[0] + v[0] * point[1],
      start[1] + u[1] * point[0] + v[1] * point[1],
      start[2] + u[2] * point[0] + v[2] * point[1],
    ];
  const rim = sidesOf(outline, 'outline');
  const isEmpty = depth === 0 || rim.length === 0;
  const rings = isEmpty ? [] : [rim, ...holes.map((hole) => sidesOf(hole, 'hole'))];
  return {
    rings: rings.filter((ring) => ring.length > 0),
    walls: rings.filter((ring) => seam !== (ring === rim ? 'outline' : 'holes')).flat(),
    forward,
    direction: from(ORIGIN),
    near: from(advance(origin, forward, Math.min(0, depth))),
    far: from(advance(origin, forward, Math.max(0, depth))),
  };
}

export function addExtrusion(builder: MeshBuilder, extrusion: OpenExtrusion): void {
  const { rings, walls, forward, direction, near, far } = prismOf(extrusion);
  const corners = rings.map((ring) => ring.map(({ from }) => from));
  const points = corners.flat();
  const triangles = trianglesOf(corners);

  const backward = negate(forward);
  const farCap = points.map((point) => ({ point: far(point), normal: forward }));
  const nearCap = points.map((point) => ({ point: near(point), normal: backward }));
  builder.addFace(farCap, triangles);
  builder.addFace(nearCap, triangles.toReversed());

  const rung = (point: Vec2, normal: Vec2): [Vertex, Vertex] => [
    { point: near(point), normal: direction(normal) },
    { point: far(point), normal: direction(normal) },
  ];
  for (const side of walls) {
    builder.addBand([rung(side.from, side.normalAtFrom), rung(side.to, side.normalAtTo)]);
  }
}

export function extrusionCreases(extrusion: OpenExtrusion): Crease[] {
  const { walls, forward, direction, near, far } = prismOf(extrusion);
  return walls.flatMap((side) => {
    const { from, to } = side;
    const normal = direction(side.normal);
    const creases: Crease[] = [
      { from: near(from), to: near(to), normals: [normal, negate(forward)] },
      { from: far(from), to: far(to), normals: [normal, forward] },
    ];
    if (startsAtCorner(side)) {
      const normals = [normal, direction(side.previousNormal)] as const;
      creases.push({ from: near(from), to: far(from), normals });
    }
    return creases;
  });
}
