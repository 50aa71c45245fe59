import { citing } from '@/catalog/source';

export const akrBrochure = citing('Simpson Strong-Tie C-AKR-2017 (ETA-07/0285)');

/** A size is the height of the upright leg in mm. */
const AKR_SIZES = [95, 135, 165, 205, 245, 285] as const;
export type AkrSize = (typeof AKR_SIZES)[number];

/** The holes in the upright leg. Table 1 prints 10 for AKR205, and 20 for its slotted twin. */
export const AKR_LEGS: Record<AkrSize, { nailHoles: number; boltHoles: number }> = {
  95: { nailHoles: 9, boltHoles: 0 },
  135: { nailHoles: 14, boltHoles: 1 },
  165: { nailHoles: 15, boltHoles: 1 },
  205: { nailHoles: 20, boltHoles: 2 },
  245: { nailHoles: 22, boltHoles: 2 },
  285: { nailHoles: 26, boltHoles: 3 },
};

/** The hole for the anchor, in mm. */
export const AKR_HOLES = {
  round: { diameter: 13.5 },
  slot: { diameter: 13.5, length: 25 },
} as const;
export type AkrHole = keyof typeof AKR_HOLES;

export interface AkrSteel {
  thickness: number;
  /** For two brackets in kN, each still to be divided by k_mod: the steel's share of R_1,k, and R_4/5,k. */
  R1: number;
  R45: number;
  forServiceClass3: boolean;
}

const THIN = { thickness: 3, R1: 25, R45: 15.8 };

/** S235JR with 55 µm of zinc, S250GD + Z275, and 1.4401. */
export const AKR_STEELS = {
  galvanised4: { thickness: 4, R1: 42.8, R45: 26.5, forServiceClass3: true },
  galvanised3: { ...THIN, forServiceClass3: false },
  stainless: { ...THIN, forServiceClass3: true },
} as const satisfies Record<string, AkrSteel>;

export interface AkrArticle {
  size: AkrSize;
  steel: keyof typeof AKR_STEELS;
  hole: AkrHole;
}

const SUFFIXES = [
  ['G', 'galvanised4', 'round'],
  ['LG', 'galvanised4', 'slot'],
  ['x3', 'galvanised3', 'round'],
  ['x3L', 'galvanised3', 'slot'],
  ['S', 'stainless', 'round'],
  ['LS', 'stainless', 'slot'],
] as const;

/** The one article whose number breaks the rule of the others. */
export const AKR_IRREGULAR = { regular: 'AKR285LG', printed: 'AKR285LG-B' } as const;

export const articleNumber = (name: string): string =>
  name === AKR_IRREGULAR.regular ? AKR_IRREGULAR.printed : name;

export const AKR_ARTICLES: ReadonlyMap<string, AkrArticle> = new Map(
  AKR_SIZES.flatMap((size) =>
    SUFFIXES.map(
      ([suffix, steel, hole]) =>
        [articleNumber(`AKR${size}${suffix}`), { size, steel, hole }] as const,
    ),
  ),
);

/** Table 6: the height e in mm, and R_4,k · k_mod of one bracket in kN. */
export const AKR_R4 = [
  [50, 10.6],
  [70, 7.57],
  [90, 2.68],
  [120, 1.04],
  [140, 0.74],
  [180, 0.47],
] as const;

/**
 * The brochure's text gives no hole positions. The lowest row is assumed at these heights in mm:
 * a pattern that is drawn for columns is taken to keep its nails 15d from the end.
 */
export const AKR_LOWEST_ROW = { beam: 40, column: 60 } as const;

/** From the top row of holes to the top of the leg, in mm. Assumed. */
export const AKR_TOP_MARGIN = 10;
