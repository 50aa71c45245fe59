import { effectiveWidth, notchConstant, notchFactor, shearStress } from '@/calc/codes/ec5/beams';
import { BEARING_ACROSS, bearingAcrossGrain } from '@/calc/codes/ec5/bearing';
import {
  COUNTED_DEPTH,
  GERMAN_SPLITTING,
  germanSplitting,
  SAFE_REACH,
  withoutReinforcement,
} from '@/calc/codes/ec5/german-splitting';
import { reachRule } from '@/calc/codes/ec5/hanging';
import { SPLITTING, splitting, type CrossSection } from '@/calc/codes/ec5/splitting';
import { strengthOf } from '@/calc/codes/ec5/timber';
import { capacity, subject, values, type Findings } from '@/calc/engine/findings';
import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { timberDesignValue } from '@/calc/engine/level';
import type { Forces, LoadCase, Situation } from '@/calc/engine/verifier';
import { articleNamed } from '@/catalog/connections/screwed-joist/screws';
import { ec5 } from '@/catalog/source';
import type { ScrewedJoist } from '@/model/connections/screwed-joist/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';

type Joist = Situation<ScrewedJoist>;
type Load = LoadCase<'V'>;

export type Way = 'down' | 'up';

/** The joist hangs on its screws as a notched beam rests on its nose. */
export function notchCheck({ joint, assembly, factors }: Joist, load: Load, way: Way): Findings {
  const timber = timberOf(joint.member.grade);
  const [b, h, x] = [
    measured(assembly, 'b'),
    measured(assembly, 'h'),
    measured(assembly, `x-${way}`),
  ];
  const hef = assuming(measured(assembly, `hef-${way}`), message('joist.assumption.notch'));
  const alpha = derive('α_n', '', ec5('6.5.2'))`${hef} / ${h}`;
  const kv = notchFactor({ kn: notchConstant(timber.kind), i: given('i', 0, ''), h, alpha, x });
  const bef = effectiveWidth({
    kcr: factors.kcr(timber, { h: h.value, serviceClass: joint.serviceClass }),
    b,
  });
  const fvd = timberDesignValue(strengthOf(timber, 'fvk'), load.kmod, factors.gammaM(timber.kind));
  return [
    values({ kv }),
    capacity(
      subject('joist-notch', ec5('6.5.2'), ['member']),
      shearStress({ V: load.size('V'), bef, h: hef }),
      derive('f_v,n,d', 'N/mm²')`${kv} * ${fvd}`,
    ),
  ];
}

/** Screws further apart than half the depth act alone. */
function germanResistance(
  { joint, assembly, factors }: Joist,
  { b, h, he }: CrossSection,
  load: Load,
): Quantity {
  const d = given('d', articleNamed(joint.screw).size.d, 'mm');
  const spacing = joint.count > 1 ? measured(assembly, 'spacing') : undefined;
  const ar =
    spacing && spacing.value <= h.value / 2
      ? derive('a_r', 'mm')`(${given('n', joint.count, '')} - 1) * ${spacing}`
      : undefined;
  const ft90k = strengthOf(timberOf(joint.support.grade), 'ft90k');
  const F90Rd = germanSplitting({
    h,
    he,
    tef: derive('t_ef', 'mm', GERMAN_SPLITTING)`min(${b}, ${COUNTED_DEPTH.screw} * ${d})`,
    ft90d: timberDesignValue(ft90k, load.kmod, factors.gammaConnection),
    ar,
    rows: [h.value - he.value],
  });
  return withoutReinforcement({ ar, h }, F90Rd);
}

/** The force is taken to enter where the screws cross the joint, and all of it to go to one side. */
export function splittingCheck(situation: Joist, load: Load, way: Way): Findings {
  const { assembly, factors } = situation;
  const [h, he] = [measured(assembly, 'header-h'), measured(assembly, `he-${way}`)];
  const spanned = derive('b_ef', 'mm')`min(${measured(assembly, 'header-b')},
    ${measured(assembly, 'lef-header')} * cos(${measured(assembly, 'angle')}))`;
  const section = { b: assuming(spanned, message('joist.assumption.crack')), h, he };
  const F90Rk = splitting(section);
  const isGerman = factors.base === 'DE' && he.value > 0 && he.value <= SAFE_REACH * h.value;
  return [
    !isGerman && values({ F90Rk }),
    capacity(
      subject('splitting', isGerman ? GERMAN_SPLITTING : SPLITTING, ['support']),
      load.size('V'),
      isGerman ? germanResistance(situation, section, load) : load.design.timber(F90Rk),
    ),
    reachRule({ h, he }, 'support', load, factors),
  ];
}

/** Parallel screws pull the joist against the header. Friction is not counted on to lessen that. */
export const contactForce = ({ assembly }: Joist, load: Forces<'V'>): Quantity =>
  derive('H_d', 'kN')`${load.size('V')} / tan(${measured(assembly, 'angle')})`;

/** The face bears as far below the screws as above them. */
export function contactCheck(situation: Joist, load: Load): Findings {
  const { joint, assembly, factors } = situation;
  const [h, hH, he] = [
    measured(assembly, 'h'),
    measured(assembly, 'header-h'),
    measured(assembly, 'he-down'),
  ];
  const depth = derive('z_c', 'mm')`${hH} - ${he}`;
  const area = derive(
    'A_c',
    'mm²',
  )`2 * ${measured(assembly, 'b')} * min(${depth}, ${h} - ${depth}, ${he})`;
  return capacity(
    {
      ...subject('contact-support', BEARING_ACROSS, ['support']),
      title: message('joist.headerBearing'),
    },
    contactForce(situation, load),
    bearingAcrossGrain({ timber: timberOf(joint.support.grade), area, kmod: load.kmod, factors }),
  );
}
