import { factorsOf } from '@/calc/codes/ec5/factors';
import { strengthOf } from '@/calc/codes/ec5/timber';
import {
  capacity,
  notCovered,
  siteCondition,
  subject,
  values,
  within,
} from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { fromDatum, limit, measured, unlessEntered } from '@/calc/engine/inputs';
import { timberDesignValue } from '@/calc/engine/level';
import type { Checks } from '@/calc/engine/verifier';
import { PLATE_GLUE_STRENGTH, PLYWOOD_TENSILE_STRENGTH } from '@/catalog/connections/notch/figures';
import { gradeNamed } from '@/catalog/timber';
import type { Plates } from '@/model/connections/notch/schema';
import { message } from '@/model/message';
import type { Beam } from './beam';
import { crackForce, longNose, reinforcementRule } from './crack';

const PLATES = ['plate-front', 'plate-back'];

function tensileStrength({ grade, ftk }: Plates): Quantity {
  const ours =
    grade === 'plywood' || grade === 'own'
      ? fromDatum('f_t,k', PLYWOOD_TENSILE_STRENGTH, 'N/mm²')
      : strengthOf(gradeNamed(grade), 'ft0k');
  if (ftk === undefined && grade !== 'plywood') return ours;
  return unlessEntered(ours, { field: 'reinforcement.ftk', value: ftk });
}

/** That of solid timber, whatever the plate is made of. An own factor may only raise it. */
function plateFactor({ factors }: Beam): Quantity {
  const own = factors.gammaM('softwood');
  const national = factorsOf(factors.base).gammaM('softwood');
  return own.value >= national.value ? own : national;
}

export function verifyPlates(beam: Beam, plates: Plates): Checks<'V'> {
  const { assembly, h, hef } = beam;
  const [lr, tr] = [measured(assembly, 'lr'), measured(assembly, 'tr')];
  const ratio = derive('l_r / (h − h_ef)', '')`${lr} / (${h} - ${hef})`;
  const fk2k = unlessEntered(fromDatum('f_k2,k', PLATE_GLUE_STRENGTH, 'N/mm²'), {
    field: 'reinforcement.fk2k',
    value: plates.fk2k,
  });
  const ftk = tensileStrength(plates);
  const kk = given('k_k', 2, '', reinforcementRule('NA.5'));

  return {
    always: [
      values({ lr_ratio: ratio }),
      within(subject('plate-ratio', reinforcementRule('NA.6'), PLATES), ratio, [
        limit(0.25, ''),
        limit(0.5, ''),
      ]),
      plates.grade === 'CLT' &&
        notCovered(
          subject('reinforcement', reinforcementRule('NA.5'), PLATES),
          message('notch.scope.cltPlates'),
        ),
      siteCondition(message('notch.assumption.plates')),
    ],
    underLoad: (load) => {
      const F = crackForce(beam, load);
      const tau = derive('τ_ef,d', 'N/mm²')`1000 * ${F} / (2 * (${h} - ${hef}) * ${lr})`;
      const sigma = derive('σ_t,d', 'N/mm²')`1000 * ${F} / (2 * ${tr} * ${lr})`;
      const [fk2d, ftd] = [
        load.design.timber(fk2k),
        timberDesignValue(ftk, load.kmod, plateFactor(beam)),
      ];
      const FRd = derive(
        'F_Rd',
        'kN',
      )`2 * ${lr} * min((${h} - ${hef}) * ${fk2d}, ${tr} * ${ftd} / ${kk}) / 1000`;
      return [
        values({ Ft90d: F }),
        capacity(subject('plate-glue', reinforcementRule('NA.4'), PLATES), tau, fk2d),
        capacity(
          subject('plate-tension', reinforcementRule('NA.5'), PLATES),
          derive('σ_t,max,d', 'N/mm²')`${kk} * ${sigma}`,
          ftd,
        ),
        longNose(beam, load, FRd, PLATES),
      ];
    },
  };
}
