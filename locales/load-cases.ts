import {
  ACTIONS,
  GAMMA_Q,
  isPermanent,
  isVariable,
  type Action,
  type CombinationRules,
} from '@/catalog/actions';
import type { ForceColumn } from '@/model/connection';
import { message, type Message, type Text } from '@/model/message';

export const characteristicSymbol = ({ symbol }: ForceColumn): string => symbol.replace(/d$/, 'k');

/** Without those that this annex treats just like another, unless that is the one chosen. */
export function actionsOffered(
  { permanent, durations }: CombinationRules,
  chosen?: Action,
): Action[] {
  const isRepeat = (action: Action): boolean =>
    (action === 'wind-peak' && durations[action] === durations.wind) ||
    (action === 'permanent-non-structural' && permanent[action] === permanent.permanent);
  return ACTIONS.filter((action) => action === chosen || !isRepeat(action));
}

export function groupWords(group: string | undefined): Text {
  if (group === 'wind' || group === 'snow') return message(`cases.group.${group}`);
  return group ?? '–';
}

/** In full, with ψ_1 and ψ_2, which only accidents and α_sus need. */
export function factorWords(action: Action, rules: CombinationRules, isInFull = false): Message {
  if (isPermanent(action)) {
    const { strength, equilibrium } = rules.permanent[action];
    const [[high, low], [over, under]] = [strength, equilibrium];
    return message('cases.factors.permanent', { high, low, over, under });
  }
  if (!isVariable(action)) return message('cases.factors.accidental');
  const [psi0, psi1, psi2] = rules.psi[action];
  const first = message('cases.factors.variable', { gamma: GAMMA_Q, psi0 });
  return isInFull ? message('cases.factors.inFull', { first, psi1, psi2 }) : first;
}
