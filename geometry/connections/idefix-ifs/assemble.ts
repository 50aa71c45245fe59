import { goFix } from '@/catalog/connections/gofix/screws';
import { IFS, IFS_ASSUMED_ENTRY_CIRCLE } from '@/catalog/connections/idefix-ifs/products';
import type { Assembly, Fastener, Solid } from '@/geometry/assembly';
import { ORIGIN, Z } from '@/geometry/vector';
import type { IdefixIfs } from '@/model/connections/idefix-ifs/schema';
import { assembleSideGrain, shearDirection } from '../side-grain/assemble';
import { screwRing, TOWARDS_EDGE } from '../side-grain/screws';
import { EYE, EYE_CENTRE, eyeBolt } from './eye-bolt';

/** The part of an upright screw that is not in the timber. */
const HEIGHT = IFS.screwLength - IFS.upright.lef;

/* Schematic: no check depends on these. */
const SEAT = HEIGHT - 0.5;
const CHAMFER = 2;
const THREAD_DEPTH = 24;
const UPRIGHT = { count: 2, entryCircle: 52, turn: 0 };

const BODY: Solid = {
  kind: 'revolution',
  origin: ORIGIN,
  axis: Z,
  profile: [
    [EYE.shank / 2, 0],
    [IFS.diameter / 2, 0],
    [IFS.diameter / 2, SEAT - CHAMFER],
    [IFS.diameter / 2 - CHAMFER, SEAT],
    [EYE.shank / 2, SEAT],
  ],
};

function screwsOf({ stainless, maker }: IdefixIfs): Record<'screws' | 'spareScrews', Fastener[]> {
  const { screwLength: length, inclined, upright } = IFS;
  const common = { screw: goFix(IFS.d, stainless), length };
  return {
    screws: screwRing(
      {
        ...common,
        ...inclined,
        prefix: 'screw',
        inSteel: length - inclined.lef,
        entryCircle: maker.entryCircle ?? IFS_ASSUMED_ENTRY_CIRCLE,
        turn: TOWARDS_EDGE,
        assumed: maker.entryCircle === undefined ? ['entry'] : [],
      },
      Z,
    ),
    spareScrews: screwRing(
      {
        ...common,
        ...upright,
        ...UPRIGHT,
        prefix: 'upright',
        inSteel: HEIGHT,
        assumed: ['entry', 'count'],
      },
      Z,
    ),
  };
}

export const assembleIdefixIfs = (joint: IdefixIfs): Assembly =>
  assembleSideGrain(joint, {
    article: IFS.name,
    outward: Z,
    body: [BODY],
    hardware: [eyeBolt(SEAT, THREAD_DEPTH, shearDirection(joint))],
    ...screwsOf(joint),
    bolts: [],
    top: SEAT + EYE_CENTRE + EYE.radius,
    side: { height: SEAT + EYE_CENTRE, radius: EYE.radius },
  });
