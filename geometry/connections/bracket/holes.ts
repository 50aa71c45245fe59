import { ASSUMED_SPREAD, BRACKET_PLATE } from '@/catalog/connections/bracket/plate';
import type { Vec2 } from '@/geometry/vector';
import type { Hole } from './plate';

/* The holes of the upright leg, as X and the height above the underside. Their places are schematic. */

/** Two outer columns in every row, and the remaining holes in the middle of the upper rows. */
export function holeGrid(rows: number[], count: number, spread = ASSUMED_SPREAD): Vec2[] {
  const rowsWithoutMiddle = 3 * rows.length - count;
  const half = spread / 2;
  return rows
    .flatMap((z, row) =>
      (row < rowsWithoutMiddle ? [-half, half] : [-half, half, 0]).map((x): Vec2 => [x, z]),
    )
    .slice(0, count);
}

export interface Pattern {
  count: number;
  /** The height of its lowest row. */
  c: number;
  topRow?: number;
}

export interface HoleLayout {
  holes: Vec2[];
  /** The holes of the pattern, from the bottom. */
  used: Vec2[];
  /** The highest hole that the pattern may use. */
  highest: Vec2;
}

/** Fills a grid from the pattern's lowest row upwards. */
export function placePattern(grid: Vec2[], { count, c, topRow }: Pattern): HoleLayout {
  const schematic = grid.filter(([, z]) => z >= c).slice(0, count);
  const schematicTop = Math.max(...schematic.map(([, z]) => z));

  // With the maker's top row known, the pattern is stretched to it and higher holes are left out.
  const stretch = ((topRow ?? schematicTop) - c) / (schematicTop - c);
  const placed = ([x, z]: Vec2): Vec2 => [x, z > c ? c + (z - c) * stretch : z];
  const holes = grid.filter(([, z]) => topRow === undefined || z <= schematicTop).map(placed);
  return {
    holes,
    used: schematic.map(placed),
    highest: holes.reduce((top, hole) => (hole[1] > top[1] ? hole : top)),
  };
}

/** The nail holes, and the bolt holes for which they leave room. */
export function legHoles(nailHoles: Vec2[], boltHeights: number[]): Hole[] {
  const { nailHole, boltHole } = BRACKET_PLATE;
  const isClear = (z: number): boolean =>
    nailHoles.every(([x, height]) => Math.hypot(x, height - z) > boltHole);
  return [
    ...nailHoles.map((centre) => ({ centre, diameter: nailHole })),
    ...boltHeights.filter(isClear).map((z): Hole => ({ centre: [0, z], diameter: boltHole })),
  ];
}
