import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { unlessEntered } from '@/calc/engine/inputs';
import { ec5 } from '@/catalog/source';
import type { Timber, TimberKind } from '@/catalog/timber';
import type { Path } from '@/model/path';

type Of<Name extends string> = Record<Name, Quantity>;

export const effectiveWidth = ({ kcr, b }: Of<'kcr' | 'b'>): Quantity =>
  derive('b_ef', 'mm', ec5('6.1.7 (6.13a)'))`${kcr} * ${b}`;

export const shearStress = ({ V, bef, h }: Of<'V' | 'bef' | 'h'>): Quantity =>
  derive('τ_d', 'N/mm²', ec5('6.5.2 (6.60)'))`1.5 * 1000 * ${V} / (${bef} * ${h})`;

export const bendingStress = ({ M, b, h }: Of<'M' | 'b' | 'h'>): Quantity =>
  derive('σ_m,d', 'N/mm²', ec5('6.4.2 (6.37)'))`6 * 1000 * ${M} / (${b} * ${h} ^ 2)`;

/** The clause has none for CLT, which takes that of its layers. */
const NOTCH_CONSTANT: Record<TimberKind, number> = {
  softwood: 5,
  hardwood: 5,
  clt: 5,
  glulam: 6.5,
  lvl: 4.5,
};

export const notchConstant = (kind: TimberKind): Quantity =>
  given('k_n', NOTCH_CONSTANT[kind], '', ec5('6.5.2 (6.63)'));

/** Reduction of the shear strength at a notch on the support side. */
export const notchFactor = ({
  kn,
  i,
  h,
  alpha,
  x,
}: Of<'kn' | 'i' | 'h' | 'alpha' | 'x'>): Quantity =>
  derive('k_v', '', ec5('6.5.2 (6.62)'))`min(1, ${kn} * (1 + 1.1 * ${i} ^ 1.5 / sqrt(${h}))
    / (sqrt(${h}) * (sqrt(${alpha} * (1 - ${alpha}))
    + 0.8 * ${x} / ${h} * sqrt(1 / ${alpha} - ${alpha} ^ 2))))`;

/** k_m,α for a sawn edge in tension. */
export const tensionEdgeFactor = ({
  angle,
  fmd,
  fvd,
  ft90d,
}: Of<'angle' | 'fmd' | 'fvd' | 'ft90d'>): Quantity =>
  derive('k_m,α', '', ec5('6.4.2 (6.39)'))`1 / sqrt(1
    + (${fmd} / (0.75 * ${fvd}) * tan(${angle})) ^ 2
    + (${fmd} / ${ft90d} * tan(${angle}) ^ 2) ^ 2)`;

/** k_m,α for a sawn edge in compression. */
export const compressionEdgeFactor = ({
  angle,
  fmd,
  fvd,
  fc90d,
}: Of<'angle' | 'fmd' | 'fvd' | 'fc90d'>): Quantity =>
  derive('k_m,α', '', ec5('6.4.2 (6.40)'))`1 / sqrt(1
    + (${fmd} / (1.5 * ${fvd}) * tan(${angle})) ^ 2
    + (${fmd} / ${fc90d} * tan(${angle}) ^ 2) ^ 2)`;

const LVL_REFERENCE_DEPTH = 300;
const DENSEST_WITH_DEPTH_FACTOR = 700;

/** A high exponent reduces a deep beam the most, so it is the safe guess. */
const ASSUMED_SIZE_EXPONENT = 0.15;

function lvlDepthFactor(
  { s }: Timber,
  h: Quantity,
  mayIncrease: boolean,
  member: Path,
): Quantity | undefined {
  const isDeep = h.value > LVL_REFERENCE_DEPTH;
  if (!isDeep && !(mayIncrease && s !== undefined)) return undefined;
  const assumed = given('s', ASSUMED_SIZE_EXPONENT, '', ec5('3.4(5)', 'assumed'));
  const exponent = unlessEntered(assumed, { field: `${member}.grade.s`, value: s });
  return derive('k_h', '', ec5('3.4 (3.3)'))`min((300 / ${h}) ^ ${exponent}, 1.2)`;
}

/** k_h for bending. An increase is the user's choice; the reduction of deep LVL is not. */
export function depthFactor(
  timber: Timber,
  h: Quantity,
  mayIncrease: boolean,
  member: Path = 'member',
): Quantity | undefined {
  if (timber.kind === 'lvl') return lvlDepthFactor(timber, h, mayIncrease, member);
  if (!mayIncrease || timber.rhok > DENSEST_WITH_DEPTH_FACTOR) return undefined;
  return timber.kind === 'glulam'
    ? derive('k_h', '', ec5('3.3 (3.2)'))`max(1, min((600 / ${h}) ^ 0.1, 1.1))`
    : derive('k_h', '', ec5('3.2 (3.1)'))`max(1, min((150 / ${h}) ^ 0.2, 1.3))`;
}
