import { assuming, derive, given, propertyOf, type Quantity } from '@/calc/engine/formula/quantity';
import { fromDatum, withStanding } from '@/calc/engine/inputs';
import { ANNEXES, type AnnexName, type Exposure } from '@/catalog/annexes';
import type { Datum } from '@/catalog/source';
import type { Timber, TimberKind } from '@/catalog/timber';
import { asOwnFactors, FACTOR_SYMBOLS, type Annex, type FactorName } from '@/model/annex';
import { message } from '@/model/message';
import { strengthOf } from './timber';

/** The nationally determined parameters of a project. */
export interface Factors {
  /** The annex whose rules apply, also under the user's own factors. */
  base: AnnexName;
  gammaM: (kind: TimberKind) => Quantity;
  gammaConnection: Quantity;
  gammaM0: Quantity;
  gammaM1: Quantity;
  gammaM2: Quantity;
  kcr: (timber: Timber, exposure: Exposure) => Quantity;
  /** The factor on the area in tension in block shear (A.1). */
  blockTension: Quantity;
}

export function factorsOf(annex: Annex): Factors {
  const own = asOwnFactors(annex);
  const national = ANNEXES[own.base];

  const entered = (name: FactorName): Quantity | undefined => {
    const [symbol, figure] = [FACTOR_SYMBOLS[name], own[name]];
    if (figure === undefined) return undefined;
    const text = message('assumption.entered', { symbol, figure });
    return assuming(given(symbol, figure, ''), text, `annex.${name}`);
  };
  const factor = (name: FactorName, standard: Datum): Quantity =>
    entered(name) ?? withStanding(fromDatum(FACTOR_SYMBOLS[name], standard, ''), 'annex');
  const ofKind = (kind: TimberKind, figure: Quantity): Quantity =>
    propertyOf(message(`timber.${kind}`), figure);

  const kcr = (timber: Timber, exposure: Exposure): Quantity => {
    const rule = national.kcr(timber.kind, exposure);
    const { value, stress, source } = rule;
    if (stress === undefined) return factor('kcr', rule);
    const fvk = strengthOf(timber, 'fvk');
    const byStress = derive('k_cr', '', source)`min(${value}, ${stress} / ${fvk})`;
    return entered('kcr') ?? withStanding(byStress, 'annex');
  };

  return {
    base: own.base,
    gammaM: (kind) => ofKind(kind, factor('gammaM', national.gammaM[kind])),
    gammaConnection: factor('gammaConnection', national.gammaConnection),
    gammaM0: factor('gammaM0', national.gammaM0),
    gammaM1: factor('gammaM1', national.gammaM1),
    gammaM2: factor('gammaM2', national.gammaM2),
    kcr: (timber, exposure) => ofKind(timber.kind, kcr(timber, exposure)),
    blockTension: withStanding(fromDatum('k_bs', national.blockTension, ''), 'annex'),
  };
}
