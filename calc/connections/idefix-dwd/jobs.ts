import { sectionOf, type Role } from '@/calc/engine/job';
import { idefixDwdForm } from '@/model/connections/idefix-dwd/form';
import type { IdefixDwd } from '@/model/connections/idefix-dwd/schema';

export const idefixDwdJobs: Role<IdefixDwd>[] = [
  {
    job: 'panels',
    start: idefixDwdForm.example,
    taskOf: ({ member }) => ({ member: sectionOf(member), support: 'other' }),
    senses: () => ({}),
  },
];
