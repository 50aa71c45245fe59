import type { Factors } from '@/calc/codes/ec5/factors';
import type { DistanceTable } from '@/calc/codes/ec5/fastener-distances';
import { assembleDowelled } from '@/geometry/connections/dowelled/assemble';
import type { Frame } from '@/geometry/connections/dowelled/plan';
import type { Vec2 } from '@/geometry/vector';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import { distanceTableOf } from '../distances';
import { fastenedOf, type Fastened, type Wood } from '../fastened';
import type { Actions } from '../sharing';

/* A layout in a few numbers, which take no longer for 400 fasteners than for four. */

/** One piece, whatever the layout. */
export interface Axes {
  frame: Frame;
  /** In its own directions: the way to the next column and to the next row, for a spacing of 1. */
  toColumn: Vec2;
  toRow: Vec2;
  /** Whether the lines along it are the columns. */
  isByColumn: boolean;
}

export interface TimberAxes extends Axes {
  wood: Wood;
  table: DistanceTable;
}

/** The joint with one size of fastener. */
export interface Sample {
  joint: Dowelled;
  /** Of two by two fasteners. Only what no layout changes may be read from it. */
  fastened: Fastened;
  timbers: TimberAxes[];
  plate?: Axes;
}

const SAMPLE_SPACING = 100;

function axesOf(frame: Frame): Axes {
  const [[u, v] = [0, 0], beside, below] = frame.points;
  const wayTo = ([toU, toV]: Vec2 = [u, v]): Vec2 => [
    (toU - u) / SAMPLE_SPACING,
    (toV - v) / SAMPLE_SPACING,
  ];
  const isByColumn = frame.lines[0]?.[1] !== 1;
  return { frame, toColumn: wayTo(beside), toRow: wayTo(below), isByColumn };
}

export function sampleOf(joint: Dowelled, factors: Factors): Sample {
  const layout = { ...joint.layout, rows: 2, columns: 2, a1: SAMPLE_SPACING, a2: SAMPLE_SPACING };
  const small = { ...joint, layout };
  const fastened = fastenedOf({ joint: small, assembly: assembleDowelled(small), factors });
  return {
    joint,
    fastened,
    timbers: fastened.woods.map((wood) => ({
      ...axesOf(wood.frame),
      wood,
      table: distanceTableOf(fastened, wood),
    })),
    plate: joint.plate && axesOf(fastened.plan.other),
  };
}

export type Grid = Record<'rows' | 'columns' | 'a1' | 'a2', number>;

/** The grid as one piece has it. */
export interface Sketch<Of extends Axes = Axes> {
  axes: Of;
  n: number;
  Ip: number;
  /** The number of lines along the piece, and of fasteners in each. */
  lines: number;
  inLine: number;
  /** To the next fastener in a line, and to the next line. */
  step: Vec2;
  sideStep: Vec2;
  reach: Vec2;
}

export function sketchOf<Of extends Axes>(axes: Of, { rows, columns, a1, a2 }: Grid): Sketch<Of> {
  const { toColumn, toRow, isByColumn } = axes;
  const byColumn: Vec2 = [toColumn[0] * a1, toColumn[1] * a1];
  const byRow: Vec2 = [toRow[0] * a2, toRow[1] * a2];
  const squares = (count: number, [u, v]: Vec2): number =>
    ((count ** 2 - 1) * (u * u + v * v)) / 12;
  const reach = (way: 0 | 1): number =>
    ((columns - 1) * Math.abs(byColumn[way]) + (rows - 1) * Math.abs(byRow[way])) / 2;
  return {
    axes,
    n: rows * columns,
    Ip: rows * columns * (squares(columns, byColumn) + squares(rows, byRow)),
    lines: isByColumn ? columns : rows,
    inLine: isByColumn ? rows : columns,
    step: isByColumn ? byRow : byColumn,
    sideStep: isByColumn ? byColumn : byRow,
    reach: [reach(0), reach(1)],
  };
}

function pointOf({ lines, inLine, step, sideStep }: Sketch, line: number, place: number): Vec2 {
  const [i, j] = [place - (inLine - 1) / 2, line - (lines - 1) / 2];
  return [i * step[0] + j * sideStep[0], i * step[1] + j * sideStep[1]];
}

/** Line by line. */
export function pointsOf(sketch: Sketch): Vec2[][] {
  const lines: Vec2[][] = [];
  for (let line = 0; line < sketch.lines; line += 1) {
    const points: Vec2[] = [];
    for (let place = 0; place < sketch.inLine; place += 1)
      points.push(pointOf(sketch, line, place));
    lines.push(points);
  }
  return lines;
}

/** In the same order in every piece. */
export function cornersOf(sketch: Sketch): Vec2[] {
  const [line, place] = [sketch.lines - 1, sketch.inLine - 1];
  const [one, other] = [pointOf(sketch, 0, place), pointOf(sketch, line, 0)];
  const between = sketch.axes.isByColumn ? [other, one] : [one, other];
  return [pointOf(sketch, 0, 0), ...between, pointOf(sketch, line, place)];
}

/** In kN for each mm from the centroid. */
export const perRadius = ({ Ip }: Sketch, { M }: Actions): number => (Ip > 0 ? (1000 * M) / Ip : 0);

/** The member's end distance, and the second member's. Absent where it runs on. */
export interface Ends {
  member?: number;
  second?: number;
}

/** A grid in all the pieces. */
export interface Pattern {
  sample: Sample;
  grid: Grid;
  timbers: Sketch<TimberAxes>[];
  plate?: Sketch;
}

export const patternOf = (sample: Sample, grid: Grid): Pattern => ({
  sample,
  grid,
  timbers: sample.timbers.map((axes) => sketchOf(axes, grid)),
  plate: sample.plate && sketchOf(sample.plate, grid),
});

export interface Draft {
  pattern: Pattern;
  ends: Ends;
}

/** From the centroid to the plates' weld, or to the mirrored group. */
export function farOf({ pattern: { sample, timbers }, ends }: Draft): number {
  const { member, plate } = sample.joint;
  const byEnd = (timbers[0]?.reach[0] ?? 0) + (ends.member ?? 0);
  const exit = sample.plate?.frame.angle === 0 ? byEnd : member.h / 2;
  return (plate?.far?.kind === 'mirrored' ? 2 * exit : exit) + (plate?.far?.gap ?? 0);
}

/** On the member: at its own group, and at the mirrored one. */
export function atGroups(draft: Draft, actions: Actions): Actions[] {
  const { N, V, M } = actions;
  const isMirrored = draft.pattern.sample.joint.plate?.far?.kind === 'mirrored';
  return isMirrored && V !== 0
    ? [actions, { N, V: -V, M: M + (V * farOf(draft)) / 1000 }]
    : [actions];
}
