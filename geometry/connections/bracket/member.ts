import type { Fastener, Measure, Part } from '@/geometry/assembly';
import {
  between,
  dimension,
  extentOf,
  lengthOf,
  longest,
  reachOf,
  shortest,
  toFace,
  toNearestSide,
} from '@/geometry/measure';
import { penetrationOf } from '@/geometry/passage';
import { box } from '@/geometry/solids';
import { timberPart } from '@/geometry/timber';
import { bothWays, negate, X, Y, Z, type Vec3 } from '@/geometry/vector';
import type { NailedMember } from '@/model/connections/bracket/nailing';
import { message } from '@/model/message';
import { DIMENSION_GAP } from './installation';

const DRAWN_BEAM_LENGTH = 420;
const DRAWN_ABOVE_BRACKET = 130;

/** The timber behind Y = 0, standing at `level`. A column is drawn to a little above `clear`. */
export function nailedMember(member: NailedMember, level: number, clear: number): Part {
  const { grade, b, h, orientation } = member;
  const isColumn = orientation === 'column';
  const solid = isColumn
    ? box([-b / 2, 0, level], [b / 2, h, Math.max(level, clear) + DRAWN_ABOVE_BRACKET])
    : box([-DRAWN_BEAM_LENGTH / 2, 0, level], [DRAWN_BEAM_LENGTH / 2, b, level + h]);
  return timberPart({
    id: 'member',
    name: message(isColumn ? 'part.column' : 'part.beam'),
    role: 'member',
    grade,
    solids: [solid],
    grain: isColumn ? Z : X,
    upward: isColumn ? Y : Z,
    through: Y,
    removal: Z,
    runsOn: isColumn ? [Z] : bothWays(X),
  });
}

export interface Nailing {
  member: NailedMember;
  part: Part;
  nails: Fastener[];
  /** The highest place at which a nail may sit, where the pattern's real layout is not known. */
  highest: Vec3;
}

const onFace = ({ head: [x, , z] }: Fastener): Vec3 => [x, 0, z];

/** The offset that takes a dimension from a point to the left of X = `edge`. */
const leftOf = (edge: number, [x]: Vec3): Vec3 => [edge - DIMENSION_GAP - x, 0, 0];

function columnMeasures({ part, nails }: Nailing): Measure[] {
  const entries = nails.map(onFace).sort((a, b) => b[0] - a[0] || b[2] - a[2]);
  const left = -reachOf(part, negate(X));
  const top = reachOf(part, Z);
  const end = shortest(entries.map((point) => toFace(part, point, negate(Z))));
  const edge = toNearestSide(part, entries, X);
  const furthest = longest(entries.map((point) => toFace(part, point, negate(Z))));
  return [
    dimension('block-length', 'l_block', furthest, {
      offset: [2 * DIMENSION_GAP - left - furthest.from[0], 0, 0],
    }),
    dimension('a3t', 'a_3,t', end, {
      offset: [DIMENSION_GAP - left - end.from[0], 0, 0],
      prominent: true,
    }),
    dimension('a4c', 'a_4,c', edge, { offset: [0, 0, DIMENSION_GAP * 1.5], prominent: true }),
    dimension('b', 'b', extentOf(part, [0, reachOf(part, Y), top], X), {
      offset: [0, DIMENSION_GAP, 0],
      drivenBy: 'member.b',
      prominent: true,
    }),
    dimension('h', 'h', extentOf(part, [left, 0, top - DRAWN_ABOVE_BRACKET / 2], Y), {
      offset: [-DIMENSION_GAP, 0, 0],
      drivenBy: 'member.h',
      prominent: true,
    }),
  ];
}

function beamMeasures({ part, nails, highest }: Nailing): Measure[] {
  const left = -reachOf(part, negate(X));
  const top = reachOf(part, Z);
  const heights = nails.map((nail) => toFace(part, onFace(nail), negate(Z)));
  const lowest = shortest(heights);
  // h_e runs to the highest nail that is in the timber.
  const furthest = heights
    .filter(({ from, value }) => value > 0 && from[2] < top)
    .reduce((most, next) => (next.value > most.value ? next : most), {
      ...lowest,
      from: lowest.to,
      value: 0,
    });
  return [
    dimension('a4t', 'a_4,t', lowest, { offset: leftOf(-45, lowest.from), prominent: true }),
    dimension('a4c', 'a_4,c', toFace(part, highest, Z), {
      offset: leftOf(-45, highest),
      assumed: true,
      prominent: true,
    }),
    dimension('he', 'h_e', furthest, { offset: [120 - furthest.from[0], 0, 0] }),
    dimension('b', 'b', extentOf(part, [left, 0, top], Y), {
      offset: [0, 0, DIMENSION_GAP],
      drivenBy: 'member.b',
      prominent: true,
    }),
    dimension('h', 'h', extentOf(part, [left, reachOf(part, Y), 0], Z), {
      offset: [-DIMENSION_GAP, 0, 0],
      drivenBy: 'member.h',
      prominent: true,
    }),
  ];
}

/** The member's size, and the distances, spread and penetration of its nails. */
export function nailingMeasures(nailing: Nailing): Measure[] {
  const { member, part, nails } = nailing;
  const penetration = shortest(nails.map((nail) => lengthOf(penetrationOf(nail, part))));
  const across = nails.map(({ head: [x] }) => x);
  const level = Math.max(...nails.map(({ head: [, , z] }) => z));
  const spread = between([Math.min(...across), 0, level], [Math.max(...across), 0, level]);
  return [
    dimension('spread', 'b_block', spread, { offset: [0, 0, DIMENSION_GAP] }),
    ...(member.orientation === 'column' ? columnMeasures(nailing) : beamMeasures(nailing)),
    dimension('penetration', 't_pen', penetration, {
      offset: leftOf(-reachOf(part, negate(X)), penetration.from),
    }),
  ];
}
