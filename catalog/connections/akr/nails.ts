export const AKR_NAIL_NAMES = ['CNA 4.0x40', 'CNA 4.0x50', 'CNA 4.0x60'] as const;
export type AkrNailName = (typeof AKR_NAIL_NAMES)[number];

export interface AkrNail {
  length: number;
  /** Its column in the tables. */
  column: 0 | 1 | 2;
  /** In kN. The brochure prints 0.98; the others follow from R_bend, which stands as 3 : 4 : 5. */
  Raxk: number;
}

export const AKR_NAILS: Record<AkrNailName, AkrNail> = {
  'CNA 4.0x40': { length: 40, column: 0, Raxk: 0.735 },
  'CNA 4.0x50': { length: 50, column: 1, Raxk: 0.98 },
  'CNA 4.0x60': { length: 60, column: 2, Raxk: 1.225 },
};

/** Of a CNA nail and a CSA screw, in mm. */
export const AKR_DIAMETERS = { nail: 4, screw: 5 } as const;
