import { present } from '@/model/lists';
import type { Finding } from './findings';
import { notAbove, standingStatus } from './judge';
import { SEVERITY, type Status } from './result';

/* Which of the checks with one id is shown. */

export interface Ranked {
  status: Status;
  /** −∞ where there is none. */
  utilisation: number;
}

export const isWorse = (a: Ranked, b: Ranked | undefined): boolean =>
  !b ||
  (a.status === b.status ? a.utilisation > b.utilisation : SEVERITY[a.status] > SEVERITY[b.status]);

export type CheckFinding = Finding & { kind: 'check' };

export interface Governing extends Ranked {
  finding: CheckFinding;
  row?: number;
  /** Of a rule on several measures: the greatest limit of each. */
  limits?: Record<string, number>;
  /** Of such a rule: by how much the measure falls short of its limit. */
  shortfall?: number;
}

/** A rule, or what is not covered. A least value that follows the loads is given at its greatest. */
export function rankedRule(finding: CheckFinding, row?: number, greatestLeast?: number): Governing {
  const { comparison, subject } = finding;
  const utilisation = -Infinity;
  const hasMargin = greatestLeast !== undefined || subject.isOnSeveral;
  if (comparison.kind !== 'rule' || !comparison.least || !hasMargin) {
    return { finding, status: standingStatus(comparison), utilisation, row };
  }
  const { value, measure } = comparison.measured;
  const least = greatestLeast ?? comparison.least.value;
  return {
    finding,
    status: notAbove(least, value) ? 'pass' : 'fail',
    utilisation,
    row,
    shortfall: least - value,
    limits: measure === undefined ? {} : { [measure]: least },
  };
}

/** The worse of two findings with one id. Of rules that fare alike, that is the tighter. */
function worseOf(known: Governing, next: Governing): Governing {
  if (!known.limits || !next.limits) return isWorse(next, known) ? next : known;
  const limits = { ...known.limits };
  for (const [measure, least] of Object.entries(next.limits)) {
    limits[measure] = Math.max(least, limits[measure] ?? least);
  }
  return { ...((next.shortfall ?? 0) > (known.shortfall ?? 0) ? next : known), limits };
}

/** For each id, in the order of the findings, the check at its worst. Of equals, the first is taken. */
export function governingChecks(findings: Finding[], ranked: Governing[]): Governing[] {
  const worst = new Map<string, Governing | undefined>();
  for (const found of findings) if (found.kind === 'check') worst.set(found.subject.id, undefined);
  for (const next of ranked) {
    const known = worst.get(next.finding.subject.id);
    worst.set(next.finding.subject.id, known ? worseOf(known, next) : next);
  }
  return present([...worst.values()]);
}
