import { idsOf, type Assembly } from '@/geometry/assembly';
import type { Check } from './result';

/**
 * Completes what a check concerns. A connector holds by its nails or screws, so its capacity is
 * theirs too; and a rule that names no offender is about all of them.
 */
export function withFasteners(check: Check, { parts, fasteners }: Assembly): Check {
  const { kind } = check.comparison;
  const isOfConnector = parts.some(
    ({ id, role }) => role === 'connector' && check.parts.includes(id),
  );
  const concernsAll =
    kind === 'rule' ? check.parts.length === 0 && check.status === 'pass' : isOfConnector;
  if (!concernsAll) return check;
  const driven = fasteners.filter((fastener) => ['nail', 'screw'].includes(fastener.kind));
  return { ...check, parts: [...new Set([...check.parts, ...idsOf(driven)])] };
}
