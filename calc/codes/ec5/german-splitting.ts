import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { ec5German } from '@/catalog/source';

export const GERMAN_SPLITTING = ec5German('NCI 8.1.4', 'second-hand');

/** A group that reaches further than this share of the depth needs no check. */
export const SAFE_REACH = 0.7;
/** One that reaches less far may take only short loads. */
export const LEAST_LASTING_REACH = 0.2;

/** In diameters: how deep the fasteners of one side count. A bare nail counts as a screw. */
export const COUNTED_DEPTH = { bolt: 6, screw: 12, nailThroughSteel: 15 };

export interface CrossGroup extends Record<'h' | 'he' | 'tef' | 'ft90d', Quantity> {
  /** Its length along the grain. Absent where its fasteners lie too far apart to act as one. */
  ar?: Quantity;
  /** The distance of each of its rows from the unloaded edge. */
  rows: number[];
}

export function germanSplitting({ h, he, tef, ft90d, ar, rows }: CrossGroup): Quantity {
  const source = GERMAN_SPLITTING;
  const ks = ar
    ? derive('k_s', '', source)`max(1, 0.7 + 1.4 * ${ar} / ${h})`
    : given('k_s', 1, '', source);
  const nearest = Math.min(...rows);
  const shares = rows.reduce((total, row) => total + (nearest / row) ** 2, 0);
  const kr = derive(
    'k_r',
    '',
    source,
  )`${given('n_r', rows.length, '')} / ${given('Σ(h₁/hᵢ)²', shares, '')}`;
  return derive('F_90,Rd', 'kN', source)`${ks} * ${kr} * (6.5 + 18 * (${he} / ${h}) ^ 2)
    * (${tef} * ${h}) ^ 0.8 * ${ft90d} / 1000`;
}

/** A group that is longer than the member is deep must be reinforced above half its resistance. */
export const withoutReinforcement = (
  { ar, h }: Pick<CrossGroup, 'ar' | 'h'>,
  F90Rd: Quantity,
): Quantity =>
  ar && ar.value > h.value ? derive('F_90,long,Rd', 'kN', GERMAN_SPLITTING)`0.5 * ${F90Rd}` : F90Rd;
