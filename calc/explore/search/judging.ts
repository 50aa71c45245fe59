import type { JointResult } from '@/calc/engine/result';

/**
 * The result as the search judges it: with each utilisation as a share of the greatest that the user
 * allows, and failing beyond that. It is never shown.
 */
export function heldTo(result: JointResult, most = 1): JointResult {
  if (most >= 1) return result;
  const held = <Judged extends Pick<JointResult, 'status' | 'utilisation'>>(one: Judged): Judged =>
    one.utilisation === null
      ? one
      : {
          ...one,
          utilisation: one.utilisation / most,
          status: one.utilisation > most ? 'fail' : one.status,
        };
  return { ...held(result), checks: result.checks.map(held) };
}

export const isUtilisationLimit = (value: number): boolean => value > 0 && value <= 1;
