import type { Screw } from '@/catalog/screws';
import { citing } from '@/catalog/source';

export const idefixEta = citing('ETA-14/0160 (2024-05-23)');
const goFixEta = citing('ETA-11/0425');

export type GoFixDiameter = 5 | 6 | 8;

const FAXK: Record<GoFixDiameter, number> = { 5: 12.1, 6: 11.4, 8: 11.1 };
const STAINLESS_FTENSK: Record<GoFixDiameter, number> = { 5: 4.9, 6: 7.1, 8: 13 };

/** With this yield moment in Nmm, every row of table 1 of ETA-14/0160 comes out. */
const yieldMoment = (d: number): number => Math.round(90 * d ** 2.6);

/** The fully threaded screw of every IdeFix. In carbon steel its tension does not govern. */
export function goFix(d: GoFixDiameter, stainless: boolean): Screw {
  const common = {
    d,
    faxk: { value: FAXK[d], source: idefixEta('E.1') },
    // Denser timber must be predrilled (EN 1995-1-1 8.3.1.1), and no figures for that are at hand.
    densityLimit: 500,
  };
  if (!stainless) {
    const Myk = { value: yieldMoment(d), source: idefixEta('Tab. 1', 'derived') };
    return { ...common, name: `GoFix HK ${d}`, Myk };
  }
  const assumed = goFixEta(undefined, 'assumed');
  return {
    ...common,
    name: `GoFix HK inox ${d}`,
    ftensk: { value: STAINLESS_FTENSK[d], source: assumed },
    Myk: { value: yieldMoment(d) / 2, source: assumed },
  };
}
