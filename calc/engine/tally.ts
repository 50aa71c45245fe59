import type { LoadedLink } from './coverage';
import type { Finding } from './findings';
import { inRow, overRows, type Column } from './formula/columns';
import type { Quantity } from './formula/quantity';
import { notAbove, standingStatus, utilisationOf } from './judge';
import type { RowGroup } from './load-case';
import { worstStatus, type Status } from './result';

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
  /** The rows that break a rule whose limit follows the loads, each with its place in `rows`. */
  breaking?: Map<number, number>;
  /** Of a rule whose limit follows the loads, the peak is that of the limit. */
  utilisations: Map<Finding, Peak>;
  forces: Map<Quantity, Peak>;
  /** The links of the load path that carry force, and those that none of its checks covers. */
  links: LoadedLink[];
  uncovered: LoadedLink[];
  kmod: number;
  sustained: number;
}

/** What a verification says about one load case. */
export type Said = Pick<Tally, 'findings' | 'links' | 'uncovered' | 'kmod' | 'sustained'>;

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

/** Takes a least distance that follows the loads through the rows, and gives its peak. */
function holdAgainst(tally: Tally, measured: number, least: Column): Peak {
  tally.rows.forEach((row, index) => {
    if (!notAbove(inRow(least, index), measured)) (tally.breaking ??= new Map()).set(row, index);
  });
  // A limit that is no number breaks the rule, so it must not be passed over.
  const sound = typeof least === 'number' ? [least] : least;
  return peakOf(
    sound.map((value) => (Number.isNaN(value) ? Infinity : value)),
    tally.rows,
  );
}

export function tallyOf(said: Said, { rows, sizes }: Pick<RowGroup, 'rows' | 'sizes'>): Tally {
  const columnOf = overRows(sizes, rows.length);
  const tally: Tally = {
    findings: said.findings,
    links: said.links,
    uncovered: [],
    kmod: said.kmod,
    sustained: said.sustained,
    rows,
    greatest: new Array<number>(rows.length).fill(-Infinity),
    standing: 'pass',
    utilisations: new Map(),
    forces: new Map(),
  };
  const follow = (forces: Quantity[]): void =>
    forces.forEach((force) => tally.forces.set(force, peakOf(columnOf(force), rows)));
  for (const { forces } of said.uncovered) follow(forces);
  // A formula may make 0 of a force that acts, as one with no lever does.
  tally.uncovered = said.uncovered.filter(({ forces }) =>
    forces.some((force) => tally.forces.get(force)?.value !== 0),
  );
  for (const finding of tally.findings) {
    if (finding.kind === 'external') follow(finding.forces);
    if (finding.kind !== 'check') continue;
    const { comparison } = finding;
    if (comparison.kind === 'capacity') {
      const { action, resistance } = comparison;
      tally.utilisations.set(finding, takeThrough(tally, columnOf(action), columnOf(resistance)));
    } else if (comparison.kind === 'interaction') {
      tally.utilisations.set(finding, takeThrough(tally, columnOf(comparison.total), 1));
    } else if (comparison.kind === 'rule' && comparison.least?.dependsOnLoad) {
      const { measured, least } = comparison;
      tally.utilisations.set(finding, holdAgainst(tally, measured.value, columnOf(least)));
    } else {
      tally.standing = worstStatus([tally.standing, standingStatus(comparison)]);
    }
  }
  return tally;
}
