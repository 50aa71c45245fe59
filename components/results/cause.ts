import { statusAt } from '@/calc/engine/judge';
import { SEVERITY, type Check, type JointResult, type RowResult } from '@/calc/engine/result';

export const isCapacity = ({ comparison: { kind } }: Check): boolean =>
  kind === 'capacity' || kind === 'interaction';

export const worstFirst = (checks: Check[]): Check[] =>
  checks.toSorted((a, b) => SEVERITY[b.status] - SEVERITY[a.status]);

/** What decides a status: the utilisation, a broken rule, or the scope of the source. */
export type Cause = 'load' | 'rule' | 'scope';

export function causeOfJoint(result: JointResult): Cause {
  if (result.status === 'not-covered') return 'scope';
  const overloaded = result.checks.some((check) => check.status === 'fail' && isCapacity(check));
  return result.status === 'pass' || overloaded ? 'load' : 'rule';
}

export function causeOfRow({ status, utilisation }: RowResult, result: JointResult): Cause {
  if (status === 'not-covered') return 'scope';
  if (status === 'pass') return 'load';
  // A row without a figure meets no resistance, or could not be worked out.
  if (utilisation === null) return causeOfJoint(result);
  return statusAt(utilisation) === 'fail' ? 'load' : 'rule';
}
