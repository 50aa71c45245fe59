import type { Fastener, Solid } from '@/geometry/assembly';
import { headProfile } from '@/geometry/mesh/head';
import { advance, cross, dot, type Vec2, type Vec3 } from '@/geometry/vector';
import { between, heading, inner, leftOf, plus, span, TURN, type Segment } from './plane';
import { project, type Projection } from './projection';

/* Solids hold a circle as a polygon. These are the circles that they mean, where a view shows them. */

export interface Round {
  centre: Vec2;
  radius: number;
}

/** The most that a polygon turns at a corner which stands for a curve. */
const GREATEST_STEP = TURN / 24 + 1e-6;
/** In mm. */
const TOLERANCE = 0.01;

const isEndOn = ({ eye }: Projection, axis: Vec3): boolean => Math.abs(dot(eye, axis)) > 1 - 1e-8;

/** One for each corner between two equal sides that turn gently. */
const roundsOfPolygon = (polygon: Vec2[]): Round[] =>
  polygon.flatMap((corner, index): Round[] => {
    const [before = corner, after = corner] = [
      polygon.at(index - 1),
      polygon[(index + 1) % polygon.length],
    ];
    const side = span(before, corner);
    if (side < TOLERANCE || Math.abs(span(corner, after) - side) > 1e-6) return [];
    const [from, to] = [heading(before, corner), heading(corner, after)];
    const turn = Math.atan2(inner(leftOf(from), to), inner(from, to));
    if (Math.abs(turn) < 1e-3 || Math.abs(turn) > GREATEST_STEP) return [];
    const centre = plus(between(before, corner, 0.5), leftOf(from), side / 2 / Math.tan(turn / 2));
    return [{ centre, radius: span(centre, corner) }];
  });

export function roundsOfSolid(view: Projection, solid: Solid): Round[] {
  if (solid.kind === 'revolution') {
    const centre = project(view, solid.origin);
    return isEndOn(view, solid.axis) ? solid.profile.map(([radius]) => ({ centre, radius })) : [];
  }
  const { origin, u, v, outline, holes } = solid;
  if (!isEndOn(view, cross(u, v))) return [];
  const shown = ([x, y]: Vec2): Vec2 => project(view, advance(advance(origin, u, x), v, y));
  return [outline, ...holes].flatMap((polygon) => roundsOfPolygon(polygon.map(shown)));
}

export function roundsOfFastener(view: Projection, fastener: Fastener): Round[] {
  if (!isEndOn(view, fastener.axis)) return [];
  const centre = project(view, fastener.head);
  const widest = Math.max(0, ...headProfile(fastener).map(([radius]) => radius));
  return [fastener.d / 2, widest].map((radius) => ({ centre, radius }));
}

export function distinctRounds(rounds: readonly Round[]): Round[] {
  const keyOf = ({ centre, radius }: Round): string =>
    [...centre, radius].map((figure) => Math.round(figure / TOLERANCE + 0.123)).join();
  const real = rounds.filter(({ radius }) => radius > TOLERANCE);
  return [...new Map(real.map((round) => [keyOf(round), round])).values()];
}

/** Whether a segment is a side of the circle's polygon, or a part of one. */
export function liesOn({ centre, radius }: Round, [from, to]: Segment): boolean {
  if (Math.abs(from[0] - centre[0]) > radius + TOLERANCE) return false;
  const least = radius * Math.cos(GREATEST_STEP / 2) - TOLERANCE;
  return [from, to, between(from, to, 0.5)].every((point) => {
    const reach = span(centre, point);
    return reach > least && reach < radius + TOLERANCE;
  });
}
