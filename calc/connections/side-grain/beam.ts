import type { Factors } from '@/calc/codes/ec5/factors';
import type { Quantity } from '@/calc/engine/formula/quantity';
import type { Source } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import type { Assembly } from '@/geometry/assembly';
import type { SideGrain } from '@/model/connections/side-grain/schema';

/** The beam under a fitting, as its distance rules and its splitting see it. */
export interface Beam {
  joint: SideGrain;
  assembly: Assembly;
  factors: Factors;
  timber: Timber;
  /** The diameter of the screws, and the ids of those that carry load. */
  d: Quantity;
  screws: string[];
  /** Where the least edge distance under tension comes from. */
  edgeRule: Source;
}
