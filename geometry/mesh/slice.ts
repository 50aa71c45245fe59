import type { Plane } from '../assembly';
import { encloses } from '../passage';
import { across } from '../solids';
import { advance, cross, dot, normalise, subtract, type Vec2, type Vec3 } from '../vector';
import { withoutSeams, type Edge } from './crease';
import type { Mesh } from './mesh';
import { signedArea, trianglesOf } from './ring';

/** The face that a plane lays bare. */
export interface Slice {
  /** Three points to a triangle, anticlockwise from the side that the normal points to. */
  triangles: Vec3[];
  /** Round each face, with the material on the left. */
  outline: Edge[];
}

interface Loop {
  points: Vec3[];
  flat: Vec2[];
  /** Negative for a hole. */
  area: number;
}

const keyOf = (point: Vec3): string => point.map((value) => Math.round(value * 1e4)).join();

/** Where the plane crosses the triangles, with the material on the left. */
function segmentsOf({ positions, indices }: Mesh, { normal, reach }: Plane): Edge[] {
  const points = Array.from({ length: positions.length / 3 }, (_, index): Vec3 => {
    const at = 3 * index;
    return [positions[at] ?? 0, positions[at + 1] ?? 0, positions[at + 2] ?? 0];
  });
  const heightOf = (point: Vec3): number => dot(point, normal) - reach;
  const crossing = (below: Vec3, above: Vec3): Vec3 =>
    advance(below, subtract(above, below), heightOf(below) / (heightOf(below) - heightOf(above)));

  const segments: Edge[] = [];
  for (let first = 0; first < indices.length; first += 3) {
    let from: Vec3 | undefined;
    let to: Vec3 | undefined;
    for (let side = 0; side < 3; side += 1) {
      const start = points[indices[first + side] ?? 0];
      const end = points[indices[first + ((side + 1) % 3)] ?? 0];
      if (!start || !end || heightOf(start) > 0 === heightOf(end) > 0) continue;
      if (heightOf(start) > 0) from = crossing(end, start);
      else to = crossing(start, end);
    }
    if (from && to && keyOf(from) !== keyOf(to)) segments.push([from, to]);
  }
  return segments;
}

/** A closed chain ends on its first point. The ridge of a thread, having no floor, stays open. */
function chainsOf(segments: Edge[]): Vec3[][] {
  const onward = new Map<string, Vec3[]>();
  for (const [from, to] of segments) {
    const key = keyOf(from);
    onward.set(key, [...(onward.get(key) ?? []), to]);
  }
  const ends = new Set(segments.map(([, to]) => keyOf(to)));
  const starts = segments.map(([from]) => from);
  const step = (point: Vec3): Vec3 | undefined => onward.get(keyOf(point))?.pop();
  return [...starts.filter((start) => !ends.has(keyOf(start))), ...starts].flatMap((start) => {
    const chain = [start];
    for (let next = step(start); next; next = step(next)) chain.push(next);
    return chain.length > 2 ? [chain] : [];
  });
}

function fill(rings: Loop[]): Vec3[] {
  const points = rings.flatMap((ring) => ring.points);
  return trianglesOf(rings.map(({ flat }) => flat)).map((index) => points[index] as Vec3);
}

export function sliceOf(mesh: Mesh, plane: Plane): Slice {
  const { u, v } = across(plane.normal);
  const segments = segmentsOf(mesh, plane);
  const loops = chainsOf(segments).map((points): Loop => {
    const flat = points.map((point): Vec2 => [dot(point, u), dot(point, v)]);
    return { points, flat, area: signedArea(flat) };
  });
  const smallestFirst = loops.filter(({ area }) => area > 0).sort((a, b) => a.area - b.area);
  const faces = new Map(smallestFirst.map((outer) => [outer, [outer]]));
  for (const hole of loops.filter(({ area }) => area < 0)) {
    const [point = [0, 0]] = hole.flat;
    const outer = smallestFirst.find(
      (loop) => loop.area > -hole.area && encloses(loop.flat, point),
    );
    if (outer) faces.get(outer)?.push(hole);
  }
  return { triangles: [...faces.values()].flatMap(fill), outline: segments };
}

/** An outline without the lines along which two solids of one part meet. */
export const seamless = (outline: Edge[], normal: Vec3): Edge[] =>
  withoutSeams(
    outline.map(([from, to]) => [
      { from, to, normals: [normalise(cross(subtract(to, from), normal)), normal] },
    ]),
  );
