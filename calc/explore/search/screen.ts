import type { Annex } from '@/model/annex';
import { parseJoint, type Joint } from '@/project/joint';
import { onlyUnder, rowsOf, unnamed } from '@/project/rows';
import { verifyJoint, type VerifiedJoint } from '@/project/verify';
import { heldTo } from './judging';

export interface Design extends VerifiedJoint {
  joint: Joint;
}

/** More would cost as much as they save. */
const MOST_WITNESSES = 3;

/** Undefined where the candidate cannot be built. */
export function designOf(candidate: unknown, annex: Annex): Design | undefined {
  const parsed = parseJoint(candidate);
  return parsed.ok ? { joint: parsed.value, ...verifyJoint(parsed.value, annex) } : undefined;
}

/**
 * A joint that does not pass some of its rows does not pass them all. So candidates are first tried
 * on the few rows that have sunk others, and only those that survive meet the whole table.
 */
export interface Screen {
  quick: (candidate: Joint) => Design | undefined;
  full: (candidate: Joint) => Design | undefined;
}

/** Its results are `heldTo` the greatest utilisation. */
export function screenFor(task: Joint, annex: Annex, maxUtilisation = 1): Screen {
  const judged = (candidate: Joint): Design | undefined => {
    const design = designOf(candidate, annex);
    return design && { ...design, result: heldTo(design.result, maxUtilisation) };
  };
  let witnesses = [verifyJoint(task, annex).result.governingRow ?? 0];
  return {
    quick: (candidate) => {
      const rows = rowsOf(candidate, annex);
      const few = witnesses.flatMap((row) => rows[row] ?? []).map(unnamed);
      return judged(onlyUnder(candidate, few));
    },
    full: (candidate) => {
      const design = judged(candidate);
      const row = design?.result.governingRow;
      if (row !== undefined && design?.result.status !== 'pass') {
        witnesses = [...new Set([row, ...witnesses])].slice(0, MOST_WITNESSES);
      }
      return design;
    },
  };
}
