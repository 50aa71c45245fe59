import { screwedJoistRange } from '@/calc/connections/screwed-joist/range';
import { verifyScrewedJoist } from '@/calc/connections/screwed-joist/verify';
import { assembleScrewedJoist } from '@/geometry/connections/screwed-joist/assemble';
import { words } from '@/locales/connections/screwed-joist/en';
import { screwedJoistForm } from '@/model/connections/screwed-joist/form';
import { screwedJoistSchema, type ScrewedJoist } from '@/model/connections/screwed-joist/schema';
import type { ConnectionType } from './connection-type';

export const screwedJoist: ConnectionType<ScrewedJoist> = {
  ...screwedJoistForm,
  schema: screwedJoistSchema,
  assemble: assembleScrewedJoist,
  verify: verifyScrewedJoist,
  range: screwedJoistRange,
  words,
  translations: {
    de: () => import('@/locales/connections/screwed-joist/de'),
    it: () => import('@/locales/connections/screwed-joist/it'),
    el: () => import('@/locales/connections/screwed-joist/el'),
  },
};
