import { PULL, SHEAR_EITHER_WAY, type Role } from '@/calc/engine/job';
import { radialForm } from '@/model/connections/radial/form';
import type { Radial } from '@/model/connections/radial/schema';

export const radialJobs: Role<Radial>[] = [
  {
    job: 'tie',
    // Only in end grain does direction 1 run along the member.
    taskOf: ({ member, grainAngle, joinedTo, endDistance }) =>
      grainAngle === 0
        ? { member, support: joinedTo.kind === 'steel' ? 'steel' : 'other', endDistance }
        : undefined,
    senses: () => ({ F1: PULL, F23: SHEAR_EITHER_WAY, F45: { means: 'lateral', sign: 'either' } }),
    jointsFor: ({ member }) => [{ ...radialForm.example, member }],
  },
];
