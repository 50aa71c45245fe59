import { idefixArRange } from '@/calc/connections/idefix-ar/range';
import { verifyIdefixAr } from '@/calc/connections/idefix-ar/verify';
import { assembleIdefixAr } from '@/geometry/connections/idefix-ar/assemble';
import { words } from '@/locales/connections/idefix-ar/en';
import { idefixArForm } from '@/model/connections/idefix-ar/form';
import { idefixArSchema, type IdefixAr } from '@/model/connections/idefix-ar/schema';
import type { ConnectionType } from './connection-type';

export const idefixAr: ConnectionType<IdefixAr> = {
  ...idefixArForm,
  schema: idefixArSchema,
  assemble: assembleIdefixAr,
  verify: verifyIdefixAr,
  range: idefixArRange,
  words,
  translations: {
    de: () => import('@/locales/connections/idefix-ar/de'),
    it: () => import('@/locales/connections/idefix-ar/it'),
    el: () => import('@/locales/connections/idefix-ar/el'),
  },
};
