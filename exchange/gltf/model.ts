import { Document, WebIO, type Material, type Mesh, type Node } from '@gltf-transform/core';
import type { Fastener, Material as Substance, Part } from '@/geometry/assembly';
import { fastenerMesh } from '@/geometry/mesh/fastener';
import type { Mesh as Triangles } from '@/geometry/mesh/mesh';
import { meshOf } from '@/geometry/mesh/solids';
import { ORIGIN, subtract, type Vec3 } from '@/geometry/vector';
import type { Text } from '@/model/message';
import { remembering } from '@/model/remembering';
import { COLOURS, likeFasteners, settingText } from '../pieces';
import type { Subject } from '../subject';
import { verdictProperties } from '../verdict-properties';
import { ENGINE_VERSION } from '../version';

const METRES_PER_MM = 1e-3;

/** Our Z is glTF's Y, and our front (−Y) is its front (+Z). */
const yUp = ([x, y, z]: Vec3, by = 1): [number, number, number] => [x * by, z * by, -y * by];

function allYUp(vectors: Float32Array, by: number): Float32Array<ArrayBuffer> {
  const turned = new Float32Array(vectors.length);
  for (let at = 0; at < vectors.length; at += 3) {
    const [x = 0, y = 0, z = 0] = vectors.subarray(at, at + 3);
    turned.set(yUp([x, y, z], by), at);
  }
  return turned;
}

/** The quaternion of the shortest turn from Y, along which a fastener's mesh lies, to `axis`. */
function turnTo([x, y, z]: Vec3): [number, number, number, number] {
  const size = Math.hypot(z, x, 1 + y);
  return size < 1e-6 ? [1, 0, 0, 0] : [z / size, 0, -x / size, (1 + y) / size];
}

/** From sRGB. None of the colours is dark enough for its linear segment. */
const linear = (channel: number): number => ((channel + 0.055) / 1.055) ** 2.4;

function addMaterial(document: Document, name: string, substance: Substance): Material {
  const [red, green, blue] = COLOURS[substance];
  const isMetal = substance === 'steel';
  return document
    .createMaterial(name)
    .setBaseColorFactor([linear(red), linear(green), linear(blue), 1])
    .setMetallicFactor(isMetal ? 0.7 : 0)
    .setRoughnessFactor(isMetal ? 0.4 : 0.8);
}

function addMesh(document: Document, name: string, triangles: Triangles, of: Material): Mesh {
  const { positions, normals, indices } = triangles;
  const vectors = (array: Float32Array<ArrayBuffer>): ReturnType<Document['createAccessor']> =>
    document.createAccessor().setType('VEC3').setArray(array);
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', vectors(allYUp(positions, METRES_PER_MM)))
    .setAttribute('NORMAL', vectors(allYUp(normals, 1)))
    .setIndices(document.createAccessor().setArray(new Uint32Array(indices)))
    .setMaterial(of);
  return document.createMesh(name).addPrimitive(primitive);
}

type Shape = Pick<Part, 'name' | 'article' | 'material' | 'solids'>;

/** A washer or nut is moved to its place, so that like ones can share a mesh. */
function placedShapeOf({ name, article, material, role, solids }: Part): {
  shape: Shape;
  place: Vec3;
} {
  const place = (role === 'hardware' && solids[0]?.origin) || ORIGIN;
  const moved = solids.map((solid) => ({ ...solid, origin: subtract(solid.origin, place) }));
  return { shape: { name, article, material, solids: moved }, place };
}

/** The joint as binary glTF, in metres with Y up. */
export async function glbModel(subject: Subject): Promise<Uint8Array<ArrayBuffer>> {
  const { shown, t } = subject;
  const document = new Document();
  document.createBuffer();
  document.getRoot().getAsset().generator = `Treenail ${ENGINE_VERSION}`;
  const joint = document.createNode(shown.name).setExtras(verdictProperties(subject));
  document.getRoot().setDefaultScene(document.createScene(shown.name).addChild(joint));

  const materials = new Map<Substance, Material>();
  const materialOf = (substance: Substance): Material => {
    const material =
      materials.get(substance) ?? addMaterial(document, t.say(`material.${substance}`), substance);
    materials.set(substance, material);
    return material;
  };
  const nameOf = ({ name, article }: { name: Text; article?: Text }): string =>
    article ? `${t.text(name)} ${t.text(article)}` : t.text(name);
  const addPiece = ({ id, setting }: Pick<Fastener, 'id' | 'setting'>, mesh: Mesh): Node => {
    const extras = { id, ...(setting && { setting: settingText({ setting }, t) }) };
    const node = document.createNode(mesh.getName()).setMesh(mesh).setExtras(extras);
    joint.addChild(node);
    return node;
  };

  const meshFor = remembering(
    (shape: Shape): Mesh | null => {
      const triangles = meshOf(shape.solids);
      if (triangles.indices.length === 0) return null;
      return addMesh(document, nameOf(shape), triangles, materialOf(shape.material));
    },
    (shape) => JSON.stringify(shape),
  );

  for (const part of shown.assembly.parts) {
    const { shape, place } = placedShapeOf(part);
    const mesh = meshFor(shape);
    if (mesh) addPiece(part, mesh).setTranslation(yUp(place, METRES_PER_MM));
  }
  for (const group of likeFasteners(shown.assembly.fasteners)) {
    const mesh = addMesh(document, nameOf(group[0]), fastenerMesh(group[0]), materialOf('steel'));
    for (const fastener of group) {
      addPiece(fastener, mesh)
        .setTranslation(yUp(fastener.head, METRES_PER_MM))
        .setRotation(turnTo(yUp(fastener.axis)));
    }
  }
  return new WebIO().writeBinary(document);
}
