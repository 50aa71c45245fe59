import {
  familyOf,
  GAMMA_Q,
  isPermanent,
  isVariable,
  REDUCTION,
  type CombinationRules,
  type PermanentAction,
  type VariableAction,
} from '@/catalog/actions';
import { groupOf, groupsAmong } from '@/model/case-groups';
import type { CharacteristicCase, Combination, LoadRow } from '@/model/schema';
import { rowOf, sumOf, type Forces, type Term } from './sums';

/* The combinations of EN 1990 for the ultimate limit states. See docs/combinations.md. */

type Case = CharacteristicCase;

/** Every way to take one item from each list. */
const choicesFrom = <Item>(lists: Item[][]): Item[][] =>
  lists.reduce<Item[][]>(
    (choices, list) => list.flatMap((item) => choices.map((chosen) => [...chosen, item])),
    [[]],
  );

/** Each permanent case at each of its factors, by itself. Of a group, one case at a time. */
function permanentTerms(
  cases: readonly Case[],
  factorsOf: (action: PermanentAction) => readonly number[],
): Term[][] {
  const termsOf = (loadCase: Case): Term[] =>
    (isPermanent(loadCase.action) ? factorsOf(loadCase.action) : []).map((factor) => ({
      loadCase,
      factor,
      lasting: factor,
      duration: 'permanent',
    }));
  return choicesFrom(groupsAmong(cases, isPermanent).map((group) => group.flatMap(termsOf)));
}

/** Each variable case present or absent, and at most one of a group. The first set is empty. */
function variableSets(cases: readonly Case[], { notOnRoof }: CombinationRules): Case[][] {
  const options = groupsAmong(cases, isVariable).map((group) => [[], ...group.map((one) => [one])]);
  const isNeedless = (set: Case[]): boolean =>
    set.some(({ action }) => action === 'imposed-H') &&
    set.some(({ action }) => notOnRoof.includes(familyOf(action)));
  return choicesFrom(options)
    .map((chosen) => chosen.flat())
    .filter((set) => !isNeedless(set));
}

type Factor = (action: VariableAction) => number;

/** How a design situation takes the variable actions. Without `leading`, all accompany. */
interface Weights {
  partial: number;
  leading?: Factor;
  accompanying: Factor;
}

/** Each family of a set leads in turn. A case with the factor 0 would repeat the set without it. */
function variableTerms(sets: Case[][], weights: Weights, rules: CombinationRules): Term[][] {
  const { partial, leading, accompanying } = weights;
  const termsOf = (cases: Case[], psi: Factor): Term[] =>
    cases.flatMap((loadCase) => {
      const { action } = loadCase;
      if (!isVariable(action)) return [];
      const [factor, lasting] = [partial * psi(action), partial * rules.psi[action][2]];
      return { loadCase, factor, lasting, duration: rules.durations[action] };
    });
  const ledInTurn = (set: Case[]): Term[][] => {
    if (!leading || set.length === 0) return [termsOf(set, accompanying)];
    return [...new Set(set.map(({ action }) => familyOf(action)))].map((family) => {
      const leads = set.filter(({ action }) => familyOf(action) === family);
      const others = set.filter((one) => !leads.includes(one));
      return [...termsOf(leads, leading), ...termsOf(others, accompanying)];
    });
  };
  return sets.flatMap(ledInTurn).filter((terms) => terms.every(({ factor }) => factor > 0));
}

/** Every way to take the permanent actions meets every way to take the others. */
type Situation = [permanent: Term[][], others: Term[][]];

const isSameWay = (a: Term[], b: Term[]): boolean =>
  a.every((term, index) => term.loadCase === b[index]?.loadCase && term.factor === b[index].factor);

function persistent(cases: readonly Case[], rules: CombinationRules, isPair: boolean): Situation[] {
  const sets = variableSets(cases, rules);
  const accompanied: Weights = { partial: GAMMA_Q, accompanying: (action) => rules.psi[action][0] };
  const led = variableTerms(sets, { ...accompanied, leading: () => 1 }, rules);
  const strength = permanentTerms(cases, (action) => rules.permanent[action].strength);
  const equilibrium = permanentTerms(cases, (action) => rules.permanent[action].equilibrium).filter(
    (way, index) => !isSameWay(way, strength[index] ?? []),
  );
  if (!isPair) return [[[...strength, ...equilibrium], led]];

  const reduced = permanentTerms(cases, (action) => {
    const [high, low] = rules.permanent[action].strength;
    return [REDUCTION * high, low];
  });
  return [
    [strength, variableTerms(sets, accompanied, rules)],
    [reduced, led.slice(1)],
    [equilibrium, led],
  ];
}

/** (6.11b), with one accident at a time. */
function accidental(accident: Case, cases: readonly Case[], rules: CombinationRules): Situation {
  const group = groupOf(accident);
  const beside = cases.filter((one) => group === undefined || groupOf(one) !== group);
  const weights: Weights = {
    partial: 1,
    leading: rules.hasFrequentLead ? (action) => rules.psi[action][1] : undefined,
    accompanying: (action) => rules.psi[action][2],
  };
  const own: Term = {
    loadCase: accident,
    factor: 1,
    lasting: 0,
    duration: rules.durations.accidental,
  };
  const others = variableTerms(variableSets(beside, rules), weights, rules);
  return [permanentTerms(cases, () => [1]), others.map((terms) => [own, ...terms])];
}

/** The pair is taken only where the annex allows it. */
export const combinationUsed = (
  wanted: Combination | undefined,
  rules: CombinationRules,
): Combination => (wanted === '6.10ab' && rules.allowsPair ? '6.10ab' : '6.10');

/** What a case is called in a sum. */
export const caseName = ({ name }: Case, index: number): string => name.trim() || `LC${index + 1}`;

export function combinationsOf(
  given: readonly Case[],
  wanted: Combination | undefined,
  rules: CombinationRules,
  forces: Forces,
): LoadRow[] {
  const cases = given.map((one, index) => ({ ...one, name: caseName(one, index) }));
  const accidents = cases.filter(({ action }) => action === 'accidental');
  const situations = [
    ...persistent(cases, rules, combinationUsed(wanted, rules) === '6.10ab'),
    ...accidents.map((accident) => accidental(accident, cases, rules)),
  ];
  const rows: LoadRow[] = [];
  for (const [permanent, others] of situations) {
    const sums = permanent.map((terms) => sumOf(terms, forces.columns));
    for (const terms of others) {
      const variable = sumOf(terms, forces.columns);
      for (const sum of sums)
        if (sum.name || variable.name) rows.push(rowOf(sum, variable, forces));
    }
  }
  return rows;
}
