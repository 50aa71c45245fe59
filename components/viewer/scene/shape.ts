import { Box3, BufferAttribute, BufferGeometry, InstancedBufferGeometry, Sphere } from 'three';
import type { Solid } from '@/geometry/assembly';
import { solidBounds, unionOf } from '@/geometry/mesh/bounds';
import { fastenerMesh } from '@/geometry/mesh/fastener';
import type { FastenerShape } from '@/geometry/mesh/head';
import { withHolesOf } from '@/geometry/mesh/likeness';
import type { EdgedMesh } from '@/geometry/mesh/mesh';
import {
  isLaidOutAlike,
  joined,
  offsetsAfter,
  shellOf,
  writeInto,
  type Shell,
} from '@/geometry/mesh/shell';
import { subtract } from '@/geometry/vector';
import { setFaces, shadeFastener, uploadAgain } from './buffers';
import type { Form, PartForm } from './families';

/** A form as triangles and lines. */
export class Shape {
  readonly faces = new BufferGeometry();
  readonly lines = new InstancedBufferGeometry();
  readonly box = new Box3();
  kind: 'bulk' | 'steel' | 'fastener' = 'bulk';
  mesh: EdgedMesh = joined([]);
  private readonly sphere = new Sphere();
  private shell: Shell = [];
  private solids: Solid[] = [];

  constructor() {
    // Or three would go through every vertex for them.
    this.faces.boundingBox = this.box;
    this.faces.boundingSphere = this.lines.boundingSphere = this.sphere;
  }

  take(form: Form): void {
    if ('fastener' in form) this.takeFastener(form.fastener);
    else this.takePart(form);
    this.box.getBoundingSphere(this.sphere);
  }

  /** Frees its buffers, which three makes anew if it is drawn again. */
  dispose(): void {
    this.faces.dispose();
    this.lines.dispose();
  }

  private takeFastener(fastener: FastenerShape): void {
    const mesh = fastenerMesh(fastener);
    this.replace({ ...mesh, edges: new Float32Array() });
    shadeFastener(this.faces, mesh, fastener);
    this.kind = 'fastener';
    this.shell = [];
    this.box.setFromArray(mesh.positions);
  }

  private takePart({ part, base }: PartForm): void {
    const solids = part.solids.map((solid, index) =>
      withHolesOf(this.solids[index], { ...solid, origin: subtract(solid.origin, base) }),
    );
    const shell = shellOf(solids, this.shell);
    if (isLaidOutAlike(shell, this.shell)) this.overwrite(shell);
    else this.replace(joined(shell));
    this.kind = part.material === 'steel' ? 'steel' : 'bulk';
    this.shell = shell;
    this.solids = solids;
    const { min, max } = unionOf(solids.map(solidBounds));
    this.box.min.set(...min);
    this.box.max.set(...max);
  }

  private replace(mesh: EdgedMesh): void {
    this.dispose();
    this.mesh = mesh;
    setFaces(this.faces, mesh);
    this.lines.setAttribute('position', new BufferAttribute(mesh.edges, 3));
  }

  /** Only the pieces that are new go to the graphics card. */
  private overwrite(shell: Shell): void {
    const { faces, lines } = this;
    shell.forEach((piece, index) => {
      if (piece === this.shell[index]) return;
      const offsets = offsetsAfter(shell.slice(0, index));
      writeInto(this.mesh, piece, offsets);
      uploadAgain(faces.attributes.position, offsets.positions, piece.positions.length);
      uploadAgain(faces.attributes.normal, offsets.normals, piece.normals.length);
      uploadAgain(faces.index, offsets.indices, piece.indices.length);
      uploadAgain(lines.attributes.position, offsets.edges, piece.edges.length);
    });
  }
}
