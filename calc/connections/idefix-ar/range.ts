import { offered, type Range } from '@/calc/engine/range';
import type { IdefixAr } from '@/model/connections/idefix-ar/schema';
import { boltClass, stainless } from '../gofix/range';
import { idefixArJobs } from './jobs';

export const idefixArRange: Range<IdefixAr> = {
  jobs: idefixArJobs,
  connectors: [offered('pattern'), offered('boltDiameter')],
  fastenings: [stainless, offered('screwLength'), boltClass],
  family: ({ pattern }) => pattern,
};
