import type { Material, Part } from '@/geometry/assembly';
import { boundsOf, centreOf, hullPoints, type Bounds } from '@/geometry/mesh/bounds';
import {
  advance,
  cross,
  dot,
  negate,
  normalise,
  scale,
  subtract,
  X,
  Y,
  Z,
  type Vec3,
} from '@/geometry/vector';
import { rememberingWeakly } from '@/model/remembering';
import { BODY_SHADER, SUBSTANCE } from './body';
import { BLOCKS } from './lighting';

export type UniformValues = Record<string, number | readonly number[]>;

export interface Surface {
  shader: string;
  values: UniformValues;
}

interface Wood {
  earlywood: Vec3;
  latewood: Vec3;
  /** The usual thickness of a lamella or veneer. */
  lamella?: number;
  /** Every other layer runs across the grain. */
  crossed?: boolean;
}

const SPRUCE: Wood = { earlywood: [0.97, 0.87, 0.71], latewood: [0.8, 0.61, 0.4] };

const WOODS: Record<Exclude<Material, 'steel' | 'concrete' | 'mortar'>, Wood> = {
  softwood: SPRUCE,
  hardwood: { earlywood: [0.82, 0.66, 0.47], latewood: [0.6, 0.43, 0.27] },
  glulam: { ...SPRUCE, lamella: 40 },
  clt: { ...SPRUCE, lamella: 30, crossed: true },
  lvl: { earlywood: [0.93, 0.79, 0.6], latewood: [0.76, 0.56, 0.36], lamella: 3 },
  plywood: {
    earlywood: [0.88, 0.73, 0.52],
    latewood: [0.73, 0.54, 0.33],
    lamella: 2.6,
    crossed: true,
  },
};

const INK_SHADER = 'uniform vec3 ink; vec4 shade() { return vec4(ink, opacity * vTint.r); }';

/** One colour, unlit. A geometry's `tint` thins it out. */
export const inked = (ink: Vec3): Surface => ({ shader: INK_SHADER, values: { ink } });

const made = (of: keyof typeof SUBSTANCE, values: UniformValues): Surface => ({
  shader: BODY_SHADER,
  values: { substance: SUBSTANCE[of], ...values },
});

export const BRIGHT_STEEL = made('steel', { spangle: 0 });

/** Greyer, so that the joint stands out from the timber that carries it. */
const weathered = (colour: Vec3): Vec3 => advance(scale(colour, 0.56), [1, 0.98, 0.96], 0.28);

function extentAlong(direction: Vec3, points: Vec3[]): number {
  let least = Infinity;
  let most = -Infinity;
  for (const point of points) {
    least = Math.min(least, dot(point, direction));
    most = Math.max(most, dot(point, direction));
  }
  return most - least;
}

function timberSurface(part: Part, wood: Wood): Surface {
  const points = part.solids.flatMap(hullPoints);
  const grain = part.grain ?? X;
  const across = normalise(cross(Math.abs(grain[2]) < 0.9 ? Z : Y, grain));
  const layers = part.layers ?? cross(grain, across);
  const depth = extentAlong(layers, points);
  const usual = Math.max(1, Math.round(depth / (wood.lamella ?? depth)));
  // Both faces of a crossed panel run with its grain.
  const count = wood.crossed && usual % 2 === 0 ? usual + 1 : usual;
  const finish = (colour: Vec3): Vec3 => (part.role === 'support' ? weathered(colour) : colour);
  const values = {
    corner: advance(centreOf(boundsOf(points)), layers, -depth / 2),
    grain,
    layers,
    breadth: extentAlong(cross(layers, grain), points),
    lamella: depth / count,
    crossed: Number(wood.crossed ?? false),
    earlywood: finish(wood.earlywood),
    latewood: finish(wood.latewood),
  };
  return made('timber', values);
}

/** For +X, +Y, −X and −Y: 1 where the part runs on. */
const cutSidesOf = ({ runsOn = [] }: Part): number[] =>
  [X, Y, negate(X), negate(Y)].map((side) => Number(runsOn.some((way) => dot(way, side) > 0.999)));

export const surfaceOf = rememberingWeakly((part: Part): Surface => {
  switch (part.material) {
    case 'steel':
      return part.role === 'hardware' ? BRIGHT_STEEL : made('steel', { spangle: 1 });
    case 'concrete':
      return made('mineral', {
        cement: [0.78, 0.78, 0.765],
        pores: 0.3,
        cutShort: cutSidesOf(part),
      });
    case 'mortar':
      return made('mineral', {
        cement: [0.64, 0.635, 0.615],
        pores: 0.08,
        cutShort: cutSidesOf(part),
      });
    default:
      return timberSurface(part, WOODS[part.material]);
  }
});

const FAR_AWAY: Bounds = { min: [1e6, 1e6, 1e6], max: [1e6, 1e6, 1e6] };

/** The uniforms for the soft shadows that neighbouring blocks cast. */
export function shadingBy(blocks: readonly Bounds[]): UniformValues {
  const blockCentres: number[] = [];
  const blockHalves: number[] = [];
  for (let index = 0; index < BLOCKS; index += 1) {
    const block = blocks[index] ?? FAR_AWAY;
    blockCentres.push(...centreOf(block));
    blockHalves.push(...scale(subtract(block.max, block.min), 0.5));
  }
  return { blockCentres, blockHalves };
}
