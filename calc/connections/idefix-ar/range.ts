import { offered, type Range } from '@/calc/engine/range';
import type { IdefixAr } from '@/model/connections/idefix-ar/schema';
import { boltClass, stainless } from '../gofix/range';

export const idefixArRange: Range<IdefixAr> = {
  connectors: [offered('pattern'), offered('boltDiameter')],
  fastenings: [stainless, offered('screwLength'), boltClass],
  family: ({ pattern }) => pattern,
};
