import { idefixDwdRange } from '@/calc/connections/idefix-dwd/range';
import { verifyIdefixDwd } from '@/calc/connections/idefix-dwd/verify';
import { assembleIdefixDwd } from '@/geometry/connections/idefix-dwd/assemble';
import { words } from '@/locales/connections/idefix-dwd/en';
import { idefixDwdForm } from '@/model/connections/idefix-dwd/form';
import { idefixDwdSchema, type IdefixDwd } from '@/model/connections/idefix-dwd/schema';
import type { ConnectionType } from './connection-type';

export const idefixDwd: ConnectionType<IdefixDwd> = {
  ...idefixDwdForm,
  schema: idefixDwdSchema,
  assemble: assembleIdefixDwd,
  verify: verifyIdefixDwd,
  range: idefixDwdRange,
  words,
  translations: {
    de: () => import('@/locales/connections/idefix-dwd/de'),
    it: () => import('@/locales/connections/idefix-dwd/it'),
    el: () => import('@/locales/connections/idefix-dwd/el'),
  },
};
