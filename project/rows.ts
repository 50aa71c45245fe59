import { combinationsOf } from '@/calc/codes/ec0/combinations';
import { COMBINATION_RULES, type CombinationRules } from '@/catalog/actions';
import { asOwnFactors, type Annex } from '@/model/annex';
import type { CharacteristicCase, LoadRow } from '@/model/schema';
import { connectionOf, withLoads, type Joint } from './joint';

export const combinationRulesOf = (annex: Annex): CombinationRules =>
  COMBINATION_RULES[asOwnFactors(annex).base];

export const casesOf = ({ cases = [] }: Joint): readonly CharacteristicCase[] => cases;

/** A joint and its rival in a search. The undo history must not hold on to combinations. */
const MOST_KEPT = 3;

const kept = new Map<string, { made: LoadRow[]; own: readonly LoadRow[]; all: LoadRow[] }>();

/** All the rows that a joint is verified for: its own, and then the combinations of its cases. */
export function rowsOf(joint: Joint, annex: Annex): readonly LoadRow[] {
  const [own, cases]: [readonly LoadRow[], readonly CharacteristicCase[]] = [
    joint.loads,
    casesOf(joint),
  ];
  if (cases.length === 0) return own;
  const { forces: columns, anchorTable } = connectionOf(joint);
  const key = JSON.stringify([joint.type, asOwnFactors(annex).base, joint.combination, cases]);
  const known = kept.get(key);
  if (known && (known.own === own || known.own.length + own.length === 0)) return known.all;

  const forces = { columns, hasAnchors: anchorTable !== undefined };
  const made =
    known?.made ?? combinationsOf(cases, joint.combination, combinationRulesOf(annex), forces);
  const all = own.concat(made);
  kept.delete(key);
  kept.set(key, { made, own, all });
  const [oldest] = kept.keys();
  if (oldest && kept.size > MOST_KEPT) kept.delete(oldest);
  return all;
}

/** For trying something out: the joint under these rows and no others, wherever it is built. */
export const onlyUnder = (joint: Joint, rows: readonly LoadRow[]): Joint =>
  withLoads({ ...joint, cases: undefined, nodes: undefined }, rows);

/** A combination's name may be longer than that of a row may be. */
export const unnamed = (row: LoadRow): LoadRow => ({ ...row, name: '' });

/** The joint with the loading of another of its type. */
export function loadedAs(joint: Joint, other: Joint): Joint {
  const loaded: Record<string, unknown> = { ...joint, loads: other.loads };
  for (const key of ['nodes', 'cases', 'combination'] as const) {
    if (other[key]) loaded[key] = other[key];
    else delete loaded[key];
  }
  return loaded as Joint;
}
