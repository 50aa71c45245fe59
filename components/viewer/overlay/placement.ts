import type { Vec2 } from '@/geometry/vector';
import type { Clutter } from './clutter';
import type { Box } from './screen';

export interface LabelWish {
  anchor: Vec2;
  /** The unit direction in which it would stand off its anchor. */
  away: Vec2;
  size: Vec2;
}

/** In pixels. */
const GAP = 3;
const STAND_OFF = 7;
const RING_SPACING = 14;
const RINGS = 24;
/** What a place costs, in the units of the clutter that it covers. */
const COST = { ring: 2, turn: 0.25 };
/** A label stays where it was until another place is better by this much. */
const INERTIA = 8;
/** From the wished direction, in the order in which they are tried. */
const TURNS = [0, 1, -1, 6, 2, -2, 3, -3, 4, -4, 5, -5].map((sixth) => (sixth * Math.PI) / 6);

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.centre[0] - b.centre[0]) < (a.size[0] + b.size[0]) / 2 + GAP &&
  Math.abs(a.centre[1] - b.centre[1]) < (a.size[1] + b.size[1]) / 2 + GAP;

const within = (centre: number, size: number, room: number): number =>
  Math.max(size / 2 + GAP, Math.min(room - size / 2 - GAP, centre));

/** Places are numbered ring by ring, and in each ring by their turn. */
function boxAt({ anchor, away, size }: LabelWish, room: Vec2, place: number): Placed {
  const direction = Math.atan2(away[1], away[0]) + (TURNS[place % TURNS.length] ?? 0);
  const x = Math.cos(direction);
  const y = Math.sin(direction);
  // Far enough for its nearest corner to clear a line that runs across this direction.
  const toEdge = (size[0] * Math.abs(x) + size[1] * Math.abs(y)) / 2;
  const reach = toEdge + STAND_OFF + Math.floor(place / TURNS.length) * RING_SPACING;
  const centre: Vec2 = [
    within(anchor[0] + x * reach, size[0], room[0]),
    within(anchor[1] + y * reach, size[1], room[1]),
  ];
  return { centre, size, place };
}

const remoteness = (place: number): number =>
  Math.floor(place / TURNS.length) * COST.ring + (place % TURNS.length) * COST.turn;

export interface Surroundings {
  room: Vec2;
  /** Never covered. */
  taken: readonly Box[];
  /** Covered only where going round it would take the label far away. */
  clutter: Pick<Clutter, 'under'>;
}

export interface Placed extends Box {
  place: number;
}

function isFree(box: Box, taken: readonly Box[]): boolean {
  for (const other of taken) if (overlap(box, other)) return false;
  return true;
}

const coveredBy = ({ centre, size }: Box, clutter: Surroundings['clutter']): number =>
  clutter.under(
    [centre[0] - size[0] / 2, centre[1] - size[1] / 2],
    [centre[0] + size[0] / 2, centre[1] + size[1] / 2],
  );

/** The best free place, given the one that it had. None if its anchor is out of view. */
export function placeLabel(
  wish: LabelWish,
  { room, taken, clutter }: Surroundings,
  former?: number,
): Placed | undefined {
  const view: Box = { centre: [room[0] / 2, room[1] / 2], size: room };
  if (!overlap({ centre: wish.anchor, size: wish.size }, view)) return undefined;

  let best: Placed | undefined;
  let least = Infinity;
  if (former !== undefined) {
    const box = boxAt(wish, room, former);
    if (isFree(box, taken)) {
      best = box;
      least = remoteness(former) + coveredBy(box, clutter) - INERTIA;
    }
  }
  for (let ring = 0; ring < RINGS && ring * COST.ring < least; ring += 1) {
    for (let place = ring * TURNS.length; place < (ring + 1) * TURNS.length; place += 1) {
      if (remoteness(place) >= least) break;
      const box = boxAt(wish, room, place);
      const cost = remoteness(place) + coveredBy(box, clutter);
      if (cost >= least || !isFree(box, taken)) continue;
      best = box;
      least = cost;
    }
  }
  return best;
}

const nearest = (to: number, centre: number, size: number): number =>
  Math.max(centre - size / 2, Math.min(centre + size / 2, to));

/** The point of a label that a leader should reach, if it stands too far off to do without one. */
export function leaderEnd(anchor: Vec2, { centre, size }: Box): Vec2 | undefined {
  const end: Vec2 = [
    nearest(anchor[0], centre[0], size[0]),
    nearest(anchor[1], centre[1], size[1]),
  ];
  return Math.hypot(end[0] - anchor[0], end[1] - anchor[1]) > 5 * GAP ? end : undefined;
}
