import type { Assembly, Measure, Part, Solid } from './assembly';
import { reachOf } from './measure';
import { across } from './solids';
import { cross, dot, negate, normalise, subtract, type Vec3 } from './vector';

type Size = { diameter: number; length: number } | { sides: number[] };

/** Those of its first solid, and those of its grain where it is cut askew. */
function framesOf({ grain }: Part, solid: Solid): Vec3[][] {
  const { u, v } = solid.kind === 'revolution' ? across(solid.axis) : solid;
  const axes = [u, v, cross(u, v)];
  if (!grain) return [axes];
  const square = axes.filter((axis) => Math.abs(dot(axis, grain)) < 1e-9);
  return [axes, ...square.map((axis) => [axis, cross(axis, grain), grain])];
}

/** A part's extents along the axes that fit it best. That along the grain comes last. */
export function sizeOf(part: Part): Size {
  const { solids, grain } = part;
  const [first] = solids;
  if (!first) return { sides: [] };
  const extent = (axis: Vec3): number => reachOf(part, axis) + reachOf(part, negate(axis));
  if (first.kind === 'revolution' && solids.length === 1) {
    return { diameter: extent(across(first.axis).u), length: extent(first.axis) };
  }
  const volume = (axes: Vec3[]): number => axes.reduce((total, axis) => total * extent(axis), 1);
  const tightest = framesOf(part, first).reduce((a, b) => (volume(b) < volume(a) ? b : a));
  const isLength = (axis: Vec3): number => (grain && Math.abs(dot(axis, grain)) > 0.99 ? 1 : 0);
  tightest.sort((a, b) => isLength(a) - isLength(b) || extent(a) - extent(b));
  return { sides: tightest.map(extent) };
}

/** In mm. */
const TOLERANCE = 0.01;

/** Whether it runs from one face of the part to the opposite one. */
function spans(part: Part, measure: Measure): boolean {
  if (measure.kind === 'angle') return false;
  const way = normalise(subtract(measure.to, measure.from));
  const gaps = [
    reachOf(part, way) - dot(measure.to, way),
    reachOf(part, negate(way)) + dot(measure.from, way),
  ];
  return gaps.every((gap) => Math.abs(gap) < TOLERANCE);
}

/**
 * The width and the depth of a member, where the engineer has set both. Its length, and the
 * breadth of a panel, are merely drawn and must not pass for sizes.
 */
export function sectionOf(
  { parts, measures }: Assembly,
  id: string | undefined,
): number[] | undefined {
  const part = parts.find((each) => each.id === id);
  if (!part?.grain) return undefined;
  const size = sizeOf(part);
  if (!('sides' in size)) return undefined;
  const isSet = (side: number): boolean =>
    measures.some(({ value, drivenBy }) => drivenBy && Math.abs(value - side) < TOLERANCE);
  const section = size.sides.slice(0, 2);
  if (!section.every(isSet)) return undefined;
  const width = measures.find(
    (measure) => measure.drivenBy?.endsWith('.b') && spans(part, measure),
  );
  return width && Math.abs(width.value - Math.max(...section)) < TOLERANCE
    ? section.toReversed()
    : section;
}
