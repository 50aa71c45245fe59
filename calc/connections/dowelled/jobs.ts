import { PULL, type Role, type Task } from '@/calc/engine/job';
import { dowelledForm } from '@/model/connections/dowelled/form';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import { plateSizesOf } from '@/model/connections/dowelled/sizes';

const { example } = dowelledForm;

/** Only a plate that leaves the member's end makes it a tie to steel. */
function tieOf(joint: Dowelled): Task | undefined {
  const { member, plate, second } = joint;
  if (!plate) return second?.angle === 0 ? { member, support: 'other' } : undefined;
  if (plateSizesOf(joint, plate).direction !== 'end') return undefined;
  return { member, support: plate.far?.kind === 'mirrored' ? 'other' : 'steel' };
}

export const dowelledJobs: Role<Dowelled>[] = [
  {
    job: 'tie',
    start: { ...example, loads: [{ name: 'LC1', duration: 'medium', N: 40, V: 0, M: 0 }] },
    taskOf: tieOf,
    // V acts at the centroid of the group. At the member's end it would bring a moment with it.
    senses: () => ({ N: PULL }),
    jointsFor: ({ member }) => [{ ...example, member }],
  },
];
