import { notAbove } from '@/calc/engine/judge';

/**
 * The colours of utilisation. None is green, since one fastener that holds is no verdict on the
 * joint. They lie on a white rim, and so serve both themes and the paper.
 */
export const BANDS = [
  { upTo: 0.5, colour: '#3b9fd1' },
  { upTo: 0.8, colour: '#2456c4' },
  { upTo: 1, colour: '#6a1b9a' },
  { upTo: Infinity, colour: '#d92015' },
] as const;

export const RIM = { colour: '#fff', width: 2 };

export function bandOf(utilisation: number): number {
  const band = BANDS.findIndex(({ upTo }) => notAbove(utilisation, upTo));
  return band < 0 ? BANDS.length - 1 : band;
}
