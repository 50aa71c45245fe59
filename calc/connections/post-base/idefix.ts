import { squaredInteraction } from '@/calc/codes/ec5/interaction';
import { values } from '@/calc/engine/findings';
import { given } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { screwPathRules } from '@/calc/engine/screw-paths';
import type { Situation } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { IDEFIX_SIZES } from '@/catalog/connections/idefix/connectors';
import { POST_BASES } from '@/catalog/connections/post-base/products';
import type { PostBase } from '@/model/connections/post-base/schema';
import { timberOf } from '@/model/timber';
import { serviceClassScope } from '../gofix/screws';
import {
  areaTakenBy,
  connectorResistances,
  SHEAR_CLAUSE,
  TENSION_CLAUSE,
} from '../idefix/connector';
import type { Head } from './head';

const EDGE_DISTANCES = idefixEta('Fig. 14');

export function idefixHead({ joint, assembly }: Situation<PostBase>): Head {
  const { stainless, maker, member, serviceClass } = joint;
  const model = POST_BASES[joint.model].series.idefix;
  const connector = connectorResistances({
    model,
    stainless,
    timber: timberOf(member.grade),
    lef: measured(assembly, 'lef'),
    angle: measured(assembly, 'screw-angle'),
    maker,
    // No washer bears on timber here, so the rope effect is left out.
    washer: given('F_c,90,Rk', 0, 'kN'),
  });
  return {
    clauses: { tension: TENSION_CLAUSE, shear: SHEAR_CLAUSE, combined: idefixEta('A.1.5') },
    tension: connector.tension,
    shear: connector.shear,
    combined: squaredInteraction,
    bore: areaTakenBy(model),
    leastEdge: given('e_d,min', IDEFIX_SIZES[model].edgeDistance, 'mm', EDGE_DISTANCES),
    always: [
      values({
        Fv_endgrain: connector.embedment,
        Kt_ser: connector.tensionStiffness,
        Kv_ser: connector.shearStiffness,
      }),
      screwPathRules(assembly, idefixEta('3.7')),
      serviceClassScope(serviceClass, stainless),
    ],
  };
}
