import {
  FAN,
  INEFFECTIVE_LENGTH,
  radialScrew,
  type RadialConnector,
} from '@/catalog/connections/radial/products';
import type { Fastener, Part } from '@/geometry/assembly';
import { arc, circle } from '@/geometry/solids';
import type { Vec2 } from '@/geometry/vector';
import { screwAngles } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { message } from '@/model/message';
import { directionIn, pointIn, polar, slabIn, type Frame } from './frame';

/* The plates are schematic: the approval's text gives neither their shape nor their place. */

const CENTRE: Vec2 = [0, 0];
const SINGLE_PLATE = 6;
const PLATE_SECTOR = 75;

/** The radius of the steel around the bolt. */
export const earOf = ({ bolt }: RadialConnector): number => 1.5 * bolt;

export const boltHole = ({ bolt }: RadialConnector): Vec2[] => circle(CENTRE, bolt + 1);

/** Along Y, from the connector's middle. The plates of two like connectors pass each other. */
export function plateSpans({ joinedTo, model }: Radial, { connector, sense }: Frame): Vec2[] {
  const { plates, wall, screwDiameter } = connector;
  const thickness = plates === 1 ? SINGLE_PLATE : wall;
  const meetsItsLike = joinedTo.kind === 'radial' && joinedTo.model === model;
  const shift = meetsItsLike ? (sense * thickness) / 2 : 0;
  const clear = screwDiameter + wall;
  return (plates === 1 ? [0] : [-clear, clear]).map((middle) => [
    middle + shift - thickness / 2,
    middle + shift + thickness / 2,
  ]);
}

export function connectorParts(joint: Radial, frame: Frame): Part[] {
  const { connector, side, stations } = frame;
  const { diameter, wall, length } = connector;
  const inner = diameter / 2 - wall;
  const pipe = [...arc(CENTRE, diameter / 2, -90, 90), ...arc(CENTRE, inner, 90, -90)];
  const plate = [
    ...arc(CENTRE, inner, -PLATE_SECTOR, PLATE_SECTOR),
    ...arc(CENTRE, earOf(connector), 120, 240),
  ];
  const coating = message(`radial.coating.${joint.coating}`);
  return stations.map((y, index) => ({
    id: `${side.prefix}connector-${index + 1}`,
    name: message('radial.connector'),
    article: message('radial.article.connector', { model: side.model, coating }),
    role: 'connector',
    material: 'steel',
    schematic: true,
    solids: [
      slabIn(frame, pipe, [y - length / 2, y + length / 2]),
      ...plateSpans(joint, frame).map(([front, back]) =>
        slabIn(frame, plate, [y + front, y + back], [boltHole(connector)]),
      ),
    ],
  }));
}

/** One of the six segments of the half pipe, with its screw in each connector, if it has one. */
export interface Segment {
  number: number;
  direction: Vec2;
  screws: Fastener[];
}

export function segmentsOf({ evo }: Radial, frame: Frame): Segment[] {
  const { connector, side, stations } = frame;
  const { screw, length } = radialScrew(side.screw);
  const isVgs = screw.name.startsWith('VGS');
  return FAN.map((angle, index) => {
    const isUsed = screwAngles(side).includes(angle);
    const aside = Math.abs(angle) === FAN[1] ? connector.stagger : -connector.stagger;
    const screwAt = (y: number, station: number): Fastener => ({
      id: `${side.prefix}screw-${station + 1}-${index + 1}`,
      name: message('part.screw'),
      article: evo ? side.screw.replace(' ', ' EVO ') : side.screw,
      kind: 'screw',
      head: pointIn(frame, polar(angle, connector.seat), y + aside),
      axis: directionIn(frame, polar(angle)),
      d: screw.d,
      length,
      thread: length - INEFFECTIVE_LENGTH,
      headShape: isVgs ? 'countersunk' : 'round',
      headDiameter: isVgs ? 16 : 11,
      assumed: ['entry', 'angle'],
    });
    return {
      number: index + 1,
      direction: polar(angle),
      screws: isUsed ? stations.map(screwAt) : [],
    };
  });
}
