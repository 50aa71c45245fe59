import { offered, type Range } from '@/calc/engine/range';
import type { Dowelled } from '@/model/connections/dowelled/schema';

export const dowelledRange: Range<Dowelled> = {
  connectors: [offered('fastener.d')],
  fastenings: [],
  family: ({ fastener }) => String(fastener.d),
};
