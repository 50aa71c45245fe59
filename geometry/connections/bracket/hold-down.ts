import { METRIC_SIZES, type WasherSize } from '@/catalog/bolts';
import { BRACKET_PLATE, BRACKET_BOLT as d } from '@/catalog/connections/bracket/plate';
import type { Fastener, Part } from '@/geometry/assembly';
import { nut, nutHeight, plainWasher, washer, type Seat } from '@/geometry/hardware';
import { negate, Z, type Vec3 } from '@/geometry/vector';
import { present } from '@/model/lists';

/** What holds the bracket down. The top of the base is at Z = 0. */
export interface HoldDown {
  fastener: Fastener;
  hardware: Part[];
}

const THREAD_BEYOND_NUT = 6;
const DOWN = negate(Z);

export const onAxis = (z: number): Vec3 => [0, -BRACKET_PLATE.anchorOffset, z];
export const above = (z: number): Seat => ({ point: onAxis(z), outward: Z });
const below = (z: number): Seat => ({ point: onAxis(z), outward: DOWN });

export interface Foot {
  /** Z of its underside. */
  level: number;
  thickness: number;
  /** In place of a plain washer. */
  washer?: WasherSize & { name: string };
}

export type Naming = Pick<Fastener, 'name' | 'article'>;

function upperWasher(foot: Foot): { part: Part; top: number } {
  const size = foot.washer ?? plainWasher(d);
  const seat = foot.level + foot.thickness;
  const part = washer('washer', above(seat), size, foot.washer?.name);
  return { part, top: seat + size.thickness };
}

/** A threaded rod with a nut on the bracket, and a lock nut under it where there is room. */
export function stud(foot: Foot, naming: Naming, bottom: number): HoldDown {
  const seat = upperWasher(foot);
  const top = seat.top + nutHeight(d) + THREAD_BEYOND_NUT;
  const length = top - bottom;
  return {
    fastener: {
      id: 'base-fastener',
      ...naming,
      kind: 'rod',
      head: onAxis(top),
      axis: DOWN,
      d,
      length,
      thread: length,
      headShape: 'none',
      headDiameter: d,
    },
    hardware: present([
      seat.part,
      nut('nut', above(seat.top), d),
      foot.level >= nutHeight(d) && nut('lock-nut', below(foot.level), d),
    ]),
  };
}

/** A bolt or screw anchor with its head on the bracket. */
export function headed(
  foot: Foot,
  naming: Naming,
  kind: Fastener['kind'],
  bottom: number,
): HoldDown {
  const seat = upperWasher(foot);
  const length = seat.top - bottom;
  return {
    fastener: {
      id: 'base-fastener',
      ...naming,
      kind,
      head: onAxis(seat.top),
      axis: DOWN,
      d,
      length,
      thread: length,
      headShape: 'hexagon',
      headDiameter: METRIC_SIZES[d].acrossFlats,
    },
    hardware: [seat.part],
  };
}

export function withNutBelow(
  place: (bottom: number) => HoldDown,
  underside: number,
  size: WasherSize,
): HoldDown {
  const seat = underside - size.thickness;
  const { fastener, hardware } = place(seat - nutHeight(d) - THREAD_BEYOND_NUT);
  const lower = [washer('lower-washer', below(underside), size), nut('lower-nut', below(seat), d)];
  return { fastener, hardware: [...hardware, ...lower] };
}

export const boltThroughSteel = (foot: Foot, naming: Naming, thickness: number): HoldDown =>
  withNutBelow((bottom) => headed(foot, naming, 'rod', bottom), -thickness, plainWasher(d));
