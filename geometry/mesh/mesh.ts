import type { Vec3 } from '../vector';

/** Triangles that run anticlockwise when seen from outside. Three numbers to a vertex, in mm. */
export interface Mesh {
  positions: Float32Array;
  normals: Float32Array;
  indices: Uint32Array;
}

export interface EdgedMesh extends Mesh {
  /** Two points to a line. */
  edges: Float32Array;
}

export class MeshBuilder {
  readonly positions: number[] = [];
  readonly normals: number[] = [];
  readonly indices: number[] = [];

  get vertexCount(): number {
    return this.positions.length / 3;
  }

  /** It is flat. `triangles` counts from the first of `points`. */
  addFace(points: readonly Vec3[], normal: Vec3, triangles: readonly number[]): void {
    const first = this.vertexCount;
    for (const point of points) this.addVertex(point, normal);
    for (const index of triangles) this.indices.push(first + index);
  }

  addVertex(point: Vec3, normal: Vec3): void {
    this.positions.push(point[0], point[1], point[2]);
    this.normals.push(normal[0], normal[1], normal[2]);
  }

  /** Makes a band of quadrilaterals of the vertices from `first` on, which are near and far in turns. */
  closeBand(first: number): void {
    for (let near = first; near < this.vertexCount - 2; near += 2) {
      this.indices.push(near, near + 2, near + 3, near, near + 3, near + 1);
    }
  }

  build(): Mesh {
    return {
      positions: new Float32Array(this.positions),
      normals: new Float32Array(this.normals),
      indices: new Uint32Array(this.indices),
    };
  }
}
