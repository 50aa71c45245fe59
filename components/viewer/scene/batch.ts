import {
  Group,
  InstancedBufferAttribute,
  InstancedMesh,
  LineSegments,
  type Raycaster,
} from 'three';
import type { Plane } from '@/geometry/assembly';
import { isSamePoint } from '@/geometry/mesh/likeness';
import { add, dot, ORIGIN } from '@/geometry/vector';
import { isSameList } from '@/model/lists';
import type { Dress } from './dress';
import { isSameForm, placementOf, type Body, type Family, type Form } from './families';
import type { Look } from './look';
import { ORDER } from './order';
import { Shape } from './shape';

export interface Hit {
  id: string;
  distance: number;
  translucent: boolean;
}

const isSamePlace = (a: Body, b: Body): boolean =>
  isSamePoint(a.origin, b.origin) && isSamePoint(a.axis, b.axis);

/** Draws a family: its faces in one call and its edges in another, however many bodies it has. */
export class Batch extends Group {
  readonly shape = new Shape();
  private form: Form;
  private readonly faces: InstancedMesh;
  private readonly depth: InstancedMesh;
  private readonly edges: LineSegments;
  private readonly markBuffer: InstancedBufferAttribute;
  private bodies: Body[] = [];
  private markOf?: Dress['markOf'];
  private cut?: Plane;

  constructor({ form, bodies: { length: count } }: Family) {
    super();
    const { faces, lines } = this.shape;
    this.form = form;
    this.shape.take(form);
    this.markBuffer = new InstancedBufferAttribute(new Float32Array(4 * count), 4);
    faces.setAttribute('mark', this.markBuffer);

    this.faces = new InstancedMesh(faces, undefined, count);
    this.depth = new InstancedMesh(faces, undefined, count);
    this.depth.instanceMatrix = this.faces.instanceMatrix;
    this.depth.renderOrder = ORDER.depth;

    lines.setAttribute('instanceMatrix', this.faces.instanceMatrix);
    lines.setAttribute('mark', this.markBuffer);
    lines.instanceCount = count;
    this.edges = new LineSegments(lines);
    this.edges.renderOrder = ORDER.edges;

    this.add(this.faces, this.depth, this.edges);
    this.traverse((drawn) => (drawn.frustumCulled = false));
  }

  /** Whether its buffers will do for a family as they are. */
  suits({ form, bodies }: Family): boolean {
    return bodies.length === this.faces.count && isSameForm(this.form, form);
  }

  /** Whether it last drew the same bodies, whatever their shape. */
  drew({ bodies }: Family): boolean {
    return bodies.length === this.faces.count && bodies[0]?.id === this.bodies[0]?.id;
  }

  reshape(form: Form): this {
    this.form = form;
    this.shape.take(form);
    this.forgetBounds();
    return this;
  }

  show({ form, bodies }: Family, { shifts, cut }: Look, dress: Dress): void {
    this.form = form;
    const { faces, depth, edges } = this;
    const shifted = (body: Body): Body => ({
      ...body,
      origin: add(body.origin, shifts?.get(body.id) ?? ORIGIN),
    });
    this.place(shifts ? bodies.map(shifted) : bodies);
    this.dye(dress.markOf);
    this.cut = cut;

    faces.material = dress.faces;
    edges.material = dress.edges;
    edges.visible = this.shape.mesh.edges.length > 0;
    depth.visible = Boolean(dress.depth);
    if (dress.depth) depth.material = dress.depth;
    faces.renderOrder = dress.depth ? ORDER.veil : 0;
  }

  hitsOf(ray: Raycaster): Hit[] {
    const { cut } = this;
    return ray
      .intersectObject(this.faces)
      .filter(({ point }) => !cut || dot(point.toArray(), cut.normal) <= cut.reach)
      .flatMap(({ instanceId = 0, distance }) => {
        const body = this.bodies[instanceId];
        return body ? { id: body.id, distance, translucent: this.depth.visible } : [];
      });
  }

  dispose(): void {
    this.shape.dispose();
    for (const owned of [this.faces, this.depth]) owned.dispose();
  }

  private place(bodies: Body[]): void {
    const hasMoved = !isSameList(bodies, this.bodies, isSamePlace);
    this.bodies = bodies;
    if (!hasMoved) return;
    bodies.forEach((body, index) => this.faces.setMatrixAt(index, placementOf(body)));
    this.faces.instanceMatrix.needsUpdate = true;
    this.forgetBounds();
  }

  private forgetBounds(): void {
    this.faces.boundingSphere = this.depth.boundingSphere = null;
  }

  private dye(markOf: Dress['markOf']): void {
    if (markOf === this.markOf) return;
    this.markOf = markOf;
    this.bodies.forEach(({ id }, index) => this.markBuffer.set(markOf(id), 4 * index));
    this.markBuffer.needsUpdate = true;
  }
}
