import { ec5 } from '@/catalog/source';
import { remembering } from '@/model/remembering';
import { derive, type Quantity } from './formula/quantity';

/** From R_1,k,timber to R_1,d,timber, and from F_v,Rk to F_v,Rd. */
const designSymbol = remembering((symbol: string) => symbol.replace(/([,_]R?)k(?=,|$)/, '$1d'));

/** The design value of a strength or of a resistance that fails in the timber. */
export const timberDesignValue = (
  characteristic: Quantity,
  kmod: Quantity,
  gamma: Quantity,
  symbol = designSymbol(characteristic.symbol),
): Quantity =>
  derive(symbol, characteristic.unit, ec5('2.4'))`${kmod} * ${characteristic} / ${gamma}`;

/** The design value of a resistance that fails in the steel. */
export const steelDesignValue = (
  characteristic: Quantity,
  gamma: Quantity,
  symbol = designSymbol(characteristic.symbol),
): Quantity => derive(symbol, characteristic.unit)`${characteristic} / ${gamma}`;

/**
 * The characteristic values of a connection, or its design values under one k_mod. An equation is
 * written once for both, so that timber and steel take their own factors before they meet in it.
 */
export interface Level {
  /** The end of a symbol. */
  suffix: 'k' | 'd';
  /** Each takes a characteristic resistance, by where it fails. */
  timber: (characteristic: Quantity, designSymbol?: string) => Quantity;
  steel: (characteristic: Quantity) => Quantity;
}

export type Resistance = (level: Level) => Quantity;

export const CHARACTERISTIC: Level = {
  suffix: 'k',
  timber: (same) => same,
  steel: (same) => same,
};

export const designLevel = (
  kmod: Quantity,
  { gammaConnection, gammaM2 }: Record<'gammaConnection' | 'gammaM2', Quantity>,
): Level => ({
  suffix: 'd',
  timber: (characteristic, symbol) =>
    timberDesignValue(characteristic, kmod, gammaConnection, symbol),
  steel: (characteristic) => steelDesignValue(characteristic, gammaM2),
});
