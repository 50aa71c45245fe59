import { idefixRange } from '@/calc/connections/idefix/range';
import { verifyIdefix } from '@/calc/connections/idefix/verify';
import { assembleIdefix } from '@/geometry/connections/idefix/assemble';
import { words } from '@/locales/connections/idefix/en';
import { idefixForm } from '@/model/connections/idefix/form';
import { idefixSchema, type Idefix } from '@/model/connections/idefix/schema';
import type { ConnectionType } from './connection-type';

export const idefix: ConnectionType<Idefix> = {
  ...idefixForm,
  schema: idefixSchema,
  assemble: assembleIdefix,
  verify: verifyIdefix,
  range: idefixRange,
  words,
  translations: {
    de: () => import('@/locales/connections/idefix/de'),
    it: () => import('@/locales/connections/idefix/it'),
    el: () => import('@/locales/connections/idefix/el'),
  },
};
