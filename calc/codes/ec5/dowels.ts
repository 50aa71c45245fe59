import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { BOLT_STEEL, WIDEST_BEARING, type BoltClass } from '@/catalog/bolts';
import { ec3Joints, ec5 } from '@/catalog/source';
import type { Timber, TimberKind } from '@/catalog/timber';
import { densityOf, strengthOf } from './timber';

export interface Dowel {
  fhk: Quantity;
  /** The length in the timber. */
  t: Quantity;
  d: Quantity;
  Myk: Quantity;
}

/** One shear plane against a thin steel plate, without the rope effect. */
export const thinPlateShear = ({ fhk, t, d, Myk }: Dowel, symbol = 'F_v,Rk'): Quantity =>
  derive(symbol, 'kN', ec5('8.2.3 (8.9)'))`min(0.4 * ${fhk} * ${t} * ${d},
    1.15 * sqrt(2 * ${Myk} * ${fhk} * ${d})) / 1000`;

/** One shear plane against a thick steel plate, without the rope effect. */
export const thickPlateShear = ({ fhk, t, d, Myk }: Dowel, symbol = 'F_v,Rk'): Quantity =>
  // Mode (d), multiplied out so that a dowel outside the timber gives 0.
  derive(symbol, 'kN', ec5('8.2.3 (8.10)'))`min(${fhk} * ${t} * ${d},
    ${fhk} * ${d} * (sqrt(2 * ${t} ^ 2 + 4 * ${Myk} / (${fhk} * ${d})) - ${t}),
    2.3 * sqrt(${Myk} * ${fhk} * ${d})) / 1000`;

/** Of a round shank. */
export const yieldMoment = (fu: Quantity, d: Quantity, source = ec5('8.5.1.1 (8.30)')): Quantity =>
  derive('M_y,Rk', 'Nmm', source)`0.3 * ${fu} * ${d} ^ 2.6`;

export function boltYieldMoment(boltClass: BoltClass, d: Quantity): Quantity {
  return yieldMoment(given('f_ub', BOLT_STEEL[boltClass].fub, 'N/mm²', ec3Joints('Tab. 3.1')), d);
}

const K90_BASE: Record<TimberKind, number> = {
  softwood: 1.35,
  glulam: 1.35,
  clt: 1.35,
  lvl: 1.3,
  hardwood: 0.9,
};

export const boltEmbedmentAlong = (rhok: Quantity, d: Quantity, symbol = 'f_h,0,k'): Quantity =>
  derive(symbol, 'N/mm²', ec5('8.5.1.1 (8.32)'))`0.082 * (1 - 0.01 * ${d}) * ${rhok}`;

export const crossGrainFactor = ({ kind }: Timber, d: Quantity, symbol = 'k_90'): Quantity =>
  derive(symbol, '', ec5('8.5.1.1 (8.33)'))`${K90_BASE[kind]} + 0.015 * ${d}`;

/** The embedment strength of a bolt that is loaded across the grain. */
export function boltEmbedmentAcross(
  timber: Timber,
  d: Quantity,
  rhok = densityOf(timber),
): Quantity {
  const k90 = crossGrainFactor(timber, d);
  return derive('f_h,90,k', 'N/mm²', ec5('8.5.1.1 (8.31)'))`0.082 * (1 - 0.01 * ${d})
    * ${rhok} / ${k90}`;
}

/** One shear plane of a screw against a thin plate. The rope effect at most doubles its mode. */
export function thinPlateShearWithRope({ fhk, t, d, Myk }: Dowel, Fax: Quantity): Quantity {
  const hinged = derive('F_v,b,Rk', 'kN', ec5('8.2.3 (8.9)'))`1.15
    * sqrt(2 * ${Myk} * ${fhk} * ${d}) / 1000`;
  return derive('F_v,Rk', 'kN', ec5('8.2.2(2), 8.2.3 (8.9)'))`min(0.4 * ${fhk} * ${t} * ${d} / 1000,
    ${hinged} + min(${Fax} / 4, ${hinged}))`;
}

export interface Washer {
  /** Its diameter, or the side of a square one. */
  width: Quantity;
  isSquare?: boolean;
  hole: Quantity;
  /** Of its bolt. */
  d: Quantity;
}

/** A wide washer bends, so it counts as a plate does: up to a circle of 4d. */
export function washerBearing(timber: Timber, { width, isSquare, hole, d }: Washer): Quantity {
  const define = derive('A_washer', 'mm²', ec5('8.5.2(3)'));
  const area = isSquare
    ? define`min(${width} ^ 2, pi / 4 * (${WIDEST_BEARING} * ${d}) ^ 2) - pi / 4 * ${hole} ^ 2`
    : define`pi / 4 * (min(${width}, ${WIDEST_BEARING} * ${d}) ^ 2 - ${hole} ^ 2)`;
  return derive(
    'F_c,90,Rk',
    'kN',
    ec5('8.5.2(2)'),
  )`3 * ${strengthOf(timber, 'fc90k')} * ${area} / 1000`;
}

/** Of a nail that is not predrilled. A thin screw across the grain has the same. */
export const nailEmbedment = (rhok: Quantity, d: Quantity, symbol = 'f_h,k'): Quantity =>
  derive(symbol, 'N/mm²', ec5('8.3.1.1 (8.15)'))`0.082 * ${rhok} * ${d} ^ -0.3`;

export const NAIL_YIELD = ec5('8.3.1.1 (8.14)');
export const WEAKEST_WIRE = 600;

/** Of a round nail of the weakest wire that 8.3.1.1 allows. */
export const nailYieldMoment = (d: Quantity): Quantity =>
  yieldMoment(given('f_u', WEAKEST_WIRE, 'N/mm²'), d, NAIL_YIELD);
