import type { Extrusion, Revolution } from '../assembly';
import { advance, cross, negate, ORIGIN, type Vec2, type Vec3 } from '../vector';
import type { Crease } from './crease';
import type { MeshBuilder } from './mesh';
import { around, sidesOf, startsAtCorner, trianglesOf, type Side } from './ring';

export interface OpenExtrusion extends Extrusion {
  /** The rings along which it runs on into another. They have no wall and no edge. */
  seam?: 'outline' | 'holes';
}

export type OpenSolid = OpenExtrusion | Revolution;

type Axes = Pick<Extrusion, 'u' | 'v'>;

/** A side of a ring, placed in space. It runs from its own corners to those of the next. */
interface Wall {
  side: Side;
  near: Vec3;
  far: Vec3;
  normal: Vec3;
}

/** An extrusion with its corners worked out, which its faces and its creases share. */
export interface Prism {
  kind: 'prism';
  rings: { walls: Wall[]; isOpen: boolean }[];
  /** Out of the far cap. */
  forward: Vec3;
  axes: Axes;
}

/** Written out, since every vertex comes through it. */
const placed = ({ u, v }: Axes, point: Vec2, start = ORIGIN): Vec3 => [
  start[0] + u[0] * point[0] + v[0] * point[1],
  start[1] + u[1] * point[0] + v[1] * point[1],
  start[2] + u[2] * point[0] + v[2] * point[1],
];

export function prismOf({ origin, u, v, outline, holes, depth, seam }: OpenExtrusion): Prism {
  const axes = { u, v };
  const forward = cross(u, v);
  const nearStart = advance(origin, forward, Math.min(0, depth));
  const farStart = advance(origin, forward, Math.max(0, depth));
  const wallOf = (side: Side): Wall => ({
    side,
    near: placed(axes, side.from, nearStart),
    far: placed(axes, side.from, farStart),
    normal: placed(axes, side.normal),
  });
  const rim = sidesOf(outline, 'outline');
  const isEmpty = depth === 0 || rim.length === 0;
  const rings = isEmpty ? [] : [rim, ...holes.map((hole) => sidesOf(hole, 'hole'))];
  return {
    kind: 'prism',
    rings: rings
      .filter((ring) => ring.length > 0)
      .map((ring) => ({
        walls: ring.map(wallOf),
        isOpen: seam === (ring === rim ? 'outline' : 'holes'),
      })),
    forward,
    axes,
  };
}

/** Those of all the corners of the extrusions, three numbers to a corner. */
export function cornerCoordinates(solids: readonly OpenSolid[]): number[] {
  const coordinates: number[] = [];
  for (const solid of solids) {
    if (solid.kind !== 'extrusion') continue;
    const far = advance(solid.origin, cross(solid.u, solid.v), solid.depth);
    for (const point of solid.outline.concat(...solid.holes)) {
      coordinates.push(...placed(solid, point, solid.origin), ...placed(solid, point, far));
    }
  }
  return coordinates;
}

function forEachWall({ rings }: Prism, visit: (wall: Wall, next: Wall) => void): void {
  for (const { walls, isOpen } of rings) {
    if (!isOpen) walls.forEach((wall, index) => visit(wall, around(walls, index + 1)));
  }
}

export function addPrism(builder: MeshBuilder, prism: Prism): void {
  const { rings, forward, axes } = prism;
  const corners = rings.flatMap(({ walls }) => walls);
  const triangles = trianglesOf(rings.map(({ walls }) => walls.map(({ side }) => side.from)));
  builder.addFace(
    corners.map(({ far }) => far),
    forward,
    triangles,
  );
  builder.addFace(
    corners.map(({ near }) => near),
    negate(forward),
    triangles.toReversed(),
  );

  forEachWall(prism, ({ side, near, far, normal }, next) => {
    const first = builder.vertexCount;
    const atFrom = side.normalAtFrom === side.normal ? normal : placed(axes, side.normalAtFrom);
    const atTo = side.normalAtTo === side.normal ? normal : placed(axes, side.normalAtTo);
    builder.addVertex(near, atFrom);
    builder.addVertex(far, atFrom);
    builder.addVertex(next.near, atTo);
    builder.addVertex(next.far, atTo);
    builder.closeBand(first);
  });
}

export const addExtrusion = (builder: MeshBuilder, extrusion: Extrusion): void =>
  addPrism(builder, prismOf(extrusion));

export function prismCreases(prism: Prism): Crease[] {
  const { forward, axes } = prism;
  const backward = negate(forward);
  const creases: Crease[] = [];
  forEachWall(prism, ({ side, near, far, normal }, next) => {
    creases.push(
      { from: near, to: next.near, normals: [normal, backward] },
      { from: far, to: next.far, normals: [normal, forward] },
    );
    if (startsAtCorner(side)) {
      creases.push({ from: near, to: far, normals: [normal, placed(axes, side.previousNormal)] });
    }
  });
  return creases;
}
