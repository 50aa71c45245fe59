import type { Said } from './asking';
import type { Finding } from './findings';
import { inRow, type Column } from './formula/columns';
import type { Quantity } from './formula/quantity';
import { notAbove, standingStatus, statusAt, utilisationOf } from './judge';
import { rankedRule, type CheckFinding, type Governing } from './ranking';
import { worstStatus, type Status } from './result';

/** The greatest value that a figure takes, and the first row in which it does. */
export interface Peak {
  value: number;
  row: number;
}

/** Some rows with one k_mod and α_sus. What holds whatever the loads are has none. */
export interface Rows {
  /** Their indices. */
  rows: number[];
  kmod: number;
  sustained: number;
}

/** The findings of a load case, taken through some of its rows. */
export interface Tally extends Said, Rows {
  /** The greatest utilisation in each row, which is −∞ where no check has one. */
  greatest: number[];
  /** The worst of the rules and of what is not covered. */
  standing: Status;
  /** The rows that break a rule whose limit follows the loads, each with its place in `rows`. */
  breaking: Map<number, number> | undefined;
  /** The checks that are at their worst in these rows, of all that were worked out together. */
  checks: Governing[];
  external: (Finding & { kind: 'external' })[];
  forces: Map<Quantity, Peak>;
}

/** Of the rows that lie in a column from the place `start` on. */
export function peakOf(column: Column, rows: number[], start = 0): Peak {
  let value = -Infinity;
  let place = 0;
  for (let index = 0; index < rows.length; index++) {
    const here = inRow(column, start + index);
    if (here > value) {
      value = here;
      place = index;
    }
  }
  return { value, row: rows[place] ?? 0 };
}

/** Some tallies of one load case, and how a quantity goes through all their rows in turn. */
interface Case {
  tallies: [Tally, ...Tally[]];
  columnOf: (quantity: Quantity) => Column;
}

/** The peak of a figure that is worked out for each row, with the tally in which it lies. */
function peakThrough(
  { tallies }: Case,
  figureIn: (place: number, tally: Tally, index: number) => number,
): Peak & { tally: Tally } {
  const peak = { value: -Infinity, row: tallies[0].rows[0] ?? 0, tally: tallies[0] };
  let place = 0;
  for (const tally of tallies) {
    for (let index = 0; index < tally.rows.length; index++) {
      const value = figureIn(place++, tally, index);
      if (value <= peak.value) continue;
      peak.value = value;
      peak.row = tally.rows[index] ?? 0;
      peak.tally = tally;
    }
  }
  return peak;
}

/** Raises the rows' greatest utilisations. */
function takeThrough(
  within: Case,
  finding: CheckFinding,
  action: Column,
  resistance: Column,
): void {
  const { value, row, tally } = peakThrough(within, (place, { greatest }, index) => {
    const here = utilisationOf(inRow(action, place), inRow(resistance, place));
    if (here > inRow(greatest, index)) greatest[index] = here;
    return here;
  });
  tally.checks.push({ finding, status: statusAt(value), utilisation: value, row });
}

/** Holds a measure against a least value that follows the loads. */
function holdAgainst(within: Case, finding: CheckFinding, measured: number, least: Column): void {
  const { value, row, tally } = peakThrough(within, (place, own, index) => {
    const here = inRow(least, place);
    if (!notAbove(here, measured)) (own.breaking ??= new Map()).set(own.rows[index] ?? 0, index);
    // A limit that is no number breaks the rule, so it must not be passed over.
    return Number.isNaN(here) ? Infinity : here;
  });
  tally.checks.push(rankedRule(finding, row, value));
}

function judge(within: Case, finding: CheckFinding): void {
  const { tallies, columnOf } = within;
  const { comparison } = finding;
  if (comparison.kind === 'capacity') {
    takeThrough(within, finding, columnOf(comparison.action), columnOf(comparison.resistance));
  } else if (comparison.kind === 'interaction') {
    takeThrough(within, finding, columnOf(comparison.total), 1);
  } else if (comparison.kind === 'rule' && comparison.least?.follows) {
    holdAgainst(within, finding, comparison.measured.value, columnOf(comparison.least));
  } else {
    tallies[0].checks.push(rankedRule(finding, tallies[0].rows[0]));
    const status = standingStatus(comparison);
    if (status === 'pass') return;
    for (const tally of tallies) tally.standing = worstStatus([tally.standing, status]);
  }
}

function follow({ tallies, columnOf }: Case, forces: Quantity[]): void {
  for (const force of forces) {
    let start = 0;
    for (const tally of tallies) {
      tally.forces.set(force, peakOf(columnOf(force), tally.rows, start));
      start += tally.rows.length;
    }
  }
}

export const emptyTally = (said: Said, { rows, kmod, sustained }: Rows): Tally => ({
  findings: said.findings,
  links: said.links,
  uncovered: said.uncovered,
  rows,
  kmod,
  sustained,
  greatest: rows.map(() => -Infinity),
  standing: 'pass',
  breaking: undefined,
  checks: [],
  external: [],
  forces: new Map(),
});

/** Fills in the empty tallies of one load case. */
export function fillIn(within: Case): void {
  const { findings, uncovered } = within.tallies[0];
  const external = findings.filter((finding) => finding.kind === 'external');
  for (const { forces } of [...uncovered, ...external]) follow(within, forces);
  for (const tally of within.tallies) {
    tally.external = external;
    // A formula may make 0 of a force that acts, as one with no lever does.
    tally.uncovered = uncovered.filter(({ forces }) =>
      forces.some((force) => tally.forces.get(force)?.value !== 0),
    );
  }
  for (const finding of findings) if (finding.kind === 'check') judge(within, finding);
}
