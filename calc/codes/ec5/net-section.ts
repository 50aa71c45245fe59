import { derive, given, product, type Quantity } from '@/calc/engine/formula/quantity';
import { timberDesignValue } from '@/calc/engine/level';
import { ec5, ec5German } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import type { Factors } from './factors';
import { strengthOf } from './timber';

export const NET_SECTION = ec5('5.2, 6.1.2');

/** Up to this diameter, a fastener that is not predrilled takes nothing off a section (5.2(3)). */
export const THICKEST_WITHOUT_HOLE = 6;

/** Stands for the bending of a piece that is held on one side. EN 1995-1-1 gives no figure for it. */
const ONE_SIDED = given('k_t,e', 2 / 3, '', ec5German('NCI NA.8.1.6', 'second-hand'));
/** Where nothing keeps that piece from curling away. */
const UNHELD = { ...ONE_SIDED, value: 0.4 };

export interface NetSection {
  timber: Timber;
  area: Quantity;
  isOneSided?: boolean;
  /** Its fasteners have no hold along their axis. Only the German annex tells that apart. */
  isUnheld?: boolean;
  kmod: Quantity;
  factors: Factors;
}

/** The design resistance in tension along the grain, without k_h. */
export function netTension(section: NetSection): Quantity {
  const { timber, area, isOneSided, isUnheld, kmod, factors } = section;
  const bending = isUnheld && factors.base === 'DE' ? UNHELD : ONE_SIDED;
  const plain = timberDesignValue(strengthOf(timber, 'ft0k'), kmod, factors.gammaM(timber.kind));
  const ft0d = isOneSided ? product('f_t,e,d', 'N/mm²', [bending, plain]) : plain;
  return derive('F_t,net,Rd', 'kN', NET_SECTION)`${ft0d} * ${area} / 1000`;
}
