import { flatten } from '@/model/lists';
import { inRow, overRows, type Column } from '../formula/columns';
import type { Quantity } from '../formula/quantity';
import { worstStatus, type Status } from '../result';
import type { Finding, Findings } from './findings';
import { standingStatus, utilisationOf } from './judge';
import type { RowGroup } from './load-case';

/** The greatest value that a figure takes, and the first row in which it does. */
export interface Peak {
  value: number;
  row: number;
}

/** The findings of one load case, taken through its rows. */
export interface Tally {
  findings: Finding[];
  /** The indices of its rows. None for what holds whatever the loads are. */
  rows: number[];
  /** The greatest utilisation in each of them, which is −∞ where no check has one. */
  greatest: number[];
  /** The worst of its rules and of what it leaves uncovered. */
  standing: Status;
  utilisations: Map<Finding, Peak>;
  forces: Map<Quantity, Peak>;
}

export function peakOf(column: Column, rows: number[]): Peak {
  let [value, place] = [-Infinity, 0];
  for (let index = 0; index < rows.length; index++) {
    const here = inRow(column, index);
    if (here > value) {
      value = here;
      place = index;
    }
  }
  return { value, row: rows[place] ?? 0 };
}

/** Takes a check through the rows, raising their greatest utilisations, and gives its own peak. */
function takeThrough({ rows, greatest }: Tally, action: Column, resistance: Column): Peak {
  let [value, place] = [-Infinity, 0];
  for (let index = 0; index < rows.length; index++) {
    const here = utilisationOf(inRow(action, index), inRow(resistance, index));
    if (here > inRow(greatest, index)) greatest[index] = here;
    if (here > value) {
      value = here;
      place = index;
    }
  }
  return { value, row: rows[place] ?? 0 };
}

export function tallyOf(found: Findings, { rows, sizes }: Pick<RowGroup, 'rows' | 'sizes'>): Tally {
  const columnOf = overRows(sizes, rows.length);
  const tally: Tally = {
    findings: flatten(found),
    rows,
    greatest: new Array<number>(rows.length).fill(-Infinity),
    standing: 'pass',
    utilisations: new Map(),
    forces: new Map(),
  };
  for (const finding of tally.findings) {
    if (finding.kind === 'external') {
      for (const force of finding.forces) tally.forces.set(force, peakOf(columnOf(force), rows));
    }
    if (finding.kind !== 'check') continue;
    const { comparison } = finding;
    if (comparison.kind === 'capacity') {
      const { action, resistance } = comparison;
      tally.utilisations.set(finding, takeThrough(tally, columnOf(action), columnOf(resistance)));
    } else if (comparison.kind === 'interaction') {
      tally.utilisations.set(finding, takeThrough(tally, columnOf(comparison.total), 1));
    } else {
      tally.standing = worstStatus([tally.standing, standingStatus(comparison)]);
    }
  }
  return tally;
}
