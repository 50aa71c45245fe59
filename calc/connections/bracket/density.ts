import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import { unlessEntered } from '@/calc/engine/inputs';
import type { NailedJoint } from '@/model/connections/bracket/nailing';

/**
 * Our k_dens, or the one that was entered. That one is held to the root of the density, which
 * nails in shear follow at best, so it cannot carry over to a lighter timber.
 */
export function densityFactorOr(ours: Quantity, rho: Quantity, { maker }: NailedJoint): Quantity {
  const used = unlessEntered(ours, { field: 'maker.kdens', value: maker.kdens });
  if (maker.kdens === undefined) return used;
  return derive('k_dens,ef', '')`min(${used}, (${rho} / 350) ^ 0.5)`;
}
