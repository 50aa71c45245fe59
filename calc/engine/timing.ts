import { tabulatedKmod, type ServiceClass } from '@/catalog/annexes';
import { ec5, ec5German } from '@/catalog/source';
import { message } from '@/model/message';
import { usualSustainedShare, type LoadRow } from '@/model/schema';
import type { Factors } from '../codes/ec5/factors';
import { assuming, given, type Quantity } from './formula/quantity';
import { designLevel } from './level';
import type { Timing } from './verifier';

/* What follows from how long a load row acts. */

export const kmodIn = ({ duration, kmod }: LoadRow, serviceClass: ServiceClass): number =>
  kmod ?? tabulatedKmod(serviceClass, duration);

export const sustainedIn = ({ duration, sustained }: LoadRow): number =>
  sustained ?? usualSustainedShare(duration);

/** Longer than short-term, by its duration or by its own k_mod. */
export const isLasting = (
  { duration, kmod = Infinity }: LoadRow,
  serviceClass: ServiceClass,
): boolean =>
  Math.min(kmod, tabulatedKmod(serviceClass, duration)) < tabulatedKmod(serviceClass, 'short');

export type KmodOrigin = 'table' | 'German table' | 'own' | 'own, above the table';

export function kmodOriginOf({ duration, kmod }: LoadRow, serviceClass: ServiceClass): KmodOrigin {
  if (kmod === undefined) return duration === 'short-instantaneous' ? 'German table' : 'table';
  return kmod > tabulatedKmod(serviceClass, duration) ? 'own, above the table' : 'own';
}

export function kmodOf(row: LoadRow, serviceClass: ServiceClass): Quantity {
  const value = kmodIn(row, serviceClass);
  switch (kmodOriginOf(row, serviceClass)) {
    case 'table':
      return given('k_mod', value, '', ec5('Tab. 3.1'));
    case 'German table':
      return given('k_mod', value, '', ec5German('Tab. NA.1'));
    case 'own':
      return given('k_mod', value, '');
    case 'own, above the table':
      return assuming(given('k_mod', value, ''), message('assumption.kmod', { serviceClass }));
  }
}

/** Of one row, so that its k_mod has a value. */
export function timingOf(row: LoadRow, serviceClass: ServiceClass, factors: Factors): Timing {
  const kmod = kmodOf(row, serviceClass);
  return {
    kmod,
    design: designLevel(kmod, factors),
    duration: () => row.duration,
    isLasting: () => isLasting(row, serviceClass),
    sustained: () => sustainedShare(sustainedIn(row)),
  };
}

export const sustainedShare = (share: number): Quantity => given('α_sus', share, '');
