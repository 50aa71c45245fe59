import { AKR_LEGS, AKR_TOP_MARGIN } from '@/catalog/connections/akr/brackets';
import type { Vec2 } from '@/geometry/vector';
import { articleOf, lowestRowOf, patternOf, rowCountOf } from '@/model/connections/akr/products';
import type { Akr } from '@/model/connections/akr/schema';
import { holeGrid, placePattern, type HoleLayout } from '../bracket/holes';

/** Heights at even steps, from `first` to `last`. */
const evenly = (first: number, last: number, intervals: number): number[] =>
  Array.from({ length: intervals + 1 }, (_, row) => first + ((last - first) * row) / intervals);

/** The holes that a bracket has above those of the smaller one whose pattern it uses. */
function spareHoles(joint: Akr): Vec2[] {
  const [smaller, own] = [patternOf(joint).size, articleOf(joint).size];
  const count = AKR_LEGS[own].nailHoles - AKR_LEGS[smaller].nailHoles;
  const rows = Math.max(1, Math.floor(count / 2));
  const heights = evenly(smaller - AKR_TOP_MARGIN, own - AKR_TOP_MARGIN, rows).slice(1);
  return holeGrid(heights, count, joint.maker.spread);
}

/** A pattern lies where it does on the smallest bracket that has it. */
export function layOutHoles(joint: Akr): HoleLayout {
  const { size, count } = patternOf(joint);
  const { spread, topRow } = joint.maker;
  const c = lowestRowOf(joint);
  const rows = evenly(c, size - AKR_TOP_MARGIN, rowCountOf(size) - 1);
  const layout = placePattern(holeGrid(rows, AKR_LEGS[size].nailHoles, spread), {
    count,
    c,
    topRow,
  });
  return { ...layout, holes: [...layout.holes, ...spareHoles(joint)] };
}
