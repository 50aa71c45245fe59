import { screwData, type ScrewData } from '@/calc/codes/ec5/screws';
import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Resistance } from '@/calc/engine/level';
import type { Situation } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { DWD_CORNER_THREAD, type DwdScrewGroup } from '@/catalog/connections/idefix-dwd/products';
import type { Timber } from '@/catalog/timber';
import { screwOf } from '@/model/connections/idefix-dwd/products';
import type { IdefixDwd } from '@/model/connections/idefix-dwd/schema';
import { timberOf } from '@/model/timber';
import { axialCapacity } from '../gofix/screws';

export function lighterTimber({ member, second }: IdefixDwd): Timber {
  const [first, other] = [timberOf(member.grade), timberOf(second.grade)];
  return other.rhok < first.rhok ? other : first;
}

export const screwDataOf = (joint: IdefixDwd): ScrewData =>
  screwData(screwOf(joint), joint.maker, 'maker');

export function effectiveLength(
  { joint, assembly }: Situation<IdefixDwd>,
  group: DwdScrewGroup,
): Quantity {
  const length = measured(assembly, `lef-${group}`);
  return joint.arrangement === 'corner-eccentric' && group === 'a'
    ? derive('l_ef', 'mm', idefixEta('E.3.6'))`min(${length}, ${DWD_CORNER_THREAD})`
    : length;
}

/** One screw along its axis, in the lighter of the two timbers, whose density may be capped. */
export function axialOf(
  situation: Situation<IdefixDwd>,
  group: DwdScrewGroup,
  densityLimit = screwOf(situation.joint).densityLimit,
): Resistance {
  const { joint, assembly } = situation;
  const screw = screwDataOf(joint);
  const timber = lighterTimber(joint);
  const isCapped = densityLimit < Math.min(timber.rhok, screw.densityLimit);
  const withdrawal = {
    screw: { ...screw, densityLimit },
    timber,
    lef: effectiveLength(situation, group),
    angle: measured(assembly, 'screw-grain'),
    symbol: isCapped ? `F_ax,${group},${densityLimit},Rk` : `F_ax,${group},Rk`,
  };
  return axialCapacity(withdrawal, joint.stainless);
}
