import type { Check } from '@/calc/result';
import type { Assembly, Part, Solid } from '@/geometry/assembly';
import { reachOf } from '@/geometry/measure';
import { partsListOf, type PartsListLine } from '@/geometry/parts-list';
import { across } from '@/geometry/solids';
import { cross, dot, negate, type Vec3 } from '@/geometry/vector';
import { joinUnit } from '@/locales/numbers';
import type { Translator } from '@/locales/translator';

/** The members and supports, which the parts list leaves out. */
export function memberLinesOf(assembly: Assembly): PartsListLine[] {
  const listed = new Set(partsListOf(assembly).flatMap(({ ids }) => ids));
  return assembly.parts
    .filter(({ id }) => !listed.has(id))
    .map(({ id, name, article }) => ({ name, article, ids: [id] }));
}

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

/** Such as "100 × 200 mm", to a tenth. */
export const sizeWords = (sizes: number[], t: Translator): string =>
  joinUnit(sizes.map((size) => t.exact(Number(size.toFixed(1)))).join(' × '), 'mm');

/** The checks that name a piece, and the rules that measure to one of its faces. */
export function checksOn(id: string, { measures }: Assembly, checks: Check[]): Check[] {
  const toItsFaces = measures.filter(
    (measure) => measure.kind === 'distance' && measure.faces?.some(({ part }) => part === id),
  );
  return checks.filter(
    (check) =>
      check.parts.includes(id) ||
      (check.comparison.kind === 'rule' &&
        toItsFaces.some((measure) => measure.id === check.measures[0])),
  );
}
