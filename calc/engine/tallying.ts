import { ec5 } from '@/catalog/source';
import type { Assembly } from '@/geometry/assembly';
import type { ByOthers } from '@/model/by-others';
import { flatten } from '@/model/lists';
import { message } from '@/model/message';
import { asking, type Said } from './asking';
import { notCovered, subject, type Findings } from './findings';
import { groupRows, throughRows, type Loading, type Numbers } from './load-case';
import type { LeftOpen } from './open-items';
import { partedByReading } from './reading';
import { emptyTally, fillIn, type Tally } from './tally';
import { kmodIn, sustainedIn } from './timing';
import type { RowReading, Verification } from './verifier';

/* From a verification and its load rows to their tallies. */

export interface Task extends Loading {
  joint: ByOthers & { nodes?: readonly string[] };
  assembly: Assembly;
  leftOpen?: (tallies: Tally[], task: Task) => LeftOpen | undefined;
}

/** A longer group is quicker alone, where its k_mod is one number and not a column. */
const MOST_ROWS_JOINED = 100;

/** One for each group of rows. The short ones of a load case are worked out together. */
export function talliesOf(
  verification: Verification<string>,
  task: Task,
  numbers: Numbers,
  readings?: RowReading[],
): Tally[] {
  const { loads, columns, serviceClass } = task;
  const saidUnder = asking(verification, task);
  const cases = new Map<Said | Tally, [Tally, ...Tally[]]>();
  const groups = groupRows(loads, columns);
  const parted = readings
    ? flatten(groups.map((one) => partedByReading(one, loads, readings)))
    : groups;
  const all = parted.map((group) => {
    const { rows, first } = group;
    const said = saidUnder(group);
    const tally = emptyTally(said, {
      rows,
      kmod: kmodIn(first, serviceClass),
      sustained: sustainedIn(first),
    });
    const key = rows.length > MOST_ROWS_JOINED ? tally : said;
    const joined = cases.get(key);
    if (joined) joined.push(tally);
    else cases.set(key, [tally]);
    return tally;
  });
  for (const tallies of cases.values()) {
    const rows = new Array<number>().concat(...tallies.map((tally) => tally.rows));
    fillIn({ tallies, columnOf: throughRows(rows, numbers) });
  }
  return all;
}

export function tallyOfAlways(always: Findings, { loads }: Task): Tally {
  const findings = flatten([
    always,
    loads.length === 0 && notCovered(subject('loads', ec5('2.2')), message('scope.noLoads')),
  ]);
  const tally = emptyTally(
    { findings, links: [], uncovered: [] },
    { rows: [], kmod: 1, sustained: 0 },
  );
  fillIn({
    tallies: [tally],
    columnOf: () => {
      throw new Error('A capacity check or a force belongs in underLoad');
    },
  });
  return tally;
}
