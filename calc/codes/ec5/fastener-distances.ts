import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import { ec5, type Source } from '@/catalog/source';
import { LIGHT_TIMBER } from './nail-distances';

/** One of the tables 8.2, 8.4 and 8.5. α is the acute angle between force and grain. */
export interface DistanceTable extends Record<
  'a1' | 'a2' | 'a3t' | 'a3c' | 'a4t',
  (alpha: Quantity) => Quantity
> {
  a4c: Quantity;
  source: Source;
}

type Name = Exclude<keyof DistanceTable, 'source'>;

const SYMBOLS: Record<Name, string> = {
  a1: 'a_1,min',
  a2: 'a_2,min',
  a3t: 'a_3,t,min',
  a3c: 'a_3,c,min',
  a4t: 'a_4,t,min',
  a4c: 'a_4,c,min',
};

const defining =
  (source: Source) =>
  (name: Name): ReturnType<typeof derive> =>
    derive(SYMBOLS[name], 'mm', source);

export function boltDistances(d: Quantity, source = ec5('Tab. 8.4')): DistanceTable {
  const least = defining(source);
  return {
    source,
    a1: (alpha) => least('a1')`(4 + cos(${alpha})) * ${d}`,
    a2: () => least('a2')`4 * ${d}`,
    a3t: () => least('a3t')`max(7 * ${d}, 80)`,
    a3c: (alpha) => least('a3c')`max(1 + 6 * sin(${alpha}), 4) * ${d}`,
    a4t: (alpha) => least('a4t')`max(2 + 2 * sin(${alpha}), 3) * ${d}`,
    a4c: least('a4c')`3 * ${d}`,
  };
}

export function dowelDistances(d: Quantity): DistanceTable {
  const source = ec5('Tab. 8.5');
  const least = defining(source);
  return {
    ...boltDistances(d, source),
    a1: (alpha) => least('a1')`(3 + 2 * cos(${alpha})) * ${d}`,
    a2: () => least('a2')`3 * ${d}`,
    // Up to 30° that is max(3.5d, 40), as amendment A2 has it.
    a3c: (alpha) => least('a3c')`max(7 * ${d}, 80) * max(sin(${alpha}), 0.5)`,
  };
}

/** In mm: from this diameter, a nail takes the wider distances. */
const THICK_NAIL = 5;
/** On the spacings of nails in a steel plate (8.3.1.4). */
const UNDER_STEEL = 0.7;

type Terms = readonly [base: number, byAngle: number];
type NailColumn = Record<'a1' | 'a2' | 'a4t', Terms> & Record<'a3' | 'a4c', number>;

function nailColumn(isThick: boolean, rhok: number, isPredrilled: boolean): NailColumn {
  if (isPredrilled) return { a1: [4, 1], a2: [3, 1], a3: 7, a4t: [3, isThick ? 4 : 2], a4c: 3 };
  const edge = isThick ? 5 : 2;
  return rhok > LIGHT_TIMBER
    ? { a1: [7, 8], a2: [7, 0], a3: 15, a4t: [7, edge], a4c: 7 }
    : { a1: [5, isThick ? 7 : 5], a2: [5, 0], a3: 10, a4t: [5, edge], a4c: 5 };
}

export interface Nailing {
  rhok: number;
  isPredrilled: boolean;
  isUnderSteel: boolean;
}

export function nailDistanceTable(d: Quantity, nailing: Nailing): DistanceTable {
  const source = ec5('Tab. 8.2');
  const least = defining(source);
  const { a1, a2, a3, a4t, a4c } = nailColumn(
    d.value >= THICK_NAIL,
    nailing.rhok,
    nailing.isPredrilled,
  );
  const spacing = (name: 'a1' | 'a2', inTimber: Quantity): Quantity =>
    nailing.isUnderSteel
      ? derive(
          SYMBOLS[name],
          'mm',
          ec5('8.3.1.4'),
        )`${UNDER_STEEL} * ${{ ...inTimber, symbol: inTimber.symbol.replace('min', 'tab') }}`
      : inTimber;
  return {
    source,
    a1: (alpha) => spacing('a1', least('a1')`(${a1[0]} + ${a1[1]} * cos(${alpha})) * ${d}`),
    a2: (alpha) =>
      spacing(
        'a2',
        a2[1] > 0 ? least('a2')`(${a2[0]} + sin(${alpha})) * ${d}` : least('a2')`${a2[0]} * ${d}`,
      ),
    a3t: (alpha) => least('a3t')`(${a3} + 5 * cos(${alpha})) * ${d}`,
    a3c: () => least('a3c')`${a3} * ${d}`,
    a4t: (alpha) => least('a4t')`(${a4t[0]} + ${a4t[1]} * sin(${alpha})) * ${d}`,
    a4c: least('a4c')`${a4c} * ${d}`,
  };
}

/** Thinner timber must be predrilled, and a species that splits easily needs twice as much. */
export function leastUndrilledThickness(
  d: Quantity,
  rhok: Quantity,
  isSplitProne: boolean,
): Quantity {
  return isSplitProne
    ? derive('t_min', 'mm', ec5('8.3.1.2 (8.19)'))`max(14 * ${d}, (13 * ${d} - 30) * ${rhok} / 200)`
    : derive('t_min', 'mm', ec5('8.3.1.2 (8.18)'))`max(7 * ${d}, (13 * ${d} - 30) * ${rhok} / 400)`;
}

/** From this far off its edges, such a species needs no more than any other (8.3.1.2(7)). */
export const safeEdgeDistance = (d: number, rhok: number): number =>
  (rhok > LIGHT_TIMBER ? 14 : 10) * d;
