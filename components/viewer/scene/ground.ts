import { BufferAttribute, InstancedMesh, Matrix4, PlaneGeometry, type Camera } from 'three';
import { centreOf, sizeOf, unionOf, type Bounds } from '@/geometry/mesh/bounds';
import { normalise, ORIGIN, scale, subtract, type Vec3 } from '@/geometry/vector';
import type { MaterialLibrary } from '../materials/library';
import { BLOCKS } from '../materials/lighting';
import { inked } from '../materials/surface';
import { INK_TINT_SIZE } from './buffers';
import { ORDER } from './order';

const SPREAD_SHARE = 0.08;
/** Along each side of the sheet. */
const CELLS = 32;
const INK = inked([0.03, 0.035, 0.05]);
const OPACITY = 0.27;

function smoothstep(from: number, to: number, value: number): number {
  const share = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}

/** For each line of the grid, how far it lies beyond a box along one axis, in spreads. */
function gapsAlong(low: number, high: number, from: number, to: number): Float32Array {
  const gaps = new Float32Array(CELLS + 1);
  for (let line = 0; line <= CELLS; line += 1) {
    const at = from + ((to - from) * line) / CELLS;
    gaps[line] = Math.max(low - at, at - high);
  }
  return gaps;
}

/**
 * Sets the joint down on a floor that is otherwise unseen. The shadow is worked out for the corners
 * of a grid, since a shader of its own would hold up the first frame.
 */
export class GroundShadow extends InstancedMesh<PlaneGeometry> {
  private readonly shades = new Float32Array(INK_TINT_SIZE * (CELLS + 1) ** 2);
  private readonly tints = new BufferAttribute(this.shades, INK_TINT_SIZE);
  private centre: Vec3 = ORIGIN;

  constructor() {
    super(new PlaneGeometry(1, 1, CELLS, CELLS), undefined, 1);
    this.geometry.deleteAttribute('normal').deleteAttribute('uv').setAttribute('tint', this.tints);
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

    const inSpreads = (point: Vec3): Vec3 => scale(subtract(point, this.centre), 1 / spread);
    const [right, top] = [width / 2 / spread, depth / 2 / spread];
    this.shades.fill(0);
    for (const box of boxes.slice(0, BLOCKS)) {
      const [min, max] = [inSpreads(box.min), inSpreads(box.max)];
      const columns = gapsAlong(min[0], max[0], -right, right);
      this.darken(columns, gapsAlong(min[1], max[1], top, -top), Math.min(1, min[2]));
    }
    this.instanceMatrix.needsUpdate = this.tints.needsUpdate = true;
  }

  /** From the front or the side it would be a streak that looks like a part. */
  fadeFor({ position }: Camera, library: MaterialLibrary): void {
    const [, , steepness] = normalise(subtract(position.toArray(), this.centre));
    const opacity = OPACITY * smoothstep(0.1, 0.3, steepness);
    this.material = library.get('ground', 'haze', INK, { opacity });
  }

  /**
   * Adds the shadow of one box, which is fainter and softer the higher that is. The minifier would
   * turn a function into a closure, whose compiled code each collection drops.
   */
  private darken(columns: Float32Array, rows: Float32Array, lift: number): void {
    const { shades } = this;
    for (let row = 0; row <= CELLS; row += 1) {
      const y = rows[row] as number;
      if (y >= 1) continue;
      for (let column = 0; column <= CELLS; column += 1) {
        const x = columns[column] as number;
        if (x >= 1) continue;
        const gap = x > 0 && y > 0 ? Math.sqrt(x * x + y * y) : Math.max(x, y);
        const fade = 1 - smoothstep(-0.7 - 1.3 * lift, 1, gap);
        const cell = INK_TINT_SIZE * (row * (CELLS + 1) + column);
        const shade = shades[cell] as number;
        shades[cell] = shade + (1 - shade) * fade * fade * (1 - 0.4 * lift);
      }
    }
  }
}
