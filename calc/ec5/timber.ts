import type { Timber } from '@/catalog/timber';
import { message } from '@/model/message';
import { strengthSymbol, type Strength } from '@/model/timber';
import { assuming, given, type Quantity } from '../formula/quantity';

export const strengthOf = (timber: Timber, strength: Strength): Quantity =>
  given(strengthSymbol(strength), timber[strength], 'N/mm²', timber.source);

/** Give another symbol where a joint has two timbers. */
export const densityOf = (timber: Timber, symbol = 'ρ_k'): Quantity =>
  given(symbol, timber.rhok, 'kg/m³', timber.source);

/** For stiffness. Where it is not known, ρ_k stands in and gives a softer joint. */
export const meanDensityOf = ({ rhomean, rhok, source }: Timber, symbol = 'ρ_mean'): Quantity =>
  rhomean === undefined
    ? assuming(given(symbol, rhok, 'kg/m³'), message('assumption.meanDensity'))
    : given(symbol, rhomean, 'kg/m³', source);
