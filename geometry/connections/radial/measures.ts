import { TIP_COVER } from '@/catalog/connections/radial/products';
import type { Fastener, Measure, Part } from '@/geometry/assembly';
import {
  angle,
  between,
  dimension,
  extentOf,
  lengthOf,
  shortest,
  toFace,
  toGrain,
  toNearestSide,
} from '@/geometry/measure';
import { threadInside, threadMiddleOf, tipOf } from '@/geometry/passage';
import { advance, dot, negate, scale, subtract, Y } from '@/geometry/vector';
import { boltToEdge } from '@/model/connections/radial/products';
import { present } from '@/model/lists';
import type { Segment } from './connector';
import { directionIn, pointIn, type Frame } from './frame';

export interface PlacedSide {
  frame: Frame;
  segments: Segment[];
  screws: Fastener[];
  member: Part;
}

const DIMENSION_GAP = 40;

function segmentMeasures({ frame, member, screws: all }: PlacedSide, segment: Segment): Measure[] {
  const {
    side: { prefix },
    connector,
    stations,
  } = frame;
  const { number, screws } = segment;
  const vertex = pointIn(frame, [0, 0], stations[0]);
  const axis = screws[0]?.axis ?? directionIn(frame, segment.direction);
  const reach = connector.diameter / 2 + (all[0]?.length ?? 0);
  // The widest angle is innermost. Every other arc is prominent, which shows each size once.
  const fromOutside = Math.min(number, 7 - number);
  return present([
    angle(
      `${prefix}fan-${number}`,
      `α_${number}`,
      { vertex, from: directionIn(frame, [1, 0]), to: axis },
      {
        radius: reach * (0.55 + 0.15 * fromOutside),
        prominent: !prefix && number % 2 === 1 && screws.length > 0,
      },
    ),
    angle(
      `${prefix}grain-${number}`,
      `ε_${number}`,
      toGrain(advance(vertex, axis, 0.75 * reach), axis, directionIn(frame, frame.grain)),
      {
        radius: 0.15 * reach,
      },
    ),
    screws.length > 0 &&
      dimension(
        `${prefix}lef-${number}`,
        `l_ef,${number}`,
        shortest(screws.map((screw) => lengthOf(threadInside(screw, member)))),
      ),
  ]);
}

function sectionMeasures({ frame, member }: PlacedSide): Measure[] {
  const { side, grain, across } = frame;
  const { prefix, path } = side;
  const [along, aside] = [directionIn(frame, grain), directionIn(frame, across)];
  const front = pointIn(frame, [0, 0], -side.member.b / 2);
  const end = toFace(member, front, along).to;
  const prominent = !prefix;
  return present([
    dimension(`${prefix}b`, 'b', extentOf(member, toFace(member, end, negate(aside)).to, Y), {
      offset: scale(aside, -DIMENSION_GAP),
      drivenBy: `${path}member.b`,
      prominent,
    }),
    dimension(`${prefix}h`, 'h', extentOf(member, toFace(member, end, Y).to, aside), {
      offset: scale(along, DIMENSION_GAP),
      drivenBy: `${path}member.h`,
      prominent,
    }),
    angle(
      `${prefix}grain-angle`,
      'β',
      { vertex: front, from: directionIn(frame, [1, 0]), to: along },
      {
        radius: between(front, end).value - DIMENSION_GAP,
        drivenBy: `${path}grainAngle`,
        prominent: grain[1] > 0,
      },
    ),
    side.endDistance !== undefined &&
      dimension(`${prefix}end`, 'a_end', between(front, end), {
        offset: [0, -2 * DIMENSION_GAP, 0],
        drivenBy: `${path}endDistance`,
        prominent,
      }),
    grain[0] > 0 &&
      dimension(
        `${prefix}edge`,
        'a',
        between(front, pointIn(frame, [0, boltToEdge(side)], front[1])),
        {
          offset: [0, -DIMENSION_GAP, 0],
          drivenBy: `${path}edge`,
          assumed: side.edge === undefined,
          prominent: grain[1] > 0 || side.edge !== undefined,
        },
      ),
  ]);
}

/** The room that the fan needs, and how far it reaches from each edge. */
function fanMeasures({ frame, member, screws }: PlacedSide): Measure[] {
  const {
    side: { prefix },
    connector,
    grain,
  } = frame;
  const aside = directionIn(frame, frame.across);
  const bolt = pointIn(frame, [0, 0]);
  const offsets = screws.map((screw) => dot(subtract(tipOf(screw), bolt), aside));
  const [low, high] = [Math.min(...offsets), Math.max(...offsets)];
  const recess = (-connector.diameter / 2) * grain[0];
  const needed = between(
    advance(bolt, aside, Math.min(low - TIP_COVER, recess)),
    advance(bolt, aside, high + TIP_COVER),
  );
  return [
    dimension(`${prefix}least-height`, 'h_min', needed),
    dimension(`${prefix}he-near`, 'h_e', toFace(member, advance(bolt, aside, high), negate(aside))),
    dimension(
      `${prefix}he-far`,
      'h_e',
      toFace(member, advance(bolt, aside, Math.min(low, 0)), aside),
    ),
  ];
}

/** From the middles of the threads. */
function distanceMeasures({ frame, member, screws }: PlacedSide): Measure[] {
  const { prefix, endDistance } = frame.side;
  const middles = screws.map(threadMiddleOf);
  const toSide = toNearestSide(member, middles, Y);
  const toEdge = toNearestSide(member, middles, directionIn(frame, frame.across));
  const toEnds = middles.map((middle) => toFace(member, middle, directionIn(frame, frame.grain)));
  return present([
    dimension(`${prefix}edge-distance`, 'a_2,CG', shortest([toSide, toEdge])),
    dimension(`${prefix}side-distance`, 'a_4,t', toSide),
    endDistance !== undefined && dimension(`${prefix}end-distance`, 'a_1,CG', shortest(toEnds)),
  ]);
}

export const sideMeasures = (placed: PlacedSide): Measure[] => [
  ...sectionMeasures(placed),
  ...placed.segments.flatMap((segment) => segmentMeasures(placed, segment)),
  ...fanMeasures(placed),
  ...distanceMeasures(placed),
];
