import type { Assembly } from '@/geometry/assembly';
import { cornersOf, type Bounds } from '@/geometry/mesh/bounds';
import { isSamePoint } from '@/geometry/mesh/likeness';
import { add, X, Y, Z, type Vec2, type Vec3 } from '@/geometry/vector';
import { isSameList } from '@/model/lists';
import { extentOf } from '../extent';
import type { Projection } from '../projection';
import { Clutter } from './clutter';
import { span } from './screen';

/** The steel of a joint, as far as its labels have to keep off it. */
export interface Steel {
  heads: Vec3[];
  tips: Vec3[];
  /** Of each fastener: half its shank or its head. */
  radii: { shank: number; head: number }[];
  bodies: Bounds[];
}

export function steelOf(assembly: Assembly): Steel {
  const { parts, tips } = extentOf(assembly);
  const bodies = parts
    .filter(({ part }) => part.material === 'steel' && part.role !== 'support')
    .flatMap(({ solids }) => solids);
  const { fasteners } = assembly;
  const radii = fasteners.map(({ d, headDiameter }) => ({ shank: d / 2, head: headDiameter / 2 }));
  return { heads: fasteners.map(({ head }) => head), tips, radii, bodies };
}

const isSameBounds = (a: Bounds, b: Bounds): boolean =>
  isSamePoint(a.min, b.min) && isSamePoint(a.max, b.max);

export const isSameSteel = (a: Steel, b: Steel): boolean =>
  isSameList(a.heads, b.heads, isSamePoint) &&
  isSameList(a.tips, b.tips, isSamePoint) &&
  isSameList(
    a.radii,
    b.radii,
    (one, other) => one.shank === other.shank && one.head === other.head,
  ) &&
  isSameList(a.bodies, b.bodies, isSameBounds);

/** No detour costs as much as a fastener, so a label covers one only where they fill the view. */
const WEIGHT = { fastener: 1000, body: 0.4 };

/** In pixels to the mm. The squares of three axes add up to 2 on the screen, from any side. */
function scaleAt(point: Vec3, at: Vec2, project: Projection['project']): number {
  const lengths = [X, Y, Z].map((axis) => span(at, project(add(point, axis)) ?? at));
  return Math.hypot(...lengths) / Math.SQRT2;
}

export function clutterOf(
  { heads, tips, radii, bodies }: Steel,
  { project, size }: Projection,
): Clutter {
  const clutter = new Clutter(size);
  const seen = (points: Vec3[]): Vec2[] => points.map(project).filter((at) => at !== undefined);
  heads.forEach((head, index) => {
    const [from, to, radius] = [project(head), project(tips[index] ?? head), radii[index]];
    if (!from || !to || !radius) return;
    const scale = scaleAt(head, from, project);
    clutter.markRod(from, to, scale * radius.shank, WEIGHT.fastener);
    clutter.markRod(from, from, scale * radius.head, WEIGHT.fastener);
  });
  for (const corners of bodies.map(cornersOf).map(seen)) {
    const [xs, ys] = [corners.map((at) => at[0]), corners.map((at) => at[1])];
    const min: Vec2 = [Math.min(...xs), Math.min(...ys)];
    clutter.markBox(min, [Math.max(...xs), Math.max(...ys)], WEIGHT.body);
  }
  return clutter;
}
