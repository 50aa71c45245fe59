import type { Annex } from '@/model/annex';
import { parseJoint, type Joint } from '@/model/joint';
import type { Message } from '@/model/message';
import { withValueAt, type Path } from '@/model/path';
import { isFault, withSampledLoads } from '../probing/trials';
import type { JointResult } from '../result';
import { verifyJoint } from '../verify';

/** A joint's status, with a failure split by its cause. */
export type Standing = 'pass' | 'overloaded' | 'broken' | 'not-covered';

/** How the joint fares with one value in a field. */
export interface Point {
  value: number;
  /** Undefined where it cannot be built. */
  standing?: Standing;
  utilisation: number | null;
  /** The title of the check behind the standing. */
  check?: Message;
}

/** The joint with that value and all its load rows. Undefined if it cannot be built. */
export function jointWith(joint: Joint, path: Path, value: number): Joint | undefined {
  const parsed = parseJoint(withValueAt(withSampledLoads(joint), path, value));
  return parsed.ok ? ({ ...parsed.value, loads: joint.loads } as Joint) : undefined;
}

function standingOf(result: JointResult): Pick<Point, 'standing' | 'check'> {
  const { status, checks, governingCheck } = result;
  const broken = checks.find((check) => check.status === 'fail' && isFault(check));
  if (broken) return { standing: 'broken', check: broken.title };
  return {
    standing: status === 'fail' ? 'overloaded' : status,
    check: checks.find(({ id }) => id === governingCheck)?.title,
  };
}

export function pointAt(joint: Joint, annex: Annex, path: Path, value: number): Point {
  const changed = jointWith(joint, path, value);
  if (!changed) return { value, utilisation: null };
  const { result } = verifyJoint(changed, annex);
  return { value, utilisation: result.utilisation, ...standingOf(result) };
}
