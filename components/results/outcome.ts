import { governingCheckOf } from '@/calc/engine/result';
import { verdictLine, verdictOf, type Verdict } from '@/calc/engine/verdict';
import type { Annex } from '@/model/annex';
import { message, type Message } from '@/model/message';
import type { Joint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';
import { causeOfJoint, type Cause } from './cause';

/** All that a list shows of a result, so that 500 joints do not keep 500 assemblies. */
export interface Outcome {
  verdict: Verdict;
  /** The verdict in words, which name what is open. */
  line: Message;
  utilisation: number | null;
  cause: Cause;
  /** The title of the governing check. */
  check?: Message;
}

/** A joint that the engine throws on is not verified. */
export const MISHAP: Outcome = {
  verdict: 'not-covered',
  line: message('status.not-covered'),
  utilisation: null,
  cause: 'scope',
  check: message('mishap.title'),
};

export function outcomeOf(joint: Joint, annex: Annex, verify = verifyJoint): Outcome {
  try {
    const { result } = verify(joint, annex);
    return {
      verdict: verdictOf(result),
      line: verdictLine(result),
      utilisation: result.utilisation,
      cause: causeOfJoint(result),
      check: governingCheckOf(result)?.title,
    };
  } catch {
    return MISHAP;
  }
}
