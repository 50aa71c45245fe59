export interface Pen {
  /** In mm on paper. */
  weight: number;
  pattern?: keyof typeof PATTERNS;
  /** Its number in the AutoCAD colour index. */
  colour: number;
}

/** Dashes and gaps in turn, in mm on paper. LibreCAD goes by the name alone, and knows these. */
export const PATTERNS = { DASHEDTINY: [1.2, 0.6], CENTERTINY: [4, 0.7, 0.4, 0.7] } as const;

const PENS = {
  MEMBER: { weight: 0.35, colour: 7 },
  SUPPORT: { weight: 0.35, colour: 8 },
  LAYER: { weight: 0.25, colour: 8 },
  CONNECTOR: { weight: 0.35, colour: 5 },
  REINFORCEMENT: { weight: 0.35, colour: 34 },
  HARDWARE: { weight: 0.25, colour: 5 },
  FASTENER: { weight: 0.18, colour: 7 },
  BREAK: { weight: 0.13, colour: 8, pattern: 'CENTERTINY' },
  'CONNECTOR-HIDDEN': { weight: 0.18, colour: 5, pattern: 'DASHEDTINY' },
  'FASTENER-HIDDEN': { weight: 0.13, colour: 7, pattern: 'DASHEDTINY' },
  HIDDEN: { weight: 0.09, colour: 8, pattern: 'DASHEDTINY' },
  THREAD: { weight: 0.09, colour: 8 },
  CENTRE: { weight: 0.09, colour: 8, pattern: 'CENTERTINY' },
  MARKING: { weight: 0.13, colour: 7 },
  HATCH: { weight: 0.09, colour: 8 },
  SECTION: { weight: 0.5, colour: 7 },
  CALLOUT: { weight: 0.18, colour: 7 },
  DIMENSION: { weight: 0.13, colour: 7 },
  'DIMENSION-BROKEN': { weight: 0.25, colour: 1 },
  TEXT: { weight: 0.13, colour: 7 },
  WARNING: { weight: 0.13, colour: 1 },
  FRAME: { weight: 0.5, colour: 7 },
  CUT: { weight: 0.13, colour: 7 },
  'NOT-FOR-CUTTING': { weight: 0.13, colour: 1, pattern: 'DASHEDTINY' },
} as const;

export type Layer = keyof typeof PENS;

/** Where lines of two layers coincide, the earlier one is drawn. */
export const LAYERS = Object.keys(PENS) as Layer[];

export const penOf = (layer: Layer): Pen => PENS[layer];
