import { IDEFIX_SIZES } from '@/catalog/connections/idefix/connectors';
import type { Fastener, Measure, Part } from '@/geometry/assembly';
import {
  angle,
  between,
  dimension,
  extentOf,
  longest,
  reachOf,
  shortest,
  toFace,
  toNearestSide,
  type Reading,
} from '@/geometry/measure';
import { tipOf } from '@/geometry/passage';
import { advance, cross, dot, negate, ORIGIN, scale, type Vec3 } from '@/geometry/vector';
import { crossesSupport, type Idefix } from '@/model/connections/idefix/schema';
import { present } from '@/model/lists';
import type { Layout } from './layout';
import { faceWidth, supportKeys } from './members';

const GAP = 40;

export interface Placed {
  joint: Idefix;
  layout: Layout;
  member: Part;
  support: Part;
  screws: Fastener[];
}

/** From the edge that lies in one direction to the furthest connector. */
const depthFrom = (part: Part, points: Vec3[], way: Vec3): Reading =>
  longest(points.map((point) => toFace(part, point, way)));

/** The same for the worse of both edges. */
const splittingDepth = (part: Part, points: Vec3[], up: Vec3): Reading =>
  shortest([up, negate(up)].map((way) => depthFrom(part, points, way)));

/** Moves a point onto the part's outermost faces in some directions that are square to each other. */
const onFaces = (part: Part, ...directions: Vec3[]): Vec3 =>
  directions.reduce((point, direction) => toFace(part, point, direction).to, ORIGIN);

function memberMeasures({ joint, layout, member, screws }: Placed): Measure[] {
  const { axis, up, side, away, centres, at } = layout;
  const isSideGrain = joint.arrangement === 'side-grain';
  const grain = isSideGrain ? side : away;
  const wide = isSideGrain ? axis : cross(up, away);
  const { embedment } = IDEFIX_SIZES[joint.model];
  const mouths = centres.map((centre) => at(centre));
  const axisEnds = [...mouths, ...centres.map((centre) => at(centre, embedment))];
  const edges = (isSideGrain ? [up] : [up, wide]).map((way) =>
    toNearestSide(member, axisEnds, way),
  );
  const clear = reachOf(member, side) + GAP;
  const farSide = isSideGrain ? wide : negate(wide);
  return present([
    dimension('b', 'b', extentOf(member, onFaces(member, grain, negate(up)), wide), {
      offset: scale(up, -GAP),
      drivenBy: 'member.b',
      prominent: true,
    }),
    dimension(
      'h',
      'h',
      extentOf(member, onFaces(member, isSideGrain ? negate(grain) : grain, farSide), up),
      {
        offset: scale(farSide, GAP),
        drivenBy: 'member.h',
        prominent: true,
      },
    ),
    dimension('ed', 'e_d', shortest(edges), { prominent: true }),
    dimension('he', 'h_e', splittingDepth(member, mouths, up), {
      offset: scale(side, clear + GAP),
    }),
    isSideGrain &&
      dimension(
        'tip-depth',
        'h_e,t',
        shortest(screws.map((screw) => toFace(member, tipOf(screw), negate(axis)))),
      ),
  ]);
}

function groupMeasures({ joint, layout, member }: Placed): Measure[] {
  const { axis, away, up, side, centres, at } = layout;
  const { rows, columns } = joint;
  const [first = ORIGIN, ...others] = centres.map((centre) => at(centre));
  const [beside, below] = [columns > 1 && others[0], rows > 1 && others[columns - 1]];
  const clearOf = (way: Vec3): Vec3 => scale(way, reachOf(member, way) - dot(first, way) + GAP);
  return present([
    below &&
      dimension('row-spacing', 'c_1', between(first, below), {
        offset: clearOf(side),
        drivenBy: 'rowSpacing',
        prominent: true,
      }),
    beside &&
      dimension('column-spacing', 'c_2', between(first, beside), {
        offset: clearOf(up),
        drivenBy: 'columnSpacing',
        prominent: true,
      }),
    joint.arrangement === 'header-joist' &&
      angle(
        'skew',
        'β',
        { vertex: onFaces(member, up), from: axis, to: away },
        { radius: 5 * GAP, drivenBy: 'skew', prominent: true },
      ),
  ]);
}

function supportMeasures({ joint, layout, support }: Placed): Measure[] {
  const { axis, up, side, centres, at } = layout;
  const mouths = centres.map((centre) => at(centre));
  const thickness = extentOf(support, onFaces(support, side, up), axis);
  const above = { offset: scale(up, GAP), prominent: true };
  if (joint.arrangement === 'steel') {
    const edges = [up, side].map((way) => toNearestSide(support, mouths, way));
    return [
      dimension('support-thickness', 't_s', thickness, { ...above, drivenBy: 'plateThickness' }),
      dimension('support-edge', 'e_s', shortest(edges)),
    ];
  }
  const keys = supportKeys(joint);
  const isCrossed = crossesSupport(joint.arrangement);
  const isPost = joint.arrangement === 'tension';
  const [grain, wide] = isCrossed ? [side, up] : [up, side];
  const width = extentOf(support, onFaces(support, grain, isPost ? axis : negate(axis)), wide);
  const middle = advance(ORIGIN, up, -joint.offset);
  const rise = { from: middle, to: ORIGIN, value: -dot(middle, up) };
  return present([
    dimension('support-thickness', `${keys.thickness}_H`, thickness, {
      ...above,
      drivenBy: `support.${keys.thickness}`,
    }),
    dimension('support-width', `${keys.width}_H`, width, {
      offset: scale(isPost ? axis : negate(axis), GAP),
      drivenBy: `support.${keys.width}`,
      prominent: true,
    }),
    dimension('support-edge', 'a_4', toNearestSide(support, mouths, wide)),
    isCrossed &&
      dimension(
        'support-he',
        'h_e,H',
        joint.signedShear
          ? depthFrom(support, mouths, negate(up))
          : splittingDepth(support, mouths, up),
        { offset: scale(side, -reachOf(support, side) - GAP) },
      ),
    isCrossed &&
      Boolean(joint.signedShear) &&
      dimension('support-he-lifted', 'h_e,H,up', depthFrom(support, mouths, up), {
        offset: scale(side, -reachOf(support, side) - 2 * GAP),
      }),
    isCrossed &&
      dimension('offset', 'Δh', rise, {
        offset: scale(side, reachOf(support, side) + GAP),
        drivenBy: 'offset',
        prominent: true,
      }),
  ]);
}

/** Where the member's end lies on its support. Two beams side by side touch over an unknown length. */
function contactMeasures({ joint, layout, member, support }: Placed): Measure[] {
  if (joint.arrangement === 'side-grain') return [];
  const { up, side } = layout;
  const overlap = (way: Vec3, half: number): Reading => {
    const reach = (to: Vec3): number => Math.min(half, reachOf(support, to));
    const from = -reach(negate(way));
    return between(scale(way, from), scale(way, Math.max(from, reach(way))));
  };
  return [
    dimension('contact-width', 'b_c', overlap(side, faceWidth(joint, layout) / 2)),
    dimension('contact-height', 'h_c', overlap(up, reachOf(member, up))),
  ];
}

export const jointMeasures = (placed: Placed): Measure[] => [
  ...memberMeasures(placed),
  ...groupMeasures(placed),
  ...supportMeasures(placed),
  ...contactMeasures(placed),
];
