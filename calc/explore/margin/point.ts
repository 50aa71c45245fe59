import { governingCheckOf, type JointResult } from '@/calc/engine/result';
import { openLine, verdictOf } from '@/calc/engine/verdict';
import type { Annex } from '@/model/annex';
import type { Message } from '@/model/message';
import { withValueAt, type Path } from '@/model/path';
import type { Joint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';
import { isFault, parseEditedJoint } from '../probing/trials';

/** A joint's verdict, with a failure split by its cause. */
export type State = 'pass' | 'incomplete' | 'overloaded' | 'broken' | 'not-covered';

/** How the joint fares with one value in a field. */
export interface Point {
  value: number;
  /** Undefined where it cannot be built. */
  state?: State;
  utilisation: number | null;
  /** The title of the check behind the state, or what is open. */
  check?: Message;
}

/** The joint with that value and all its load rows. Undefined if it cannot be built. */
export function jointWith(joint: Joint, path: Path, value: number): Joint | undefined {
  const parsed = parseEditedJoint(withValueAt(joint, path, value));
  return parsed.ok ? parsed.value : undefined;
}

function stateOf(result: JointResult): Pick<Point, 'state' | 'check'> {
  const verdict = verdictOf(result);
  const broken = result.checks.find((check) => check.status === 'fail' && isFault(check));
  if (broken) return { state: 'broken', check: broken.title };
  if (verdict === 'incomplete') return { state: verdict, check: result.open.map(openLine)[0] };
  return {
    state: verdict === 'fail' ? 'overloaded' : verdict,
    check: governingCheckOf(result)?.title,
  };
}

export function pointAt(joint: Joint, annex: Annex, path: Path, value: number): Point {
  const changed = jointWith(joint, path, value);
  if (!changed) return { value, utilisation: null };
  const { result } = verifyJoint(changed, annex);
  return { value, utilisation: result.utilisation, ...stateOf(result) };
}
