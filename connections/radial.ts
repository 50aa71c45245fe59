import { radialRange } from '@/calc/connections/radial/range';
import { verifyRadial } from '@/calc/connections/radial/verify';
import { assembleRadial } from '@/geometry/connections/radial/assemble';
import { words } from '@/locales/connections/radial/en';
import { radialForm } from '@/model/connections/radial/form';
import { radialSchema, type Radial } from '@/model/connections/radial/schema';
import type { ConnectionType } from './connection-type';

export const radial: ConnectionType<Radial> = {
  ...radialForm,
  schema: radialSchema,
  assemble: assembleRadial,
  verify: verifyRadial,
  range: radialRange,
  words,
  translations: {
    de: () => import('@/locales/connections/radial/de'),
    it: () => import('@/locales/connections/radial/it'),
    el: () => import('@/locales/connections/radial/el'),
  },
};
