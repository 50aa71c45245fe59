import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { citing } from '@/catalog/source';

const ec3 = citing('EN 1993-1-1');

/** Up to this relative slenderness, a strut does not buckle (6.3.1.2(4)). */
export const STOCKY = 0.2;

const E = given('E', 210_000, 'N/mm²', ec3('3.2.6'));
/** Curve c, which table 6.2 gives for solid sections. */
const IMPERFECTION = given('α', 0.49, '', ec3('Tab. 6.1'));

export interface Buckling {
  slenderness: Quantity;
  chi: Quantity;
}

/** Of a solid round bar of area `A`. */
export const roundBarBuckling = ({ A, fy, Lcr }: Record<'A' | 'fy' | 'Lcr', Quantity>): Buckling =>
  flexuralBuckling({ i: derive('i', 'mm')`sqrt(${A} / pi) / 2`, fy, Lcr });

/** Of a solid section whose radius of gyration is `i`. */
export function flexuralBuckling({ i, fy, Lcr }: Record<'i' | 'fy' | 'Lcr', Quantity>): Buckling {
  const slenderness = derive('λ_rel', '', ec3('6.3.1.3 (6.50)'))`${Lcr}
    / (${i} * pi * sqrt(${E} / ${fy}))`;
  const phi = derive('Φ', '', ec3('6.3.1.2'))`0.5
    * (1 + ${IMPERFECTION} * (${slenderness} - ${STOCKY}) + ${slenderness} ^ 2)`;
  const chi = derive('χ', '', ec3('6.3.1.2 (6.49)'))`min(1,
    1 / (${phi} + sqrt(${phi} ^ 2 - ${slenderness} ^ 2)))`;
  return { slenderness, chi };
}
