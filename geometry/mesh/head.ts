import type { Extrusion, Fastener, Revolution, Solid } from '../assembly';
import { ORIGIN, X, Y, Z, type Vec2 } from '../vector';

/** What decides a fastener's shape, without its place. */
export type FastenerShape = Pick<
  Fastener,
  'kind' | 'd' | 'length' | 'thread' | 'headShape' | 'headDiameter'
>;

export interface Head {
  solids: Solid[];
  /** The floor of the drive recess. */
  socket?: Extrusion;
  /** Where the shank leaves it. */
  underside: number;
}

/** Facets round a head. */
export const HEAD_SEGMENTS = 24;

const polar = (count: number, radiusAt: (angle: number) => number): Vec2[] =>
  Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    return [radiusAt(angle) * Math.cos(angle), radiusAt(angle) * Math.sin(angle)];
  });

export const slab = (outline: Vec2[], from: number, to: number, hole?: Vec2[]): Extrusion => ({
  kind: 'extrusion',
  origin: [0, 0, from],
  u: X,
  v: Y,
  outline,
  holes: hole ? [hole] : [],
  depth: to - from,
});

/** A solid of revolution about Z, from its side alone. */
export function turned(side: Vec2[]): Revolution {
  const [first, last] = [side[0]?.[1] ?? 0, side.at(-1)?.[1] ?? 0];
  return { kind: 'revolution', origin: ORIGIN, axis: Z, profile: [[0, first], ...side, [0, last]] };
}

/**
 * The side of a head from its top down, as [radius, distance along the axis]. It has the usual
 * proportions: only the diameter is the product's own. Of a hexagon, it is the side across the flats.
 */
export function headProfile({ kind, d, headShape, headDiameter }: FastenerShape): Vec2[] {
  const radius = headDiameter / 2;
  switch (headShape) {
    case 'none':
      return [];
    case 'flat':
      return kind === 'screw'
        ? [
            [0.6 * radius, -0.45 * d],
            [0.6 * radius, -0.25 * d],
            [radius, -0.15 * d],
            [radius, 0],
          ]
        : [
            [0.84 * radius, -0.36 * d],
            [radius, -0.18 * d],
            [radius, 0],
          ];
    case 'round':
      return [
        [0.74 * radius, -0.52 * d],
        [0.74 * radius, -0.42 * d],
        [0.9 * radius, -0.32 * d],
        [radius, -0.16 * d],
        [radius, 0],
      ];
    case 'countersunk':
      return [
        [radius, 0],
        [radius, 0.14 * d],
        [0.3 * d, 0.14 * d + radius - 0.3 * d],
      ];
    case 'cylinder':
      return [
        [radius, 0],
        [radius, 0.5 * d],
        [radius, 0.7 * d],
        [0.3 * d, 0.95 * d],
      ];
    case 'hexagon':
      return [
        [0.8 * radius, -0.66 * d],
        [radius, -0.6 * d],
        [radius, 0],
      ];
  }
}

/** The first step of the profile is a disc with a six-lobed recess. */
function recessed([radius, top]: Vec2, [, floor]: Vec2, below: Vec2[]): Head {
  const star = polar(HEAD_SEGMENTS, (angle) => radius * (0.46 + 0.08 * Math.cos(6 * angle)));
  const rim = polar(HEAD_SEGMENTS, () => radius);
  return {
    solids: [slab(rim, top, floor, star), turned([[radius, floor], ...below])],
    socket: slab(star, floor - (floor - top) / 10, floor),
    underside: below.at(-1)?.[1] ?? floor,
  };
}

export function headOf(shape: FastenerShape): Head {
  const { kind, headShape, headDiameter } = shape;
  const profile = headProfile(shape);
  const [top, step, ...below] = profile;
  if (!top || !step) return { solids: [], underside: 0 };
  if (headShape === 'hexagon') {
    const hexagon = polar(6, () => headDiameter / Math.sqrt(3));
    return { solids: [slab(hexagon, step[1], 0), turned([top, step])], underside: 0 };
  }
  if (headShape === 'flat' && kind !== 'screw') return { solids: [turned(profile)], underside: 0 };
  return recessed(top, step, below);
}
