import { screwData, withdrawal } from '@/calc/codes/ec5/screws';
import { atLeast, capacity, notCovered, subject, values } from '@/calc/engine/findings';
import { derive, given, least } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Checks } from '@/calc/engine/verifier';
import { FULL_THREAD, fullThreadScrew } from '@/catalog/screws';
import { ec5 } from '@/catalog/source';
import { idsOf } from '@/geometry/assembly';
import type { Screws } from '@/model/connections/notch/schema';
import { message } from '@/model/message';
import type { Beam } from './beam';
import { crackForce, longNose, reinforcementRule } from './crack';
import { rowRules } from './row';

export function verifyScrews(beam: Beam, screws: Screws): Checks<'V'> {
  const { joint, assembly, factors, timber } = beam;
  const { make, d, length, stainless } = screws;
  const bars = idsOf(assembly.fasteners);
  const { source, lengths } = FULL_THREAD[make];
  const axial = subject('screw-axial', reinforcementRule('NA.1'), bars);
  const isSoftwood = timber.kind !== 'hardwood';

  const screw = screwData(fullThreadScrew(make, d, stainless), screws, 'reinforcement');
  const lad = measured(assembly, 'lad');
  const FaxRk = withdrawal({ screw, timber, lef: lad });
  const ftensk = screw.figure('ftensk');
  const n = given('n', screws.count, '');
  const nef = factors.base === 'DE' ? n : derive('n_ef', '', ec5('8.7.2 (8.41)'))`${n} ^ 0.9`;

  return {
    always: [
      rowRules(beam, screws),
      atLeast(
        subject('anchorage', ec5('8.7.2(3)'), bars),
        lad,
        derive('l_ad,min', 'mm')`6 * ${screw.d}`,
      ),
      !isSoftwood && notCovered(axial, message('scope.screwsInHardwood')),
      !lengths[d].includes(length) &&
        notCovered(
          subject('screw-length', source, bars),
          message('notch.scope.screwLength', { lengths: lengths[d].join(', ') }),
        ),
      joint.serviceClass === 3 &&
        !stainless &&
        notCovered(subject('service-class', source, bars), message('scope.stainlessScrews')),
    ],
    underLoad: (load) => {
      const F = crackForce(beam, load);
      const Raxd = least('R_ax,d', 'kN', [load.design.timber(FaxRk), load.design.steel(ftensk)]);
      const FRd = derive('F_Rd', 'kN')`${nef} * ${Raxd}`;
      return [
        values({ Ft90d: F }),
        isSoftwood && [values({ Raxd }), capacity(axial, F, FRd), longNose(beam, load, FRd, bars)],
      ];
    },
  };
}
