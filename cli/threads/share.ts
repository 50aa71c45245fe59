import { parseJoint } from '@/project/joint';
import type { ProjectHead } from '@/project/project';
import { typeIn } from '@/project/registry';
import { placedJoint } from '../joint-choice';
import { digesting, type Digest } from '../summary/digest';

/** How many joints the threads have taken between them. */
export const sharedCount = (): Int32Array =>
  new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

/**
 * Reads and verifies joints from one end, until it meets the other thread. They go by type, so that
 * V8 warms up to most types in one thread only. An invalid joint stops both threads.
 */
export function digestsFrom(
  end: 'first' | 'last',
  project: ProjectHead,
  taken: Int32Array,
): Digest[] {
  const byType = project.joints
    .map((input, index) => ({ input, index, type: typeIn(input) }))
    .sort((a, b) => Number(a.type > b.type) - Number(a.type < b.type));
  const digestOf = digesting(project);
  const digests: Digest[] = [];
  for (const { input, index } of end === 'first' ? byType : byType.reverse()) {
    if (Atomics.add(taken, 0, 1) >= byType.length) break;
    const joint = parseJoint(input);
    if (joint.ok) digests.push(digestOf(placedJoint(joint.value, index)));
    else Atomics.store(taken, 0, byType.length);
  }
  return digests;
}
