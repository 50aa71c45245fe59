import { METRIC_SIZES } from '@/catalog/bolts';
import { FORKS, TURNBUCKLE, type ForkName } from '@/catalog/connections/radial/products';
import type { Fastener, Part, Solid } from '@/geometry/assembly';
import { nut, nutHeight } from '@/geometry/hardware';
import { arc, box, circle, fromSide, rectangle, ring } from '@/geometry/solids';
import { advance, bothWays, X, Y, Z, type Vec2 } from '@/geometry/vector';
import { boltClassOf } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { message, type Message } from '@/model/message';
import { boltHole, earOf, plateSpans } from './connector';
import { directionIn, pointIn, slabIn, type Frame } from './frame';

/* What the connector is bolted to. Brackets, forks and supports are schematic. */

export type Pieces = (Part | Fastener)[];

/** From the timber's face: to a bracket's base plate, and to the back of a fork. */
const BRACKET_REACH = 40;
const FORK_REACH = 60;
const BASE_PLATE = 12;
const SHORTEST_BOLT = 45;

const outerSpan = (spans: Vec2[]): Vec2 => [Math.min(...spans.flat()), Math.max(...spans.flat())];

const steel = (id: string, name: Message, solids: Solid[]): Part => ({
  id,
  name,
  role: 'support',
  material: 'steel',
  solids,
  schematic: true,
});

/** Round about the bolt, and `height` high where it ends. */
const lugOutline = ({ connector }: Frame, reach: number, height: number): Vec2[] => [
  ...arc([0, 0], earOf(connector), -90, 90),
  [-reach, height / 2],
  [-reach, -height / 2],
];

function bolts(joint: Radial, frame: Frame, plates: Vec2[]): Pieces {
  const { bolt: d } = frame.connector;
  const [front, back] = outerSpan(plates);
  const length = Math.max(SHORTEST_BOLT, 5 * Math.ceil((back - front + nutHeight(d) + 3) / 5));
  return frame.stations.flatMap((y, index): Pieces => {
    const id = `${frame.side.prefix}bolt-${index + 1}`;
    return [
      {
        id,
        name: message('part.bolt'),
        article: `M${d}x${length} ${boltClassOf(joint)}`,
        kind: 'rod',
        head: pointIn(frame, [0, 0], y + front),
        axis: Y,
        d,
        length,
        thread: length,
        headShape: 'hexagon',
        headDiameter: METRIC_SIZES[d].acrossFlats,
        assumed: ['length'],
      },
      nut(`${id}-nut`, { point: pointIn(frame, [0, 0], y + back), outward: Y }, d),
    ];
  });
}

const halfWidth = ({ stations }: Frame): number => Math.max(...stations) + 60;

/** A lug on a base plate. It stands between two plates, or beside a single one. */
function bracket(joint: Radial, frame: Frame): Pieces {
  const { connector, stations } = frame;
  const plates = plateSpans(joint, frame);
  const back = outerSpan(plates)[1];
  const lug: Vec2 =
    connector.plates === 1 ? [back, back + 8] : [-connector.screwDiameter, connector.screwDiameter];
  const outline = lugOutline(frame, BRACKET_REACH, connector.diameter);
  const half = halfWidth(frame);
  const solids = [
    ...stations.map((y) => slabIn(frame, outline, [y + lug[0], y + lug[1]], [boltHole(connector)])),
    box([BRACKET_REACH, -half, -100], [BRACKET_REACH + BASE_PLATE, half, 100]),
  ];
  return [
    steel('bracket', message('part.bracket'), solids),
    ...bolts(joint, frame, [...plates, lug]),
  ];
}

function concrete(frame: Frame): Part {
  const [face, half] = [BRACKET_REACH + BASE_PLATE, halfWidth(frame) + 60];
  const solids = [box([face, -half, -220], [face + 160, half, 220])];
  return {
    ...steel('support', message('part.support'), solids),
    material: 'concrete',
    runsOn: [X, ...bothWays(Y, Z)],
  };
}

