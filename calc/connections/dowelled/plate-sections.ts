import { flexuralBuckling } from '@/calc/codes/ec3/buckling';
import {
  FILLET_WELD,
  PLATE_SHEAR,
  PLATE_STRESS,
  PLATE_TENSION,
  plateTension,
  weldStrength,
} from '@/calc/codes/ec3/plates';
import { capacity, notCovered, subject, type Findings } from '@/calc/engine/findings';
import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { citing, ec3Joints } from '@/catalog/source';
import type { Plate } from '@/model/connections/dowelled/schema';
import { message } from '@/model/message';
import type { Fastened } from './fastened';
import { isBent, isLoaded, sectionMoment, type Loading } from './loading';
import type { Section } from './net-section';
import type { Steel } from './steel';

/* A plate between its holes and its far end. */

const BETWEEN_HOLES = ec3Joints('Tab. 3.3', 'second-hand');

const grossOf = ({ t, h }: Steel): Section => ({
  A: derive('A', 'mm²')`${t} * ${h}`,
  W: derive('W', 'mm³')`${t} * ${h} ^ 2 / 6`,
});

const yieldStrength = ({ fy, gammaM0 }: Steel): Quantity =>
  derive('f_y,d', 'N/mm²')`${fy} / ${gammaM0}`;

/** Elastic, with the greatest normal stress and the mean shear stress together. */
function stressCheck(
  { plates }: Fastened,
  steel: Steel,
  { A, W }: Section,
  { N, V }: Loading,
  M: Quantity,
): Findings {
  const { plate: share } = steel.shares;
  const sigma = derive('σ_d', 'N/mm²')`${share} * (1000 * abs(${N}) / ${A} + 10 ^ 6 * ${M} / ${W})`;
  const tau = derive('τ_d', 'N/mm²')`${share} * 1000 * abs(${V}) / ${A}`;
  const stress = derive('σ_eq,d', 'N/mm²', PLATE_STRESS)`sqrt(${sigma} ^ 2 + 3 * ${tau} ^ 2)`;
  return capacity(subject('plate-bending', PLATE_STRESS, plates), stress, yieldStrength(steel));
}

export function sectionChecks(fastened: Fastened, steel: Steel, loading: Loading): Findings {
  const { plates } = fastened;
  const { net, shares } = steel;
  const { N, V, is } = loading;
  const isStressed = is('pressed') || is('sheared') || isBent(loading);
  const hasSection = net.A.value > 0 && net.W.value > 0;
  return [
    is('pulled') &&
      capacity(
        subject('plate-tension', PLATE_TENSION, plates),
        derive('N_s,Ed', 'kN')`${shares.plate} * ${N}`,
        plateTension(grossOf(steel).A, net.A, steel),
      ),
    is('sheared') &&
      capacity(
        subject('plate-shear', PLATE_SHEAR, plates),
        derive('V_s,Ed', 'kN')`${shares.plate} * abs(${V})`,
        derive(
          'V_s,Rd',
          'kN',
          PLATE_SHEAR,
        )`${net.A} * ${yieldStrength(steel)} / (1.5 * sqrt(3)) / 1000`,
      ),
    isStressed &&
      (hasSection
        ? stressCheck(fastened, steel, net, loading, sectionMoment(loading))
        : notCovered(
            subject('plate-bending', PLATE_STRESS, plates),
            message('scope.noResistance'),
          )),
  ];
}

const momentAtWeld = ({ assembly }: Fastened, { V, M }: Loading): Quantity =>
  derive('M_w,d', 'kNm')`abs(${M} - ${V} * ${measured(assembly, 'plate-far')} / 1000)`;

/** Two fillets, one on each face of the plate. */
function weldCheck(
  { plates }: Fastened,
  steel: Steel,
  throat: number,
  { N, V }: Loading,
  M: Quantity,
): Findings {
  const about = subject('weld', FILLET_WELD, [...plates, 'support']);
  const a = given('a', throat, 'mm');
  const l = derive('l_w', 'mm', FILLET_WELD)`${steel.h} - 2 * ${a}`;
  // A shorter fillet carries no load (4.5.1(2)).
  if (l.value < Math.max(30, 6 * throat))
    return notCovered(about, message('dowelled.scope.shortWeld'));
  const stress = derive(
    'σ_w,d',
    'N/mm²',
    FILLET_WELD,
  )`${steel.shares.plate} * 1000 / (2 * ${a} * ${l})
    * sqrt((abs(${N}) + 6000 * ${M} / ${l}) ^ 2 + ${V} ^ 2)`;
  return capacity(about, stress, weldStrength(steel.gammaM2));
}

export const canBuckle = (loading: Loading): boolean =>
  loading.is('pressed') || loading.is('sheared') || loading.is('turned');

/** Between two fasteners, unless the plate lies in a slot, and from the group to a far end that is known. */
export function bucklingLength(
  { joint, assembly, plan, measure }: Fastened,
  { far }: Plate,
): Quantity | undefined {
  const pitch = joint.arrangement === 'plates-slotted' ? undefined : measure('plate-a1');
  const between = pitch && derive('L_p', 'mm', BETWEEN_HOLES)`0.6 * ${pitch}`;
  if (!far) return between;
  const [span, inner] = [
    measured(assembly, 'plate-far'),
    given('x_max', plan.other.reach[0], 'mm'),
  ];
  const define = derive('L_free', 'mm');
  const free =
    far.kind === 'welded' ? define`2 * (${span} - ${inner})` : define`${span} - 2 * ${inner}`;
  const assumed = assuming(free, message(`dowelled.assumption.${far.kind}`));
  return between ? derive('L_cr', 'mm')`max(${assumed}, ${between})` : assumed;
}

/** The compressed edge is taken as a strut. */
function bucklingCheck(
  fastened: Fastened,
  steel: Steel,
  Lcr: Quantity,
  loading: Loading,
  M: Quantity,
): Findings {
  const { factors, plates } = fastened;
  const source = citing('EN 1993-1-1')('6.3.1', 'second-hand');
  const { chi } = flexuralBuckling({
    i: derive('i', 'mm')`${steel.t} / sqrt(12)`,
    fy: steel.fy,
    Lcr,
  });
  const { A, W } = grossOf(steel);
  // Tension is not counted on to hold the edge straight.
  const stress = derive('σ_c,d', 'N/mm²')`${steel.shares.plate}
    * (1000 * max(0, -1 * ${loading.N}) / ${A} + 10 ^ 6 * ${M} / ${W})`;
  const strength = derive('f_b,d', 'N/mm²', source)`${chi} * ${steel.fy} / ${factors.gammaM1}`;
  return capacity(subject('plate-buckling', source, plates), stress, strength);
}

export function freeLengthChecks(
  fastened: Fastened,
  steel: Steel,
  plate: Plate,
  loading: Loading,
): Findings {
  if (!isLoaded(loading)) return [];
  const near = sectionMoment(loading);
  const Lcr = canBuckle(loading) && bucklingLength(fastened, plate);
  if (plate.far?.kind !== 'welded')
    return Lcr && bucklingCheck(fastened, steel, Lcr, loading, near);
  const M = momentAtWeld(fastened, loading);
  return [
    weldCheck(fastened, steel, plate.far.a, loading, M),
    Lcr && [
      stressCheck(fastened, steel, grossOf(steel), loading, M),
      bucklingCheck(fastened, steel, Lcr, loading, derive('M_max,d', 'kNm')`max(${near}, ${M})`),
    ],
  ];
}
