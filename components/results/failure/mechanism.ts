import type { Equation, ModeLetter } from '@/calc/codes/ec5/johansen';
import type { Failure, ModeName, PiercedLayer } from '@/calc/engine/failure';
import type { Vec2 } from '@/geometry/vector';

/** What the fastener does in the piece on one side of a shear plane. */
type Behaviour =
  /** It stays straight, and either moves with the piece or ploughs through all of it. */
  | 'held'
  | 'ploughs'
  /** It turns about a point in the piece, or has a hinge: in timber, or at the face of steel. */
  | 'tilts'
  | 'yields';

/** In the piece that is joined to the member, and in the member. */
type Pair = [other: Behaviour, member: Behaviour];

const MECHANISMS: Record<Equation, Partial<Record<ModeLetter, Pair>>> = {
  '8.6': {
    a: ['ploughs', 'held'],
    b: ['held', 'ploughs'],
    c: ['tilts', 'tilts'],
    d: ['tilts', 'yields'],
    e: ['yields', 'tilts'],
    f: ['yields', 'yields'],
  },
  '8.7': {
    g: ['ploughs', 'held'],
    h: ['held', 'ploughs'],
    j: ['tilts', 'yields'],
    k: ['yields', 'yields'],
  },
  '8.9': { a: ['tilts', 'tilts'], b: ['tilts', 'yields'] },
  '8.10': { c: ['held', 'ploughs'], d: ['yields', 'tilts'], e: ['yields', 'yields'] },
  '8.11': { f: ['held', 'ploughs'], g: ['yields', 'tilts'], h: ['yields', 'yields'] },
  '8.12': { j: ['held', 'ploughs'], k: ['tilts', 'yields'] },
  '8.13': { l: ['held', 'ploughs'], m: ['yields', 'yields'] },
};

/** A point is the distance from the head in mm, and the slip: 1 with the member, 0 with the rest. */
export interface Mechanism {
  axis: Vec2[];
  hinges: Vec2[];
}

export const slipOf = ({ isMember }: PiercedLayer): number => Number(isMember);

/** Schematic: shares of a piece's thickness, and for a hinge at most some diameters. */
const DEPTH = { pivot: 0.68, hinge: 0.36, hingeInDiameters: 3 };

function depthOf(behaviour: Behaviour, { material, from, to }: PiercedLayer, d: number): number {
  const t = to - from;
  if (behaviour === 'tilts') return t * (material === 'steel' ? 0.5 : DEPTH.pivot);
  if (behaviour !== 'yields' || material === 'steel') return 0;
  return Math.min(DEPTH.hinge * t, DEPTH.hingeInDiameters * d);
}

interface Station {
  at: Vec2;
  behaviour: Behaviour;
}

/** The fastener's end runs on straight from the outermost station, unless it is bent there. */
function endAt(place: number, [outer, inner]: (Station | undefined)[]): Vec2[] {
  if (!outer || !inner) return [];
  const [[x, slip], [nextX, nextSlip]] = [outer.at, inner.at];
  const slope = outer.behaviour === 'tilts' ? (nextSlip - slip) / (nextX - x) : 0;
  return [[place, slip + slope * (place - x)]];
}

/** The bent fastener, given the mode of each shear plane. */
export function mechanismOf({ d, length, layers }: Failure, modes: ModeName[]): Mechanism {
  const borne = layers.map((layer) => ({ ...layer, to: Math.min(layer.to, length) }));
  const stations = modes.flatMap(({ equation, letter }, plane) =>
    borne.slice(plane, plane + 2).map((layer, side): Station => {
      const behaviour = MECHANISMS[equation][letter]?.[slipOf(layer)];
      if (!behaviour) throw new Error(`Equation ${equation} has no mode ${letter}`);
      const depth = depthOf(behaviour, layer, d);
      const slip = behaviour === 'ploughs' ? 1 - slipOf(layer) : slipOf(layer);
      return { at: [side === 0 ? layer.to - depth : layer.from + depth, slip], behaviour };
    }),
  );
  return {
    axis: [
      ...endAt(0, stations),
      ...stations.map(({ at }) => at),
      ...endAt(length, stations.toReversed()),
    ],
    hinges: stations.filter(({ behaviour }) => behaviour === 'yields').map(({ at }) => at),
  };
}
