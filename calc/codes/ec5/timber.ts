import { assuming, given, propertyOf, type Quantity } from '@/calc/engine/formula/quantity';
import type { Timber } from '@/catalog/timber';
import { message } from '@/model/message';
import { strengthSymbol, type Strength } from '@/model/timber';

export const strengthOf = (timber: Timber, strength: Strength): Quantity =>
  propertyOf(
    timber.name,
    given(strengthSymbol(strength), timber[strength], 'N/mm²', timber.source),
  );

/** Give another symbol where a joint has two timbers. */
export const densityOf = (timber: Timber, symbol = 'ρ_k'): Quantity =>
  propertyOf(timber.name, given(symbol, timber.rhok, 'kg/m³', timber.source), 'ρ_k');

/** For stiffness. Where it is not known, ρ_k stands in and gives a softer joint. */
export const meanDensityOf = (
  { name, rhomean, rhok, source }: Timber,
  symbol = 'ρ_mean',
): Quantity =>
  rhomean === undefined
    ? assuming(given(symbol, rhok, 'kg/m³'), message('assumption.meanDensity'))
    : propertyOf(name, given(symbol, rhomean, 'kg/m³', source), 'ρ_mean');
