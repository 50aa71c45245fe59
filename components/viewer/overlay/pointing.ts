import { idsOf, type Assembly, type Measure } from '@/geometry/assembly';
import { boundsOf, type Bounds } from '@/geometry/mesh/bounds';
import type { Vec3 } from '@/geometry/vector';
import { extentOf } from '../extent';

/** In mm. */
const TOUCH = 0.5;

const touches = (point: Vec3, { min, max }: Bounds): boolean =>
  ([0, 1, 2] as const).every(
    (axis) => point[axis] >= min[axis] - TOUCH && point[axis] <= max[axis] + TOUCH,
  );

const pointsOf = (measure: Measure): Vec3[] =>
  measure.kind === 'distance' ? [measure.from, measure.to] : [measure.vertex];

/** The ids of the dimensions that are drawn on a part, or among the fasteners if it is one. */
export function dimensionsOn(assembly: Assembly, id: string): string[] {
  const { parts, tips } = extentOf(assembly);
  const bounds =
    parts.find(({ part }) => part.id === id) ??
    boundsOf([...assembly.fasteners.map(({ head }) => head), ...tips]);
  return idsOf(
    assembly.measures.filter(
      (measure) => measure.prominent && pointsOf(measure).some((point) => touches(point, bounds)),
    ),
  );
}
