import { parseJoint } from '@/project/joint';
import { placedJoint } from '../joint-choice';
import { digesting, type Digest } from '../summary/digest';
import { jsonIn, type Outline } from './outline';

/** How many joints the threads have taken between them. */
export const sharedCount = (): Int32Array =>
  new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

/** Reads and verifies joints from one end, until it meets the other thread. An invalid joint stops both. */
export function digestsFrom(
  end: 'first' | 'last',
  { head, joints }: Outline,
  taken: Int32Array,
): Digest[] {
  const digestOf = digesting(head);
  const digests: Digest[] = [];
  for (const { text, index } of end === 'first' ? joints : joints.toReversed()) {
    if (Atomics.add(taken, 0, 1) >= joints.length) break;
    const joint = parseJoint(jsonIn(text));
    if (joint.ok) digests.push(digestOf(placedJoint(joint.value, index)));
    else Atomics.store(taken, 0, joints.length);
  }
  return digests;
}
