import { citing, type Datum, type Source } from './source';

export interface Screw {
  /** Without its length, such as `VGS 11`. */
  name: string;
  d: number;
  /** The withdrawal parameter in N/mm², for softwood of 350 kg/m³. */
  faxk: Datum;
  /** The tensile capacity in kN. Absent where another value always governs. */
  ftensk?: Datum;
  /** The yield moment in Nmm. Absent where the screw is never loaded across its axis. */
  Myk?: Datum;
  /** The greatest ρ_k that counts in withdrawal. */
  densityLimit: number;
}

const rothoblaas = citing('ETA-11/0030');
const secondHand = (value: number): Datum => ({
  value,
  source: rothoblaas(undefined, 'second-hand'),
});

const vgs = (d: number, ftensk: number, Myk: number): Screw => ({
  name: `VGS ${d}`,
  d,
  faxk: secondHand(11.7),
  ftensk: secondHand(ftensk),
  Myk: secondHand(Myk),
  densityLimit: 440,
});

export const VGS = { 9: vgs(9, 25.4, 27_200), 11: vgs(11, 38, 45_900), 13: vgs(13, 53, 70_900) };

/** The length under a VGS's head that has no thread. */
export const VGS_UNTHREADED = 10;

const lbs7 = (name: string, source: Source): Screw => ({
  name,
  d: 7,
  faxk: { value: 11.7, source },
  ftensk: { value: 15.4, source },
  Myk: { value: 14_200, source },
  densityLimit: 440,
});

export const LBS_7 = lbs7('LBS 7', rothoblaas(undefined, 'second-hand'));

/** No figures are at hand, so it takes those of LBS 7. */
export const LBSH_7 = lbs7('LBSH 7', rothoblaas(undefined, 'assumed'));

const hbsPlate = (d: number, Myk: number): Screw => ({
  name: `HBS PLATE ${d}`,
  d,
  faxk: secondHand(11.7),
  Myk: secondHand(Myk),
  densityLimit: 440,
});

export const HBS_PLATE = { 10: hbsPlate(10, 45_000), 12: hbsPlate(12, 65_000) };

export const FULL_THREAD_MAKES = ['wuerth', 'spax'] as const;
export type FullThreadMake = (typeof FULL_THREAD_MAKES)[number];

export const FULL_THREAD_DIAMETERS = [6, 8, 10, 12] as const;
export type FullThreadDiameter = (typeof FULL_THREAD_DIAMETERS)[number];
type ByDiameter<Value> = Record<FullThreadDiameter, Value>;

export const steps = (first: number, last: number, step: number): number[] =>
  Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step);

interface FullThreadRange {
  name: string;
  source: Source;
  ftensk: ByDiameter<number>;
  lengths: ByDiameter<number[]>;
}

export const FULL_THREAD: Record<FullThreadMake, FullThreadRange> = {
  wuerth: {
    name: 'Würth ASSY plus VG',
    // The lower figures of two editions.
    source: citing('ETA-11/0190')(undefined, 'second-hand'),
    ftensk: { 6: 11, 8: 20, 10: 32, 12: 45 },
    lengths: {
      6: steps(120, 260, 20),
      8: [...steps(120, 300, 20), ...steps(330, 580, 50)],
      10: [...steps(120, 400, 20), ...steps(430, 580, 50), ...steps(600, 800, 50)],
      12: [...steps(120, 300, 20), 380, 480, 600],
    },
  },
  spax: {
    name: 'SPAX',
    source: citing('ETA-12/0114')(undefined, 'assumed'),
    ftensk: { 6: 11, 8: 17, 10: 28, 12: 38 },
    lengths: {
      6: steps(80, 200, 20),
      8: [...steps(120, 300, 20), ...steps(350, 600, 50)],
      10: [120, 160, ...steps(200, 300, 20), ...steps(350, 600, 50)],
      12: [200, 240, 280, 300, ...steps(350, 600, 50)],
    },
  },
};

const FULL_THREAD_FAXK: ByDiameter<number> = { 6: 11.5, 8: 11, 10: 10, 12: 10 };
const STAINLESS_FTENSK: ByDiameter<number> = { 6: 7.1, 8: 13, 10: 20, 12: 28 };

export function fullThreadScrew(
  make: FullThreadMake,
  d: FullThreadDiameter,
  stainless: boolean,
): Screw {
  const { name, source, ftensk } = FULL_THREAD[make];
  return {
    name: stainless ? `${name} A2 ${d}` : `${name} ${d}`,
    d,
    faxk: { value: FULL_THREAD_FAXK[d], source },
    ftensk: stainless
      ? { value: STAINLESS_FTENSK[d], source: { ...source, standing: 'assumed' } }
      : { value: ftensk[d], source },
    // Denser timber must be predrilled (EN 1995-1-1 8.3.1.1), and no figures for that are at hand.
    densityLimit: 500,
  };
}
