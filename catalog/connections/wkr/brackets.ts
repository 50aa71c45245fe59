import { citing, type Datum, type Standing } from '@/catalog/source';

export const wkrSheet = citing('Rothoblaas WKR (ETA-22/0089)');

export const WKR_MODELS = ['WKR9530', 'WKR13535', 'WKR21535', 'WKR28535', 'WKR53035'] as const;
export type WkrModel = (typeof WKR_MODELS)[number];

/** The hole in the foot, in mm. */
export const WKR_ANCHOR_HOLE = 14;

/** R_4,k and R_5,k in kN. */
export type TransverseValues = readonly [R4k: number, R5k: number];

export interface WkrTransverse {
  /** With nails, for H_B = 0 and for H_B > 0. */
  direct: TransverseValues;
  onLayer: TransverseValues;
  /** R_4,k with screws, known for timber bases alone. */
  screwsR4k?: number;
  /** l_BL in mm. */
  lever: Datum;
}

const lever = (value: number, standing?: Standing): Datum => ({
  value,
  source: wkrSheet('F_4, F_5', standing),
});

export interface WkrPattern {
  /** Steel bases take the patterns for concrete. */
  base: 'concrete' | 'timber';
  count: number;
  /** The height of the lowest fastener above the bracket's underside. */
  c: number;
  /** R_1,k timber in kN. */
  R1k: { nail: number; screw: number };
  kt: 1.05 | 1.1 | 1.45;
  /** R_1,k,bolt,head in kN, for a pattern that may have a gap. */
  headWithGap?: { plain: number; washer: number };
  transverse?: WkrTransverse;
  /** Where the sheet prints less than c − a_3,t for H_B,max. */
  highestLayerCltScrews?: number;
}

export interface WkrBracket {
  height: number;
  thickness: number;
  nailHoles: number;
  boltHoles: number;
  patterns: Partial<Record<number, WkrPattern>>;
}

/** A pattern that starts at c = 60 exists twice: for concrete, and for timber. */
function lowPatterns(
  common: Pick<WkrPattern, 'count' | 'R1k' | 'kt'>,
  headWithGap: WkrPattern['headWithGap'],
  R4k: { direct: number; onLayer: number; screws: number },
): Record<WkrPattern['base'], WkrPattern> {
  const transverse: WkrTransverse = {
    direct: [R4k.direct, 2.6],
    onLayer: [R4k.onLayer, 2.6],
    lever: lever(70),
  };
  return {
    concrete: { ...common, base: 'concrete', c: 60, headWithGap, transverse },
    timber: {
      ...common,
      base: 'timber',
      c: 60,
      transverse: { ...transverse, screwsR4k: R4k.screws },
    },
  };
}

const raised = (count: number, c: number, nail: number, screw: number): WkrPattern => ({
  base: 'concrete',
  count,
  c,
  R1k: { nail, screw },
  kt: 1.45,
});

const THICK_HEAD_WITH_GAP = { plain: 19, washer: 35 };

const low9530 = lowPatterns(
  { count: 6, R1k: { nail: 15.0, screw: 13.3 }, kt: 1.05 },
  { plain: 8.3, washer: 16 },
  { direct: 14.7, onLayer: 11.3, screws: 14.1 },
);
const low13535 = lowPatterns(
  { count: 11, R1k: { nail: 28.3, screw: 24.6 }, kt: 1.05 },
  THICK_HEAD_WITH_GAP,
  { direct: 18.3, onLayer: 14.9, screws: 17.2 },
);
const low21535 = lowPatterns(
  { count: 18, R1k: { nail: 47.0, screw: 40.3 }, kt: 1.1 },
  THICK_HEAD_WITH_GAP,
  { direct: 23.0, onLayer: 19.6, screws: 21.1 },
);
const low28535 = lowPatterns(
  { count: 22, R1k: { nail: 57.6, screw: 49.3 }, kt: 1.1 },
  THICK_HEAD_WITH_GAP,
  { direct: 25.6, onLayer: 22.3, screws: 23.4 },
);

// The sheet prints l_BL = 343 for c = 400 and 423 for c = 320, which looks swapped: both take 423.
const TRANSVERSE_53035: WkrTransverse = {
  direct: [21.7, 0.3],
  onLayer: [11.5, 0.3],
  lever: lever(423, 'derived'),
};

export const WKR_BRACKETS: Record<WkrModel, WkrBracket> = {
  WKR9530: {
    height: 95,
    thickness: 3,
    nailHoles: 8,
    boltHoles: 0,
    patterns: { 1: low9530.concrete, 2: low9530.timber },
  },
  WKR13535: {
    height: 135,
    thickness: 3.5,
    nailHoles: 13,
    boltHoles: 1,
    patterns: { 1: low13535.concrete, 2: low13535.timber },
  },
  WKR21535: {
    height: 215,
    thickness: 3.5,
    nailHoles: 20,
    boltHoles: 2,
    patterns: {
      1: low21535.concrete,
      2: low21535.timber,
      3: raised(7, 160, 18.7, 15.8),
      4: raised(3, 160, 8.0, 6.8),
    },
  },
  WKR28535: {
    height: 287,
    thickness: 3.5,
    nailHoles: 29,
    boltHoles: 3,
    patterns: {
      1: {
        ...raised(16, 160, 37.3, 36.0),
        transverse: { direct: [21.7, 1.0], onLayer: [13.0, 0.9], lever: lever(160) },
      },
      2: low28535.concrete,
      3: low28535.timber,
      4: raised(8, 160, 21.3, 18.0),
    },
  },
  WKR53035: {
    height: 530,
    thickness: 3.5,
    nailHoles: 59,
    boltHoles: 3,
    patterns: {
      1: { ...raised(16, 400, 42.6, 36.0), transverse: TRANSVERSE_53035 },
      2: {
        ...raised(16, 320, 42.6, 36.0),
        transverse: TRANSVERSE_53035,
        highestLayerCltScrews: 270,
      },
    },
  },
};

/** R_1,k,bolt,head in kN without a gap, for every pattern. */
export const WKR_BOLT_HEAD = { plain: 26, washer: 37 } as const;
