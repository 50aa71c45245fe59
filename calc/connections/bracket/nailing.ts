import type { Factors } from '@/calc/codes/ec5/factors';
import { DENSEST_UNDRILLED, LIGHT_TIMBER, nailDistances } from '@/calc/codes/ec5/nail-distances';
import {
  atLeast,
  siteCondition,
  subject,
  values,
  type CheckId,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { ec5 } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import { idsOf, type Assembly } from '@/geometry/assembly';
import type { NailedMember, PlateFastener } from '@/model/connections/bracket/nailing';
import { message } from '@/model/message';

/** The nails or screws that hold a bracket to its member. */
export interface Nailing {
  assembly: Assembly;
  member: NailedMember;
  timber: Timber;
  factors: Factors;
  nail: Pick<PlateFastener, 'kind' | 'd' | 'length'>;
  /** How many brackets share the member's force, each on a face of its own. */
  brackets: number;
  plateThickness: number;
  /** The maker's least distances, which hold in a column of light timber. */
  published?: Record<'a3t' | 'a4c', Quantity>;
}

/** The least distance from the nails to the end or edge that uplift loads, and to the others. */
export function requiredDistances(nailing: Nailing): Record<'loaded' | 'unloaded', Quantity> {
  const { member, timber, nail, published } = nailing;
  const standard = nailDistances(nail.d, timber.rhok);
  if (member.orientation === 'beam') return { loaded: standard.a4t, unloaded: standard.a4c };
  const { a3t, a4c } = published && timber.rhok <= LIGHT_TIMBER ? published : standard;
  return { loaded: a3t, unloaded: a4c };
}

export const loadedDistance = ({ assembly, member }: Nailing): Quantity =>
  measured(assembly, member.orientation === 'column' ? 'a3t' : 'a4t');

/** The tabulated capacities are for nails that lie wholly in the timber. */
function requiredPenetration({ nail, plateThickness }: Nailing): Quantity {
  const [L, d] = [given('L', nail.length, 'mm'), given('d', nail.d, 'mm')];
  const s = given('s', plateThickness, 'mm');
  return derive('t_pen,min', 'mm', ec5('8.3.1.2(2)'))`max(${L} - ${s}, 6 * ${d})`;
}

export const nailsOf = ({ fasteners }: Assembly): string[] =>
  idsOf(fasteners).filter((id) => id.startsWith('nail-'));

export function nailingRules(nailing: Nailing): Findings {
  const { assembly, member, timber, nail } = nailing;
  const nails = nailsOf(assembly);
  const rule = (id: CheckId, distance: Quantity, least: Quantity): Findings =>
    atLeast(subject(id, least.source ?? ec5('Tab. 8.2'), nails), distance, least);
  const isColumn = member.orientation === 'column';
  const { loaded, unloaded } = requiredDistances(nailing);
  const [below, a4c] = [loadedDistance(nailing), measured(assembly, 'a4c')];
  const toEnd = nailDistances(nail.d, timber.rhok).a3t.value;
  return [
    values({ [isColumn ? 'a3t' : 'a4t']: below, a4c }),
    rule(isColumn ? 'end-distance' : 'loaded-edge-distance', below, loaded),
    rule('edge-distance', a4c, unloaded),
    rule('penetration', measured(assembly, 'penetration'), requiredPenetration(nailing)),
    !isColumn && siteCondition(message('bracket.assumption.beamEnds', { distance: toEnd })),
    timber.rhok > DENSEST_UNDRILLED && siteCondition(message('bracket.assumption.predrilled')),
  ];
}

/** Nails from opposite sides may overlap where t − t_pen exceeds 4d, which the 0.1 mm stands for. */
export function overlapRule({ assembly, nail }: Nailing): Findings {
  const source = ec5('8.3.1.1(7)');
  const least = derive('c_tip,min', 'mm', source)`4 * ${given('d', nail.d, 'mm')} + 0.1`;
  const about = subject('nail-overlap', source, nailsOf(assembly));
  return atLeast(about, measured(assembly, 'tip-clearance'), least);
}
