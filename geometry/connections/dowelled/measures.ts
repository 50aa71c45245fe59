import type { Measure, Part } from '@/geometry/assembly';
import { angle, between, dimension, toFace, type Drawing } from '@/geometry/measure';
import { negate, scale, X, Z, type Vec2, type Vec3 } from '@/geometry/vector';
import type { Plate } from '@/model/connections/dowelled/schema';
import { drivenSizesOf, isDriven, isOpposed } from '@/model/connections/dowelled/sizes';
import { flatten, type Nested } from '@/model/lists';
import { drawnLength, type Layout } from './pieces';
import { inSpace, placed, type Frame } from './plan';
import type { Layer } from './stack';

/* The id of a measure starts with that of its frame, as in `second-a1`. */

type Measures = Nested<Measure>;

const gapOf = ({ member }: Layout): number => Math.max(30, member.depth / 5);

/** The first of the points that lie furthest in a direction of their frame. */
const outermost = ({ points }: Frame, [along, across]: Vec2): Vec2 =>
  points.reduce((found, next) =>
    next[0] * along + next[1] * across > found[0] * along + found[1] * across + 1e-9 ? next : found,
  );

const SYMBOLS = {
  timber: { a1: 'a_1', a2: 'a_2', end: 'a_3', edge: 'a_4' },
  plate: { a1: 'p_1', a2: 'p_2', end: 'e_1', edge: 'e_2' },
};

const DRIVERS: Record<Frame['id'], Partial<Record<'a1' | 'a2' | 'end' | 'edge', string>>> = {
  member: { a1: 'layout.a1', a2: 'layout.a2', end: 'layout.a3' },
  second: { end: 'second.a3' },
  plate: { end: 'plate.e1', edge: 'plate.e2' },
};

/** The spacings and distances of the group in one piece, on that piece's front. */
function groupMeasures(layout: Layout, frame: Frame, part: Part, y: number): Measures {
  const { id, points, lines, reach, depth } = frame;
  const gap = gapOf(layout);
  const symbols = SYMBOLS[id === 'plate' ? 'plate' : 'timber'];
  const at = (point: Vec2): Vec3 => placed(frame, point, y);
  const [along, across] = [inSpace(frame.along), inSpace(frame.across)];
  const drawing = (key: keyof typeof symbols, offset: Vec3): Drawing => ({
    offset,
    drivenBy: DRIVERS[id][key],
    prominent: id === 'member' || (id === 'second' && key === 'end' && frame.angle !== 0),
  });
  // Lengths stand off one edge, and widths beyond the innermost fasteners.
  // A piece that meets the member at an angle has room on the side of the member's end.
  const side = frame.across[0] > 0 ? -1 : 1;
  const offEdge = ([, v]: Vec2): Vec3 => scale(across, side * (depth / 2 + gap) - v);
  const beyond = ([u]: Vec2): Vec3 => scale(along, reach[0] + gap - u);
  const inner = outermost(frame, [1, 1e-6]);
  const line = lines.find((each) => each.some((index) => points[index] === inner)) ?? [];
  const place = line.findIndex((index) => points[index] === inner);
  const pointAt = (indices: number[] | undefined, index: number): Vec2 | undefined =>
    points[indices?.[index] ?? -1];
  const number = lines.indexOf(line);
  const inLine = pointAt(line, place - 1) ?? pointAt(line, place + 1);
  const beside = pointAt(lines[number + 1] ?? lines[number - 1], place);
  const nearEnd = outermost(frame, [-1, 1e-6]);
  const edge = (name: string, way: 1 | -1): Measure => {
    const from = outermost(frame, [1e-6, way]);
    const reading = toFace(part, at(from), scale(across, way));
    const drawn = drawing('edge', beyond(from));
    return dimension(`${id}-${name}`, symbols.edge, reading, {
      ...drawn,
      prominent: drawn.prominent && way < 0,
    });
  };
  return [
    inLine &&
      dimension(
        `${id}-a1`,
        symbols.a1,
        between(at([inLine[0], inner[1]]), at(inner)),
        drawing('a1', offEdge(inner)),
      ),
    beside &&
      dimension(
        `${id}-a2`,
        symbols.a2,
        between(at([inner[0], beside[1]]), at(inner)),
        drawing('a2', beyond(inner)),
      ),
    frame.end !== undefined &&
      dimension(
        `${id}-end`,
        symbols.end,
        toFace(part, at(nearEnd), negate(along)),
        drawing('end', offEdge(nearEnd)),
      ),
    edge('upper', 1),
    edge('lower', -1),
  ];
}

