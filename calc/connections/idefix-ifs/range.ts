import type { Range } from '@/calc/engine/range';
import type { IdefixIfs } from '@/model/connections/idefix-ifs/schema';
import { stainless } from '../gofix/range';
import { idefixIfsJobs } from './jobs';

export const idefixIfsRange: Range<IdefixIfs> = {
  jobs: idefixIfsJobs,
  connectors: [],
  fastenings: [stainless],
  family: () => 'IFS',
};