/** An I-section, with its flange at `face`. */
function steelColumn(frame: Frame, face: number): Part {
  const half = halfWidth(frame) + 10;
  const plate = (from: number, to: number, width: number): Solid =>
    box([face + from, -width, -220], [face + to, width, 220]);
  const solids = [plate(0, 12, half), plate(12, 128, 4), plate(128, 140, half)];
  return { ...steel('support', message('part.support'), solids), runsOn: bothWays(Z) };
}

/** A U around the plates, with a nut inside its back for the rod or bolt that holds it. */
function forks(joint: Radial, frame: Frame, name: ForkName): Pieces {
  const { connector, stations, side } = frame;
  const { thickness } = FORKS[name];
  const inside = Math.max(
    outerSpan(plateSpans(joint, frame))[1],
    METRIC_SIZES[TURNBUCKLE.d].acrossFlats / 2 + 2,
  );
  const outside = inside + thickness;
  const legs: Vec2[] = [
    [-outside, -inside],
    [inside, outside],
  ];
  const [ear, reach] = [earOf(connector), FORK_REACH - thickness];
  const [[inner], [outer]] = [pointIn(frame, [-reach, 0]), pointIn(frame, [-FORK_REACH, 0])];
  // One profile for all, so that the scene sees that the forks are alike.
  const back = fromSide(
    rectangle([-outside, -ear], [outside, ear]),
    [Math.min(inner, outer), Math.max(inner, outer)],
    [circle([0, 0], TURNBUCKLE.d + 1)],
  );
  const pieces = stations.flatMap((y, index): Pieces => {
    const id = `${side.prefix}fork-${index + 1}`;
    const solids = [
      ...legs.map(([front, rear]) =>
        slabIn(
          frame,
          lugOutline(frame, reach, 2 * ear),
          [y + front, y + rear],
          [boltHole(connector)],
        ),
      ),
      { ...back, origin: advance(back.origin, Y, y) },
    ];
    return [
      { ...steel(id, message('radial.fork'), solids), role: 'connector', article: name },
      nut(`${id}-nut`, { point: [inner, y, 0], outward: directionIn(frame, [1, 0]) }, TURNBUCKLE.d),
    ];
  });
  return [...pieces, ...bolts(joint, frame, legs)];
}

/** Where a rod starts, inside its fork. */
const ROD_START = FORK_REACH - 25;

function rod(id: string, [x, y]: Vec2, length: number): Fastener {
  const { d } = TURNBUCKLE;
  return {
    id,
    name: message('part.rod'),
    article: `M${d}x${length} 8.8`,
    kind: 'rod',
    head: [x, y, 0],
    axis: X,
    d,
    length,
    thread: length,
    headShape: 'none',
    headDiameter: d,
    assumed: ['length'],
  };
}

function turnbuckles({ stations }: Frame, gap: number): Pieces {
  const { d, diameter, length } = TURNBUCKLE;
  const rodLength = Math.round(gap / 2 - ROD_START - length / 4);
  return stations.flatMap((y, index): Pieces => {
    const id = `turnbuckle-${index + 1}`;
    const body = ring([(gap - length) / 2, y, 0], X, { hole: d, diameter, thickness: length });
    return [
      { ...steel(id, message('radial.turnbuckle'), [body]), role: 'hardware', article: `M${d}` },
      rod(`${id}-left`, [ROD_START, y], rodLength),
      rod(`${id}-right`, [gap - ROD_START - rodLength, y], rodLength),
    ];
  });
}

export function partnerPieces(joint: Radial, first: Frame, frames: Frame[]): Pieces {
  const { joinedTo } = joint;
  switch (joinedTo.kind) {
    case 'steel':
      return [...bracket(joint, first), steelColumn(first, BRACKET_REACH + BASE_PLATE)];
    case 'concrete':
      return [...bracket(joint, first), concrete(first)];
    case 'radial':
      return bolts(
        joint,
        first,
        frames.flatMap((frame) => plateSpans(joint, frame)),
      );
    case 'fork':
      return [
        ...forks(joint, first, joinedTo.fork),
        ...first.stations.map((y, index) => rod(`rod-${index + 1}`, [ROD_START, y], 60)),
        steelColumn(first, FORK_REACH),
      ];
    case 'spaced':
      return [
        ...frames.flatMap((frame) => forks(joint, frame, joinedTo.fork)),
        ...turnbuckles(first, joinedTo.gap),
      ];
  }
}
