import { citing } from './source';

export const STEEL_GRADES = ['S235', 'S275', 'S355'] as const;
export type SteelGrade = (typeof STEEL_GRADES)[number];

export const STEEL_STRENGTHS = citing('EN 1993-1-1')('Tab. 3.1', 'second-hand');

/** In mm: the strengths hold up to this thickness. */
export const THICKEST_STEEL = 40;

/** In N/mm². f_u is the lower of that table's and the product standard's. */
export const STEEL: Record<SteelGrade, { fy: number; fu: number }> = {
  S235: { fy: 235, fu: 360 },
  S275: { fy: 275, fu: 410 },
  S355: { fy: 355, fu: 470 },
};
