import { Group, LineSegments, Mesh } from 'three';
import type { Part } from '@/geometry/assembly';
import { sizeOf } from '@/geometry/mesh/bounds';
import { advance, dot, negate, X, Y, Z, type Vec3 } from '@/geometry/vector';
import type { MaterialLibrary } from '../materials/library';
import { PALETTES } from '../materials/palette';
import { inked } from '../materials/surface';
import { attributeOf, INK_TINT_SIZE, refill } from './buffers';
import type { Look } from './look';
import { ORDER } from './order';
import type { Box } from './shadows';

/** How far a face is seen to go on, as a share of the slab's size. */
const REACH_SHARE = 0.17;

/** A point, and how much of the ink is left there. */
type Faded = [point: Vec3, strength: number];

const runsTowards = ({ runsOn = [] }: Part, way: Vec3): boolean =>
  runsOn.some((each) => dot(each, way) > 0.999);

/** Unlike a wall, it has a top. */
const isSlab = (part: Part): boolean =>
  part.material === 'concrete' && part.role === 'support' && !runsTowards(part, Z);

function fadingOf(box: Box): { faces: Faded[]; lines: Faded[] } {
  const { part, min, max } = box;
  const reach = REACH_SHARE * sizeOf(box);
  const ways = [X, Y, negate(X), negate(Y)];
  const cornerOf = (a: Vec3, b: Vec3, z: number): Vec3 => [
    a[0] + b[0] > 0 ? max[0] : min[0],
    a[1] + b[1] > 0 ? max[1] : min[1],
    z,
  ];
  const faces: Faded[] = [];
  const lines: Faded[] = [];
  for (const way of ways.filter((each) => runsTowards(part, each))) {
    const near = (point: Vec3): Faded => [point, 1];
    const far = (point: Vec3, towards = way): Faded => [advance(point, towards, reach), 0];
    const strip = (a: Vec3, b: Vec3): Faded[] => [
      near(a),
      near(b),
      far(b),
      near(a),
      far(b),
      far(a),
    ];
    const side: Vec3 = [-way[1], way[0], 0];
    faces.push(...strip(cornerOf(way, side, max[2]), cornerOf(way, negate(side), max[2])));
    for (const beside of [side, negate(side)]) {
      const [top, bottom] = [cornerOf(way, beside, max[2]), cornerOf(way, beside, min[2])];
      if (!runsTowards(part, beside)) {
        faces.push(...strip(top, bottom));
        lines.push(near(top), far(top), near(bottom), far(bottom));
      } else if (beside === side) {
        faces.push(near(top), far(top), far(top, beside));
      }
    }
  }
  return { faces, lines };
}

const attributesOf = (points: Faded[]): Parameters<typeof refill>[1] => ({
  position: attributeOf(points.map(([point]) => point)),
  tint: attributeOf(
    points.map(([, strength]) => [strength]),
    INK_TINT_SIZE,
  ),
});

/** Where concrete has no edge, its top and its real sides go on and fade away. */
export class RunOns extends Group {
  private readonly faces = new Mesh();
  private readonly lines = new LineSegments();
  private drawn = '';

  constructor() {
    super();
    this.faces.renderOrder = this.lines.renderOrder = ORDER.runOns;
    this.faces.frustumCulled = this.lines.frustumCulled = false;
    this.visible = false;
    this.add(this.faces, this.lines);
  }

  show(boxes: Box[], { theme, cut, xray }: Look, library: MaterialLibrary): void {
    const slabs = boxes.filter(({ part }) => isSlab(part));
    this.visible = slabs.length > 0;
    if (!this.visible) return;
    const shape = JSON.stringify(slabs.map(({ min, max, part }) => [min, max, part.runsOn]));
    if (shape !== this.drawn) {
      const fading = slabs.map(fadingOf);
      refill(this.faces, attributesOf(fading.flatMap(({ faces }) => faces)));
      refill(this.lines, attributesOf(fading.flatMap(({ lines }) => lines)));
      this.drawn = shape;
    }
    const { veil, concrete, concreteEdge } = PALETTES[theme];
    const opacity = 0.8 * (xray ? veil : 1);
    this.faces.material = library.get('run-on', 'haze', inked(concrete), { opacity, cut });
    this.lines.material = library.get('run-on', 'edges', inked(concreteEdge), {
      opacity: 0.55,
      cut,
    });
  }

  dispose(): void {
    this.faces.geometry.dispose();
    this.lines.geometry.dispose();
  }
}
