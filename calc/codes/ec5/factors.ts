import { assuming, derive, given, propertyOf, type Quantity } from '@/calc/engine/formula/quantity';
import { withStanding } from '@/calc/engine/inputs';
import { ANNEXES, type AnnexName } from '@/catalog/annexes';
import type { Source } from '@/catalog/source';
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
  kcr: (timber: Timber) => Quantity;
}

export function factorsOf(annex: Annex): Factors {
  const own = asOwnFactors(annex);
  const national = ANNEXES[own.base];
  const { sources } = national;

  const entered = (name: FactorName): Quantity | undefined => {
    const [symbol, figure] = [FACTOR_SYMBOLS[name], own[name]];
    if (figure === undefined) return undefined;
    const text = message('assumption.entered', { symbol, figure });
    return assuming(given(symbol, figure, ''), text, `annex.${name}`);
  };
  const factor = (name: FactorName, standard: number, source: Source): Quantity =>
    entered(name) ?? withStanding(given(FACTOR_SYMBOLS[name], standard, '', source), 'annex');

  const kcr = (timber: Timber): Quantity => {
    const rule = national.kcr[timber.kind];
    const source = sources.kcr;
    if ('factor' in rule) return factor('kcr', rule.factor, source);
    const fvk = strengthOf(timber, 'fvk');
    return entered('kcr') ?? derive('k_cr', '', source)`min(1, ${rule.stress} / ${fvk})`;
  };

  return {
    base: own.base,
    gammaM: (kind) =>
      propertyOf(
        message(`timber.${kind}`),
        factor('gammaM', national.gammaM[kind], sources.timber),
      ),
    gammaConnection: factor('gammaConnection', national.gammaConnection, sources.timber),
    gammaM0: factor('gammaM0', national.gammaM0, sources.gammaM0),
    gammaM1: factor('gammaM1', national.gammaM1, sources.steel),
    gammaM2: factor('gammaM2', national.gammaM2, sources.steel),
    kcr,
  };
}
