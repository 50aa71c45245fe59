import { verdictOf, type Verdict } from '@/calc/engine/verdict';
import type { Annex } from '@/model/annex';
import { message } from '@/model/message';
import type { Problem } from '@/model/problems';
import type { Joint } from '@/project/joint';
import type { Project } from '@/project/project';
import { verifyJoint } from '@/project/verify';

/** What the sender saw. Anyone can write it, so it serves to warn and is never a result. */
export interface Sent {
  engineId?: string;
  /** One for each joint. The first links have none, and no `engineId`. */
  verdicts?: Verdict[];
}

/** The editor writes its link after each edit, which replaces one joint object alone. */
const known = new WeakMap<Joint, { annex: Annex; verdict: Verdict }>();

/** A joint that the engine throws on is not verified. */
function verify(joint: Joint, annex: Annex): Verdict {
  try {
    return verdictOf(verifyJoint(joint, annex).result);
  } catch {
    return 'not-covered';
  }
}

function verdictToday(joint: Joint, annex: Annex): Verdict {
  const entry = known.get(joint);
  const verdict = entry?.annex === annex ? entry.verdict : verify(joint, annex);
  known.set(joint, { annex, verdict });
  return verdict;
}

export const verdictsOf = ({ joints, annex }: Project): Verdict[] =>
  joints.map((joint) => verdictToday(joint, annex));

/** A line for each joint whose verdict is no longer the one that was sent. */
export const changedVerdicts = ({ joints, annex }: Project, sent?: Sent): Problem[] =>
  joints.flatMap((joint, index) => {
    const then = sent?.verdicts?.[index];
    if (!then) return [];
    const today = verdictToday(joint, annex);
    if (today === then) return [];
    const reason = message('revised.joint', {
      name: joint.name,
      today: message(`status.${today}`),
      then: message(`status.${then}`),
    });
    return [{ path: '', reason }];
  });
