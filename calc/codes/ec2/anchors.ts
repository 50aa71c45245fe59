import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { BOLT_STEEL, type BoltClass } from '@/catalog/bolts';
import { message } from '@/model/message';
import type { Bolt } from '../ec3/bolts';
import type { AxialAndLateral } from '../ec5/interaction';
import { stressArea } from '../ec3/bolts';
import { ec2Anchors } from './source';
import { BOND, CONE, coneFactor } from './tension';

/* The scope of EN 1992-4, its partial factors, and the steel of an anchor. */

export const ANCHOR_SCOPE = ec2Anchors('1.3');
export const LEAST_EMBEDMENT = given('h_ef,min', 40, 'mm', ANCHOR_SCOPE);

export const deepestBond = (d: Quantity): Quantity =>
  derive('h_ef,max', 'mm', ANCHOR_SCOPE)`20 * ${d}`;

const FACTORS = ec2Anchors('Tab. 4.1');

/** For pry-out and edge failure, which do not depend on how well an anchor is set. */
export const CONCRETE_IN_SHEAR = given('γ_Mc,V', 1.5, '', FACTORS);

/** For the cone, pull-out, bond and splitting. */
export const concreteInTension = (gammaInst: Quantity): Quantity =>
  derive('γ_Mc', '', FACTORS)`1.5 * ${gammaInst}`;

/** For an anchor whose approval is not at hand. */
export const leastSlab = (hef: Quantity): Quantity =>
  derive('h_min', 'mm', ec2Anchors(undefined, 'assumed'))`${hef} + 30`;

/** The design cone of one anchor far from any edge, in C50/60: no approval gives more at that depth. */
export function greatestCone(hef: Quantity, isCracked: boolean): Quantity {
  const k1 = coneFactor(isCracked);
  return derive('N_Rd,c,max', 'kN', CONE)`${k1} * sqrt(50) * ${hef} ^ 1.5 / 1.5 / 1000`;
}

/** ψ⁰_sus where the approval gives none. */
const BOND_UNDER_SUSTAINED_LOAD = assuming(
  given('ψ⁰_sus', 0.6, '', BOND),
  message('assumption.sustained', { psi: 0.6 }),
);

/** ψ_sus. Undefined where the sustained share leaves the bond as it is. */
export const sustainedLoadFactor = (
  share: Quantity,
  psi0 = BOND_UNDER_SUSTAINED_LOAD,
): Quantity | undefined =>
  share.value > psi0.value ? derive('ψ_sus', '', BOND)`${psi0} + 1 - ${share}` : undefined;

export const ANCHOR_STEEL_IN_TENSION = ec2Anchors('7.2.1.3');
export const ANCHOR_STEEL_IN_SHEAR = ec2Anchors('7.2.2.3');
export const ANCHOR_STEEL_COMBINED = ec2Anchors('Tab. 7.3');

export function rodFactors(boltClass: BoltClass): Record<'gammaMsN' | 'gammaMsV', Quantity> {
  const { fub, fyb } = BOLT_STEEL[boltClass];
  const [fuk, fyk] = [given('f_uk', fub, 'N/mm²'), given('f_yk', fyb, 'N/mm²')];
  const gammaMsN = derive('γ_Ms,N', '', FACTORS)`max(1.2 * ${fuk} / ${fyk}, 1.4)`;
  const gammaMsV =
    fub <= 800
      ? derive('γ_Ms,V', '', FACTORS)`max(${fuk} / ${fyk}, 1.25)`
      : given('γ_Ms,V', 1.5, '', FACTORS);
  return { gammaMsN, gammaMsV };
}

/** The design resistances of a threaded rod's steel, in shear without a lever arm. */
export function rodResistances({ d, boltClass }: Bolt): Record<'tension' | 'shear', Quantity> {
  const { fub } = BOLT_STEEL[boltClass];
  const As = stressArea(d);
  const fuk = given('f_uk', fub, 'N/mm²');
  const { gammaMsN, gammaMsV } = rodFactors(boltClass);
  const k6 = given('k_6', fub <= 500 ? 0.6 : 0.5, '', ANCHOR_STEEL_IN_SHEAR);
  return {
    tension: derive('N_Rd,s', 'kN', ANCHOR_STEEL_IN_TENSION)`${As} * ${fuk} / ${gammaMsN} / 1000`,
    shear: derive(
      'V_Rd,s',
      'kN',
      ANCHOR_STEEL_IN_SHEAR,
    )`${k6} * ${As} * ${fuk} / ${gammaMsV} / 1000`,
  };
}

export const steelInteraction = ({ Ft, FtRd, Fv, FvRd }: AxialAndLateral): Quantity =>
  derive('η', '', ec2Anchors('(7.54)'))`(${Ft} / ${FtRd}) ^ 2 + (${Fv} / ${FvRd}) ^ 2`;
