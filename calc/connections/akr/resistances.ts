import { densityOf } from '@/calc/codes/ec5/timber';
import { derive, given, least, type Quantity } from '@/calc/engine/formula/quantity';
import { AKR_R4, akrBrochure } from '@/catalog/connections/akr/brackets';
import { AKR_NAILS } from '@/catalog/connections/akr/nails';
import type { AkrCapacities, AkrValues } from '@/catalog/connections/akr/patterns';
import type { Source } from '@/catalog/source';
import { articleOf, steelOf } from '@/model/connections/akr/products';
import type { Akr } from '@/model/connections/akr/schema';
import { timberOf } from '@/model/timber';
import { densityFactorOr } from '../bracket/density';

/* Characteristic resistances. A steel term is divided by k_mod, which its design value undoes. */

export const table = (number: number): Source => akrBrochure(`Tab. ${number}`);

/** The height e at which one bracket turns from pressing on its foot to bending its leg. */
const TURNING_HEIGHT = 71;

/** What the tables are entered with. */
export interface Lookup {
  joint: Akr;
  values: AkrValues;
  kdens: Quantity;
  kmod: Quantity;
}

/** The tables are taken to be for ρ_k = 350, with no gain above it. */
export function densityFactor(joint: Akr): Quantity {
  const timber = timberOf(joint.member.grade);
  const source = timber.rhok < 350 ? akrBrochure(undefined, 'assumed') : undefined;
  const rho = densityOf(timber);
  return densityFactorOr(derive('k_dens', '', source)`min(1, (${rho} / 350) ^ 2)`, rho, joint);
}

const cell = ({ joint, values }: Lookup, row: keyof AkrCapacities): number =>
  values[articleOf(joint).hole][row][AKR_NAILS[joint.nail].column];

/** The tables are for two brackets, and one has half. */
const bracketCount = ({ joint }: Lookup): Quantity => given('n_brackets', joint.brackets, '');

export function upliftResistance(lookup: Lookup): Quantity {
  const { joint, kdens, kmod } = lookup;
  const nails = given('R_1,nail,k', cell(lookup, 'R1'), 'kN', table(2));
  const bend = given('R_bend,nail,k', cell(lookup, 'bend'), 'kN', table(2));
  return derive('R_1,k', 'kN', table(2))`${bracketCount(lookup)} / 2
    * min(${kdens} * ${nails}, ${steelOf(joint).R1} / ${kmod} + ${kdens} * ${bend})`;
}

export function lateralResistance(lookup: Lookup): Quantity {
  const tabulated = given('R_2/3,k,tab', cell(lookup, 'R23'), 'kN', table(3));
  return derive(
    'R_2/3,k',
    'kN',
    table(3),
  )`${bracketCount(lookup)} / 2 * ${lookup.kdens} * ${tabulated}`;
}

export const pairResistance = ({ joint, kmod }: Lookup): Quantity =>
  derive('R_4/5,k', 'kN', table(4))`${steelOf(joint).R45} / ${kmod}`;

const legBending = (e: Quantity, kmod: Quantity): Quantity | false =>
  e.value > TURNING_HEIGHT &&
  derive('R_k,leg', 'kN', table(8))`51 / ((${e} - ${TURNING_HEIGHT}) * ${kmod})`;

/** Table 6 at its lowest e, which also holds below it. */
export const lowestR4 = (symbol: string, kmod: Quantity): Quantity =>
  derive(symbol, 'kN', table(6))`${AKR_R4[0][1]} / ${kmod}`;

/** From e = 90 table 6 follows the bending of the leg, a curve that straight lines would overshoot. */
export function resistanceTowards({ kmod }: Lookup, e: Quantity): Quantity | undefined {
  const below = AKR_R4.findLast(([height]) => height < e.value);
  const above = AKR_R4.find(([height]) => height >= e.value);
  if (!above) return undefined;
  if (!below) return lowestR4('R_4,k', kmod);
  const [[e0, R0], [e1, R1]] = [below, above];
  const interpolated = derive(
    'R_4,k,tab',
    'kN',
    table(6),
  )`(${R0} - (${R0} - ${R1}) * (${e} - ${e0}) / (${e1} - ${e0})) / ${kmod}`;
  return least('R_4,k', 'kN', [interpolated, legBending(e, kmod)], table(6));
}

/** A term that would be negative or infinite is left out. At e = 71 both levers count. */
export function resistanceAway({ joint, values, kdens, kmod }: Lookup, e: Quantity): Quantity {
  const Rax = given(
    'R_ax,k',
    AKR_NAILS[joint.nail].Raxk,
    'kN',
    akrBrochure('Tab. 2, 8', 'derived'),
  );
  const low = given('X_1,low', values.X1[0], 'mm', table(8));
  const high = given('X_1,high', values.X1[1], 'mm', table(8));
  const terms = [
    e.value <= TURNING_HEIGHT &&
      derive('R_5,k,low', 'kN', table(8))`${low} * ${kdens} * ${Rax} / (131 - ${e})`,
    e.value >= TURNING_HEIGHT &&
      derive('R_5,k,high', 'kN', table(8))`${high} * ${kdens} * ${Rax} / (${e} - 10)`,
    e.value > 0 && derive('R_k,foot', 'kN', table(8))`536 / (${e} * ${kmod})`,
    legBending(e, kmod),
  ];
  return least('R_5,k', 'kN', terms, table(8));
}
