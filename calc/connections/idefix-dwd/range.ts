import { offered, type Range } from '@/calc/engine/range';
import type { IdefixDwd } from '@/model/connections/idefix-dwd/schema';
import { stainless } from '../gofix/range';
import { idefixDwdJobs } from './jobs';

export const idefixDwdRange: Range<IdefixDwd> = {
  jobs: idefixDwdJobs,
  connectors: [offered('diameter')],
  fastenings: [stainless, offered('screwLength')],
  family: ({ diameter }) => String(diameter),
};
