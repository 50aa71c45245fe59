import { METRIC_SIZES, type BoltDiameter, type WasherSize } from '@/catalog/bolts';
import { message, type Text } from '@/model/message';
import type { Part } from './assembly';
import { across, circle, hexagon, ring } from './solids';
import type { Vec3 } from './vector';

/** Where a washer or nut sits: it starts at `point` and comes off along `outward`. */
export interface Seat {
  point: Vec3;
  outward: Vec3;
}

export const nutHeight = (d: BoltDiameter): number => 0.85 * d;

export const plainWasher = (d: BoltDiameter): WasherSize => ({
  hole: d + 1,
  diameter: METRIC_SIZES[d].washerDiameter,
  thickness: d / 5,
});

export const washer = (id: string, seat: Seat, size: WasherSize, article?: Text): Part => ({
  id,
  name: message('part.washer'),
  article: article ?? message('article.washer', { ...size }),
  role: 'hardware',
  material: 'steel',
  solids: [ring(seat.point, seat.outward, size)],
  removal: seat.outward,
});

export const nut = (id: string, seat: Seat, d: BoltDiameter): Part => ({
  id,
  name: message('part.nut'),
  article: `M${d}`,
  role: 'hardware',
  material: 'steel',
  solids: [
    {
      kind: 'extrusion',
      origin: seat.point,
      ...across(seat.outward),
      outline: hexagon(METRIC_SIZES[d].acrossFlats),
      holes: [circle([0, 0], d)],
      depth: nutHeight(d),
    },
  ],
  removal: seat.outward,
});
