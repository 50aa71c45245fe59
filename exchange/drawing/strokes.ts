import type { Vec2 } from '@/geometry/vector';
import { LAYERS, type Layer } from './layers';
import { circle, line, type Arc, type Stroke } from './marks';
import {
  bearingOf,
  heading,
  inner,
  leftOf,
  minus,
  plus,
  scaled,
  TURN,
  united,
  without,
  type Interval,
  type Segment,
} from './plane';
import { distinctRounds, liesOn, type Round } from './rounds';

/** In mm. */
const SAME = 0.05;
const CELL = 20;
/** In radians. Keeps the turn from one half circle to the next away from the axes. */
const SKEW = 0.0123;

type Stretches = Map<Layer, Interval[]>;

interface Curve {
  round: Round;
  stretches: Stretches;
}

interface Track {
  along: Vec2;
  offset: number;
  stretches: Stretches;
}

/** Two whole numbers as one, which a map looks up much faster than a text. */
const paired = (a: number, b: number): number => Math.round(a) * 2 ** 26 + Math.round(b);
const keyOf = ([x, y]: Vec2): number => paired(x / SAME, y / SAME);

function cellsRound({ centre, radius }: Round): number[] {
  const [columns = [], rows = []] = centre.map((middle) => {
    const cellAt = (side: number): number => Math.round((middle + side * (radius + SAME)) / CELL);
    return Array.from({ length: cellAt(1) - cellAt(-1) + 1 }, (_, index) => cellAt(-1) + index);
  });
  return columns.flatMap((column) => rows.map((row) => paired(column, row)));
}

/** Joins segments end to end, so that a dash pattern runs on round a curve. */
function chained(segments: readonly Segment[]): Vec2[][] {
  const meeting = new Map<number, Segment[]>();
  for (const segment of segments) {
    for (const key of segment.map(keyOf)) meeting.set(key, [...(meeting.get(key) ?? []), segment]);
  }
  const left = new Set(segments);
  const onward = (start: Vec2): Vec2[] => {
    const points = [start];
    for (let key = keyOf(start); ;) {
      const next = meeting.get(key)?.find((segment) => left.has(segment));
      if (!next) return points;
      left.delete(next);
      const end = keyOf(next[0]) === key ? next[1] : next[0];
      points.push(end);
      key = keyOf(end);
    }
  };
  return segments.flatMap((segment) =>
    left.delete(segment) ? [[...onward(segment[0]).reverse(), ...onward(segment[1])]] : [],
  );
}

function record(stretches: Stretches, layer: Layer, ...intervals: Interval[]): void {
  const own = stretches.get(layer) ?? [];
  own.push(...intervals);
  stretches.set(layer, own);
}

/** What each layer keeps of one line or circle, after the layers before it. */
function shares(stretches: Stretches, least: number): [Layer, Interval[]][] {
  let taken: Interval[] = [];
  return LAYERS.filter((layer) => stretches.has(layer)).map((layer) => {
    const own = united(stretches.get(layer) ?? [], least);
    const kept = own.flatMap((stretch) => without(stretch, taken));
    taken = united([...taken, ...own], least);
    return [layer, kept.filter(([start, end]) => end - start > least)];
  });
}

/** The bearings that a segment covers, between nought and a whole turn. */
function bearingsOf({ centre }: Round, segment: Segment): Interval[] {
  const [a = 0, b = 0] = segment.map((end) => (bearingOf(minus(end, centre)) + TURN) % TURN);
  const [start, end] = [Math.min(a, b), Math.max(a, b)];
  return end - start < Math.PI
    ? [[start, end]]
    : [
        [0, start],
        [end, TURN],
      ];
}

function arcsOf({ centre, radius }: Round, stretches: Stretches): Arc[] {
  const least = SAME / radius;
  return shares(stretches, least).flatMap(([layer, intervals]) => {
    const whole = circle(layer, centre, radius);
    const [first, last] = [intervals[0], intervals.at(-1)];
    const wraps = first && last && first[0] < least && last[1] > TURN - least;
    if (wraps && first === last) return [whole];
    const joined: Interval[] = wraps
      ? [...intervals.slice(1, -1), [last[0], first[1] + TURN]]
      : intervals;
    return joined.map(([start, end]) => ({ ...whole, start, sweep: end - start }));
  });
}

/**
 * Collects the lines of a view and draws each stretch once, since dashes on dashes look solid.
 * What lies on one of the circles becomes an arc of it.
 */
export class Strokes {
  private readonly tracks = new Map<number, Track>();
  private readonly rounds: Curve[];
  /** The curves that reach into each square of a grid, so that a line meets only those near it. */
  private readonly cells = new Map<number, Curve[]>();

  constructor(rounds: readonly Round[]) {
    // The smallest first, since the sides of a polygon lie within its circle.
    this.rounds = distinctRounds(rounds)
      .sort((a, b) => a.radius - b.radius)
      .map((round) => ({ round, stretches: new Map() }));
    for (const curve of this.rounds) {
      for (const key of cellsRound(curve.round)) {
        if (!this.cells.get(key)?.push(curve)) this.cells.set(key, [curve]);
      }
    }
  }

  add(layer: Layer, segments: readonly Segment[]): void {
    for (const segment of segments) {
      const [from, to] = segment;
      const near = this.cells.get(paired(from[0] / CELL, from[1] / CELL));
      const curve = near?.find(({ round }) => liesOn(round, segment));
      if (curve) record(curve.stretches, layer, ...bearingsOf(curve.round, segment));
      else if (keyOf(from) !== keyOf(to)) {
        const { along, stretches } = this.trackOf(from, to);
        const [a, b] = [inner(from, along), inner(to, along)];
        record(stretches, layer, a < b ? [a, b] : [b, a]);
      }
    }
  }

  build(): Stroke[] {
    const drawn = new Map<Layer, Segment[]>(LAYERS.map((layer) => [layer, []]));
    for (const { along, offset, stretches } of this.tracks.values()) {
      const at = (position: number): Vec2 => plus(scaled(leftOf(along), offset), along, position);
      for (const [layer, intervals] of shares(stretches, SAME)) {
        for (const [start, end] of intervals) drawn.get(layer)?.push([at(start), at(end)]);
      }
    }
    return [
      ...[...drawn].flatMap(([layer, segments]) =>
        chained(segments).map((points) => line(layer, points)),
      ),
      ...this.rounds.flatMap(({ round, stretches }) => arcsOf(round, stretches)),
    ];
  }

  private trackOf(from: Vec2, to: Vec2): Track {
    const bearing = bearingOf(minus(to, from));
    const along =
      bearing >= -SKEW && bearing < Math.PI - SKEW ? heading(from, to) : heading(to, from);
    const offset = inner(from, leftOf(along));
    const key = paired(bearingOf(along) * 1000, offset / SAME + SKEW);
    const track = this.tracks.get(key) ?? { along, offset, stretches: new Map() };
    this.tracks.set(key, track);
    return track;
  }
}
