import {
  capacity,
  interaction,
  notCovered,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { derive, sum, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Level } from '@/calc/engine/level';
import type { Subject } from '@/calc/engine/result';
import { AKR_R4 } from '@/catalog/connections/akr/brackets';
import type { Assembly } from '@/geometry/assembly';
import { message, type Message } from '@/model/message';
import type { Actions } from './actions';
import {
  lowestR4,
  pairResistance,
  resistanceAway,
  resistanceTowards,
  table,
  type Lookup,
} from './resistances';
import { uncoveredTransverse } from './scope';

/** The verification in one direction. */
export interface Direction {
  /** Its resistances, whether or not a force acts. */
  values?: Findings;
  check?: Findings;
  /** Its term in the interaction, where a force acts and is covered. */
  ratio?: Quantity;
}

export interface Loaded extends Lookup {
  assembly: Assembly;
  actions: Actions;
  design: Level;
}

export function transverseSubject(brackets: number, sign: number): Subject {
  const single = sign < 0 ? 8 : 6;
  return subject('transverse', table(brackets === 2 ? 4 : single), ['bracket']);
}

/** R_4/5 of a pair, R_4 or R_5 of one bracket, or why there is none. */
function resistanceOf(loaded: Loaded, sign: number): Quantity | Message {
  const { joint, assembly } = loaded;
  if (joint.brackets === 2) return pairResistance(loaded);
  if (joint.e === undefined) return message('akr.needsHeight');
  const e = measured(assembly, 'e');
  if (sign < 0) return resistanceAway(loaded, e);
  const most = Math.max(...AKR_R4.map(([height]) => height));
  return resistanceTowards(loaded, e) ?? message('akr.scope.height', { most });
}

/** F_4/5, and the F_4 of a twisting member. They act at different heights, so their ratios add. */
export function transverse(loaded: Loaded, sign: number): Direction {
  const { joint, actions, design, kmod } = loaded;
  const { F45, twist } = actions;
  const about = transverseSubject(joint.brackets, sign);
  const uncovered = uncoveredTransverse(joint);
  if (uncovered) {
    const reason = sign === 0 ? twist && message('akr.scope.twist') : uncovered;
    return { check: reason && notCovered(about, reason) };
  }
  const Rk = resistanceOf(loaded, sign);
  if ('key' in Rk && sign !== 0) return { check: notCovered(about, Rk) };

  const R45k = 'key' in Rk ? undefined : Rk;
  const R45d = R45k && design.timber(R45k);
  const named = values({ R45k, R45d, F4twist: twist });
  const own = sign !== 0 && R45d && { action: F45, resistance: R45d };
  const added = twist && {
    action: twist,
    resistance: design.timber(lowestR4('R_4,k,50', kmod)),
  };
  if (own && added) {
    const ratio = sum('η_4/5', '', [
      derive('η_e', '')`${own.action} / ${own.resistance}`,
      derive('η_twist', '')`${added.action} / ${added.resistance}`,
    ]);
    return { values: named, check: interaction(about, ratio), ratio };
  }
  const only = own || added;
  if (!only) return { values: named };
  return {
    values: named,
    check: capacity(about, only.action, only.resistance),
    ratio: derive('η_4/5', '')`${only.action} / ${only.resistance}`,
  };
}
