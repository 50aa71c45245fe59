import type { WasherSize } from '@/catalog/bolts';
import { ASSUMED_SHAPE, LEAST_WASHER } from '@/catalog/connections/dowelled/fasteners';
import type { Bolt, Dowelled, DowelType, Driven, Plate, Second } from './schema';

/* The sizes that apply, whether they were entered or left out. */

export const MOST_FASTENERS = 400;

/** In mm. */
const PLAY = { hole: 1, slot: 2 };
const ROUND = 5;

export const roundedUp = (length: number): number => ROUND * Math.ceil(length / ROUND - 1e-9);
const inTenths = (length: number): number => Math.floor(10 * length + 1e-9) / 10;

export const isDriven = (fastener: DowelType): fastener is Driven =>
  fastener.kind === 'nail' || fastener.kind === 'screw';

export const hasPlates = ({ arrangement }: Pick<Dowelled, 'arrangement'>): boolean =>
  arrangement.startsWith('plate');

export const isSingleLap = ({ arrangement }: Dowelled): boolean =>
  arrangement === 'timber-single' || arrangement === 'plate-side';

/** No nail or screw passes two plates, so each outer plate has its own. */
export const isOpposed = ({ arrangement, fastener }: Dowelled): boolean =>
  arrangement === 'plates-outer' && isDriven(fastener);

export function spacingsOf({ layout, fastener }: Dowelled): Record<'a1' | 'a2', number> {
  const [along, across] = isDriven(fastener) ? [15, 7] : [7, 4];
  return {
    a1: layout.a1 ?? roundedUp(along * fastener.d),
    a2: layout.a2 ?? roundedUp(across * fastener.d),
  };
}

/** In a splice the second member ends as the first does. At an angle it runs on. */
export const secondEndOf = ({ layout }: Dowelled, { a3, angle }: Second): number | undefined =>
  a3 ?? (angle === 0 ? layout.a3 : undefined);

/** In degrees. Columns along a flatter grain would lie far apart. */
const FLATTEST_SKEW = 20;

export const canBeSkew = ({ angle }: Second): boolean =>
  Math.min(angle, 180 - angle) >= FLATTEST_SKEW && angle !== 90;

export const timberHoleOf = ({ kind, d }: DowelType): number =>
  kind === 'bolt' ? d + PLAY.hole : d;

export function washerOf({ d, washer }: Bolt): WasherSize {
  const diameter = washer?.d ?? LEAST_WASHER.diameter * d;
  // 8.5.2(3) counts a plate as a washer of twelve times its thickness.
  const thickness = Math.ceil(Math.max(LEAST_WASHER.thickness * d, Math.min(diameter, 4 * d) / 12));
  return { diameter, hole: washer?.hole ?? d + 2 * PLAY.hole, thickness };
}

export interface PlateSizes extends Record<'hole' | 'slot' | 'e1' | 'e2', number> {
  /** The thickness of each outer piece of timber, and of each piece between two slots. */
  side: number;
  inner: number;
  direction: NonNullable<Plate['direction']>;
}

/** At about this ratio of thicknesses, all pieces pass from crushing to bending the fastener together. */
const INNER_TO_OUTER = 3;

export function plateSizesOf({ member, fastener, layout }: Dowelled, plate: Plate): PlateSizes {
  const { count, hole = fastener.d + PLAY.hole, slot = plate.t + PLAY.slot } = plate;
  const timber = member.b - count * slot;
  const usual = timber / (2 + INNER_TO_OUTER * (count - 1));
  const side = count > 1 ? (plate.side ?? (Math.floor(usual) || usual)) : usual;
  return {
    hole,
    slot,
    side,
    inner: count > 1 ? (timber - 2 * side) / (count - 1) : 0,
    e1: plate.e1 ?? roundedUp(2 * hole),
    e2: plate.e2 ?? roundedUp(2 * hole),
    direction: plate.direction ?? (layout.a3 === undefined ? 'below' : 'end'),
  };
}

/** From the head of a nail or screw to the far face, or to the tip that meets it. */
export function roomForLength(joint: Dowelled): number {
  const { arrangement, member, second, plate } = joint;
  if (second) return member.b + (arrangement === 'timber-double' ? 2 : 1) * second.b;
  if (arrangement === 'plates-slotted') return member.b;
  return (plate?.t ?? 0) + (isOpposed(joint) ? member.b / 2 : member.b);
}

export function drivenSizesOf(
  joint: Dowelled,
  fastener: Driven,
): Record<'length' | 'head' | 'thread' | 'core', number> {
  const { d, length = roomForLength(joint) } = fastener;
  const isScrew = fastener.kind === 'screw';
  const thread = fastener.thread ?? Math.floor(ASSUMED_SHAPE.thread * length);
  return {
    length,
    head: fastener.head ?? inTenths(ASSUMED_SHAPE.head * d),
    thread: isScrew || fastener.shank === 'ringed' ? Math.min(thread, length) : 0,
    core: isScrew ? (fastener.core ?? Math.round(100 * ASSUMED_SHAPE.core * d) / 100) : d,
  };
}
