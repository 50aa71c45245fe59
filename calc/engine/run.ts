import { ec5 } from '@/catalog/source';
import { flatten } from '@/model/lists';
import { message } from '@/model/message';
import { underForces } from '../formula/loaded';
import { worstStatus, type JointResult, type RowResult } from '../result';
import { notCovered, subject } from './findings';
import {
  assumptionsOf,
  checkOf,
  externalOf,
  finiteOrNull,
  governingChecks,
  isWorse,
  notesOf,
  valuesOf,
  type AtRow,
  type Governing,
  type Ranked,
} from './gather';
import { statusAt } from './judge';
import { forceSizes, groupRows, loadCaseOf, type Loading } from './load-case';
import { peakOf, tallyOf, type Tally } from './tally';
import type { Verification } from './verifier';

/** No row shows green on a joint that breaks a rule whatever its loads are. */
function rowResults(tallies: Tally[], always: Tally, count: number): RowResult[] {
  const results = new Array<RowResult>(count);
  for (const { rows, greatest, standing } of tallies) {
    const atBest = worstStatus([standing, always.standing]);
    rows.forEach((row, index) => {
      const utilisation = greatest[index] ?? NaN;
      const status = statusAt(utilisation) === 'fail' ? 'fail' : atBest;
      results[row] = { status, utilisation: finiteOrNull(utilisation) };
    });
  }
  return results;
}

type WorstRow = Ranked & { row: number; tally: Tally };

function worstRow(tallies: Tally[]): WorstRow | undefined {
  let worst: WorstRow | undefined;
  for (const tally of tallies) {
    const { value: utilisation, row } = peakOf(tally.greatest, tally.rows);
    const status = worstStatus([statusAt(utilisation), tally.standing]);
    if (isWorse({ status, utilisation }, worst)) worst = { status, utilisation, row, tally };
  }
  return worst;
}

/** Takes a verification through every load row, and keeps the worst of each check. */
export function run(verification: Verification<string>, loading: Loading): JointResult {
  const { loads, columns } = loading;
  const always = tallyOf(
    [
      verification.always,
      loads.length === 0 && notCovered(subject('loads', ec5('2.2')), message('scope.noLoads')),
    ],
    { rows: [], sizes: [] },
  );
  if (always.utilisations.size > 0 || always.forces.size > 0) {
    throw new Error('A capacity check or a force belongs in underLoad');
  }
  const tallies = groupRows(loads, columns).map((group) =>
    tallyOf(verification.underLoad(loadCaseOf(group.first, loading)), group),
  );
  const worst = worstRow(tallies);
  const all = [always, ...tallies];
  const findings = flatten(all.map((tally) => tally.findings));

  const atRow: AtRow = (row) => {
    const load = row === undefined ? undefined : loads[row];
    return underForces(load ? forceSizes(load, columns) : []);
  };
  const governing = governingChecks(all);
  const decisive = governing.reduce<Governing | undefined>(
    (found, next) => (isWorse(next, found) ? next : found),
    undefined,
  );

  return {
    status: decisive?.status ?? 'not-covered',
    utilisation: finiteOrNull(Math.max(...governing.map(({ utilisation }) => utilisation))),
    governingCheck: decisive?.finding.subject.id,
    governingRow: worst?.row,
    checks: governing.map((check) => checkOf(check, atRow)),
    values: valuesOf([...always.findings, ...(worst?.tally.findings ?? [])], atRow(worst?.row)),
    rows: rowResults(tallies, always, loads.length),
    assumptions: assumptionsOf(findings),
    external: externalOf(all, atRow),
    notes: notesOf(findings),
  };
}
