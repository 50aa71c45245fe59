import { InstancedMesh, Matrix4, PlaneGeometry } from 'three';
import type { Assembly, Part } from '@/geometry/assembly';
import { centreOf, sizeOf, unionOf, type Bounds } from '@/geometry/mesh/bounds';
import { add, subtract } from '@/geometry/vector';
import { extentOf } from '../extent';
import { GROUND_SHADER } from '../materials/ground';
import type { MaterialLibrary } from '../materials/library';
import { shadingBy } from '../materials/surface';
import type { Look } from './look';
import { ORDER } from './order';

export interface Box extends Bounds {
  part: Part;
}

const SPREAD_SHARE = 0.08;

/** Shadows are those of boxes, so only a part that is one may cast them on another. */
export const isBlock = ({ solids }: Part): boolean =>
  solids.every(
    (solid) =>
      solid.kind === 'extrusion' &&
      solid.outline.length === 4 &&
      [...solid.u, ...solid.v].every(Number.isInteger),
  );

const volumeOf = ({ min, max }: Bounds): number =>
  (max[0] - min[0]) * (max[1] - min[1]) * (max[2] - min[2]);

/** Round each part where it is shown, the largest first. */
export const boxesOf = (assembly: Assembly, { shifts }: Look): Box[] =>
  extentOf(assembly)
    .parts.map((box) => {
      const shift = shifts?.get(box.part.id);
      return shift ? { ...box, min: add(box.min, shift), max: add(box.max, shift) } : box;
    })
    .sort((a, b) => volumeOf(b) - volumeOf(a));

/** Sets the joint down on a floor that is otherwise unseen. */
export class GroundShadow extends InstancedMesh {
  constructor() {
    super(new PlaneGeometry(), undefined, 1);
    this.frustumCulled = false;
    this.renderOrder = ORDER.ground;
  }

  show(boxes: Bounds[], library: MaterialLibrary): void {
    const bounds = unionOf(boxes);
    const spread = SPREAD_SHARE * sizeOf(bounds);
    const [x, y] = centreOf(bounds);
    const [width, depth] = subtract(bounds.max, bounds.min);
    const surface = { shader: GROUND_SHADER, values: { ...shadingBy(boxes), spread } };
    const sheet = new Matrix4().makeScale(width + 2 * spread, depth + 2 * spread, 1);
    this.setMatrixAt(0, sheet.setPosition(x, y, bounds.min[2] - 1));
    this.instanceMatrix.needsUpdate = true;
    this.material = library.get('ground', 'film', surface, { opacity: 0.27 });
  }
}
