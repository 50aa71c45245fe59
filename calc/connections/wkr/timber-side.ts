import { densityOf } from '@/calc/codes/ec5/timber';
import { atMost, subject, values, type Findings } from '@/calc/engine/findings';
import { assuming, derive, given, product, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Situation } from '@/calc/engine/verifier';
import { WKR_BRACKETS, wkrSheet } from '@/catalog/connections/wkr/brackets';
import { WKR_DISTANCES, WKR_FASTENERS, WKR_TABULATED } from '@/catalog/connections/wkr/fasteners';
import { fastenerOf, patternOf } from '@/model/connections/wkr/products';
import type { Wkr } from '@/model/connections/wkr/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { densityFactorOr } from '../bracket/density';
import { loadedDistance, requiredDistances, type Nailing } from '../bracket/nailing';

/* The nails or screws in the member: their distances, and the capacities that they give. */

const DISTANCES = wkrSheet({ heading: 'distances' });
const PRINCIPLES = { heading: 'principles' } as const;

function publishedDistances(joint: Wkr): Record<'a3t' | 'a4c', Quantity> {
  const isClt = timberOf(joint.member.grade).kind === 'clt';
  const { a3t, a4c } = WKR_DISTANCES[isClt ? 'clt' : 'solid'][fastenerOf(joint).kind];
  return {
    a3t: given('a_3,t,min', a3t, 'mm', DISTANCES),
    a4c: given('a_4,c,min', a4c, 'mm', isClt ? DISTANCES : { ...DISTANCES, standing: 'derived' }),
  };
}

export const nailingOf = ({ joint, assembly, factors }: Situation<Wkr>): Nailing => ({
  assembly,
  factors,
  brackets: 1,
  member: joint.member,
  timber: timberOf(joint.member.grade),
  nail: fastenerOf(joint),
  plateThickness: WKR_BRACKETS[joint.model].thickness,
  published: publishedDistances(joint),
});

function highestLayer(joint: Wkr, nailing: Nailing): Quantity {
  const source = wkrSheet('H_B,max');
  const c = measured(nailing.assembly, 'c');
  // Never above the printed value, even where a beam needs less room than a column.
  const { loaded } = requiredDistances(nailing);
  const { a3t } = publishedDistances(joint);
  const clearance = loaded.value > a3t.value ? loaded : a3t;
  const isCltScrewed = nailing.timber.kind === 'clt' && fastenerOf(joint).kind === 'screw';
  const printed = isCltScrewed ? patternOf(joint).highestLayerCltScrews : undefined;
  return printed === undefined
    ? derive('H_B,max', 'mm', source)`max(0, ${c} - ${clearance})`
    : derive('H_B,max', 'mm', source)`min(${printed}, ${c} - ${clearance})`;
}

export function layerRule(joint: Wkr, nailing: Nailing): Findings {
  const [HB, gap] = [measured(nailing.assembly, 'HB'), measured(nailing.assembly, 'gap')];
  const aboveFoot = joint.gap > 0 ? derive('H_B − g', 'mm')`${HB} - ${gap}` : HB;
  const HBmax = highestLayer(joint, nailing);
  const about = subject('layer-height', wkrSheet('H_B,max'), [joint.HB > 0 ? 'layer' : 'member']);
  return [values({ HBmax }), atMost(about, aboveFoot, HBmax)];
}

function sheetDensityFactor(rho: Quantity, { timber }: Nailing): Quantity {
  const most = timber.kind === 'lvl' ? 500 : 420;
  const beyond = derive('k_dens', '', wkrSheet(PRINCIPLES, 'assumed'));
  if (rho.value < 350) return beyond`${rho} / 350`;
  if (rho.value > most) return beyond`(min(${rho}, ${most}) / 350) ^ 0.5`;
  return derive('k_dens', '', wkrSheet(PRINCIPLES))`(${rho} / 350) ^ 0.5`;
}

/** k_F for a shorter fastener, or k_rid for another nail. Neither gives a gain. */
function fastenerFactor({ fastener }: Wkr): Quantity | undefined {
  if (typeof fastener === 'string') {
    const { kF } = WKR_FASTENERS[fastener];
    return kF < 1 ? given('k_F', kF, '', wkrSheet('k_F', 'derived')) : undefined;
  }
  const tabulated = WKR_TABULATED[fastener.kind];
  const [Fv, Fax] = [given('F_v,Rk', fastener.FvRk, 'kN'), given('F_ax,Rk', fastener.FaxRk, 'kN')];
  return assuming(
    derive(
      'k_F',
      '',
      wkrSheet('k_F'),
    )`min(1, ${Fv} / ${tabulated.FvRk}, ${Fax} / ${tabulated.FaxRk})`,
    message('wkr.assumption.ownFastener', {
      lateral: fastener.FvRk,
      axial: fastener.FaxRk,
      length: fastener.length,
    }),
    'fastener.FvRk',
  );
}

export interface TimberSide {
  kdens: Quantity;
  kF?: Quantity;
  R1k: Quantity;
}

export function timberSide(joint: Wkr, nailing: Nailing): TimberSide {
  const { kind } = fastenerOf(joint);
  // A timber base brings a density of its own into the same derivation.
  const rho = densityOf(nailing.timber, joint.base.kind === 'timber' ? 'ρ_k,member' : 'ρ_k');
  const kdens = densityFactorOr(sheetDensityFactor(rho, nailing), rho, joint);
  const kF = fastenerFactor(joint);
  const isNearCltEnd =
    nailing.timber.kind === 'clt' &&
    kind === 'nail' &&
    joint.HB > 0 &&
    loadedDistance(nailing).value < 60;
  const R1k = product('R_1,k,timber', 'kN', [
    given('R_1,k,tab', patternOf(joint).R1k[kind], 'kN', wkrSheet('R_1,k timber')),
    kdens,
    kF,
    isNearCltEnd && given('k_CLT', 0.93, '', wkrSheet({ heading: 'notes' })),
  ]);
  return { kdens, kF, R1k };
}
