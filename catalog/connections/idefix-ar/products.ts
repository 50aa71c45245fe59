/* Annex F of ETA-14/0160. */

export const AR = {
  name: 'IdeFix AR',
  d: 6,
  /** The length of a screw that lies in the connector. With it, b_min comes out as printed. */
  inSteel: 7,
  /** The only length that the approval names. */
  publishedLength: 60,
} as const;

export const AR_SCREW_LENGTHS = [60, 80, 100] as const;
export const AR_BOLTS = [12, 16] as const;

export const AR_PATTERN_NAMES = ['2x90', '3x61', '6x61'] as const;
export type ArPatternName = (typeof AR_PATTERN_NAMES)[number];

export interface ArPattern {
  count: number;
  /** To the face of the timber. */
  angle: number;
  /** The diameter of the circle on which the screws enter the timber. */
  entryCircle: number;
  /** n_V of table F.1. */
  inShear: number;
}

export const AR_PATTERNS: Record<ArPatternName, ArPattern> = {
  '2x90': { count: 2, angle: 90, entryCircle: 47, inShear: 2 },
  '3x61': { count: 3, angle: 61, entryCircle: 43, inShear: 1 },
  '6x61': { count: 6, angle: 61, entryCircle: 43, inShear: 2 },
};
