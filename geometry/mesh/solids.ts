import type { Solid } from '../assembly';
import { withoutSeams, type Edge } from './crease';
import { addExtrusion, extrusionCreases, type Seam } from './extrusion';
import { MeshBuilder, type Mesh } from './mesh';
import { addRevolution, revolutionCreases } from './revolution';

/** One closed shell for each solid, unless it is left open at a seam. */
export function meshOf(solids: readonly Solid[], seam?: Seam): Mesh {
  const builder = new MeshBuilder();
  for (const solid of solids) {
    if (solid.kind === 'extrusion') addExtrusion(builder, solid, seam);
    else addRevolution(builder, solid);
  }
  return builder.build();
}

/** The sharp edges of the body that the solids form together. */
export const edgesOf = (solids: readonly Solid[], seam?: Seam): Edge[] =>
  withoutSeams(
    solids.map((solid) =>
      solid.kind === 'extrusion' ? extrusionCreases(solid, seam) : revolutionCreases(solid),
    ),
  );
