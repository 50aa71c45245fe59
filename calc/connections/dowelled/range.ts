import type { Range } from '@/calc/engine/range';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import { dowelledJobs } from './jobs';
import { layoutsFor, sizeOf } from './search/layouts';
import { variedIn } from './search/steps';

export const dowelledRange: Range<Dowelled> = {
  jobs: dowelledJobs,
  connectors: [],
  fastenings: [],
  laidOut: { paths: variedIn, layouts: layoutsFor },
  family: sizeOf,
};
