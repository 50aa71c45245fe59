import { BufferAttribute, BufferGeometry, InstancedBufferAttribute, Matrix4 } from 'three';
import type { FastenerMesh } from '@/geometry/mesh/fastener';
import type { FastenerShape } from '@/geometry/mesh/head';
import type { Mesh } from '@/geometry/mesh/mesh';

/** A bright head is told from an empty hole. A dark, cool shank is still steel through timber. */
const SHADES = {
  head: [1.1, 1.1, 1.1],
  shank: [0.6, 0.65, 0.72],
  millScale: [0.42, 0.42, 0.44],
  socket: [0.2, 0.2, 0.2],
};

/**
 * Ink reads only the first number of a tint. But an attribute that a geometry lacks has four, and a
 * driver without a graphics card compiles the shader again for each set of sizes.
 */
export const INK_TINT_SIZE = 4;

export function attributeOf(items: readonly (readonly number[])[], size = 3): BufferAttribute {
  const values = new Float32Array(items.length * size);
  items.forEach((item, index) => values.set(item, index * size));
  return new BufferAttribute(values, size);
}

export const setFaces = (
  geometry: BufferGeometry,
  { positions, normals, indices }: Mesh,
): BufferGeometry =>
  geometry
    // A driver without a graphics card compiles the shader again for each set of attributes.
    .setAttribute('tint', new BufferAttribute(new Float32Array(positions.length).fill(1), 3))
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setIndex(new BufferAttribute(indices, 1));

export function shadeFastener(
  geometry: BufferGeometry,
  mesh: FastenerMesh,
  { kind }: FastenerShape,
): void {
  const positions = mesh.positions.slice();
  const shades = new Float32Array(positions.length);
  const shank = kind === 'rebar' ? SHADES.millScale : SHADES.shank;
  for (let start = 0; start < positions.length; start += 3) {
    const along = positions[start + 2] ?? 0;
    const inSocket = start >= 3 * mesh.firstSocketVertex;
    shades.set(inSocket ? SHADES.socket : along < 0 ? SHADES.head : shank, start);
    // The timber has no hole for a sunk head, so it would cover a recess that lay below its face.
    if (inSocket) positions[start + 2] = Math.min(along, 0);
  }
  geometry.setAttribute('position', new BufferAttribute(positions, 3));
  geometry.setAttribute('tint', new BufferAttribute(shades, 3));
}

export function uploadAgain(attribute: unknown, start: number, count: number): void {
  if (!(attribute instanceof BufferAttribute) || count === 0) return;
  attribute.addUpdateRange(start, count);
  attribute.needsUpdate = true;
}

/** Gives an object a new geometry and frees the old one. An empty one is not drawn. */
export function refill(
  object: { geometry: BufferGeometry; visible: boolean },
  attributes: { position: BufferAttribute } & Record<string, BufferAttribute>,
): void {
  object.geometry.dispose();
  const instanceMatrix = new InstancedBufferAttribute(new Float32Array(new Matrix4().elements), 16);
  object.geometry = Object.assign(new BufferGeometry(), {
    attributes: { ...attributes, instanceMatrix },
  });
  object.visible = attributes.position.count > 0;
}
