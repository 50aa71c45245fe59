import type { Range } from '@/calc/engine/range';
import type { IdefixIfs } from '@/model/connections/idefix-ifs/schema';
import { stainless } from '../gofix/range';

export const idefixIfsRange: Range<IdefixIfs> = {
  connectors: [],
  fastenings: [stainless],
  family: () => 'IFS',
};
