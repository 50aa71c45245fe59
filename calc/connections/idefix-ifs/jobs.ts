import type { Role } from '@/calc/engine/job';
import { idefixIfsForm } from '@/model/connections/idefix-ifs/form';
import type { IdefixIfs } from '@/model/connections/idefix-ifs/schema';
import { hanger } from '../side-grain/job';

export const idefixIfsJobs: Role<IdefixIfs>[] = [hanger(idefixIfsForm.example)];
