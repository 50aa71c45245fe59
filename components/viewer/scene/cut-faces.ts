import { Group, LineSegments, Mesh, type Raycaster } from 'three';
import type { Plane } from '@/geometry/assembly';
import type { Hit } from './batch';
import { attributeOf, refill } from './buffers';
import type { Dress } from './dress';
import { ORDER } from './order';
import type { BodySlice } from './slices';

/** The faces that a section lays bare on the bodies of one material, drawn together. */
export class CutFaces extends Group {
  private readonly fill = new Mesh();
  private readonly outline = new LineSegments();
  /** The slice that each corner of a triangle belongs to. */
  private readonly owners: BodySlice[];

  constructor(
    slices: BodySlice[],
    { normal }: Plane,
    private readonly dress: Dress,
  ) {
    super();
    this.owners = slices.flatMap((slice) => slice.triangles.map(() => slice));
    refill(this.fill, {
      position: attributeOf(slices.flatMap(({ triangles }) => triangles)),
      normal: attributeOf(this.owners.map(() => normal)),
      mark: attributeOf(
        this.owners.map(({ mark }) => mark),
        4,
      ),
    });
    refill(this.outline, { position: attributeOf(slices.flatMap(({ outline }) => outline)) });
    this.fill.material = dress.cutFaces();
    this.fill.renderOrder = dress.depth ? ORDER.veil : 0;
    this.outline.material = dress.cutEdges();
    this.outline.renderOrder = ORDER.edges;
    this.add(this.fill, this.outline);
  }

  hitsOf(ray: Raycaster): Hit[] {
    return ray.intersectObject(this.fill).flatMap(({ faceIndex, distance }) => {
      const owner = this.owners[3 * (faceIndex ?? 0)];
      return owner ? { id: owner.id, distance, translucent: Boolean(this.dress.depth) } : [];
    });
  }

  dispose(): void {
    this.fill.geometry.dispose();
    this.outline.geometry.dispose();
  }
}
