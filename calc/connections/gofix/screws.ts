import { withdrawal, type Withdrawal } from '@/calc/codes/ec5/screws';
import { notCovered, subject, type Findings } from '@/calc/engine/findings';
import { least } from '@/calc/engine/formula/quantity';
import type { Resistance } from '@/calc/engine/level';
import type { ServiceClass } from '@/catalog/annexes';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import type { Timber, TimberKind } from '@/catalog/timber';
import { message } from '@/model/message';

/* What all the connectors of ETA-14/0160 share. */

const INTENDED_USE = idefixEta('2');

/** Solid softwood and glulam, and whatever else a connector's annex adds. */
export function materialScope(timbers: Timber[], also: TimberKind[] = []): Findings {
  const covered: TimberKind[] = ['softwood', 'glulam', ...also];
  const other = timbers.find(({ kind }) => !covered.includes(kind));
  if (!other) return [];
  const key = also.includes('clt') ? 'idefix.scope.materialOrClt' : 'idefix.scope.material';
  const reason = message(key, { kind: message(`timber.${other.kind}`) });
  return notCovered(subject('material', INTENDED_USE), reason);
}

export const serviceClassScope = (serviceClass: ServiceClass, stainless: boolean): Findings =>
  serviceClass === 3 &&
  !stainless &&
  notCovered(subject('service-class', INTENDED_USE), message('scope.stainlessScrews'));

/** One screw along its axis. Only a stainless one can break before it is pulled out. */
export function axialCapacity(input: Withdrawal, stainless: boolean): Resistance {
  const { symbol = 'F_ax,Rk' } = input;
  const pulledOut = withdrawal({ ...input, symbol: stainless ? `${symbol},timber` : symbol });
  if (!stainless) return ({ timber }) => timber(pulledOut);
  const broken = input.screw.figure('ftensk');
  return ({ suffix, timber, steel }) =>
    least(symbol.replace(/k$/, suffix), 'kN', [timber(pulledOut), steel(broken)]);
}
