import { IDEFIX_SIZES } from '@/catalog/connections/idefix/connectors';
import {
  add,
  cross,
  negate,
  scale,
  toRadians,
  X,
  Z,
  type Vec2,
  type Vec3,
} from '@/geometry/vector';
import type { Idefix } from '@/model/connections/idefix/schema';

/** The face of the joint. It passes through the origin, which is the middle of the connectors. */
export interface Layout {
  /** Square to the face, into the member. */
  axis: Vec3;
  /** Along the member's height, against F_v. */
  up: Vec3;
  /** Towards the front. */
  side: Vec3;
  /** The way in which the member leaves the face, and so that of F_t. */
  away: Vec3;
  /** Of the connectors, along `side` and `up`: row by row from the top, each from the front. */
  centres: Vec2[];
  at: (centre: Vec2, depth?: number) => Vec3;
}

const spread = (count: number, spacing: number): number[] =>
  Array.from({ length: count }, (_, index) => ((count - 1) / 2 - index) * spacing);

export function layOut(joint: Idefix): Layout {
  const { spacing } = IDEFIX_SIZES[joint.model];
  const { rows, columns, rowSpacing = spacing, columnSpacing = spacing } = joint;
  const isUpright = joint.arrangement === 'column-beam';
  const axis = negate(isUpright ? Z : X);
  const up = isUpright ? negate(X) : Z;
  const side = cross(up, axis);
  const skew = toRadians(joint.skew);
  return {
    axis,
    up,
    side,
    away: add(scale(axis, Math.cos(skew)), scale(side, -Math.sin(skew))),
    centres: spread(rows, rowSpacing).flatMap((v) =>
      spread(columns, columnSpacing).map((u): Vec2 => [u, v]),
    ),
    at: ([u, v], depth = 0) => add(add(scale(side, u), scale(up, v)), scale(axis, depth)),
  };
}
