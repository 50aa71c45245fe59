import { TIMBER_WASHERS } from '@/catalog/bolts';
import { HBS_PLATE, VGS, VGS_UNTHREADED, type Screw } from '@/catalog/screws';
import { BRACKET_BOLT, type PlateFastenerKind } from '../bracket/plate';

/** The fasteners that the tables are for: LBA 4×60 and LBS 5×50, with their capacities in kN. */
export const WKR_TABULATED = {
  nail: { d: 4, length: 60, FvRk: 2.66, FaxRk: 1.28 },
  screw: { d: 5, length: 50, FvRk: 2.25, FaxRk: 2.63 },
} as const;

export const WKR_FASTENER_NAMES = [
  'LBA 4x60',
  'LBA 4x50',
  'LBA 4x40',
  'LBS 5x50',
  'LBS 5x40',
] as const;
export type WkrFastenerName = (typeof WKR_FASTENER_NAMES)[number];

/** Withdrawal governs k_F, which is therefore the ratio of the threaded lengths. */
export const WKR_FASTENERS: Record<
  WkrFastenerName,
  { kind: PlateFastenerKind; length: number; kF: number }
> = {
  'LBA 4x60': { kind: 'nail', length: 60, kF: 1 },
  'LBA 4x50': { kind: 'nail', length: 50, kF: 0.8 },
  'LBA 4x40': { kind: 'nail', length: 40, kF: 0.6 },
  'LBS 5x50': { kind: 'screw', length: 50, kF: 1 },
  'LBS 5x40': { kind: 'screw', length: 40, kF: 0.78 },
};

/**
 * Least distances in mm in a column, for ρ_k ≤ 420. The sheet's a_4,c for solid timber is
 * garbled; it is 5d, as its note on EN 1995-1-1 implies.
 */
export const WKR_DISTANCES = {
  solid: { nail: { a4c: 20, a3t: 60 }, screw: { a4c: 25, a3t: 75 } },
  clt: { nail: { a4c: 12, a3t: 40 }, screw: { a4c: 12.5, a3t: 30 } },
} as const;

export const WKR_BASE_SCREW_NAMES = [
  'HBS PLATE 10x140',
  'HBS PLATE 10x180',
  'HBS PLATE 12x140',
  'HBS PLATE 12x200',
  'VGS 11x150',
  'VGS 11x200',
  'VGS 13x150',
  'VGS 13x200',
] as const;
export type WkrBaseScrewName = (typeof WKR_BASE_SCREW_NAMES)[number];

export interface WkrBaseScrew {
  screw: Screw;
  length: number;
  thread: number;
  /** The turned washer of a countersunk screw. */
  washer?: string;
  /** R_1,k,screw,head in kN by the plate's thickness. Absent where the screw's tension governs. */
  head?: { thin: number; thick: number };
}

const PLATE_HEADS = { 10: { thin: 20, thick: 21 }, 12: { thin: 27, thick: 29 } };

const hbsPlate = (d: 10 | 12, length: number, thread: number): WkrBaseScrew => ({
  screw: HBS_PLATE[d],
  length,
  thread,
  head: PLATE_HEADS[d],
});

const vgs = (d: 11 | 13, length: number): WkrBaseScrew => ({
  screw: VGS[d],
  length,
  thread: length - VGS_UNTHREADED,
  washer: `HUS${d - 1}`,
});

export const WKR_BASE_SCREWS: Record<WkrBaseScrewName, WkrBaseScrew> = {
  'HBS PLATE 10x140': hbsPlate(10, 140, 110),
  'HBS PLATE 10x180': hbsPlate(10, 180, 150),
  'HBS PLATE 12x140': hbsPlate(12, 140, 110),
  'HBS PLATE 12x200': hbsPlate(12, 200, 160),
  'VGS 11x150': vgs(11, 150),
  'VGS 11x200': vgs(11, 200),
  'VGS 13x150': vgs(13, 150),
  'VGS 13x200': vgs(13, 200),
};

export const WKR_WASHER = { name: 'ULS13373', hole: 13, diameter: 37, thickness: 3 } as const;

/** Under a through rod, unless a wider one is given. */
export const WKR_ROD_WASHER = TIMBER_WASHERS[BRACKET_BOLT];
