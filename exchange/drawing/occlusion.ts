import type { Edge } from '@/geometry/mesh/crease';
import { cross, dot, normalise, scale, subtract, type Vec2, type Vec3 } from '@/geometry/vector';
import {
  between,
  boxOf,
  extentOf,
  span,
  united,
  without,
  type Box,
  type Interval,
  type Segment,
} from './plane';
import { project, type Projection } from './projection';

export interface Facet {
  corners: readonly [Vec3, Vec3, Vec3];
  normal: Vec3;
}

/** A facet whose normal has less than this towards the eye is seen edge-on, or from behind. */
export const EDGE_ON = 1e-3;
/** In mm. A line on the border of a facet is behind it, so that none shows between two. */
const BORDER = 0.005;
/** In mm. A line that is less deep than this lies on the surface. */
const SKIN = 0.03;
const CELLS = 96;

/** A face of the room behind a facet. The points within lie beyond `reach` along its normal. */
interface Wall {
  normal: Vec3;
  reach: number;
}

interface Screen {
  owner: string;
  outline: Vec2[];
  /** How far towards the eye it reaches. */
  nearness: number;
  /** The facet itself, and one through each of its sides along the line of sight. */
  walls: Wall[];
  /** The last line that was held against it. */
  visit: number;
}

function screenOf(owner: string, { corners, normal }: Facet, view: Projection): Screen {
  const sides = corners.map((from, index) => {
    const inward = normalise(cross(view.eye, subtract(corners[(index + 1) % 3] ?? from, from)));
    return { normal: inward, reach: dot(from, inward) - BORDER };
  });
  return {
    owner,
    outline: corners.map((corner) => project(view, corner)),
    nearness: Math.max(...corners.map((corner) => dot(corner, view.eye))),
    walls: [...sides, { normal: scale(normal, -1), reach: SKIN - dot(corners[0], normal) }],
    visit: 0,
  };
}

/** The part of an edge, from 0 to 1, that lies behind a screen. */
function shadowOf({ walls }: Screen, edge: Edge): Interval | undefined {
  let start = 0;
  let end = 1;
  for (const { normal, reach } of walls) {
    const atFrom = dot(edge[0], normal) - reach;
    const atTo = dot(edge[1], normal) - reach;
    if (atFrom < 0 && atTo < 0) return undefined;
    if (atFrom < 0) start = Math.max(start, atFrom / (atFrom - atTo));
    if (atTo < 0) end = Math.min(end, atFrom / (atFrom - atTo));
    if (start >= end) return undefined;
  }
  return [start, end];
}

const isWhole = (shadow?: Interval): boolean => shadow?.[0] === 0 && shadow[1] === 1;

/** The facets that face the eye, in a grid and nearest first: a line meets only those before it. */
export class Occluders {
  private readonly cells = new Map<number, Screen[]>();
  private readonly cellSize: number;
  private visit = 0;
  /** The last that hid an edge wholly. Edges come in runs, so it is likely to hide the next. */
  private cover?: Screen;

  constructor(
    private readonly view: Projection,
    box: Box,
    owners: readonly { id: string; facets: readonly Facet[] }[],
  ) {
    this.cellSize = Math.max(1, ...extentOf(box)) / CELLS;
    const screens = owners.flatMap(({ id, facets }) =>
      facets
        .filter(({ normal }) => dot(normal, view.eye) >= EDGE_ON)
        .map((facet) => screenOf(id, facet, view)),
    );
    for (const screen of screens.sort((a, b) => b.nearness - a.nearness)) {
      for (const key of this.keysOf(screen.outline)) {
        const cell = this.cells.get(key);
        if (cell) cell.push(screen);
        else this.cells.set(key, [screen]);
      }
    }
  }

  /** The stretches of an edge that are seen and hidden. The facets of `ignored` hide nothing. */
  split(edge: Edge, ignored?: string): { seen: Segment[]; hidden: Segment[] } {
    const flat: Segment = [project(this.view, edge[0]), project(this.view, edge[1])];
    const length = span(...flat);
    if (length < BORDER) return { seen: [], hidden: [] };
    const { cover } = this;
    if (cover && cover.owner !== ignored && isWhole(shadowOf(cover, edge))) {
      return { seen: [], hidden: length > SKIN ? [flat] : [] };
    }
    const shadows = united(this.shadowsOn(edge, flat, ignored), SKIN / length);
    const segmentsOf = (intervals: Interval[]): Segment[] =>
      intervals
        .filter(([start, end]) => (end - start) * length > SKIN)
        .map(([start, end]) => [between(...flat, start), between(...flat, end)]);
    return { seen: segmentsOf(without([0, 1], shadows)), hidden: segmentsOf(shadows) };
  }

  private shadowsOn(edge: Edge, flat: Segment, ignored?: string): Interval[] {
    this.visit += 1;
    const shadows: Interval[] = [];
    const farthest = Math.min(dot(edge[0], this.view.eye), dot(edge[1], this.view.eye));
    for (const key of this.keysOf(flat)) {
      for (const screen of this.cells.get(key) ?? []) {
        if (screen.nearness < farthest) break;
        if (screen.visit === this.visit || screen.owner === ignored) continue;
        screen.visit = this.visit;
        const shadow = shadowOf(screen, edge);
        if (!shadow) continue;
        if (isWhole(shadow)) {
          this.cover = screen;
          return [shadow];
        }
        shadows.push(shadow);
      }
    }
    return shadows;
  }

  private keysOf(points: readonly Vec2[]): number[] {
    const { min, max } = boxOf(points);
    const cell = (coordinate: number): number => Math.floor(coordinate / this.cellSize);
    const keys: number[] = [];
    for (let column = cell(min[0] - BORDER); column <= cell(max[0] + BORDER); column += 1) {
      for (let row = cell(min[1] - BORDER); row <= cell(max[1] + BORDER); row += 1) {
        keys.push(column * 4 * CELLS + row);
      }
    }
    return keys;
  }
}
