import type { Annex } from '@/model/annex';
import type { Joint } from '@/project/joint';
import { verifyJoint, type VerifiedJoint } from '@/project/verify';
import { activeJoint, type Snapshot } from './store';

/** Room for a search's designs. The undo history holds 200 joints, but must not hold their results. */
const MOST_KEPT = 16;

/** The one last asked for comes last. */
const kept = new Map<Joint, { annex: Annex; verification: VerifiedJoint }>();

/** An edit replaces one joint object, so only that joint is verified again. */
export function verificationOf(joint: Joint, annex: Annex): VerifiedJoint {
  const entry = kept.get(joint);
  const verification = entry?.annex === annex ? entry.verification : verifyJoint(joint, annex);
  kept.delete(joint);
  kept.set(joint, { annex, verification });
  const [oldest] = kept.keys();
  if (oldest && kept.size > MOST_KEPT) kept.delete(oldest);
  return verification;
}

export const activeResult = (state: Snapshot): VerifiedJoint['result'] =>
  verificationOf(activeJoint(state), state.project.annex).result;
