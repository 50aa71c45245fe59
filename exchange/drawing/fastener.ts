import type { Fastener, Solid } from '@/geometry/assembly';
import type { Edge } from '@/geometry/mesh/crease';
import { headProfile } from '@/geometry/mesh/head';
import { MeshBuilder } from '@/geometry/mesh/mesh';
import { addRevolution } from '@/geometry/mesh/revolution';
import { across, circle, hexagon } from '@/geometry/solids';
import { advance, cross, norm, normalise, type Vec2, type Vec3 } from '@/geometry/vector';
import { facetsOf } from './body';
import type { Facet } from './occlusion';
import { closed, linksOf } from './plane';
import { liesIn, type Projection } from './projection';

/* Profiles are lists of [radius, distance from the head point]. */

/** Below this sine between its axis and the line of sight, a fastener is seen end-on. */
const END_ON = 0.05;
const OCCLUDING_SEGMENTS = 8;

/** A head stops at the thread's outer diameter, with which the shank is drawn. */
const crownOf = (fastener: Fastener): Vec2[] =>
  fastener.headShape === 'hexagon'
    ? []
    : headProfile(fastener).map(([radius, along]) => [Math.max(radius, fastener.d / 2), along]);

/** How far along its axis a fastener begins: less than nothing, where a head stands proud. */
export const topOf = (fastener: Fastener): number => headProfile(fastener)[0]?.[1] ?? 0;

const isPointed = ({ kind }: Fastener): boolean => kind === 'nail' || kind === 'screw';

function shankOf(fastener: Fastener): { start: number; end: number; profile: Vec2[] } {
  const { d, length } = fastener;
  const start = crownOf(fastener).at(-1)?.[1] ?? 0;
  const end = Math.max(start, length - (isPointed(fastener) ? 1.5 : 0.1) * d);
  const tip: Vec2 = [isPointed(fastener) ? 0 : 0.4 * d, length];
  return { start, end, profile: [[d / 2, start], [d / 2, end], tip] };
}

/** A hexagon head is drawn as a solid, since its outline depends on how it is turned. */
export function headSolidsOf(fastener: Fastener): Solid[] {
  const { headShape, head, axis, headDiameter } = fastener;
  if (headShape !== 'hexagon') return [];
  const outline = hexagon(headDiameter);
  return [
    {
      kind: 'extrusion',
      origin: head,
      ...across(axis),
      outline,
      holes: [],
      depth: topOf(fastener),
    },
  ];
}

/** A coarse body, for hiding what lies behind it. */
export function occludersOf(fastener: Fastener): Facet[] {
  const side = [...crownOf(fastener), ...shankOf(fastener).profile];
  const profile: Vec2[] = [[0, side[0]?.[1] ?? 0], ...side, [0, fastener.length]];
  const builder = new MeshBuilder();
  addRevolution(
    builder,
    { kind: 'revolution', origin: fastener.head, axis: fastener.axis, profile },
    OCCLUDING_SEGMENTS,
  );
  return facetsOf(builder.build());
}

function rimOf({ head, axis }: Fastener, [radius, along]: Vec2): Edge[] {
  const { u, v } = across(axis);
  const centre = advance(head, axis, along);
  const ring = circle([0, 0], 2 * radius).map(([x, y]) => advance(advance(centre, u, x), v, y));
  return linksOf(closed(ring));
}

/** Round a fastener that is seen from the side. */
export function silhouetteOf({ eye }: Projection, fastener: Fastener): Vec3[] {
  const side = normalise(cross(fastener.axis, eye));
  const profile = [...crownOf(fastener), ...shankOf(fastener).profile];
  const flank = (sign: number): Vec3[] =>
    profile.map(([radius, along]) =>
      advance(advance(fastener.head, fastener.axis, along), side, sign * radius),
    );
  return [...flank(1), ...flank(-1).reverse()];
}

export interface FastenerLines {
  outline: Edge[];
  thread: Edge[];
  centre: Edge[];
}

function endOn(view: Projection, fastener: Fastener): FastenerLines {
  const { head, d, length, headDiameter } = fastener;
  const widest = crownOf(fastener)
    .toSorted((a, b) => b[0] - a[0])
    .slice(0, 1);
  const rims: Vec2[] = [...widest, [d / 2, 0], [d / 2, length]];
  const reach = Math.max(d, headDiameter) / 2 + d / 2;
  return {
    outline: rims.flatMap((rim) => rimOf(fastener, rim)),
    thread: [],
    centre: [view.right, view.up].map((arm) => [
      advance(head, arm, -reach),
      advance(head, arm, reach),
    ]),
  };
}

export function fastenerLines(view: Projection, fastener: Fastener): FastenerLines {
  const { head, axis, d, length, kind } = fastener;
  const sideways = cross(axis, view.eye);
  if (norm(sideways) < END_ON) return endOn(view, fastener);
  const side = normalise(sideways);
  const at = (radius: number, along: number): Vec3 =>
    advance(advance(head, axis, along), side, radius);
  const bar = ([radius, along]: Vec2): Edge => [at(-radius, along), at(radius, along)];

  const crown = crownOf(fastener);
  const shank = shankOf(fastener);
  const flanks = [crown, shank.profile].flatMap((profile) =>
    [-1, 1].flatMap((sign) => linksOf(profile.map(([radius, along]) => at(sign * radius, along)))),
  );
  const ends = [crown[0] ?? shank.profile[0], crown.at(-1), shank.profile.at(-1)]
    .filter((end) => end !== undefined)
    .flatMap((end) => (liesIn(view, axis) ? [bar(end)] : rimOf(fastener, end)));

  const first = kind === 'rebar' ? shank.start : Math.max(shank.start, length - fastener.thread);
  const pitch = (0.8 * d) / norm(sideways);
  const lead = kind === 'nail' ? 0 : pitch / 2;
  const turns = Array.from({ length: Math.floor((shank.end - first) / pitch) }, (_, turn): Edge => [
    at(-d / 2, first + turn * pitch),
    at(d / 2, first + turn * pitch + lead),
  ]);
  // A metric thread is shown by its root lines (ISO 6410-1).
  const roots = [-0.4 * d, 0.4 * d].map((root): Edge => [at(root, first), at(root, length)]);
  const metric = first < shank.end ? [bar([d / 2, first]), ...roots] : [];
  return {
    outline: [...flanks, ...ends],
    thread: kind === 'rod' ? metric : turns,
    centre: [[at(0, -1.2 * d), at(0, length + 0.6 * d)]],
  };
}
