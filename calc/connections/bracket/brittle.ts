import { BLOCK_SHEAR, blockShear, depthBehindThickPlate } from '@/calc/codes/ec5/block-shear';
import { nailEmbedment, nailYieldMoment } from '@/calc/codes/ec5/dowels';
import {
  germanCheck,
  germanFindings,
  reachRule,
  type CrossFastening,
} from '@/calc/codes/ec5/hanging';
import { DENSEST_UNDRILLED, nailDistances } from '@/calc/codes/ec5/nail-distances';
import { NET_SECTION, netTension } from '@/calc/codes/ec5/net-section';
import { crackWidth, SPLITTING, splitting, type CrossSection } from '@/calc/codes/ec5/splitting';
import { densityOf } from '@/calc/codes/ec5/timber';
import {
  atLeast,
  capacity,
  notCovered,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { fromDatum, measured, withStanding } from '@/calc/engine/inputs';
import type { LoadCase } from '@/calc/engine/verifier';
import { PLATE_SCREW_YIELD_MOMENT } from '@/catalog/connections/bracket/plate';
import { ec5 } from '@/catalog/source';
import { negate, X, Z } from '@/geometry/vector';
import { message } from '@/model/message';
import { frontNails, nailsInShear, nailsInTension } from './german-splitting';
import { nailsOf, type Nailing } from './nailing';

/* The timber around a bracket's nails. All the force across the grain is taken to come from one side. */

type Load = Pick<LoadCase<string>, 'design' | 'kmod' | 'isLasting'>;

const MEMBER = ['member'];

/** How much of a CLT wall runs along the force is not known. */
export const hasKnownGrain = ({ timber }: Nailing): boolean => timber.kind !== 'clt';

function splittingInPlane(
  nailing: Nailing,
  section: CrossSection,
  force: Quantity,
  load: Load,
): Findings {
  const about = subject('splitting', SPLITTING, MEMBER);
  if (nailing.timber.kind === 'hardwood') {
    return notCovered(about, message('scope.splittingInHardwood'));
  }
  const { timber, member, factors } = nailing;
  const F90Rk = splitting(section);
  // A column may be pushed towards either of its edges.
  const german = (member.orientation === 'beam' ? [Z] : [X, negate(X)]).map((away) => {
    const fastening = (): CrossFastening => nailsInShear(nailing, section, away);
    return germanCheck({ ...section, part: 'member', timber, force, fastening }, load, factors);
  });
  return [
    values({ F90Rk }),
    capacity(about, force, load.design.timber(F90Rk)),
    german,
    hasKnownGrain(nailing) && reachRule(section, 'member', load, factors),
  ];
}

function beamSplitting(nailing: Nailing, uplift: Quantity, load: Load): Findings {
  const { assembly } = nailing;
  const section = {
    b: measured(assembly, 'b'),
    h: measured(assembly, 'h'),
    he: measured(assembly, 'he'),
  };
  return splittingInPlane(nailing, section, uplift, load);
}

/** How many places the nails of one bracket take along an axis. */
const placesAlong = (nailing: Nailing, axis: 0 | 2, symbol: string): Quantity =>
  given(symbol, new Set(frontNails(nailing).map(({ head }) => head[axis])).size, '');

function plugBehindNails(nailing: Nailing): Quantity {
  const { assembly, timber, nail, brackets } = nailing;
  const d = given('d', nail.d, 'mm');
  const penetration = measured(assembly, 'penetration');
  // Plugs from opposite faces cannot share their timber.
  const t =
    brackets > 1
      ? derive('t_1', 'mm')`min(${penetration}, ${measured(assembly, 'h')} / ${brackets})`
      : penetration;
  const Myk =
    nail.kind === 'nail'
      ? nailYieldMoment(d)
      : withStanding(fromDatum('M_y,k', PLATE_SCREW_YIELD_MOMENT, 'Nmm'));
  const fhk = nailEmbedment(densityOf(timber), d);
  const block = {
    length: measured(assembly, 'block-length'),
    along: placesAlong(nailing, 2, 'n_along'),
    width: measured(assembly, 'spread'),
    across: placesAlong(nailing, 0, 'n_across'),
    hole: d,
    t,
    // The makers' capacities are those of fasteners that the plate clamps, as a thick one does.
    tef: depthBehindThickPlate({ fhk, t, d, Myk }),
  };
  return blockShear(timber, block, nailing.factors);
}

function netArea(nailing: Nailing): Quantity {
  const { assembly, timber, nail, brackets } = nailing;
  const [b, h] = [measured(assembly, 'b'), measured(assembly, 'h')];
  const area = derive('A_net', 'mm²', NET_SECTION);
  if (timber.rhok <= DENSEST_UNDRILLED) return area`${b} * ${h}`;
  return area`max(0, ${b} * ${h} - ${brackets} * ${placesAlong(nailing, 0, 'n_across')}
    * ${given('d', nail.d, 'mm')} * ${measured(assembly, 'penetration')})`;
}

function columnInTension(nailing: Nailing, uplift: Quantity, { design, kmod }: Load): Findings {
  const { timber, factors, brackets } = nailing;
  const FbsRk = plugBehindNails(nailing);
  const one = design.timber(FbsRk);
  const all = brackets > 1 ? derive('F_bs,all,Rd', 'kN')`${brackets} * ${one}` : one;
  const section = { timber, area: netArea(nailing), isOneSided: brackets === 1, kmod, factors };
  return [
    values({ FbsRk }),
    capacity(subject('block-shear', BLOCK_SHEAR, MEMBER), uplift, all),
    capacity(subject('net-section', NET_SECTION, MEMBER), uplift, netTension(section)),
  ];
}

/** A beam splits, and a column tears. For an uplift that acts. */
export function timberUnderUplift(nailing: Nailing, uplift: Quantity, load: Load): Findings {
  if (nailing.member.orientation === 'beam') return beamSplitting(nailing, uplift, load);
  return hasKnownGrain(nailing) && columnInTension(nailing, uplift, load);
}

/** A force along a column's nailed face acts across its grain, and loads one of its edges. */
export function columnAcrossGrain(nailing: Nailing, force: Quantity, load: Load): Findings {
  const { assembly, member, timber, nail } = nailing;
  if (member.orientation !== 'column') return [];
  const [face, edge] = [measured(assembly, 'b'), measured(assembly, 'a4c')];
  const section = {
    b: measured(assembly, 'h'),
    h: face,
    he: derive('h_e', 'mm')`${face} - ${edge}`,
  };
  const about = subject('loaded-edge-distance', ec5('Tab. 8.2'), nailsOf(assembly));
  return [
    atLeast(about, edge, nailDistances(nail.d, timber.rhok).a4t),
    edge.value > 0 && splittingInPlane(nailing, section, force, load),
  ];
}

/** A force away from a single bracket hangs on the nails, and can split the timber at their tips. */
export function splittingBehindNails(nailing: Nailing, force: Quantity, load: Load): Findings {
  const { assembly, member, timber, factors } = nailing;
  if (timber.kind === 'hardwood') return [];
  const [face, depth] = member.orientation === 'column' ? ['b', 'h'] : ['h', 'b'];
  const [h, he] = [measured(assembly, depth), measured(assembly, 'penetration')];
  const b = crackWidth(measured(assembly, face), he, measured(assembly, 'spread'));
  const resistance = load.design.timber(splitting({ b, h, he }, 'F_90,t,Rk'));
  const fastening = (): CrossFastening => nailsInTension(nailing, b, h);
  return [
    he.value < h.value &&
      capacity(subject('splitting-at-tips', SPLITTING, MEMBER), force, resistance),
    germanFindings({ part: 'member', timber, force, h, he, fastening }, load, factors),
  ];
}
