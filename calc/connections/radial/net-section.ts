import { NET_SECTION, netTension } from '@/calc/codes/ec5/net-section';
import { capacity, subject, type Findings } from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Forces, LoadCase, Situation } from '@/calc/engine/verifier';
import { radialEta, RADIALS, radialScrew } from '@/catalog/connections/radial/products';
import { boltToEdge, foldedAngle, type NamedSide } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { timberOf } from '@/model/timber';

type Load = LoadCase<'F1' | 'F23'>;

/** What pulls along the grain, if anything does. F_2/3 may act either way. */
export function pullAlongGrain(
  { assembly }: Situation<Radial>,
  { prefix }: NamedSide,
  load: Forces<'F1' | 'F23'>,
): Quantity | false {
  const beta = measured(assembly, `${prefix}grain-angle`);
  const acts = (load.sign('F1') > 0 && beta.value < 90) || (load.acts('F23') && beta.value > 0);
  return (
    acts &&
    derive(
      'F_0,Ed',
      'kN',
    )`${load.positive('F1')} * cos(${beta}) + ${load.size('F23')} * sin(${beta})`
  );
}

/** The recess and a slot for each plane of screws are taken to lie in one section. */
export function netSectionCheck(
  situation: Situation<Radial>,
  side: NamedSide,
  load: Load,
): Findings {
  const { joint, assembly, factors } = situation;
  const { prefix, model, screw, member } = side;
  const timber = timberOf(member.grade);
  const pull = pullAlongGrain(situation, side, load);
  if (!pull || timber.kind === 'clt') return undefined;
  const { diameter, stagger } = RADIALS[model];
  const planes = given('n_planes', joint.count * (stagger > 0 ? 2 : 1), '');
  const d = given('d', radialScrew(screw).screw.d, 'mm');
  const area = derive(
    'A_net',
    'mm²',
    NET_SECTION,
  )`max(0, ${measured(assembly, `${prefix}b`)} - ${planes} * ${d})
    * max(0, ${measured(assembly, `${prefix}h`)} - ${given('d_RADIAL', diameter, 'mm', radialEta('B.1'))})`;
  const isOneSided = foldedAngle(side) > 0 || boltToEdge(side) !== member.h / 2;
  return capacity(
    subject(prefix ? 'radial-second-net-section' : 'net-section', NET_SECTION, [`${prefix}member`]),
    pull,
    netTension({ timber, area, isOneSided, kmod: load.kmod, factors }),
  );
}
