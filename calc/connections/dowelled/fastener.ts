import {
  boltEmbedmentAlong,
  crossGrainFactor,
  NAIL_YIELD,
  nailEmbedment,
  yieldMoment,
} from '@/calc/codes/ec5/dowels';
import { densityOf } from '@/calc/codes/ec5/timber';
import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { unlessEntered } from '@/calc/engine/inputs';
import { ec5 } from '@/catalog/source';
import type { DowelType, Driven } from '@/model/connections/dowelled/schema';
import { drivenSizesOf } from '@/model/connections/dowelled/sizes';
import { message } from '@/model/message';
import { valueAt } from '@/model/path';
import type { Fastened, Wood } from './fastened';

/* One fastener's own figures, and which rules it follows. */

/** In mm: up to this diameter a screw follows the rules of nails (8.7.1). */
export const THICKEST_AS_NAIL = 6;

/** Such a screw is taken as the approvals take it: as a nail of its outer diameter. */
export const isApproved = (fastener: DowelType): boolean =>
  fastener.kind === 'screw' && fastener.approved === true;

/** For its distances and its effective number. */
export const countsAsNail = (fastener: DowelType): fastener is Driven =>
  fastener.kind === 'nail' ||
  (fastener.kind === 'screw' && (fastener.d <= THICKEST_AS_NAIL || isApproved(fastener)));

const SHAPE_SYMBOLS = { head: 'd_h', thread: 'l_g', core: 'd_1' };

/** A size of a nail or screw that is assumed until it is entered. */
export function shapeOf(
  { joint }: Fastened,
  fastener: Driven,
  name: keyof typeof SHAPE_SYMBOLS,
): Quantity {
  const [symbol, value] = [SHAPE_SYMBOLS[name], drivenSizesOf(joint, fastener)[name]];
  const size = given(symbol, value, 'mm');
  if (valueAt(fastener, name) !== undefined) return size;
  return assuming(
    size,
    message('dowelled.assumption.shape', { symbol, value }),
    `fastener.${name}`,
  );
}

/** The maker's figure where it was entered, else ours if there is one. */
export function declared<Ours extends Quantity | undefined>(
  { joint }: Fastened,
  name: 'Myk' | 'faxk' | 'fheadk' | 'ftensk',
  like: Pick<Quantity, 'symbol' | 'unit'>,
  ours: Ours,
): Quantity | Ours {
  const value = valueAt(joint.fastener, name);
  if (typeof value !== 'number') return ours;
  return unlessEntered(given(like.symbol, value, like.unit), { field: `fastener.${name}`, value });
}

export const strengthOfSteel = ({ joint }: Fastened): Quantity =>
  given('f_u', joint.fastener.fu, 'N/mm²');

/** The diameter with which it bends. The smooth shank of a screw is not counted on. */
function bendingDiameter(fastened: Fastened): Quantity {
  const { fastener } = fastened.joint;
  if (fastener.kind !== 'screw') return fastened.d;
  const core = shapeOf(fastened, fastener, 'core');
  return derive('d_ef', 'mm', ec5('8.7.1(3)'))`min(1.1 * ${core}, ${fastened.d})`;
}

export const bearingDiameter = (fastened: Fastened): Quantity =>
  isApproved(fastened.joint.fastener) ? fastened.d : bendingDiameter(fastened);

export function yieldMomentOf(fastened: Fastened): Quantity {
  const source = countsAsNail(fastened.joint.fastener) ? NAIL_YIELD : undefined;
  const ours = yieldMoment(strengthOfSteel(fastened), bendingDiameter(fastened), source);
  return declared(fastened, 'Myk', ours, ours);
}

/** By the angle between force and grain. */
export type Embedment = (alpha: Quantity) => Quantity;

export function embedmentOf({ joint }: Fastened, { timber, index }: Wood, d: Quantity): Embedment {
  const { fastener } = joint;
  const rhok = densityOf(timber, `ρ_k${index}`);
  const symbol = `f_h${index},k`;
  if (countsAsNail(fastener)) {
    const fh = fastener.predrilled
      ? { ...boltEmbedmentAlong(rhok, d, symbol), source: ec5('8.3.1.1 (8.16)') }
      : nailEmbedment(rhok, d, symbol);
    return () => fh;
  }
  const along = boltEmbedmentAlong(rhok, d, `f_h${index},0,k`);
  const k90 = crossGrainFactor(timber, d, `k_90${index}`);
  return (alpha) =>
    alpha.value === 0
      ? along
      : derive(symbol, 'N/mm²', ec5('8.5.1.1 (8.31)'))`${along}
        / (${k90} * sin(${alpha}) ^ 2 + cos(${alpha}) ^ 2)`;
}
