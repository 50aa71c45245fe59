import type { Revolution } from '../assembly';
import { withoutSeams, type Edge } from './crease';
import { addPrism, prismCreases, prismOf, type OpenSolid, type Prism } from './extrusion';
import { MeshBuilder, type Mesh } from './mesh';
import { addRevolution, revolutionCreases } from './revolution';

type Body = (Prism | Revolution)[];

const bodyOf = (solids: readonly OpenSolid[]): Body =>
  solids.map((solid) => (solid.kind === 'extrusion' ? prismOf(solid) : solid));

function facesOf(body: Body): MeshBuilder {
  const builder = new MeshBuilder();
  for (const solid of body) {
    if (solid.kind === 'prism') addPrism(builder, solid);
    else addRevolution(builder, solid);
  }
  return builder;
}

const sharpEdgesOf = (body: Body): Edge[] =>
  withoutSeams(
    body.map((solid) => (solid.kind === 'prism' ? prismCreases(solid) : revolutionCreases(solid))),
  );

/** One closed shell for each solid, unless it is left open at a seam. */
export const meshOf = (solids: readonly OpenSolid[]): Mesh => facesOf(bodyOf(solids)).build();

/** The sharp edges of the body that the solids form together. */
export const edgesOf = (solids: readonly OpenSolid[]): Edge[] => sharpEdgesOf(bodyOf(solids));

export interface Skin {
  faces: MeshBuilder;
  /** Six numbers to an edge. */
  edges: number[];
}

/** Both at once, and unrounded. */
export function skinOf(solids: readonly OpenSolid[]): Skin {
  const body = bodyOf(solids);
  const edges: number[] = [];
  // Written out, as `flat` takes many times as long.
  for (const [from, to] of sharpEdgesOf(body))
    edges.push(from[0], from[1], from[2], to[0], to[1], to[2]);
  return { faces: facesOf(body), edges };
}