function sectionMeasures(layout: Layout, frame: Frame, [front, back]: Vec2): Measures {
  const { id, depth } = frame;
  const gap = gapOf(layout);
  const stop = drawnLength(layout, frame);
  const at = (v: number, y: number): Vec3 => placed(frame, [stop, v], y);
  // The side that is the upper one in the picture.
  const top = (frame.across[1] < 0 ? -1 : 1) * (depth / 2);
  const index = id === 'member' ? '' : '_2';
  return [
    dimension(`${id}-h`, `h${index}`, between(at(-top, front), at(top, front)), {
      offset: scale(inSpace(frame.along), gap),
      drivenBy: `${id}.h`,
      prominent: true,
    }),
    dimension(`${id}-b`, `b${index}`, between(at(top, front), at(top, back)), {
      offset: scale(inSpace(frame.across), Math.sign(top) * gap),
      drivenBy: `${id}.b`,
      prominent: true,
    }),
  ];
}

/** A length along the fasteners, drawn above the member's end or its first fastener. */
function thickness(
  layout: Layout,
  id: string,
  symbol: string,
  [from, to]: Vec2,
  drawing: Drawing = {},
): Measure {
  const { member } = layout;
  const at = (y: number): Vec3 => [member.end ?? -member.reach[0], y, member.depth / 2];
  const reading = { from: at(from), to: at(to), value: to - from };
  return dimension(id, symbol, reading, { offset: scale(Z, gapOf(layout) / 2), ...drawing });
}

const extentOf = (layer: Layer | undefined): Vec2 => [layer?.from ?? 0, layer?.to ?? 0];

function plateMeasures(layout: Layout, plate: Plate): Measures {
  const { joint, layers, other: frame, far, exit } = layout;
  const [first, second] = layers.filter((layer) => layer.frame === 'member');
  const steel = extentOf(layers.find((layer) => layer.frame === 'plate'));
  const half = frame.depth / 2;
  const at = (u: number, v: number): Vec3 => placed(frame, [u, v], steel[0]);
  const offEdge = scale(inSpace(frame.across), gapOf(layout));
  const gap = plate.far?.gap ?? 0;
  return [
    thickness(layout, 'plate-t', 't_s', steel, { drivenBy: 'plate.t' }),
    joint.arrangement === 'plates-slotted' && [
      thickness(layout, 'side', 't_1', extentOf(first), {
        drivenBy: plate.count > 1 ? 'plate.side' : undefined,
        prominent: plate.count > 1,
      }),
      plate.count > 1 && thickness(layout, 'inner', 't_2', extentOf(second)),
    ],
    dimension('plate-h', 'h_s', between(at(exit, -half), at(exit, half)), {
      offset: scale(inSpace(frame.along), gap / 2),
    }),
    far !== undefined && [
      dimension('plate-gap', 'g', between(at(exit, half), at(exit + gap, half)), {
        offset: offEdge,
        drivenBy: 'plate.far.gap',
      }),
      dimension('plate-far', 'l_s', between(at(0, half), at(far, half)), {
        offset: scale(offEdge, 2),
        incidental: true,
      }),
    ],
  ];
}

function tipMeasures(layout: Layout): Measures {
  const { joint, layers, front } = layout;
  const { fastener } = joint;
  if (!isDriven(fastener)) return [];
  const tip = front + drivenSizesOf(joint, fastener).length;
  const [from, to] = extentOf(layers.findLast((layer) => layer.frame !== 'plate'));
  const limit = isOpposed(joint) ? (from + to) / 2 : to;
  return [
    thickness(layout, 'penetration', 't_pen', [from, Math.min(tip, limit)], {
      drivenBy: 'fastener.length',
    }),
    thickness(layout, 'tip', 't_rest', [tip, limit], { incidental: true }),
  ];
}

export function measuresOf(layout: Layout, parts: Part[]): Measure[] {
  const { joint, member, other, layers } = layout;
  const inPiece = (frame: Frame): Measures => {
    const own = layers.filter((layer) => layer.frame === frame.id);
    const part = parts.find(({ id }) => id === own[0]?.part);
    const [front, back] = extentOf(own[0]);
    const whole: Vec2 = [front, frame === member ? (own.at(-1)?.to ?? back) : back];
    return [
      part && groupMeasures(layout, frame, part, frame === member ? layout.front : front),
      frame.id !== 'plate' && sectionMeasures(layout, frame, whole),
    ];
  };
  const corner = {
    vertex: inSpace([0, 0], layout.front),
    from: negate(X),
    to: inSpace(other.along),
  };
  return flatten([
    inPiece(member),
    inPiece(other),
    joint.second &&
      angle('angle', 'θ', corner, {
        radius: 0.8 * drawnLength(layout, other),
        drivenBy: 'second.angle',
        prominent: joint.second.angle > 0,
      }),
    joint.plate && plateMeasures(layout, joint.plate),
    tipMeasures(layout),
  ]);
}
