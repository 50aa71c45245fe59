import type { MetricDiameter } from '@/catalog/bolts';
import type { GoFixDiameter } from '../gofix/screws';

/* The sizes of ETA-14/0160 annex A, in mm: tables 2 and 4, and figure 14. */

interface Body {
  diameter: number;
  /** l_e: its depth in the timber that holds the screws. */
  embedment: number;
  /** How far it stands out of that timber, with its anti-twist part. An IFK is flush. */
  projection: number;
  /** l_e,h: how much of that bears in the other timber. */
  supportEmbedment: number;
  /** e_bolt. */
  boltLever: number;
  /** Second-hand. */
  bolt: IdefixBolt;
  /** Of eight screws each. */
  screwRings: 1 | 2;
}

interface Screws {
  screwDiameter: GoFixDiameter;
  screwLength: number;
  lef: number;
  /** e_d, from the connector's axis. */
  edgeDistance: number;
  /** c_d. */
  spacing: number;
}

export type IdefixSize = Body & Screws;
export type IdefixBolt = Extract<MetricDiameter, 12 | 16 | 20>;

export const SCREWS_IN_A_RING = 8;

/** Between each screw and the connector's axis. */
export const IDEFIX_SCREW_ANGLE = 45;

const D30 = { diameter: 30, embedment: 20, bolt: 12, screwRings: 1 } as const;
const D40 = { diameter: 40, embedment: 25, bolt: 16, screwRings: 1 } as const;
const D50 = { diameter: 50, embedment: 30, bolt: 20, screwRings: 1 } as const;
const FLUSH = { projection: 0, supportEmbedment: 0 };

const IF30: Body = { ...D30, projection: 10, supportEmbedment: 7, boltLever: 15 };
const IF40: Body = { ...D40, projection: 15, supportEmbedment: 10, boltLever: 21 };
const IF50: Body = { ...D50, projection: 20, supportEmbedment: 15, boltLever: 32 };
const IFK30: Body = { ...D30, ...FLUSH, boltLever: 8 };
const IFK40: Body = { ...D40, ...FLUSH, boltLever: 11 };
const IFK50: Body = { ...D50, ...FLUSH, boltLever: 13 };
const IFD50: Body = {
  ...D50,
  embedment: 35,
  projection: 15,
  supportEmbedment: 10,
  boltLever: 27,
  screwRings: 2,
};

const SCREWS = {
  304: { screwDiameter: 5, screwLength: 40, lef: 34, edgeDistance: 50, spacing: 50 },
  306: { screwDiameter: 5, screwLength: 60, lef: 54, edgeDistance: 60, spacing: 60 },
  308: { screwDiameter: 5, screwLength: 80, lef: 74, edgeDistance: 70, spacing: 70 },
  406: { screwDiameter: 6, screwLength: 60, lef: 53, edgeDistance: 60, spacing: 60 },
  408: { screwDiameter: 6, screwLength: 80, lef: 73, edgeDistance: 80, spacing: 80 },
  410: { screwDiameter: 6, screwLength: 100, lef: 93, edgeDistance: 90, spacing: 90 },
  509: { screwDiameter: 8, screwLength: 90, lef: 81, edgeDistance: 80, spacing: 80 },
  508: { screwDiameter: 6, screwLength: 80, lef: 68, edgeDistance: 80, spacing: 160 },
  510: { screwDiameter: 6, screwLength: 100, lef: 88, edgeDistance: 100, spacing: 200 },
} satisfies Record<number, Screws>;

export const IDEFIX_SIZES = {
  'IF 304': { ...IF30, ...SCREWS[304] },
  'IF 306': { ...IF30, ...SCREWS[306] },
  'IF 308': { ...IF30, ...SCREWS[308] },
  'IF 406': { ...IF40, ...SCREWS[406] },
  'IF 408': { ...IF40, ...SCREWS[408] },
  'IF 410': { ...IF40, ...SCREWS[410] },
  'IF 509': { ...IF50, ...SCREWS[509] },
  'IFD 508': { ...IFD50, ...SCREWS[508] },
  'IFD 510': { ...IFD50, ...SCREWS[510] },
  'IFK 304': { ...IFK30, ...SCREWS[304] },
  'IFK 306': { ...IFK30, ...SCREWS[306] },
  'IFK 308': { ...IFK30, ...SCREWS[308] },
  'IFK 406': { ...IFK40, ...SCREWS[406] },
  'IFK 408': { ...IFK40, ...SCREWS[408] },
  'IFK 410': { ...IFK40, ...SCREWS[410] },
  'IFK 509': { ...IFK50, ...SCREWS[509] },
} satisfies Record<string, IdefixSize>;

export type IdefixModel = keyof typeof IDEFIX_SIZES;
export const IDEFIX_MODELS = Object.keys(IDEFIX_SIZES) as IdefixModel[];

export const isFlush = (model: IdefixModel): boolean => IDEFIX_SIZES[model].projection === 0;
