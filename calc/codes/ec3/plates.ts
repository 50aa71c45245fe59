import { derive, given, propertyOf, type Quantity } from '@/calc/engine/formula/quantity';
import { citing, ec3Joints } from '@/catalog/source';
import { STEEL, STEEL_STRENGTHS, type SteelGrade } from '@/catalog/steel';

/* A flat plate with a group of holes. The clauses were at hand only as others quote them. */

type Of<Name extends string> = Record<Name, Quantity>;

const ec3 = citing('EN 1993-1-1');

export const PLATE_BEARING = ec3Joints('Tab. 3.4');
export const PLATE_DISTANCES = ec3Joints('Tab. 3.3');
export const PLATE_TENSION = ec3('6.2.3');
export const PLATE_STRESS = ec3('6.2.1 (6.1)');
export const PLATE_SHEAR = ec3('6.2.6 (6.19)');
export const BLOCK_TEARING = ec3Joints('3.10.2', 'second-hand');
export const FILLET_WELD = ec3Joints('4.5.3.3', 'second-hand');

export const steelStrengths = (grade: SteelGrade): Of<'fy' | 'fu'> => ({
  fy: propertyOf(grade, given('f_y', STEEL[grade].fy, 'N/mm²', STEEL_STRENGTHS)),
  fu: propertyOf(grade, given('f_u,s', STEEL[grade].fu, 'N/mm²', STEEL_STRENGTHS)),
});

/** In the direction of the force or across it: to the edge, and to the next hole if there is one. */
export interface Room {
  e: Quantity;
  p?: Quantity;
}

export interface Hole extends Of<'d' | 'd0' | 't' | 'fu' | 'fub' | 'gammaM2'> {
  along: Room;
  across: Room;
  /** One plate, with one fastener in the direction of the force. */
  isSingleLap: boolean;
}

/** The clearance of a normal hole (EN 1090-2 table 11). */
function normalPlay(d: number): number {
  if (d <= 14) return 1;
  return d <= 24 ? 2 : 3;
}

const OVERSIZED = given('k_0', 0.8, '', ec3Joints('Tab. 3.4', 'second-hand'));

export function holeBearing(hole: Hole): Quantity {
  const { d, d0, t, fu, fub, gammaM2, along, across } = hole;
  const [alpha, k] = [derive('α_b', '', PLATE_BEARING), derive('k_1', '', PLATE_BEARING)];
  const alphaB = along.p
    ? alpha`max(0, min(${along.e} / (3 * ${d0}), ${along.p} / (3 * ${d0}) - 0.25, ${fub} / ${fu}, 1))`
    : alpha`min(${along.e} / (3 * ${d0}), ${fub} / ${fu}, 1)`;
  const k1 = across.p
    ? k`max(0, min(2.8 * ${across.e} / ${d0} - 1.7, 1.4 * ${across.p} / ${d0} - 1.7, 2.5))`
    : k`max(0, min(2.8 * ${across.e} / ${d0} - 1.7, 2.5))`;
  const factor = hole.isSingleLap
    ? derive('k_b', '', ec3Joints('3.6.1(10)', 'second-hand'))`min(${k1} * ${alphaB}, 1.5)`
    : derive('k_b', '', PLATE_BEARING)`${k1} * ${alphaB}`;
  const define = derive('F_b,Rd', 'kN', PLATE_BEARING);
  const isOversized = d0.value - d.value > normalPlay(d.value) + 1e-9;
  return isOversized
    ? define`${OVERSIZED} * ${factor} * ${fu} * ${d} * ${t} / ${gammaM2} / 1000`
    : define`${factor} * ${fu} * ${d} * ${t} / ${gammaM2} / 1000`;
}

export type PlateSteel = Of<'fy' | 'fu' | 'gammaM0' | 'gammaM2'>;

export const plateTension = (A: Quantity, Anet: Quantity, steel: PlateSteel): Quantity =>
  derive('N_t,Rd', 'kN', PLATE_TENSION)`min(${A} * ${steel.fy} / ${steel.gammaM0},
    0.9 * ${Anet} * ${steel.fu} / ${steel.gammaM2}) / 1000`;

export function blockTearing(
  symbol: string,
  { Ant, Anv, isEccentric }: Of<'Ant' | 'Anv'> & { isEccentric: boolean },
  { fy, fu, gammaM0, gammaM2 }: PlateSteel,
): Quantity {
  const share = given('k_ex', isEccentric ? 0.5 : 1, '', BLOCK_TEARING);
  return derive(symbol, 'kN', BLOCK_TEARING)`(${share} * ${fu} * ${Ant} / ${gammaM2}
    + ${fy} * ${Anv} / (sqrt(3) * ${gammaM0})) / 1000`;
}

/** What a fillet weld bears in any direction. The weaker part decides, so this is that of S235. */
export const weldStrength = (gammaM2: Quantity): Quantity =>
  derive('f_vw,d', 'N/mm²', FILLET_WELD)`${steelStrengths('S235').fu}
    / (sqrt(3) * ${given('β_w', 0.8, '', ec3Joints('Tab. 4.1', 'second-hand'))} * ${gammaM2})`;
