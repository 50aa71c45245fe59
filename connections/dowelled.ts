import { dowelledFastenerForces } from '@/calc/connections/dowelled/fastener-forces';
import { dowelledRange } from '@/calc/connections/dowelled/range';
import { verifyDowelled } from '@/calc/connections/dowelled/verify';
import { assembleDowelled } from '@/geometry/connections/dowelled/assemble';
import { words } from '@/locales/connections/dowelled/en';
import { dowelledForm } from '@/model/connections/dowelled/form';
import { dowelledSchema } from '@/model/connections/dowelled/refusals';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import type { ConnectionType } from './connection-type';

export const dowelled: ConnectionType<Dowelled> = {
  ...dowelledForm,
  schema: dowelledSchema,
  assemble: assembleDowelled,
  verify: verifyDowelled,
  hasDirectedRules: true,
  fastenerForces: dowelledFastenerForces,
  range: dowelledRange,
  words,
  translations: {
    de: () => import('@/locales/connections/dowelled/de'),
    it: () => import('@/locales/connections/dowelled/it'),
    el: () => import('@/locales/connections/dowelled/el'),
  },
};
