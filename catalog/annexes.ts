import { citing, ec5, ec5Austrian, ec5German, type Datum, type Source } from './source';
import type { TimberKind } from './timber';

export const SERVICE_CLASSES = [1, 2, 3] as const;
export type ServiceClass = (typeof SERVICE_CLASSES)[number];

export const DURATIONS = [
  'permanent',
  'long',
  'medium',
  'short',
  'short-instantaneous',
  'instantaneous',
] as const;
export type Duration = (typeof DURATIONS)[number];

/** EN 1995-1-1 table 3.1. `short-instantaneous` is the mean of its neighbours, the German rule for wind. */
const KMOD: Record<Duration, { sheltered: number; exposed: number }> = {
  permanent: { sheltered: 0.6, exposed: 0.5 },
  long: { sheltered: 0.7, exposed: 0.55 },
  medium: { sheltered: 0.8, exposed: 0.65 },
  short: { sheltered: 0.9, exposed: 0.7 },
  'short-instantaneous': { sheltered: 1.0, exposed: 0.8 },
  instantaneous: { sheltered: 1.1, exposed: 0.9 },
};

export const tabulatedKmod = (serviceClass: ServiceClass, duration: Duration): number =>
  serviceClass === 3 ? KMOD[duration].exposed : KMOD[duration].sheltered;

/** What k_cr can depend on, beside the timber: the member's depth in mm, and its climate. */
export interface Exposure {
  h: number;
  serviceClass: ServiceClass;
}

/** k_cr is its value, or no more than that and than a stress in N/mm² over f_v,k. */
export type CrackRule = Datum & { stress?: number };

export interface NationalAnnex {
  gammaM: Record<TimberKind, Datum>;
  gammaConnection: Datum;
  gammaM0: Datum;
  gammaM1: Datum;
  gammaM2: Datum;
  kcr: (kind: TimberKind, exposure: Exposure) => CrackRule;
  /** The factor on the area in tension of a block that tears out: EN 1995-1-1 (A.1). */
  blockTension: Datum;
}

export const ANNEX_NAMES = ['EN', 'DE', 'IT', 'UK', 'NO', 'FR', 'AT'] as const;
export type AnnexName = (typeof ANNEX_NAMES)[number];

const datum = (value: number, source: Source): Datum => ({ value, source });
const assumed = (value: number, source: Source): Datum =>
  datum(value, { ...source, standing: 'assumed' });
const secondHand = (document: string): Source => citing(document)(undefined, 'second-hand');

const steel = citing('EN 1993-1-1')('6.1');
const ntc = secondHand('NTC 2018');
const norwegian = secondHand('NS-EN 1995-1-1/NA');
const french = secondHand('NF EN 1995-1-1/NA');
const austrian = ec5Austrian(undefined, 'assumed');

type TimberFactors = Pick<NationalAnnex, 'gammaM' | 'gammaConnection'>;

// EN 1995-1-1 has no figures for CLT, which therefore takes those of its softwood layers.
function timberFactors(
  source: Source,
  { solid, glulam, lvl, connection } = { solid: 1.3, glulam: 1.25, lvl: 1.2, connection: 1.3 },
): TimberFactors {
  const sawn = datum(solid, source);
  return {
    gammaM: {
      softwood: sawn,
      hardwood: sawn,
      glulam: datum(glulam, source),
      lvl: datum(lvl, source),
      clt: sawn,
    },
    gammaConnection: datum(connection, source),
  };
}

const recommendedKcr = (kind: TimberKind): number => (kind === 'lvl' ? 1 : 0.67);

const GERMAN_STRESS: Partial<Record<TimberKind, number>> = { softwood: 2.0, glulam: 2.5, clt: 2.0 };

function germanKcr(kind: TimberKind): CrackRule {
  const stress = GERMAN_STRESS[kind];
  return { ...datum(stress ? 1 : recommendedKcr(kind), ec5German('6.1.7(2)')), stress };
}

function norwegianKcr(kind: TimberKind): CrackRule {
  if (kind === 'lvl' || kind === 'clt') return assumed(recommendedKcr(kind), norwegian);
  return datum(kind === 'glulam' ? 0.8 : 0.67, norwegian);
}

function frenchKcr(kind: TimberKind, { h, serviceClass }: Exposure): CrackRule {
  if (kind === 'clt') return assumed(0.67, french);
  const cracks = kind === 'glulam' ? serviceClass === 2 : kind !== 'lvl' && h > 150;
  return datum(cracks || serviceClass === 3 ? 0.67 : 1, french);
}

const RECOMMENDED: NationalAnnex = {
  ...timberFactors(ec5('2.4.1')),
  gammaM0: datum(1.0, steel),
  gammaM1: datum(1.1, steel),
  gammaM2: datum(1.25, steel),
  kcr: (kind) => datum(recommendedKcr(kind), ec5('6.1.7(2)')),
  blockTension: datum(1.5, ec5('(A.1)')),
};

export const ANNEXES: Record<AnnexName, NationalAnnex> = {
  EN: RECOMMENDED,
  DE: {
    ...RECOMMENDED,
    ...timberFactors(ec5German('2.4.1'), { solid: 1.3, glulam: 1.3, lvl: 1.3, connection: 1.3 }),
    kcr: germanKcr,
  },
  IT: {
    ...RECOMMENDED,
    ...timberFactors(ntc, { solid: 1.5, glulam: 1.45, lvl: 1.4, connection: 1.5 }),
    gammaM0: assumed(1.05, ntc),
  },
  UK: { ...RECOMMENDED, ...timberFactors(secondHand('BS EN 1995-1-1/NA')) },
  NO: {
    ...RECOMMENDED,
    gammaM: {
      softwood: datum(1.25, norwegian),
      hardwood: datum(1.25, norwegian),
      glulam: datum(1.15, norwegian),
      // Recalled as 1.15. The recommended value is the safer.
      lvl: assumed(1.2, norwegian),
      clt: assumed(1.3, norwegian),
    },
    gammaConnection: datum(1.3, norwegian),
    gammaM0: datum(1.05, secondHand('NS-EN 1993-1-1/NA')),
    kcr: norwegianKcr,
  },
  FR: {
    ...RECOMMENDED,
    ...timberFactors(french),
    gammaM: { ...timberFactors(french).gammaM, clt: assumed(1.3, french) },
    kcr: frenchKcr,
  },
  AT: {
    ...RECOMMENDED,
    ...timberFactors(austrian),
    // Not known, so the lesser of the recommended and the German value.
    kcr: (kind) => ({ ...datum(recommendedKcr(kind), austrian), stress: GERMAN_STRESS[kind] }),
    // 1.5 only in timber that is secured against splitting, which no joint here describes.
    blockTension: datum(1.0, ec5Austrian({ annex: 'A' }, 'second-hand')),
  },
};
