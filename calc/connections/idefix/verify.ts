import { values } from '@/calc/engine/findings';
import { derive, least, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { CHARACTERISTIC } from '@/calc/engine/level';
import type { Verifier } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { IDEFIX_SCREW_ANGLE } from '@/catalog/connections/idefix/connectors';
import { ec5 } from '@/catalog/source';
import type { Idefix } from '@/model/connections/idefix/schema';
import { timberOf } from '@/model/timber';
import { conditions } from './conditions';
import { connectorResistances } from './connector';
import { groupOf, type Group } from './group';
import { idefixPath } from './path';
import { memberSplitting, sectionAtTips, supportSection, supportSplitting } from './splitting';
import { steelSupport } from './steel-support';
import { timberSupport } from './timber-support';
import { underLoad, type Force, type Resistances } from './under-load';

/** k_1 of a ring connector, with both timbers as side members. */
function thicknessFactor({ assembly, size }: Group): Quantity {
  const source = ec5('8.9 (8.62)');
  const share = (symbol: string, measure: string, depth: number): Quantity =>
    derive(symbol, '', source)`min(1, ${measured(assembly, measure)} / (3 * ${depth}))`;
  return least('k_1', '', [
    share('k_1,M', 'b', size.embedment),
    size.supportEmbedment > 0 && share('k_1,H', 'support-thickness', size.supportEmbedment),
  ]);
}

/** The connector may be turned so that one screw leans straight towards a skewed grain. */
function screwAngle({ joint, assembly }: Group): Quantity {
  const drawn = measured(assembly, 'screw-angle');
  if (joint.skew === 0) return drawn;
  return derive(
    'α_min',
    '°',
  )`min(${drawn}, max(0, ${IDEFIX_SCREW_ANGLE} - ${measured(assembly, 'skew')}))`;
}

function resistancesOf(group: Group): Resistances {
  const { joint, assembly } = group;
  const isSideGrain = joint.arrangement === 'side-grain';
  const k1 = isSideGrain ? thicknessFactor(group) : undefined;
  const support = joint.arrangement === 'steel' ? steelSupport(group) : timberSupport(group, k1);
  const connector = connectorResistances({
    model: joint.model,
    stainless: joint.stainless,
    maker: joint.maker,
    timber: timberOf(joint.member.grade),
    lef: measured(assembly, 'lef'),
    angle: screwAngle(group),
    washer: support.washer,
    k1,
  });
  return {
    connector,
    support,
    modeB: support.shear(connector.anchorage),
    splitting: memberSplitting(group),
    atTips: isSideGrain ? sectionAtTips(group) : undefined,
  };
}

export const verifyIdefix: Verifier<Idefix, Force> = (situation) => {
  const group = groupOf(situation);
  const { all, joint } = group;
  const resistances = resistancesOf(group);
  const { connector, support, modeB, splitting } = resistances;
  const [shearA, shearB] = [connector.shear(CHARACTERISTIC), modeB(CHARACTERISTIC)];
  const crossed = supportSection(group);
  const modes = [
    all('F_a,all,Rk', shearA),
    all('F_b,all,Rk', shearB),
    splitting,
    crossed && supportSplitting(crossed),
  ];
  return {
    always: [
      values({
        FtRk: all('F_t,Rk', connector.tension(CHARACTERISTIC)),
        FvRk: least('F_v,Rk', 'kN', modes, idefixEta('A.1.2')),
        [joint.arrangement === 'side-grain' ? 'Fv_sidegrain' : 'Fv_endgrain']: connector.embedment,
        Fv_modea: shearA,
        Fv_modeb: shearB,
        Fv_modec: splitting,
        Kt_ser: all('K_t,ser', connector.tensionStiffness),
        Kv_ser: all('K_v,ser', connector.shearStiffness),
      }),
      conditions(group),
      support.always,
    ],
    underLoad: (load) => underLoad(group, resistances, load),
    path: (load) => idefixPath(group, load),
  };
};
