import { NET_SECTION, netTension } from '@/calc/codes/ec5/net-section';
import { capacity, subject, type Findings } from '@/calc/engine/findings';
import { derive, given } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { LoadCase, Situation } from '@/calc/engine/verifier';
import { isClt } from '@/model/connections/idefix-dwd/products';
import { SIDES, type IdefixDwd, type Side } from '@/model/connections/idefix-dwd/schema';
import { timberOf } from '@/model/timber';
import { RUN_ON } from './rules';
import { screwDataOf } from './screws';
/** The solid members whose grain does not run along the joint. */
export const sidesAskew = ({ joint, assembly }: Situation<IdefixDwd>): Side[] =>
  SIDES.filter((side) => !isClt(joint, side) && measured(assembly, `${side}-grain`).value > 0);

/** F_t pulls along their grain, over no more of the joint than is assumed to be there. */
export function netSectionChecks(situation: Situation<IdefixDwd>, load: LoadCase<'Ft'>): Findings {
  const { joint, assembly, factors } = situation;
  const dc = given('d_DWD', joint.diameter, 'mm');
  const length = derive('l_min', 'mm')`${dc} + 2 * ${RUN_ON} * ${screwDataOf(joint).d}`;
  return sidesAskew(situation).map((side) => {
    const area = derive('A_net', 'mm²', NET_SECTION)`max(0,
      ${length} * ${measured(assembly, `${side}-b`)} - ${dc} * ${measured(assembly, 'depth')})`;
    const timber = timberOf(joint[side].grade);
    const resistance = netTension({ timber, area, isOneSided: true, kmod: load.kmod, factors });
    return capacity(subject('net-section', NET_SECTION, [side]), load.positive('Ft'), resistance);
  });
}
