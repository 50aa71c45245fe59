import type { Assembly, Fastener, Plane } from '@/geometry/assembly';
import { boundsOf, centreOf, endsOf } from '@/geometry/mesh/bounds';
import { dot, scale, X, Y, Z, type Vec3 } from '@/geometry/vector';
import { extentOf } from './extent';

/** In order of preference. */
const SECTION_AXES = { Y, X, Z };
export type SectionAxis = keyof typeof SECTION_AXES;

export interface Section {
  axis: SectionAxis;
  /** The plane's coordinate on that axis. */
  level: number;
}

/** In mm. Keeps the plane out of the faces that lie at round levels. */
const HAIR = 0.02;

/** How much of a fastener a plane shows: its length, a mere dot, or nothing. */
function areaCut(fastener: Fastener, { axis, level }: Section): number {
  const { d, length } = fastener;
  const [head = 0, tip = 0] = endsOf(fastener).map((end) => dot(end, SECTION_AXES[axis]) - level);
  if (Math.max(Math.abs(head), Math.abs(tip)) < d / 4) return d * length;
  return head * tip < 0 ? d : 0;
}

/** The least and the greatest level that still cut the joint, in whole millimetres. */
export function levelsOf(assembly: Assembly, axis: SectionAxis): [least: number, most: number] {
  const { min, max } = extentOf(assembly).whole;
  const normal = SECTION_AXES[axis];
  return [Math.floor(dot(min, normal)), Math.ceil(dot(max, normal))];
}

/** The section that shows most of the fasteners, across one axis or across any. */
export function sectionThroughFasteners(assembly: Assembly, only?: SectionAxis): Section {
  const { fasteners } = assembly;
  const middles = [
    centreOf(extentOf(assembly).whole),
    ...fasteners.map((fastener) => centreOf(boundsOf(endsOf(fastener)))),
  ];
  const axes = only ? [only] : (Object.keys(SECTION_AXES) as SectionAxis[]);
  const candidates = axes.flatMap((axis) => {
    const levels = new Set(middles.map((middle) => dot(middle, SECTION_AXES[axis])));
    return [...levels].map((level) => {
      const section = { axis, level };
      return { section, area: fasteners.reduce((sum, each) => sum + areaCut(each, section), 0) };
    });
  });
  return candidates.reduce((best, next) => (next.area > best.area + 1 ? next : best)).section;
}

/** The plane that takes away the half nearer to the eye. */
export function cutOf({ axis, level }: Section, toEye: Vec3): Plane {
  const sign = dot(toEye, SECTION_AXES[axis]) > 0 ? 1 : -1;
  return { normal: scale(SECTION_AXES[axis], sign), reach: sign * level - HAIR };
}
