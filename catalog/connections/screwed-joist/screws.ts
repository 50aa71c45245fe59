import {
  FULL_THREAD,
  fullThreadScrew,
  steps,
  type FullThreadDiameter,
  type FullThreadMake,
  type Screw,
} from '@/catalog/screws';
import { citing, type Datum, type Source } from '@/catalog/source';

/** A fully threaded screw with a cylinder head, in all its lengths. */
export interface ScrewSize extends Screw {
  maker: string;
  /** What stands before `x` and the length in a joint's `screw`. */
  key: string;
  /** In mm and N/mm². */
  core: Datum;
  fyk: Datum;
  head: number;
  lengths: readonly number[];
}

const ROTHOBLAAS = citing('ETA-11/0030')(undefined, 'second-hand');

function vgz(d: number, core: number, head: number, ftensk: number, lengths: number[]): ScrewSize {
  const datum = (value: number): Datum => ({ value, source: ROTHOBLAAS });
  const name = `VGZ ${d}`;
  return {
    maker: 'Rothoblaas',
    name,
    key: name,
    d,
    faxk: datum(11.7),
    ftensk: datum(ftensk),
    densityLimit: 440,
    core: datum(core),
    fyk: datum(1000),
    head,
    lengths,
  };
}

/** Below that of the two makers whose figure is known. */
const ASSUMED_YIELD_STRENGTH = 800;

const MAKES = {
  wuerth: { maker: 'Würth', key: 'ASSY plus VG' },
  spax: { maker: 'SPAX', key: 'SPAX' },
};

function fullThread(
  make: FullThreadMake,
  d: FullThreadDiameter,
  core: number,
  fyk?: number,
): ScrewSize {
  const { source: approval, lengths } = FULL_THREAD[make];
  const source: Source = fyk ? approval : { ...approval, standing: 'assumed' };
  return {
    ...fullThreadScrew(make, d, false),
    maker: MAKES[make].maker,
    key: `${MAKES[make].key} ${d}`,
    core: { value: core, source },
    fyk: { value: fyk ?? ASSUMED_YIELD_STRENGTH, source },
    head: 1.3 * d,
    lengths: lengths[d],
  };
}

export const SCREW_SIZES: readonly ScrewSize[] = [
  vgz(5.3, 3.6, 8, 11, steps(80, 120, 20)),
  vgz(5.6, 3.8, 8, 12.3, [140, 160]),
  vgz(7, 4.6, 9.5, 15.4, steps(80, 400, 20)),
  vgz(9, 5.9, 11.5, 25.4, [...steps(160, 400, 20), ...steps(440, 600, 40)]),
  vgz(11, 6.6, 13.5, 38, [150, 200, ...steps(250, 600, 25), ...steps(650, 1000, 50)]),
  fullThread('wuerth', 6, 3.8),
  fullThread('wuerth', 8, 5, 900),
  fullThread('wuerth', 10, 6.2),
  fullThread('wuerth', 12, 7.1),
  fullThread('spax', 8, 5),
  fullThread('spax', 10, 6.1),
  fullThread('spax', 12, 7.5),
];

export interface Article {
  size: ScrewSize;
  length: number;
}

export const ARTICLES: ReadonlyMap<string, Article> = new Map(
  SCREW_SIZES.flatMap((size) =>
    size.lengths.map((length) => [`${size.key}x${length}`, { size, length }]),
  ),
);

export function articleNamed(name: string): Article {
  const article = ARTICLES.get(name);
  if (!article) throw new Error(`Unknown screw ${name}`);
  return article;
}

/** In mm: the thread that does not count at the head or the tip, and at the joint, for the setting. */
export const IDLE_THREAD = { end: 10, joint: 5 } as const;

/** In diameters. The first three are those of EN 1995-1-1 table 8.6, and the others are assumed. */
export const LEAST = { spacing: 7, edge: 4, depth: 12, end: 5, cross: 1.5 } as const;

/**
 * In the edge of LVL, which splits between its veneers (LVL Handbook Europe 2025, table 5.1). The
 * end distance is half of the table's, as it is in other timber.
 */
export const LEAST_IN_LVL = { spacing: 10, end: 6 } as const;

/** In mm. A thicker screw needs a hole in LVL (the same handbook, 5.5). */
export const THICKEST_UNDRILLED_IN_LVL = 8;

/** Between the joist's end and the header. */
export const FRICTION = 0.25;
