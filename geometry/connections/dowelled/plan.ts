import { cleaned } from '@/geometry/measure';
import { toRadians, type Vec2, type Vec3 } from '@/geometry/vector';
import type { Dowelled, Plate, Second } from '@/model/connections/dowelled/schema';
import {
  canBeSkew,
  plateSizesOf,
  secondEndOf,
  spacingsOf,
} from '@/model/connections/dowelled/sizes';
import { rememberingWeakly } from '@/model/remembering';

/*
 * The joint as it is seen from the front, in X and Z. The centroid of the group is the origin, and
 * the member runs from its end towards +X.
 */

/** The group as one piece has it: a member, the pieces beside it, or the plates. */
export interface Frame {
  id: 'member' | 'second' | 'plate';
  /** Along the piece, from its end into its body, and a quarter turn anticlockwise from that. */
  along: Vec2;
  across: Vec2;
  /** Of the other pieces: the turn from a splice, anticlockwise, in degrees. */
  angle?: number;
  /** The fasteners in those two directions. */
  points: Vec2[];
  /** Their indices, in the lines that run most nearly along the piece. */
  lines: number[][];
  /** How far the outermost lie from the centroid. The group is symmetric about it. */
  reach: Vec2;
  /** The rows and columns run along and across the piece. */
  isSquare: boolean;
  depth: number;
  /** Where it ends, which is negative. Absent where it runs on. */
  end?: number;
}

export interface Plan {
  /** Row by row from the top, and in each from the member's end. */
  points: Vec2[];
  member: Frame;
  /** The second member or the plates. */
  other: Frame;
  /** Of plates: from the centroid to their weld, or to the centroid of the mirrored group. */
  far?: number;
  /** Of plates: from the centroid to where they leave the member. */
  exit: number;
}

export const inSpace = ([x, z]: Vec2, y = 0): Vec3 => [x, y, z];

/** The point of the joint at these coordinates of a frame. */
export const placed = ({ along, across }: Frame, [u, v]: Vec2, y = 0): Vec3 =>
  inSpace([u * along[0] + v * across[0], u * along[1] + v * across[1]], y);

/** The same points at the other end of mirrored plates. A ring must then be reversed. */
export const mirrored = (points: Vec2[], far: number): Vec2[] =>
  points.map(([x, z]) => [-far - x, z]);

const indices = (length: number): number[] => Array.from({ length }, (_, index) => index);

const isSkew = ({ layout, second }: Dowelled): boolean =>
  layout.skew === true && second !== undefined && canBeSkew(second);

function pointsOf(joint: Dowelled): Vec2[] {
  const { rows, columns } = joint.layout;
  const { a1, a2 } = spacingsOf(joint);
  const lean = isSkew(joint) ? 1 / Math.tan(toRadians(joint.second?.angle ?? 90)) : 0;
  return indices(rows).flatMap((row) => {
    const z = ((rows - 1) / 2 - row) * a2;
    return indices(columns).map((column): Vec2 => [
      (column - (columns - 1) / 2) * a1 + z * lean,
      z,
    ]);
  });
}

function linesOf({ layout: { rows, columns } }: Dowelled, byColumn: boolean): number[][] {
  const at = (row: number, column: number): number => row * columns + column;
  return byColumn
    ? indices(columns).map((column) => indices(rows).map((row) => at(row, column)))
    : indices(rows).map((row) => indices(columns).map((column) => at(row, column)));
}

type Outline = Pick<Frame, 'id' | 'depth'> & { endDistance?: number };

function frameOf(
  joint: Dowelled,
  group: Vec2[],
  outlineFor: (reach: Vec2) => Outline,
  angle?: number,
): Frame {
  const turn = toRadians(angle ?? 180);
  const isSquare = (angle ?? 0) % 90 === 0;
  const exact = (value: number): number => (isSquare ? Math.round(value) + 0 : value);
  const along: Vec2 = [exact(-Math.cos(turn)), exact(-Math.sin(turn))];
  const across: Vec2 = [0 - along[1], along[0]];
  const points = group.map(([x, z]): Vec2 => [
    cleaned(x * along[0] + z * along[1]),
    cleaned(x * across[0] + z * across[1]),
  ]);
  const reach: Vec2 = [Math.max(...points.map(([u]) => u)), Math.max(...points.map(([, v]) => v))];
  const { id, depth, endDistance } = outlineFor(reach);
  const byColumn = id !== 'member' && (isSkew(joint) || Math.abs(along[1]) > Math.abs(along[0]));
  const end = endDistance === undefined ? undefined : -reach[0] - endDistance;
  return {
    id,
    along,
    across,
    angle,
    points,
    lines: linesOf(joint, byColumn),
    isSquare: isSquare && !isSkew(joint),
    reach,
    depth,
    end,
  };
}

const secondFrame = (joint: Dowelled, points: Vec2[], second: Second): Frame =>
  frameOf(
    joint,
    points,
    () => ({ id: 'second', depth: second.h, endDistance: secondEndOf(joint, second) }),
    second.angle,
  );

const PLATE_ANGLES = { end: 0, below: 90, above: -90 };

function plateFrame(joint: Dowelled, points: Vec2[], plate: Plate): Frame {
  const { e1, e2, direction } = plateSizesOf(joint, plate);
  return frameOf(
    joint,
    points,
    ([, across]) => ({ id: 'plate', depth: 2 * (across + e2), endDistance: e1 }),
    PLATE_ANGLES[direction],
  );
}

function farOf({ plate }: Dowelled, exit: number): number | undefined {
  const far = plate?.far;
  return far && (far.kind === 'mirrored' ? 2 * exit : exit) + far.gap;
}

export const planOf = rememberingWeakly((joint: Dowelled): Plan => {
  const { member: section, second, plate, layout } = joint;
  const points = pointsOf(joint);
  const member = frameOf(joint, points, () => ({
    id: 'member',
    depth: section.h,
    endDistance: layout.a3,
  }));
  const other = second
    ? secondFrame(joint, points, second)
    : plate && plateFrame(joint, points, plate);
  if (!other) throw new Error('A dowelled joint has a second member or plates');
  const edge = Math.max(section.h / 2, member.reach[1]);
  const exit = other.angle === 0 ? -(member.end ?? 0) : edge;
  return { points, member, other, exit, far: farOf(joint, exit) };
});
