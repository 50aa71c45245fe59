import type { Extrusion } from './assembly';
import { encloses } from './passage';
import { circle } from './solids';
import { advance, cross, type Vec2 } from './vector';

/** A round hole along an extrusion, between two depths from its origin. */
export interface Bore {
  centre: Vec2;
  diameter: number;
  from: number;
  to: number;
}

function overlap(a: Bore, b: Bore): boolean {
  const reach = (a.diameter + b.diameter) / 2;
  const du = a.centre[0] - b.centre[0];
  const dv = a.centre[1] - b.centre[1];
  return Math.abs(du) <= reach && Math.abs(dv) <= reach && Math.hypot(du, dv) <= reach;
}

/** A profile cannot hold a hole that meets its outline or a wider hole, so that one is not drawn. */
function holesIn(outline: Vec2[], bores: Bore[]): Vec2[][] {
  const widestFirst = bores.toSorted((a, b) => b.diameter - a.diameter);
  return widestFirst
    .filter((bore, index) => !widestFirst.slice(0, index).some((wider) => overlap(bore, wider)))
    .map(({ centre, diameter }) => circle(centre, diameter))
    .filter((hole) => hole.every((point) => encloses(outline, point)));
}

/** The solid with blind or through holes, as a stack of slices. */
export function bored(solid: Extrusion, bores: Bore[]): Extrusion[] {
  const { origin, u, v, outline, holes, depth } = solid;
  const ends = bores.flatMap(({ from, to }) => [from, to]).filter((end) => end > 0 && end < depth);
  const stops = [...new Set([0, ...ends, depth])].sort((a, b) => a - b);
  return stops.slice(1).map((end, index) => {
    const start = stops[index] ?? 0;
    const passing = bores.filter(({ from, to }) => from <= start && to >= end);
    return {
      ...solid,
      origin: advance(origin, cross(u, v), start),
      holes: [...holes, ...holesIn(outline, passing)],
      depth: end - start,
    };
  });
}
