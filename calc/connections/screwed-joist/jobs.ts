import { SHEAR, SHEAR_EITHER_WAY, type Role } from '@/calc/engine/job';
import { screwedJoistForm } from '@/model/connections/screwed-joist/form';
import type { ScrewedJoist } from '@/model/connections/screwed-joist/schema';
import { message } from '@/model/message';

const { example } = screwedJoistForm;

export const screwedJoistJobs: Role<ScrewedJoist>[] = [
  {
    job: 'joist',
    start: {
      ...example,
      support: { ...example.support, h: 400 },
      loads: [{ name: 'LC1', duration: 'medium', V: 10 }],
    },
    taskOf: ({ member, support }) => ({ member, support }),
    senses: ({ eitherWay }) => ({ V: eitherWay ? SHEAR_EITHER_WAY : SHEAR }),
    jointsFor({ member, support }, loaded) {
      if (typeof support !== 'object') return message('search.lost.header');
      const eitherWay = loaded.some(({ sign }) => sign === 'either');
      return [{ ...example, member, support, ...(eitherWay && { eitherWay }) }];
    },
  },
];
