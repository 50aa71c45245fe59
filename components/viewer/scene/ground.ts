import { BufferAttribute, InstancedMesh, Matrix4, PlaneGeometry, type Camera } from 'three';
import { centreOf, sizeOf, unionOf, type Bounds } from '@/geometry/mesh/bounds';
import { normalise, ORIGIN, subtract, type Vec3 } from '@/geometry/vector';
import type { MaterialLibrary } from '../materials/library';
import { BLOCKS } from '../materials/lighting';
import { inked } from '../materials/surface';
import { ORDER } from './order';

const SPREAD_SHARE = 0.08;
/** Along each side of the sheet. */
const CELLS = 40;
const INK = inked([0.03, 0.035, 0.05]);
const OPACITY = 0.27;

function smoothstep(from: number, to: number, value: number): number {
  const share = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}

/** Of the light at a point of the floor. A shadow is fainter and softer the higher its box is. */
function shareTaken({ min, max }: Bounds, x: number, y: number, z: number, spread: number): number {
  const beyondX = Math.max(min[0] - x, x - max[0]);
  const beyondY = Math.max(min[1] - y, y - max[1]);
  const isOffCorner = beyondX > 0 && beyondY > 0;
  const gap = isOffCorner ? Math.sqrt(beyondX ** 2 + beyondY ** 2) : Math.max(beyondX, beyondY);
  const lift = Math.min(1, (min[2] - z) / spread);
  const fade = 1 - smoothstep(-0.7 - 1.3 * lift, 1, gap / spread);
  return fade * fade * (1 - 0.4 * lift);
}

/**
 * Sets the joint down on a floor that is otherwise unseen. The shadow is worked out for the corners
 * of a grid, since a shader of its own would hold up the first frame.
 */
export class GroundShadow extends InstancedMesh<PlaneGeometry> {
  private readonly tints = new BufferAttribute(new Float32Array((CELLS + 1) ** 2), 1);
  private centre: Vec3 = ORIGIN;

  constructor() {
    super(new PlaneGeometry(1, 1, CELLS, CELLS), undefined, 1);
    this.geometry.setAttribute('tint', this.tints);
    this.frustumCulled = false;
    this.renderOrder = ORDER.ground;
  }

  /** `boxes` has the largest first. */
  lieUnder(boxes: Bounds[]): void {
    const bounds = unionOf(boxes);
    const spread = SPREAD_SHARE * sizeOf(bounds);
    const [x, y] = centreOf(bounds);
    const z = bounds.min[2] - 1;
    const size = subtract(bounds.max, bounds.min);
    const [width, depth] = [size[0] + 2 * spread, size[1] + 2 * spread];
    this.centre = [x, y, z];
    this.setMatrixAt(0, new Matrix4().makeScale(width, depth, 1).setPosition(x, y, z));

    const casting = boxes.slice(0, BLOCKS);
    for (let row = 0; row <= CELLS; row += 1) {
      for (let column = 0; column <= CELLS; column += 1) {
        const atX = x + (column / CELLS - 0.5) * width;
        const atY = y - (row / CELLS - 0.5) * depth;
        let light = 1;
        for (const box of casting) light *= 1 - shareTaken(box, atX, atY, z, spread);
        this.tints.array[row * (CELLS + 1) + column] = 1 - light;
      }
    }
    this.instanceMatrix.needsUpdate = this.tints.needsUpdate = true;
  }

  /** From the front or the side it would be a streak that looks like a part. */
  fadeFor({ position }: Camera, library: MaterialLibrary): void {
    const [, , steepness] = normalise(subtract(position.toArray(), this.centre));
    const opacity = OPACITY * smoothstep(0.1, 0.3, steepness);
    this.material = library.get('ground', 'haze', INK, { opacity });
  }
}
