import type { Fastener, Measure, Part } from '@/geometry/assembly';
import {
  angle,
  between,
  cleaned,
  dimension,
  extentOf,
  lengthOf,
  longest,
  reachOf,
  shortest,
  toFace,
  toNearestSide,
} from '@/geometry/measure';
import { threadInside, threadMiddleOf, threadStartOf, tipOf } from '@/geometry/passage';
import { negate, normalise, ORIGIN, scale, X, Y, type Vec3 } from '@/geometry/vector';
import type { SideGrain } from '@/model/connections/side-grain/schema';

/** A fitting at the origin, on the face Z = 0 of a beam that runs along X. */
export interface Seating {
  joint: SideGrain;
  beam: Part;
  /** The normal of that face. */
  outward: Vec3;
  /** The screws that carry load. */
  screws: Fastener[];
}

const DIMENSION_GAP = 30;
const ARC_RADIUS = 52;

/** From a point along the beam to just beyond the end that faces the viewer. */
const beyondEnd = (beam: Part, [x]: Vec3): Vec3 =>
  scale(X, -reachOf(beam, negate(X)) - DIMENSION_GAP - x);

function sectionMeasures({ beam, outward }: Seating): Measure[] {
  const end = -reachOf(beam, negate(X));
  const farFace = toFace(beam, [end, 0, 0], negate(outward)).to;
  return [
    dimension('b', 'b', extentOf(beam, farFace, Y), {
      offset: scale(outward, -DIMENSION_GAP),
      drivenBy: 'member.b',
      prominent: true,
    }),
    dimension('h', 'h', extentOf(beam, [end, reachOf(beam, Y), 0], outward), {
      offset: scale(Y, DIMENSION_GAP),
      drivenBy: 'member.h',
      prominent: true,
    }),
  ];
}

function distanceMeasures({ joint, beam, screws }: Seating): Measure[] {
  const middles = screws.map(threadMiddleOf);
  const edge = toNearestSide(beam, middles, Y);
  const reach = longest(middles.map(([x, y, z]) => between([x, 0, z], [x, y, z])));
  const front = -reachOf(beam, negate(Y));
  const end = toFace(beam, [0, front, 0], X);
  return [
    dimension('a4c', 'a_4,c', edge, { offset: beyondEnd(beam, edge.from), prominent: true }),
    dimension('thread-reach', 'r', reach, { offset: beyondEnd(beam, reach.from) }),
    ...(joint.endDistance === undefined
      ? []
      : [
          dimension('end', 'a_end', end, {
            offset: scale(Y, -DIMENSION_GAP),
            drivenBy: 'endDistance',
            prominent: true,
          }),
        ]),
  ];
}

/** What splitting rests on. Of a screw that leaves the timber, only the part inside counts. */
function splittingMeasures({ beam, outward, screws }: Seating): Measure[] {
  const ends = screws.map((screw) => threadInside(screw, beam).to);
  const depth = shortest(ends.map((end) => toFace(beam, end, outward)));
  const across = screws.map((screw) => tipOf(screw)[1]);
  const level = depth.from[2];
  const spread = between([0, Math.min(...across), level], [0, Math.max(...across), level]);
  // However the fitting is turned, a screw lies at least as far from an edge as its axis does.
  const fromEdge = toNearestSide(beam, [ORIGIN], Y);
  const [x, y] = depth.from;
  return [
    dimension('he', 'h_e', depth, {
      offset: [reachOf(beam, X) + DIMENSION_GAP - x, -reachOf(beam, negate(Y)) - y, 0],
      prominent: true,
    }),
    dimension('tip-spread', 's_tip', spread, { offset: scale(X, 3 * DIMENSION_GAP) }),
    dimension('be', 'b_e', fromEdge, { offset: beyondEnd(beam, fromEdge.from) }),
  ];
}

function screwMeasures({ beam, screws }: Seating): Measure[] {
  const thread = shortest(screws.map((screw) => lengthOf(threadInside(screw, beam))));
  // A screw's angle to the face is the least that it can have to the grain, however it is turned.
  const leftmost = screws.reduce((best, next) =>
    cleaned(next.axis[0]) < cleaned(best.axis[0]) ? next : best,
  );
  const vertex = threadStartOf(leftmost);
  const corner = { vertex, from: leftmost.axis, to: normalise(vertex) };
  return [
    dimension('lef', 'l_ef', thread, { offset: scale(X, DIMENSION_GAP) }),
    angle('screw-angle', 'α', corner, { radius: ARC_RADIUS, prominent: true }),
  ];
}

function shearAngle({ joint }: Seating, shear: Vec3): Measure {
  const corner = { vertex: ORIGIN, from: shear, to: X };
  return angle('shear-angle', 'β', corner, {
    radius: 2 * ARC_RADIUS,
    drivenBy: 'shearAngle',
    prominent: joint.shearAngle > 0,
  });
}

export const seatingMeasures = (seating: Seating, shear: Vec3): Measure[] => [
  ...sectionMeasures(seating),
  ...distanceMeasures(seating),
  ...splittingMeasures(seating),
  ...screwMeasures(seating),
  shearAngle(seating, shear),
];
