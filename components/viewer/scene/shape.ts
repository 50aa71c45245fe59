import { Box3, Sphere, Vector3, type BufferGeometry } from 'three';
import { solidBounds, unionOf } from '@/geometry/mesh/bounds';
import { fastenerMesh } from '@/geometry/mesh/fastener';
import { shellOf, type Shell } from '@/geometry/mesh/shell';
import { subtract } from '@/geometry/vector';
import { faceGeometry, fastenerGeometry } from './buffers';
import type { Form } from './families';

/** A form as triangles and lines. */
export interface Shape {
  kind: 'bulk' | 'steel' | 'fastener';
  shell: Shell;
  geometry: BufferGeometry;
  box: Box3;
}

/** Or three would go through every vertex for its bounds. */
function bounded(shape: Shape): Shape {
  shape.geometry.boundingBox = shape.box;
  shape.geometry.boundingSphere = shape.box.getBoundingSphere(new Sphere());
  return shape;
}

/** It takes over what it can of the shape that it replaces. */
export function shapeOf(form: Form, former?: Shape): Shape {
  if ('fastener' in form) {
    const mesh = fastenerMesh(form.fastener);
    const shell = { ...mesh, edges: new Float32Array() };
    const geometry = fastenerGeometry(mesh, form.fastener);
    const box = new Box3().setFromArray(mesh.positions);
    return bounded({ kind: 'fastener', shell, geometry, box });
  }
  const { part, base } = form;
  const solids = part.solids.map((solid) => ({ ...solid, origin: subtract(solid.origin, base) }));
  const shell = shellOf(solids, former?.shell);
  const kind = part.material === 'steel' ? 'steel' : 'bulk';
  const { min, max } = unionOf(solids.map(solidBounds));
  const box = new Box3(new Vector3(...min), new Vector3(...max));
  return bounded({ kind, shell, geometry: faceGeometry(shell), box });
}
