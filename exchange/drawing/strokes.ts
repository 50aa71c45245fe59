import type { Vec2 } from '@/geometry/vector';
import { LAYERS, type Layer } from './layers';
import {
  bearingOf,
  heading,
  inner,
  leftOf,
  minus,
  plus,
  scaled,
  united,
  without,
  type Interval,
  type Segment,
} from './plane';

export interface Stroke {
  layer: Layer;
  points: Vec2[];
}

/** In mm. */
const SAME = 0.05;
/** In radians. Keeps the turn from one half circle to the next away from the axes. */
const SKEW = 0.0123;

interface Track {
  along: Vec2;
  offset: number;
  stretches: Map<Layer, Interval[]>;
}

/** Two whole numbers as one, which a map looks up much faster than a text. */
const paired = (a: number, b: number): number => Math.round(a) * 2 ** 26 + Math.round(b);
const keyOf = ([x, y]: Vec2): number => paired(x / SAME, y / SAME);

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

/** Collects the lines of a view and draws each stretch once, since dashes on dashes look solid. */
export class Strokes {
  private readonly tracks = new Map<number, Track>();

  add(layer: Layer, segments: readonly Segment[]): void {
    for (const [from, to] of segments) {
      if (keyOf(from) === keyOf(to)) continue;
      const { along, stretches } = this.trackOf(from, to);
      const [a, b] = [inner(from, along), inner(to, along)];
      const own = stretches.get(layer) ?? [];
      own.push(a < b ? [a, b] : [b, a]);
      stretches.set(layer, own);
    }
  }

  build(): Stroke[] {
    const drawn = new Map<Layer, Segment[]>(LAYERS.map((layer) => [layer, []]));
    for (const { along, offset, stretches } of this.tracks.values()) {
      const at = (position: number): Vec2 => plus(scaled(leftOf(along), offset), along, position);
      let taken: Interval[] = [];
      for (const layer of LAYERS) {
        if (!stretches.has(layer)) continue;
        const own = united(stretches.get(layer) ?? [], SAME);
        for (const [start, end] of own.flatMap((stretch) => without(stretch, taken))) {
          if (end - start > SAME) drawn.get(layer)?.push([at(start), at(end)]);
        }
        taken = united([...taken, ...own], SAME);
      }
    }
    return [...drawn].flatMap(([layer, segments]) =>
      chained(segments).map((points) => ({ layer, points })),
    );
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
