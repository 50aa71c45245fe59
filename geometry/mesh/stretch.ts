import { cornerCoordinates, type OpenSolid } from './extrusion';
import type { EdgedMesh } from './mesh';

/*
 * A body whose faces all lie along the axes has a few levels on each axis. While those keep their
 * order, its normals and edges stay as they are, and its mesh needs only to be moved onto them.
 */

/** In mm: values this near are one level, and two levels lie at least this far apart. */
const SAME = 1e-6;
const APART = 0.01;

/** For each coordinate of the corners and of the mesh, which of the levels it has. */
export interface Grid extends Record<'corners' | 'positions' | 'edges', number[]> {
  layout: string;
  /** Of each level. Those of one axis follow each other, from low to high. */
  axes: number[];
}

const layoutOf = (solids: readonly OpenSolid[]): string =>
  solids
    .map((solid) =>
      solid.kind === 'extrusion'
        ? [solid.seam, solid.outline.length, solid.holes.map(({ length }) => length)]
        : solid.kind,
    )
    .join('/');

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < SAME;

/** Undefined where a face is round or slanted. */
export function gridOf(solids: readonly OpenSolid[], mesh: EdgedMesh): Grid | undefined {
  if (solids.some(({ kind }) => kind !== 'extrusion') || !mesh.normals.every(isWhole)) {
    return undefined;
  }
  const coordinates = cornerCoordinates(solids);
  const levels = [0, 1, 2].flatMap((axis) =>
    coordinates
      .filter((_, index) => index % 3 === axis)
      .sort((a, b) => a - b)
      .filter((value, index, all) => value - (all[index - 1] ?? -Infinity) > SAME)
      .map((value) => ({ axis, value })),
  );
  const levelsOf = (values: ArrayLike<number>): number[] =>
    Array.from(values, (own, index) =>
      levels.findIndex(
        ({ axis, value }) => axis === index % 3 && Math.abs(value - own) < APART / 2,
      ),
    );
  const grid = {
    layout: layoutOf(solids),
    axes: levels.map(({ axis }) => axis),
    corners: levelsOf(coordinates),
    positions: levelsOf(mesh.positions),
    edges: levelsOf(mesh.edges),
  };
  return levelsAt(coordinates, grid) && !grid.edges.includes(-1) ? grid : undefined;
}

/** Undefined where corners that shared a level have parted, or levels have met or passed. */
function levelsAt(coordinates: number[], { corners, axes }: Grid): Float64Array | undefined {
  const levels = new Float64Array(axes.length).fill(NaN);
  for (let index = 0; index < corners.length; index += 1) {
    const level = corners[index] as number;
    const value = coordinates[index] as number;
    if (Math.abs((levels[level] as number) - value) > SAME) return undefined;
    levels[level] = value;
  }
  for (let level = 1; level < axes.length; level += 1) {
    const gap = (levels[level] as number) - (levels[level - 1] as number);
    if (axes[level] === axes[level - 1] && !(gap > APART)) return undefined;
  }
  return levels;
}

function valuesOf(places: number[], levels: Float64Array): Float32Array {
  const values = new Float32Array(places.length);
  for (let index = 0; index < places.length; index += 1) {
    values[index] = levels[places[index] as number] as number;
  }
  return values;
}

/** A triangle that spans several levels can be turned over when they move. */
function facesOutward({ positions, normals, indices }: EdgedMesh): boolean {
  for (let start = 0; start < indices.length; start += 3) {
    const a = 3 * (indices[start] as number);
    const b = 3 * (indices[start + 1] as number);
    const c = 3 * (indices[start + 2] as number);
    let axis = 0;
    while (axis < 2 && Math.abs(normals[a + axis] as number) < 0.5) axis += 1;
    const u = (axis + 1) % 3;
    const v = (axis + 2) % 3;
    const area =
      along(positions, a, b, u) * along(positions, a, c, v) -
      along(positions, a, b, v) * along(positions, a, c, u);
    if (area * (normals[a + axis] as number) < 0) return false;
  }
  return true;
}

const along = (positions: Float32Array, from: number, to: number, axis: number): number =>
  (positions[to + axis] as number) - (positions[from + axis] as number);

/** The mesh of a grid's body, moved onto other solids. Undefined where those need a new one. */
export function stretched(
  { normals, indices }: EdgedMesh,
  grid: Grid,
  solids: readonly OpenSolid[],
): EdgedMesh | undefined {
  const levels = layoutOf(solids) === grid.layout && levelsAt(cornerCoordinates(solids), grid);
  if (!levels) return undefined;
  const positions = valuesOf(grid.positions, levels);
  const mesh = { positions, normals, indices, edges: valuesOf(grid.edges, levels) };
  return facesOutward(mesh) ? mesh : undefined;
}
