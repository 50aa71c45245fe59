import { BOLT_RESISTANCES, platePunching, WEAKEST_PLATE } from '@/calc/codes/ec3/bolts';
import { boltYieldMoment } from '@/calc/codes/ec5/dowels';
import { notCovered, siteCondition } from '@/calc/engine/findings';
import { derive, given, least, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { CHARACTERISTIC, steelDesignValue } from '@/calc/engine/level';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { isFlush } from '@/catalog/connections/idefix/connectors';
import { message } from '@/model/message';
import type { Group, Support } from './group';
import { aboutSupport } from './support-words';

export const STEEL_CLAUSE = idefixEta('A.1.4');

/** The least distance to an edge and the least spacing stand for both directions. */
function plateBearing({ assembly, factors, size, d, spacings }: Group, t: Quantity): Quantity {
  const hole = given('d_0', size.bolt + (size.bolt < 16 ? 1 : 2), 'mm');
  const edge = measured(assembly, 'support-edge');
  const pitch = spacings.length > 0 && least('p', 'mm', spacings);
  const alpha = least('α_b', '', [
    derive('α_b,e', '', BOLT_RESISTANCES)`max(0, min(1, ${edge} / (3 * ${hole})))`,
    pitch && derive('α_b,p', '', BOLT_RESISTANCES)`max(0, ${pitch} / (3 * ${hole}) - 0.25)`,
  ]);
  const k1 = least('k_1', '', [
    derive('k_1,e', '', BOLT_RESISTANCES)`max(0, min(2.5, 2.8 * ${edge} / ${hole} - 1.7))`,
    pitch && derive('k_1,p', '', BOLT_RESISTANCES)`max(0, 1.4 * ${pitch} / ${hole} - 1.7)`,
  ]);
  return derive('F_b,Rd', 'kN', BOLT_RESISTANCES)`${k1} * ${alpha} * ${WEAKEST_PLATE} * ${d} * ${t}
    / ${factors.gammaM2} / 1000`;
}

export function steelSupport(group: Group): Support {
  const { joint, assembly, factors, bolt, d, lever, ids } = group;
  const t = measured(assembly, 'support-thickness');
  const My = boltYieldMoment(bolt.boltClass, d);
  const bending = derive('F_v,Rk,b', 'kN', STEEL_CLAUSE)`${My} / (${t} / 2 + ${lever}) / 1000`;
  const design = least('F_v,Rd,b', 'kN', [
    steelDesignValue(bending, factors.gammaM2, 'F_M,Rd'),
    plateBearing(group, t),
  ]);
  const punching = platePunching(bolt, t, factors.gammaM2);
  return {
    always: [
      !isFlush(joint.model) &&
        notCovered(
          aboutSupport(joint, 'support-shear', STEEL_CLAUSE, ids.connectors),
          message('idefix.scope.steel'),
        ),
      siteCondition(message('idefix.assumption.plate')),
    ],
    head: () => punching,
    shear: () => (level) => (level === CHARACTERISTIC ? bending : design),
  };
}
