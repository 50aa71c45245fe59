import { linearInteraction } from '@/calc/codes/ec5/interaction';
import { NET_SECTION } from '@/calc/codes/ec5/net-section';
import { densityOf, meanDensityOf } from '@/calc/codes/ec5/timber';
import { values } from '@/calc/engine/findings';
import { assuming, derive, given, propertyOf } from '@/calc/engine/formula/quantity';
import { measured, unlessEntered } from '@/calc/engine/inputs';
import type { Situation } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { POST_BASES, ZAFIX_IN_TENSION } from '@/catalog/connections/post-base/products';
import type { PostBase } from '@/model/connections/post-base/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import type { Head } from './head';

const TENSION = idefixEta('C.1.1');
const SHEAR = idefixEta('C.1.2');
const COMBINED = idefixEta('C.1.3');

export function zafixHead({ joint, assembly }: Situation<PostBase>): Head {
  const { series } = POST_BASES[joint.model];
  const timber = timberOf(joint.member.grade);
  const rhok = densityOf(timber);
  const size = { series: series.name, diameter: series.zafix.diameter };
  const d = assuming(
    measured(assembly, 'head-diameter'),
    message('postBase.assumption.zafixSize', size),
  );

  const FtRk = derive('F_t,Rk', 'kN', TENSION)`${rhok} / 350 * ${ZAFIX_IN_TENSION.resistance}`;
  const Kt = derive('K_t,ser', 'kN/mm', TENSION)`${rhok} / 350 * ${ZAFIX_IN_TENSION.stiffness}`;
  const fh = derive('f_h,k', 'N/mm²', SHEAR)`0.082 * (1 - 0.01 * ${d}) * ${rhok}`;
  const FvRk = derive('F_v,Rk,a', 'kN', SHEAR)`0.65 * 0.84 * ${fh} / 2
    * ${measured(assembly, 'head-depth')} * ${d} / 1000`;
  const Kv = derive('K_v,ser', 'kN/mm', SHEAR)`2 / 3 * 1 / 2 * ${meanDensityOf(timber)} ^ 1.5
    * ${d} / 23 / 1000`;

  const edge = propertyOf(
    `ZaFix ${series.name}`,
    given('e_d,min', series.zafix.edgeDistance, 'mm', idefixEta('C.2', 'assumed')),
  );
  return {
    clauses: { tension: TENSION, shear: SHEAR, combined: COMBINED },
    tension: (level) => level.timber(FtRk),
    shear: (level) => level.timber(FvRk),
    combined: linearInteraction,
    hole: d,
    bore: derive('A_bore', 'mm²', NET_SECTION)`pi / 4 * ${d} ^ 2`,
    leastEdge: unlessEntered(edge, { field: 'maker.ed', value: joint.maker.ed }),
    always: values({ Fv_embedding: FvRk, Kt_ser: Kt, Kv_ser: Kv }),
  };
}
