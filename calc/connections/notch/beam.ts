import { effectiveWidth, notchConstant, notchFactor } from '@/calc/codes/ec5/beams';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Situation } from '@/calc/engine/verifier';
import { ec5 } from '@/catalog/source';
import type { Timber, TimberKind } from '@/catalog/timber';
import type { Notch } from '@/model/connections/notch/schema';

/** The figures of the notched beam that all its checks share. */
export interface Beam extends Situation<Notch> {
  timber: Timber;
  b: Quantity;
  bef: Quantity;
  h: Quantity;
  hef: Quantity;
  /** The height of what rests on the support: h_ef, or a tenon's h_z. */
  nose: Quantity;
  x: Quantity;
  i: Quantity;
  alpha: Quantity;
  gammaM: Quantity;
  /** k_v as for a notch on the support side. */
  kvBelow: Quantity;
}

export function beamOf(
  situation: Situation<Notch>,
  timber: Timber,
  kind: Exclude<TimberKind, 'clt'>,
): Beam {
  const { joint, assembly, factors } = situation;
  const [b, h, hef, x] = [
    measured(assembly, 'b'),
    measured(assembly, 'h'),
    measured(assembly, 'hef'),
    measured(assembly, 'x'),
  ];
  const i =
    joint.slope > 0
      ? derive('i', '')`${measured(assembly, 'taper')} / (${h} - ${hef})`
      : given('i', 0, '');
  const alpha = derive('α', '', ec5('6.5.2'))`${hef} / ${h}`;
  const kn = notchConstant(kind);
  const kcr = factors.kcr(timber, { h: h.value, serviceClass: joint.serviceClass });
  return {
    ...situation,
    timber,
    b,
    bef: effectiveWidth({ kcr, b }),
    h,
    hef,
    nose: joint.tenon ? measured(assembly, 'hz') : hef,
    x,
    i,
    alpha,
    gammaM: factors.gammaM(kind),
    kvBelow: notchFactor({ kn, i, h, alpha, x }),
  };
}
