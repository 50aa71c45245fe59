import type { Role } from '@/calc/engine/job';
import { idefixArForm } from '@/model/connections/idefix-ar/form';
import type { IdefixAr } from '@/model/connections/idefix-ar/schema';
import { hanger } from '../side-grain/job';

const { example } = idefixArForm;

export const idefixArJobs: Role<IdefixAr>[] = [
  { ...hanger(example), start: { ...example, member: { ...example.member, b: 200, h: 160 } } },
];
