import { densityOf } from '@/calc/codes/ec5/timber';
import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Level } from '@/calc/engine/level';
import type { Situation } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { NUMBER_OF } from '@/model/connections/idefix-dwd/products';
import type { IdefixDwd, Side } from '@/model/connections/idefix-dwd/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { axialOf } from './screws';

/* Along the joint, and along the connector. */

export interface Shear {
  /** The body's embedment, where it lies in both members. */
  body?: Quantity;
  screws: Quantity;
  total: Quantity;
}

function bodyEmbedment({ joint, assembly }: Situation<IdefixDwd>, clause: string): Quantity {
  const source = idefixEta(clause);
  const d = given('d_DWD', joint.diameter, 'mm');
  const strength = (side: Side): Quantity => {
    const rho = densityOf(timberOf(joint[side].grade), `ρ_${NUMBER_OF[side]},k`);
    const beta = measured(assembly, `${side}-grain`);
    return derive(`f_h,β,${NUMBER_OF[side]},k`, 'N/mm²', source)`0.082 * (1 - 0.01 * ${d}) * ${rho}
      / ((1.35 + 0.015 * ${d}) * sin(${beta}) ^ 2 + cos(${beta}) ^ 2)`;
  };
  return derive('R_v,0,k', 'kN', source)`0.5 * ${d} * ${measured(assembly, 'depth')}
    * min(${strength('member')}, ${strength('second')}) / 1000`;
}

function screwsInShear(situation: Situation<IdefixDwd>, level: Level, clause: string): Quantity {
  const { joint, assembly } = situation;
  const resistance = derive(`R_v,ax,${level.suffix}`, 'kN', idefixEta(clause));
  const Fa = axialOf(situation, 'a')(level);
  if (joint.arrangement === 'corner-eccentric') return resistance`2.5 * ${Fa} / sqrt(2)`;
  const Fb = axialOf(situation, 'b')(level);
  if (joint.arrangement === 'inclined') return resistance`2 * min(${Fa}, ${Fb}) / sqrt(2)`;
  return resistance`2 * cos(${measured(assembly, 'alpha-a')}) * ${Fa} / sqrt(2)
    + 2 * cos(${measured(assembly, 'alpha-b')}) * ${Fb} / sqrt(2)`;
}

export function alongJoint(situation: Situation<IdefixDwd>, level: Level, clause: string): Shear {
  const { arrangement } = situation.joint;
  const screws = screwsInShear(situation, level, clause);
  const total = derive(`R_v,${level.suffix}`, 'kN', idefixEta(clause));
  if (arrangement !== 'centric' && arrangement !== 'corner')
    return { screws, total: total`${screws}` };
  const body = level.timber(bodyEmbedment(situation, clause));
  return {
    body,
    screws,
    total: assuming(total`${body} + ${screws}`, message('dwd.assumption.sum')),
  };
}

export function alongConnector(
  situation: Situation<IdefixDwd>,
  level: Level,
  clause: string,
): Quantity {
  const [Fa, Fb] = [axialOf(situation, 'a')(level), axialOf(situation, 'b')(level)];
  return assuming(
    derive(
      `R_ax,${level.suffix}`,
      'kN',
      idefixEta(clause, 'assumed'),
    )`4 * min(${Fa}, ${Fb}) / sqrt(2)`,
    message('dwd.assumption.axial'),
  );
}
