import type { MetricDiameter } from '@/catalog/bolts';
import type { IdefixModel } from '../idefix/connectors';

/* The post bases of ETA-14/0160 annex D and the ZaFix of its annex C. Sizes are in mm. */

export interface ZaFix {
  diameter: number;
  /** l_ZaFix of table 6. */
  embedment: number;
  wall: number;
  /** Assumed: annex C has none, so this is the least e_d of an IdeFix of the same diameter. */
  edgeDistance: number;
}

const ZAFIX_30: ZaFix = { diameter: 30, embedment: 70, wall: 2.5, edgeDistance: 50 };
const ZAFIX_40: ZaFix = { diameter: 40, embedment: 90, wall: 2, edgeDistance: 60 };

/** Of either size, at ρ_k = 350 kg/m³, in kN and kN/mm. */
export const ZAFIX_IN_TENSION = { resistance: 5.7, stiffness: 23 } as const;

export interface Series {
  name: string;
  rod: MetricDiameter;
  /** M_k,rod of table 8, in kNmm. */
  rodMoment: number;
  /** The plate that carries the column. */
  plate: { diameter: number; thickness: number };
  tube: { diameter: number; wall: number };
  idefix: IdefixModel;
  /** Which size goes with which series is assumed. */
  zafix: ZaFix;
}

/* Figures 24 to 26. */

const SERIES_300: Series = {
  name: '300',
  rod: 16,
  rodMoment: 163,
  plate: { diameter: 80, thickness: 6 },
  tube: { diameter: 32, wall: 5 },
  idefix: 'IF 304',
  zafix: ZAFIX_30,
};

const SERIES_400: Series = {
  name: '400',
  rod: 20,
  rodMoment: 318,
  plate: { diameter: 95, thickness: 8 },
  tube: { diameter: 33.7, wall: 3.25 },
  idefix: 'IF 406',
  zafix: ZAFIX_40,
};

const SERIES_700: Series = {
  name: '700',
  rod: 24,
  rodMoment: 549,
  plate: { diameter: 95, thickness: 8 },
  tube: { diameter: 38, wall: 3.25 },
  idefix: 'IF 408',
  zafix: ZAFIX_40,
};

/** The rod's strength is not given. */
export const ASSUMED_ROD_CLASS = '4.6';

/** The yield strength of E235, in N/mm². */
export const TUBE_YIELD = 235;

export interface PostBaseModel {
  head: 'idefix' | 'zafix';
  series: Series;
  /**
   * Whether the approval lists its parts. Those of a variant are taken from the series of its first
   * digit. A model with `none` has no series, and borrows one only to be drawn.
   */
  data: 'listed' | 'of-series' | 'none';
  pretensionNut: boolean;
}

const withHead =
  (head: PostBaseModel['head']) =>
  (series: Series, data: PostBaseModel['data']): PostBaseModel => ({
    head,
    series,
    data,
    pretensionNut: true,
  });
const stf = withHead('idefix');
const stz = withHead('zafix');

export const POST_BASES = {
  'STF 300': stf(SERIES_300, 'listed'),
  'STF 336': stf(SERIES_300, 'of-series'),
  'STF 337': { ...stf(SERIES_300, 'listed'), pretensionNut: false },
  'STF 338': stf(SERIES_300, 'of-series'),
  'STF 400': stf(SERIES_400, 'listed'),
  'STF 446': stf(SERIES_400, 'of-series'),
  'STF 448': stf(SERIES_400, 'of-series'),
  'STF 700': stf(SERIES_700, 'listed'),
  'STF 746': stf(SERIES_700, 'of-series'),
  'STF 748': stf(SERIES_700, 'of-series'),
  'STF 952': stf(SERIES_700, 'none'),
  'STZ 300': stz(SERIES_300, 'listed'),
  'STZ 336': stz(SERIES_300, 'of-series'),
  'STZ 338': stz(SERIES_300, 'of-series'),
  'STZ 400': stz(SERIES_400, 'listed'),
  'STZ 446': stz(SERIES_400, 'of-series'),
  'STZ 700': stz(SERIES_700, 'listed'),
  'STZ 746': stz(SERIES_700, 'of-series'),
} satisfies Record<string, PostBaseModel>;

export type PostBaseName = keyof typeof POST_BASES;
export const POST_BASE_MODELS = Object.keys(POST_BASES) as PostBaseName[];
