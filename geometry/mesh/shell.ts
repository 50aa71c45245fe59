import type { Solid } from '../assembly';
import { partedAtBores } from './bore-field';
import type { Seam } from './extrusion';
import { isSameShape } from './likeness';
import type { Mesh } from './mesh';
import { edgesOf, meshOf } from './solids';

/** The faces and the sharp edges of a body, ready to be drawn. */
export interface Shell extends Mesh {
  /** Two points to a line. */
  edges: Float32Array;
  /** The piece that holds its bores, which the next shell may be able to keep. */
  field?: { solids: Solid[]; shell: Shell };
}

const pieceOf = (solids: readonly Solid[], seam?: Seam): Shell => ({
  ...meshOf(solids, seam),
  edges: new Float32Array(edgesOf(solids, seam).flat(2)),
});

function joined<Values extends Float32Array | Uint32Array>(
  Kind: new (length: number) => Values,
  first: Values,
  second: Values,
): Values {
  const both = new Kind(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Bores that are those of the `former` shell are not triangulated again. */
export function shellOf(solids: readonly Solid[], former?: Shell): Shell {
  const parted = partedAtBores(solids);
  if (!parted) return pieceOf(solids);
  const field =
    former?.field && isSameShape(former.field.solids, parted.field)
      ? former.field
      : { solids: parted.field, shell: pieceOf(parted.field, 'outline') };
  const [inner, rim] = [field.shell, pieceOf(parted.rim, 'holes')];
  const rimIndices = rim.indices.map((index) => index + inner.positions.length / 3);
  return {
    positions: joined<Float32Array>(Float32Array, inner.positions, rim.positions),
    normals: joined<Float32Array>(Float32Array, inner.normals, rim.normals),
    indices: joined<Uint32Array>(Uint32Array, inner.indices, rimIndices),
    edges: joined<Float32Array>(Float32Array, inner.edges, rim.edges),
    field,
  };
}
