import { idefixIfsRange } from '@/calc/connections/idefix-ifs/range';
import { verifyIdefixIfs } from '@/calc/connections/idefix-ifs/verify';
import { assembleIdefixIfs } from '@/geometry/connections/idefix-ifs/assemble';
import { words } from '@/locales/connections/idefix-ifs/en';
import { idefixIfsForm } from '@/model/connections/idefix-ifs/form';
import { idefixIfsSchema, type IdefixIfs } from '@/model/connections/idefix-ifs/schema';
import type { ConnectionType } from './connection-type';

export const idefixIfs: ConnectionType<IdefixIfs> = {
  ...idefixIfsForm,
  schema: idefixIfsSchema,
  assemble: assembleIdefixIfs,
  verify: verifyIdefixIfs,
  range: idefixIfsRange,
  words,
  translations: {
    de: () => import('@/locales/connections/idefix-ifs/de'),
    it: () => import('@/locales/connections/idefix-ifs/it'),
    el: () => import('@/locales/connections/idefix-ifs/el'),
  },
};
