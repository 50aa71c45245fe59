import { ec5 } from '@/catalog/source';
import type { Assembly } from '@/geometry/assembly';
import type { ByOthers } from '@/model/by-others';
import { flatten } from '@/model/lists';
import { message } from '@/model/message';
import { remembering } from '@/model/remembering';
import type { LoadRow } from '@/model/schema';
import { loadedLinks, uncoveredLinks } from './coverage';
import { envelopeItem, ENVELOPES } from './envelopes';
import { notCovered, subject } from './findings';
import { underForces } from './formula/loaded';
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
import {
  forceSizes,
  forcesOf,
  groupRows,
  signsOf,
  timingKeyOf,
  timingOf,
  type Loading,
  type RowGroup,
} from './load-case';
import { openItemsOf, uncoveredItems } from './open-items';
import { partedByReading } from './reading';
import { worstStatus, type JointResult, type OpenItem, type RowResult } from './result';
import { peakOf, tallyOf, type Said, type Tally } from './tally';
import { unloadedItem } from './unloaded-nodes';
import { hasUntaken, UNTAKEN, untakenItem } from './untaken';
import type { Verification } from './verifier';

/** No row shows green on a joint that breaks a rule whatever its loads are. */
function rowResults(
  tallies: Tally[],
  always: Tally,
  open: OpenItem[],
  loads: readonly LoadRow[],
): RowResult[] {
  const results = new Array<RowResult>(loads.length);
  const isOpen = (id: string): boolean => open.some((item) => item.id === id);
  const leavesForces = isOpen(UNTAKEN) ? loads.map(hasUntaken) : [];
  const leavesMixes = isOpen(ENVELOPES) ? loads.map(({ envelope }) => envelope) : [];
  for (const { rows, greatest, standing, breaking, uncovered } of tallies) {
    const isCovered = !uncovered.some(({ id }) => isOpen(id));
    const atBest = worstStatus([standing, always.standing]);
    rows.forEach((row, index) => {
      const utilisation = greatest[index] ?? NaN;
      const status = statusAt(utilisation) === 'fail' || breaking?.has(row) ? 'fail' : atBest;
      const complete = isCovered && !leavesForces[row] && !leavesMixes[row];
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

export interface Task extends Loading {
  joint: ByOthers & { nodes?: readonly string[] };
  assembly: Assembly;
}

/** Load cases share what follows from their signs alone, and what follows from their timing alone. */
function asking(verification: Verification<string>, task: Task): (group: RowGroup) => Said {
  const bySigns = remembering(
    ({ first, reading }: RowGroup) => {
      const forces = forcesOf(first, task.columns, reading);
      return { forces, links: loadedLinks(verification.path(forces), forces, task) };
    },
    ({ first, reading }) => {
      const signs = signsOf(first, task.columns);
      return reading ? `${signs} ${reading.traits.join()}` : signs;
    },
  );
  const byTiming = remembering((row: LoadRow) => timingOf(row, task), timingKeyOf);
  return (group) => {
    const { forces, links } = bySigns(group);
    const { sign, size, positive, negative, has, figure } = forces;
    const { duration, isLasting, kmod, sustained, design } = byTiming(group.first);
    const load = {
      sign,
      size,
      positive,
      negative,
      has,
      figure,
      duration,
      isLasting,
      kmod,
      sustained,
      design,
    };
    const findings = flatten(verification.underLoad(load));
    const uncovered = uncoveredLinks(links, findings);
    return { findings, links, uncovered, kmod: kmod.value, sustained: sustained.value };
  };
}

/** Takes a verification through every load row, and keeps the worst of each check. */
export function run(verification: Verification<string>, task: Task): JointResult {
  const { joint, loads, columns } = task;
  const unloaded = flatten([
    verification.always,
    loads.length === 0 && notCovered(subject('loads', ec5('2.2')), message('scope.noLoads')),
  ]);
  const always = tallyOf(
    { findings: unloaded, links: [], uncovered: [], kmod: 1, sustained: 0 },
    { rows: [], sizes: [] },
  );
  if (always.utilisations.size > 0 || always.forces.size > 0) {
    throw new Error('A capacity check or a force belongs in underLoad');
  }
  const saidUnder = asking(verification, task);
  const { read } = verification;
  const tallies = groupRows(loads, columns)
    .flatMap((group) => (read ? partedByReading(group, loads, read) : group))
    .map((group) => tallyOf(saidUnder(group), group));
  const worst = worstRow(tallies);
  const all = [always, ...tallies];
  const findings = flatten(all.map((tally) => tally.findings));

  const atRow: AtRow = remembering((row: number | undefined) => {
    const load = row === undefined ? undefined : loads[row];
    if (!load) return underForces([]);
    return underForces([
      ...forceSizes(load, columns),
      ...Object.values(read?.(load, loads).figures ?? {}),
    ]);
  });
  const governing = governingChecks(all);
  const decisive = governing.reduce<Governing | undefined>(
    (found, next) => (isWorse(next, found) ? next : found),
    undefined,
  );
  const unchecked = flatten([
    uncoveredItems(tallies, joint, atRow),
    untakenItem(tallies, task),
    envelopeItem(tallies, task),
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
    rows: rowResults(tallies, always, open, loads),
    assumptions: assumptionsOf(findings, openForces),
    open,
    closed,
    external: externalOf(all, atRow),
    notes: [...notesOf(findings), ...notes],
  };
}
