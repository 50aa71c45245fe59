import {
  boltDistances,
  dowelDistances,
  nailDistanceTable,
  type DistanceTable,
} from '@/calc/codes/ec5/fastener-distances';
import { atLeast, subject, type CheckId, type Findings } from '@/calc/engine/findings';
import { given, type Quantity } from '@/calc/engine/formula/quantity';
import type { Source } from '@/catalog/source';
import type { Fastened, Wood } from './fastened';
import { countsAsNail } from './fastener';
import { isLoaded, type Loading } from './loading';
import type { Figure } from './reading';

export function distanceTableOf({ joint, d }: Fastened, { timber }: Wood): DistanceTable {
  const { fastener, plate } = joint;
  if (!countsAsNail(fastener))
    return fastener.kind === 'dowel' ? dowelDistances(d) : boltDistances(d);
  const nailing = {
    rhok: timber.rhok,
    isPredrilled: fastener.predrilled,
    isUnderSteel: plate !== undefined,
  };
  return nailDistanceTable(d, nailing);
}

/** A rule that is made in every piece, on a measure that this layout may not have. */
export function distanceRule(
  id: CheckId,
  source: Source,
  measured: Quantity | undefined,
  least: () => Quantity,
): Findings {
  return measured && atLeast({ ...subject(id, source), isOnSeveral: true }, measured, least());
}

type Limits = Record<'a1' | 'a2' | 'end' | 'upper' | 'lower', () => Quantity>;

const RULES = {
  a1: 'spacing-along',
  a2: 'spacing-across',
  end: 'end-distance',
  upper: 'edge-distance',
  lower: 'edge-distance',
} as const;

const rulesIn = (fastened: Fastened, { frame }: Wood, source: Source, limits: Limits): Findings =>
  (Object.keys(RULES) as (keyof Limits)[]).map((key) =>
    distanceRule(RULES[key], source, fastened.measure(`${frame.id}-${key}`), limits[key]),
  );

const [ALONG, ACROSS] = [given('α', 0, '°'), given('α', 90, '°')];

/** What the kindest direction of force asks for, so that no load can ask for less. */
export const leastDistances = (fastened: Fastened, wood: Wood, table: DistanceTable): Findings =>
  rulesIn(fastened, wood, table.source, {
    a1: () => table.a1(ACROSS),
    a2: () => table.a2(ALONG),
    end: () => table.a3c(ALONG),
    upper: () => table.a4c,
    lower: () => table.a4c,
  });

/** An end or an edge is loaded as soon as one fastener pushes towards it. */
export function loadedDistances(
  fastened: Fastened,
  wood: Wood,
  table: DistanceTable,
  loading: Loading,
): Findings {
  const angle = (name: Figure): Quantity => loading.figure(name, 'α', '°');
  const edge = (name: 'upper' | 'lower') => (): Quantity =>
    loading.is(name) ? table.a4t(angle(name)) : table.a4c;
  return (
    isLoaded(loading) &&
    rulesIn(fastened, wood, table.source, {
      a1: () => table.a1(angle('flattest')),
      a2: () => table.a2(angle('steepest')),
      end: () => (loading.is('end') ? table.a3t : table.a3c)(angle('end')),
      upper: edge('upper'),
      lower: edge('lower'),
    })
  );
}
