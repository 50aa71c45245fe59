import { flatten, present } from '@/model/lists';
import { remembering } from '@/model/remembering';
import type { LoadRow } from '@/model/schema';
import { envelopeItem } from './envelopes';
import { underRow, type PutIn } from './formula/loaded';
import {
  assumptionsOf,
  checkOf,
  externalOf,
  finiteOrNull,
  notesOf,
  valuesOf,
  type AtRow,
} from './gather';
import { statusAt } from './judge';
import { numbersOf, type Numbers } from './load-case';
import { openItemsOf, uncoveredItems, type LeftOpen } from './open-items';
import { governingChecks, isWorse, type Governing, type Ranked } from './ranking';
import { worstStatus, type JointResult, type OpenItem, type RowResult } from './result';
import { peakOf, type Tally } from './tally';
import { talliesOf, tallyOfAlways, type Task } from './tallying';
import { kmodIn } from './timing';
import { unloadedItem } from './unloaded-nodes';
import { untakenItem } from './untaken';
import type { Verification } from './verifier';

/** No row shows green on a joint that breaks a rule whatever its loads are. */
function rowResults(
  tallies: Tally[],
  always: Tally,
  open: OpenItem[],
  loads: readonly LoadRow[],
  left: LeftOpen[],
): RowResult[] {
  const results = new Array<RowResult>(loads.length);
  const isOpen = (id: string): boolean => open.some((item) => item.id === id);
  const stillOpen = left.filter(({ item }) => isOpen(item.id));
  for (const { rows, greatest, standing, breaking, uncovered } of tallies) {
    const isCovered = !uncovered.some(({ id }) => isOpen(id));
    const atBest = worstStatus([standing, always.standing]);
    rows.forEach((row, index) => {
      const utilisation = greatest[index] ?? NaN;
      const status = statusAt(utilisation) === 'fail' || breaking?.has(row) ? 'fail' : atBest;
      const complete = isCovered && !stillOpen.some((one) => one.rows[row]);
      results[row] = { status, complete, utilisation: finiteOrNull(utilisation) };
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
    for (const [row, index] of tally.breaking ?? []) {
      const broken: Ranked = { status: 'fail', utilisation: tally.greatest[index] ?? -Infinity };
      if (isWorse(broken, worst)) worst = { ...broken, row, tally };
    }
  }
  return worst;
}

function puttingIn(task: Task, numbers: Numbers): AtRow {
  const byKmod = new Map<number, PutIn>();
  return remembering((row: number | undefined) => {
    const load = task.loads[row ?? -1];
    if (row === undefined || !load) return underRow(() => NaN);
    const kmod = kmodIn(load, task.serviceClass);
    const alike = byKmod.get(kmod);
    const putIn = underRow((place) => numbers(place)[row] ?? NaN, alike);
    if (!alike) byKmod.set(kmod, putIn);
    return putIn;
  });
}

/** Takes a verification through every load row, and keeps the worst of each check. */
export function run(verification: Verification<string>, task: Task): JointResult {
  const { joint, loads } = task;
  const { read } = verification;
  const always = tallyOfAlways(verification.always, task);
  const readings = read && loads.map((row) => read(row, loads));
  const numbers = numbersOf(task, readings);
  const tallies = talliesOf(verification, task, numbers, readings);
  const worst = worstRow(tallies);
  const all = [always, ...tallies];
  const findings = flatten([...new Set(all.map((tally) => tally.findings))]);

  const atRow = puttingIn(task, numbers);
  const governing = governingChecks(findings, flatten(all.map(({ checks }) => checks)));
  const decisive = governing.reduce<Governing | undefined>(
    (found, next) => (isWorse(next, found) ? next : found),
    undefined,
  );
  const left = present(
    [untakenItem, envelopeItem, task.leftOpen].map((find) => find?.(tallies, task)),
  );
  const unchecked = flatten([
    uncoveredItems(tallies, joint, atRow),
    left.map(({ item }) => item),
    joint.nodes && unloadedItem(joint.nodes, loads),
  ]);
  const { open, closed, notes } = openItemsOf(unchecked, joint);
  const openForces = flatten(tallies.map(({ uncovered }) => uncovered.map(({ forces }) => forces)));

  return {
    status: decisive?.status ?? 'not-covered',
    complete: open.length === 0,
    utilisation: finiteOrNull(Math.max(...governing.map(({ utilisation }) => utilisation))),
    governingCheck: decisive?.finding.subject.id,
    governingRow: worst?.row,
    checks: governing.map((check) => checkOf(check, atRow)),
    values: valuesOf([...always.findings, ...(worst?.tally.findings ?? [])], atRow(worst?.row)),
    loads,
    rows: rowResults(tallies, always, open, loads, left),
    assumptions: assumptionsOf(findings, openForces),
    open,
    closed,
    external: externalOf(all, atRow),
    notes: [...notesOf(findings), ...notes],
  };
}
