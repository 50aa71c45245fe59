import { validateBytes } from 'gltf-validator';
import { Mesh, Vector3, type Object3D } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { expect, test } from 'vitest';
import { glbModel } from '@/exchange/gltf/model';
import type { Vec3 } from '@/geometry/vector';
import { JOINT_TYPES } from '@/project/all';
import { english } from '@/project/english';
import { expectInPlace } from './model-sizes';
import { example, subjectWith } from './subjects';

/** From metres with Y up. */
function pointsOf(mesh: Mesh): Vec3[] {
  const positions = mesh.geometry.getAttribute('position');
  return Array.from({ length: positions.count }, (_, index) => {
    const { x, y, z } = mesh.localToWorld(new Vector3().fromBufferAttribute(positions, index));
    return [1000 * x, -1000 * z, 1000 * y];
  });
}

test.each(JOINT_TYPES)('the glTF model of %s is valid, named and to size', async (type) => {
  const subject = subjectWith([example(type, { name: 'Süd "1"' })]);
  const { assembly } = subject.shown;
  const bytes = await glbModel(subject);
  const { issues } = await validateBytes(bytes);
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);

  const { scene, parser } = await new GLTFLoader().parseAsync(bytes.slice().buffer, '');
  const joint: Object3D = scene.children[0];
  expect(joint.userData).toMatchObject({ name: 'Süd "1"', Status: 'pass' });
  const meshes = new Map(joint.children.map((child) => [child.userData.id, child as Mesh]));
  const meshOf = (id: string) => meshes.get(id) ?? new Mesh();
  const pieces = [...assembly.parts, ...assembly.fasteners];
  expect(joint.children).toHaveLength(pieces.length);
  for (const { id, name } of pieces) expect(meshOf(id).userData.name).toContain(english.text(name));
  expectInPlace(assembly, (id) => pointsOf(meshOf(id)));

  const kinds = new Set(
    assembly.fasteners.map(({ article, length, thread }) =>
      JSON.stringify([article, length, thread]),
    ),
  );
  const unshared = assembly.parts.filter(({ role }) => role !== 'hardware');
  expect(parser.json.meshes.length).toBeGreaterThanOrEqual(unshared.length + kinds.size);
  expect(parser.json.meshes.length).toBeLessThanOrEqual(assembly.parts.length + kinds.size);
});

test('like washers and nuts share a mesh', async () => {
  const bolted = example('dowelled', { fastener: { kind: 'bolt', d: 12, fu: 800 } });
  const { buffer } = await glbModel(subjectWith([bolted]));
  const { parser } = await new GLTFLoader().parseAsync(buffer, '');
  // The member, the plate, its support, a bolt, a nut, and a washer for each face.
  expect(parser.json.meshes).toHaveLength(7);
});
