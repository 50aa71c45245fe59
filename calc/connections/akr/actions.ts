import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Forces, Situation } from '@/calc/engine/verifier';
import { akrBrochure } from '@/catalog/connections/akr/brackets';
import { canTwist } from '@/model/connections/akr/products';
import type { Akr } from '@/model/connections/akr/schema';
import { message } from '@/model/message';
import { table } from './resistances';

export type Force = 'F1' | 'F23' | 'F45';

/** The sizes of a row's forces, and those that follow from them. */
export interface Actions extends Record<Force, Quantity> {
  /** Between two brackets: the pull on the one that F_4/5 lifts. */
  F1star?: Quantity;
  /** On one bracket: the F_4 that stands for the offset of F_1. */
  twist?: Quantity;
  /** What the brackets are verified for in direction 1. */
  uplift: Quantity;
}

function tiltingForce({ joint, assembly }: Situation<Akr>, F45: Quantity): Quantity {
  if (joint.e === undefined) return given('F*_1,d', 0, 'kN');
  const e = measured(assembly, 'e');
  const between = measured(assembly, joint.member.orientation === 'beam' ? 'b' : 'h');
  return derive('F*_1,d', 'kN', table(4))`${F45} * max(0, ${e} - 16.5) / (${between} + 83)`;
}

function twistingForce({ assembly }: Situation<Akr>, F1: Quantity): Quantity {
  const f = assuming(measured(assembly, 'f'), message('akr.assumption.offset'), 'f');
  return derive('F_4,d,twist', 'kN', akrBrochure())`${F1} * (${f} + 25) / 50`;
}

export function actionsOf(situation: Situation<Akr>, load: Forces<Force>): Actions {
  const { joint } = situation;
  const [F1, F23] = [load.positive('F1'), load.size('F23')];
  if (joint.brackets === 1) {
    const F45 = load.size('F45', load.sign('F45') < 0 ? 'F_5,d' : 'F_4,d');
    const isTwisted = canTwist(joint) && load.sign('F1') > 0;
    return {
      F1,
      F23,
      F45,
      uplift: F1,
      twist: isTwisted ? twistingForce(situation, F1) : undefined,
    };
  }
  const F45 = load.size('F45');
  const F1star = tiltingForce(situation, F45);
  // F* acts on one bracket, while R_1 is that of both.
  const uplift = load.acts('F45') ? derive('F_1,d,tot', 'kN', table(4))`${F1} + 2 * ${F1star}` : F1;
  return { F1, F23, F45, F1star, uplift };
}
