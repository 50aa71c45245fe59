import type { Assembly, Fastener } from '@/geometry/assembly';
import { cornersOf, type Bounds } from '@/geometry/mesh/bounds';
import { isSamePoint } from '@/geometry/mesh/likeness';
import { tipOf } from '@/geometry/passage';
import { add, X, Y, Z, type Vec2, type Vec3 } from '@/geometry/vector';
import { isSameList } from '@/model/lists';
import { extentOf, type PartBox } from '../extent';
import type { Projection } from '../projection';
import { Clutter } from './clutter';
import { span } from './screen';

/** The steel of a joint, as far as its labels have to keep off it. */
export interface Steel {
  fasteners: readonly Fastener[];
  parts: PartBox[];
}

const isOwnSteel = ({ part }: PartBox): boolean =>
  part.material === 'steel' && part.role !== 'support';

export const steelOf = (assembly: Assembly): Steel => ({
  fasteners: assembly.fasteners,
  parts: extentOf(assembly).parts.filter(isOwnSteel),
});

const isSameBounds = (a: Bounds, b: Bounds): boolean =>
  isSamePoint(a.min, b.min) && isSamePoint(a.max, b.max);

const isSamePart = (a: PartBox, b: PartBox): boolean =>
  a === b || isSameList(a.solids, b.solids, isSameBounds);

const isSameRod = (a: Fastener, b: Fastener): boolean =>
  isSamePoint(a.head, b.head) &&
  isSamePoint(a.axis, b.axis) &&
  a.length === b.length &&
  a.d === b.d &&
  a.headDiameter === b.headDiameter;

export const isSameSteel = (a: Steel, b: Steel): boolean =>
  isSameList(a.fasteners, b.fasteners, isSameRod) && isSameList(a.parts, b.parts, isSamePart);

/** No detour costs as much as a fastener, so a label covers one only where they fill the view. */
const WEIGHT = { fastener: 1000, body: 0.4 };

/** In pixels to the mm. The squares of three axes add up to 2 on the screen, from any side. */
function scaleAt(point: Vec3, at: Vec2, project: Projection['project']): number {
  const lengths = [X, Y, Z].map((axis) => span(at, project(add(point, axis)) ?? at));
  return Math.hypot(...lengths) / Math.SQRT2;
}

export function clutterOf({ fasteners, parts }: Steel, { project, size }: Projection): Clutter {
  const clutter = new Clutter(size);
  const seen = (points: Vec3[]): Vec2[] => points.map(project).filter((at) => at !== undefined);
  for (const fastener of fasteners) {
    const { head, d, headDiameter } = fastener;
    const [from, to] = [project(head), project(tipOf(fastener))];
    if (!from || !to) continue;
    const scale = scaleAt(head, from, project);
    clutter.markRod(from, to, (scale * d) / 2, WEIGHT.fastener);
    clutter.markRod(from, from, (scale * headDiameter) / 2, WEIGHT.fastener);
  }
  const bodies = parts.flatMap(({ solids }) => solids);
  for (const corners of bodies.map(cornersOf).map(seen)) {
    const [xs, ys] = [corners.map((at) => at[0]), corners.map((at) => at[1])];
    const min: Vec2 = [Math.min(...xs), Math.min(...ys)];
    clutter.markBox(min, [Math.max(...xs), Math.max(...ys)], WEIGHT.body);
  }
  return clutter;
}
