import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { timberDesignValue } from '@/calc/engine/level';
import { ec5 } from '@/catalog/source';
import type { Timber, TimberKind } from '@/catalog/timber';
import type { Factors } from './factors';
import { strengthOf } from './timber';

/* Compression by contact. k_c,90 is 1 where the supports and the other loads are not known. */

export const BEARING_ALONG = ec5('6.1.4');
export const BEARING_ACROSS = ec5('6.1.5');

const GREATEST_SPREAD = 30;

/** A contact length with its spread to one side, on which the timber runs on for `room`, or far. */
export function effectiveBearingLength(l: Quantity, room?: Quantity): Quantity {
  const lef = derive('l_c,ef', 'mm', ec5('6.1.5(1)'));
  return room
    ? lef`${l} + max(0, min(${GREATEST_SPREAD}, ${l}, ${room}))`
    : lef`${l} + min(${GREATEST_SPREAD}, ${l})`;
}

export const lengthSpreadBothWays = (l: Quantity): Quantity =>
  derive('l_c,ef', 'mm', ec5('6.1.5(1)'))`${l} + 2 * min(${GREATEST_SPREAD}, ${l})`;

export interface Bearing {
  timber: Timber;
  /** Across the grain it holds the spread. */
  area: Quantity;
  kmod: Quantity;
  factors: Factors;
}

const strength = ({ timber, kmod, factors }: Bearing, name: 'fc0k' | 'fc90k'): Quantity =>
  timberDesignValue(strengthOf(timber, name), kmod, factors.gammaM(timber.kind));

export const bearingAlongGrain = (bearing: Bearing): Quantity =>
  derive('F_c,0,Rd', 'kN', BEARING_ALONG)`${strength(bearing, 'fc0k')} * ${bearing.area} / 1000`;

export const bearingAcrossGrain = (bearing: Bearing): Quantity =>
  derive('F_c,90,Rd', 'kN', BEARING_ACROSS)`${strength(bearing, 'fc90k')} * ${bearing.area} / 1000`;

const CONTINUOUS_SUPPORT: Partial<Record<TimberKind, number>> = { softwood: 1.25, glulam: 1.5 };

/** For a member on a continuous support, with no other load within twice its height. */
export function bearingOnContinuousSupport(bearing: Bearing): Quantity {
  const kc90 = given('k_c,90', CONTINUOUS_SUPPORT[bearing.timber.kind] ?? 1, '', ec5('6.1.5(3)'));
  return derive(
    'F_c,90,Rd',
    'kN',
    BEARING_ACROSS,
  )`${kc90} * ${strength(bearing, 'fc90k')} * ${bearing.area} / 1000`;
}

/** `angle` lies between the force and the grain. */
export function bearingAtAngle(bearing: Bearing, angle: Quantity): Quantity {
  if (angle.value === 0) return bearingAlongGrain(bearing);
  const [along, across] = [strength(bearing, 'fc0k'), strength(bearing, 'fc90k')];
  return derive('F_c,α,Rd', 'kN', ec5('6.2.2 (6.16)'))`${along} * ${bearing.area}
    / (${along} / ${across} * sin(${angle}) ^ 2 + cos(${angle}) ^ 2) / 1000`;
}
