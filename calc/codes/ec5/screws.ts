import { assuming, derive, given, propertyOf, type Quantity } from '@/calc/engine/formula/quantity';
import { fromDatum, unlessEntered } from '@/calc/engine/inputs';
import type { Screw } from '@/catalog/screws';
import { citing, ec5 } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import { message } from '@/model/message';
import type { Path } from '@/model/path';
import { SCREW_FIGURES, type ScrewFigures } from '@/model/screws';
import { densityOf } from './timber';

/** A screw's figures, with the maker's own in place of ours where the user has entered them. */
export interface ScrewData {
  d: Quantity;
  densityLimit: number;
  figure: (name: keyof ScrewFigures) => Quantity;
}

export function screwData(screw: Screw, entered: ScrewFigures, path: Path): ScrewData {
  return {
    d: given('d', screw.d, 'mm'),
    densityLimit: screw.densityLimit,
    figure: (name) => {
      const datum = screw[name];
      if (!datum) throw new Error(`${screw.name} has no ${name}`);
      const { symbol, unit } = SCREW_FIGURES[name];
      const entry = { field: `${path}.${name}`, value: entered[name] };
      return unlessEntered(propertyOf(screw.name, fromDatum(symbol, datum, unit)), entry);
    },
  };
}

/** EN 1995-1-1 has other terms for the angle to the grain. These are the screw approvals' own. */
const SCREW_APPROVAL = citing('ETA-11/0030')(undefined, 'second-hand');

const STEEP_ENOUGH = 45;

/** k_ax, for the angle from 0 to 90° between a screw and the grain. */
function axisFactor(symbol: string, angle: Quantity): Quantity {
  return derive(symbol, '', SCREW_APPROVAL)`min(1, 0.3 + 0.7 * ${angle} / ${STEEP_ENOUGH})`;
}

export interface Withdrawal {
  screw: ScrewData;
  timber: Timber;
  lef: Quantity;
  /** To the grain. Left out for a screw across it. */
  angle?: Quantity;
  symbol?: string;
  kaxSymbol?: string;
}

/** The characteristic withdrawal capacity of one screw, in softwood. */
export function withdrawal({
  screw,
  timber,
  lef,
  angle,
  symbol = 'F_ax,Rk',
  kaxSymbol = 'k_ax',
}: Withdrawal): Quantity {
  const source = ec5('8.7.2 (8.40a)');
  const faxk = screw.figure('faxk');
  const rho =
    timber.rhok > screw.densityLimit
      ? derive('ρ_k,ef', 'kg/m³')`min(${densityOf(timber)}, ${screw.densityLimit})`
      : densityOf(timber);
  const isLvl = timber.kind === 'lvl';
  const kax = angle ? axisFactor(kaxSymbol, angle) : given(kaxSymbol, 1, '');
  if (!isLvl) {
    return derive(symbol, 'kN', source)`${kax} * ${faxk} * ${screw.d} * ${lef}
      * (${rho} / 350) ^ 0.8 / 1000`;
  }
  const kBeta = assuming(given('k_β', 1.5, ''), message('assumption.lvlWithdrawal'));
  return derive(symbol, 'kN', source)`${kax} * ${faxk} * ${screw.d} * ${lef} / ${kBeta}
    * (${rho} / 350) ^ 0.8 / 1000`;
}

/** The embedment strength of a screw that is not predrilled, at an angle to the grain. */
export const screwEmbedment = (timber: Timber, d: Quantity, angle: Quantity): Quantity =>
  derive('f_h,k', 'N/mm²', SCREW_APPROVAL)`0.082 * ${densityOf(timber)} * ${d} ^ -0.3
    / (2.5 * cos(${angle}) ^ 2 + sin(${angle}) ^ 2)`;
