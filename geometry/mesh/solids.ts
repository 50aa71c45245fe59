import { withoutSeams, type Edge } from './crease';
import { addExtrusion, extrusionCreases, type OpenSolid } from './extrusion';
import { MeshBuilder, type Mesh } from './mesh';
import { addRevolution, revolutionCreases } from './revolution';

export function builderOf(solids: readonly OpenSolid[]): MeshBuilder {
  const builder = new MeshBuilder();
  for (const solid of solids) {
    if (solid.kind === 'extrusion') addExtrusion(builder, solid);
    else addRevolution(builder, solid);
  }
  return builder;
}

/** One closed shell for each solid, unless it is left open at a seam. */
export const meshOf = (solids: readonly OpenSolid[]): Mesh => builderOf(solids).build();

/** The sharp edges of the body that the solids form together. */
export const edgesOf = (solids: readonly OpenSolid[]): Edge[] =>
  withoutSeams(
    solids.map((solid) =>
      solid.kind === 'extrusion' ? extrusionCreases(solid) : revolutionCreases(solid),
    ),
  );

/** Six numbers to an edge. Written out, as `flat` takes many times as long. */
export function endsOf(edges: readonly Edge[]): number[] {
  const ends: number[] = [];
  for (const [from, to] of edges) ends.push(from[0], from[1], from[2], to[0], to[1], to[2]);
  return ends;
}
