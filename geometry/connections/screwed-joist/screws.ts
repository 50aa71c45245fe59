import { articleNamed, IDLE_THREAD } from '@/catalog/connections/screwed-joist/screws';
import type { Fastener, Part } from '@/geometry/assembly';
import { penetrationOf, type Stretch } from '@/geometry/passage';
import { advance, distance, toRadians, type Vec3 } from '@/geometry/vector';
import {
  crossOffsetOf,
  entryOf,
  spacingOf,
  type ScrewedJoist,
} from '@/model/connections/screwed-joist/schema';
import { message } from '@/model/message';

/* The joint is the plane X = 0, with the joist towards −X. Both tops lie at Z = 0. */

/** A hanger is driven from the header and is pulled by a downward load. A prop is driven from the joist. */
export type Duty = 'hanger' | 'prop';

export const dutiesOf = ({ arrangement }: ScrewedJoist): Duty[] =>
  arrangement === 'crossed' ? ['hanger', 'prop'] : ['hanger'];

/** Where its axis meets the top. */
export const entryPointOf = ({ head, axis }: Fastener): Vec3 =>
  advance(head, axis, -head[2] / axis[2]);

/** From the front to the back. */
export function screwsOf(joint: ScrewedJoist, duty: Duty): Fastener[] {
  const { size, length } = articleNamed(joint.screw);
  const side = duty === 'hanger' ? 1 : -1;
  const angle = toRadians(joint.angle);
  const axis: Vec3 = [-side * Math.cos(angle), 0, -Math.sin(angle)];
  const [entry, spacing, offset] = [entryOf(joint), spacingOf(joint), crossOffsetOf(joint) / 2];
  return Array.from({ length: joint.count }, (_, index) => {
    const y = (index - (joint.count - 1) / 2) * spacing - side * offset;
    return {
      id: `${duty}-${index + 1}`,
      name: message('part.screw'),
      article: `${size.name}x${length}`,
      kind: 'screw',
      head: advance([side * entry, y, 0], axis, joint.sink),
      axis,
      d: size.d,
      length,
      thread: length - IDLE_THREAD.end,
      headShape: 'cylinder',
      headDiameter: size.head,
      setting: joint.sink > 0 ? [message('joist.setting.sunk', { sink: joint.sink })] : undefined,
    };
  });
}

/** The thread that counts in a member. It has no length where there is none. */
export function countedThread(screw: Fastener, part: Part): Stretch {
  // One screw stands for all, wherever it lies across the width.
  const inPlane = penetrationOf({ ...screw, head: [screw.head[0], 0, screw.head[2]] }, part);
  const [from, to] = [inPlane.from, inPlane.to].map(([x, , z]): Vec3 => [x, screw.head[1], z]) as [
    Vec3,
    Vec3,
  ];
  const startsAtJoint = Math.abs(from[0]) < Math.abs(to[0]);
  const { end, joint } = IDLE_THREAD;
  if (distance(from, to) <= end + joint) return { from, to: from };
  return {
    from: advance(from, screw.axis, startsAtJoint ? joint : end),
    to: advance(to, screw.axis, startsAtJoint ? -end : -joint),
  };
}
