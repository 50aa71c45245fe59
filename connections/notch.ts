import { notchRange } from '@/calc/connections/notch/range';
import { verifyNotch } from '@/calc/connections/notch/verify';
import { assembleNotch } from '@/geometry/connections/notch/assemble';
import { words } from '@/locales/connections/notch/en';
import { notchForm } from '@/model/connections/notch/form';
import { notchSchema, type Notch } from '@/model/connections/notch/schema';
import type { ConnectionType } from './connection-type';

export const notch: ConnectionType<Notch> = {
  ...notchForm,
  schema: notchSchema,
  assemble: assembleNotch,
  verify: verifyNotch,
  range: notchRange,
  words,
  translations: {
    de: () => import('@/locales/connections/notch/de'),
    it: () => import('@/locales/connections/notch/it'),
    el: () => import('@/locales/connections/notch/el'),
  },
};
