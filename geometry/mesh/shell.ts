import { isSameList } from '@/model/lists';
import type { Solid } from '../assembly';
import { partedAtBores, type Placement } from './bore-field';
import type { OpenSolid } from './extrusion';
import { fieldMesh, patternOf, type Pattern } from './field-mesh';
import { isSamePoint } from './likeness';
import type { EdgedMesh } from './mesh';
import { skinOf } from './solids';
import { gridOf, stretched, type Grid } from './stretch';

interface Piece extends EdgedMesh {
  /** Of one that holds bores. */
  field?: { pattern: Pattern; placement: Placement };
  /** Of the one that holds the rest. Its grid is found when an edit first asks for it. */
  grid?: () => Grid | undefined;
}

/** The faces and the sharp edges of a body, in pieces that an edit may leave as they are. */
export type Shell = Piece[];

function restOf(solids: OpenSolid[], former?: Piece): Piece {
  const grid = former?.grid?.();
  const moved = former && grid && stretched(former, grid, solids);
  if (moved) return { ...moved, grid: () => grid };
  const { faces, edges } = skinOf(solids);
  const mesh = { ...faces.build(), edges: new Float32Array(edges) };
  return { ...mesh, grid: () => gridOf(solids, mesh) };
}

/** It holds the very pieces of the `former` shell whose bores have stayed where they were. */
export function shellOf(solids: readonly Solid[], former: Shell = []): Shell {
  const { fields, rest } = partedAtBores(solids);
  const drilled = fields.map((each): Piece => {
    const [pattern, { placement }] = [patternOf(each), each];
    const kept = former.find(
      ({ field }) =>
        field?.pattern === pattern && isSameList(field.placement, placement, isSamePoint),
    );
    return kept ?? { ...fieldMesh(pattern, placement), field: { pattern, placement } };
  });
  return [...drilled, restOf(rest, former.at(-1))];
}

const ARRAYS = ['positions', 'normals', 'indices', 'edges'] as const;

/** Where a piece starts in each array of the whole. */
export type Offsets = Record<(typeof ARRAYS)[number], number>;

export function offsetsAfter(pieces: Shell): Offsets {
  const offsets = { positions: 0, normals: 0, indices: 0, edges: 0 };
  for (const piece of pieces) for (const name of ARRAYS) offsets[name] += piece[name].length;
  return offsets;
}

/** Whether each piece of one can be written over that of the other. */
export const isLaidOutAlike = (a: Shell, b: Shell): boolean =>
  isSameList(a, b, (one, other) => ARRAYS.every((name) => one[name].length === other[name].length));

export function writeInto(whole: EdgedMesh, piece: EdgedMesh, offsets: Offsets): void {
  const firstVertex = offsets.positions / 3;
  whole.positions.set(piece.positions, offsets.positions);
  whole.normals.set(piece.normals, offsets.normals);
  whole.edges.set(piece.edges, offsets.edges);
  for (let at = 0; at < piece.indices.length; at += 1) {
    whole.indices[offsets.indices + at] = firstVertex + (piece.indices[at] as number);
  }
}

export function joined(shell: Shell): EdgedMesh {
  const lengths = offsetsAfter(shell);
  const whole = {
    positions: new Float32Array(lengths.positions),
    normals: new Float32Array(lengths.normals),
    indices: new Uint32Array(lengths.indices),
    edges: new Float32Array(lengths.edges),
  };
  shell.forEach((piece, index) => writeInto(whole, piece, offsetsAfter(shell.slice(0, index))));
  return whole;
}
