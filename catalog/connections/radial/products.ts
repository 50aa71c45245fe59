import { LBS_7, LBSH_7, steps, VGS, type Screw } from '@/catalog/screws';
import { citing } from '@/catalog/source';

export const radialEta = citing('ETA-24/0062 (2024-06-26)');

export const RADIAL_MODELS = ['RADIAL90', 'RADIAL60D', 'RADIAL60S'] as const;
export type RadialModel = (typeof RADIAL_MODELS)[number];

export interface RadialConnector {
  /** Of the half pipe. */
  diameter: number;
  length: number;
  wall: number;
  /** From the bolt to where a screw's length starts. A countersunk head stands 2 mm proud. */
  seat: number;
  plates: 1 | 2;
  bolt: 12 | 16;
  screwDiameter: number;
  shortestScrew: number;
  /** Assumed: how far the screws stand to either side of a single plate. */
  stagger: number;
  /** F_b,Rk in kN per shear plane: in tension and direction 2/3, and in compression. */
  FbRk: number;
  FbcRk: number;
  weldRk: number;
  /** r/a. */
  lever: number;
  /** The slips in mm that give K_ser in tension and in direction 2/3. */
  slip: { tension: number; shear: number };
  /** The connectors that annex C joins it to. */
  mates: RadialModel[];
}

const SMALL = {
  diameter: 60,
  length: 55,
  wall: 4,
  seat: 26,
  bolt: 12,
  screwDiameter: 7,
  shortestScrew: 100,
  FbcRk: 40.5,
  slip: { tension: 2, shear: 1.8 },
} as const;

export const RADIALS: Record<RadialModel, RadialConnector> = {
  RADIAL90: {
    diameter: 89,
    length: 65,
    wall: 5,
    seat: 37.5,
    plates: 2,
    bolt: 16,
    screwDiameter: 9,
    shortestScrew: 180,
    stagger: 0,
    FbRk: 56.7,
    FbcRk: 75.4,
    weldRk: 17.9,
    lever: 1.5,
    slip: { tension: 2.7, shear: 2.8 },
    mates: ['RADIAL90'],
  },
  RADIAL60D: {
    ...SMALL,
    plates: 2,
    stagger: 0,
    FbRk: 30.2,
    weldRk: 11.6,
    lever: 1.2,
    mates: ['RADIAL60S'],
  },
  RADIAL60S: {
    ...SMALL,
    plates: 1,
    stagger: 12,
    FbRk: 40.5,
    weldRk: 23.2,
    lever: 0.8,
    mates: ['RADIAL60D', 'RADIAL60S'],
  },
};

export const FORK_NAMES = ['90/5', '90/6', '60/4', '60/5'] as const;
export type ForkName = (typeof FORK_NAMES)[number];

export const FORKS: Record<ForkName, { fits: RadialModel; thickness: number; FRk: number }> = {
  '90/5': { fits: 'RADIAL90', thickness: 5, FRk: 71.2 },
  '90/6': { fits: 'RADIAL90', thickness: 6, FRk: 85.6 },
  '60/4': { fits: 'RADIAL60D', thickness: 4, FRk: 43.8 },
  '60/5': { fits: 'RADIAL60D', thickness: 5, FRk: 54.7 },
};

/** RADIAL60D to RADIAL60S: F_fork,Rk in kN, and the bolt that it holds for. */
export const MIXED_PAIR = { FRk: 45, bolt: '10.9' } as const;

/** The round turnbuckle M16 of annex A. */
export const TURNBUCKLE = { d: 16, diameter: 30, length: 170 } as const;

/** Assumed: the middles of six segments of 24°, from direction 1. Four screws are the inner ones. */
export const FAN = [60, 36, 12, -12, -36, -60] as const;

/** l_ef = L − 15. */
export const INEFFECTIVE_LENGTH = 15;
export const TIP_COVER = 10;
export const DENSITY_LIMIT = 480;
export const COMPRESSION_SLIP = 0.6;

export interface RadialScrew {
  screw: Screw;
  length: number;
}

const range = (screw: Screw, lengths: number[]): [string, RadialScrew][] =>
  lengths.map((length) => [`${screw.name}x${length}`, { screw, length }]);

export const RADIAL_SCREWS = new Map([
  ...range(VGS[9], [...steps(100, 400, 20), 440, 480, 520]),
  ...range(LBS_7, [60, 80, 100]),
  ...range(LBSH_7, [100, 120, 160, 200]),
]);

export function radialScrew(name: string): RadialScrew {
  const found = RADIAL_SCREWS.get(name);
  if (!found) throw new Error(`Unknown screw ${name}`);
  return found;
}
