export const BOLT_CLASSES = ['4.6', '4.8', '5.6', '5.8', '8.8', '10.9'] as const;
export type BoltClass = (typeof BOLT_CLASSES)[number];

/** Yield and ultimate strength in N/mm², and α_v for shear through the thread (EN 1993-1-8). */
export const BOLT_STEEL: Record<BoltClass, { fyb: number; fub: number; alphaV: number }> = {
  '4.6': { fyb: 240, fub: 400, alphaV: 0.6 },
  '4.8': { fyb: 320, fub: 400, alphaV: 0.5 },
  '5.6': { fyb: 300, fub: 500, alphaV: 0.6 },
  '5.8': { fyb: 400, fub: 500, alphaV: 0.5 },
  '8.8': { fyb: 640, fub: 800, alphaV: 0.6 },
  '10.9': { fyb: 900, fub: 1000, alphaV: 0.5 },
};

export const REBAR = { name: 'B500', fyk: 500 } as const;

export const METRIC_DIAMETERS = [6, 8, 10, 12, 14, 16, 20, 24] as const;
export type MetricDiameter = (typeof METRIC_DIAMETERS)[number];

/** With the sizes that only the bolts of a laid-out joint come in. */
export const BOLT_DIAMETERS = [6, 8, 10, 12, 14, 16, 20, 22, 24, 27, 30] as const;
export type BoltDiameter = (typeof BOLT_DIAMETERS)[number];

export interface MetricSize {
  /** In mm², of the coarse thread (ISO 898-1). */
  stressArea: number;
  /** Of the nut and the plain washer, for drawing. */
  acrossFlats: number;
  washerDiameter: number;
}

export const METRIC_SIZES: Record<BoltDiameter, MetricSize> = {
  6: { stressArea: 20.1, acrossFlats: 10, washerDiameter: 12 },
  8: { stressArea: 36.6, acrossFlats: 13, washerDiameter: 16 },
  10: { stressArea: 58, acrossFlats: 16, washerDiameter: 20 },
  12: { stressArea: 84.3, acrossFlats: 18, washerDiameter: 24 },
  14: { stressArea: 115, acrossFlats: 21, washerDiameter: 28 },
  16: { stressArea: 157, acrossFlats: 24, washerDiameter: 30 },
  20: { stressArea: 245, acrossFlats: 30, washerDiameter: 37 },
  22: { stressArea: 303, acrossFlats: 34, washerDiameter: 39 },
  24: { stressArea: 353, acrossFlats: 36, washerDiameter: 44 },
  27: { stressArea: 459, acrossFlats: 41, washerDiameter: 50 },
  30: { stressArea: 561, acrossFlats: 46, washerDiameter: 56 },
};

export interface WasherSize {
  hole: number;
  diameter: number;
  thickness: number;
}

/** The DIN 440 washer for timber, by its bolt. Second-hand. */
export const TIMBER_WASHERS = {
  12: { hole: 13.5, diameter: 44, thickness: 4 },
  16: { hole: 17.5, diameter: 56, thickness: 5 },
  20: { hole: 22, diameter: 72, thickness: 6 },
} as const satisfies Partial<Record<MetricDiameter, WasherSize>>;

/** In bolt diameters: the circle up to which a plate bears on timber (EN 1995-1-1 8.5.2(3)). */
export const WIDEST_BEARING = 4;

/** By the same clause, a washer must be a twelfth as thick as the circle that counts is wide. */
export function widened(d: keyof typeof TIMBER_WASHERS, diameter: number): WasherSize {
  const standard = TIMBER_WASHERS[d];
  const needed = Math.ceil(Math.min(diameter, WIDEST_BEARING * d) / 12);
  return { ...standard, diameter, thickness: Math.max(standard.thickness, needed) };
}
