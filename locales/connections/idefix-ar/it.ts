import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/it';
import { words as sideGrain } from '../side-grain/it';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  ...sideGrain,
  'idefixAr.title': 'SIHGA IdeFix AR',
  'idefixAr.purpose':
    'Appende un carico a una trave o a un solaio in X-LAM, con una barra filettata.',

  'idefixAr.pattern': 'Schema delle viti',

  'idefixAr.assumption.length':
    'Si assumono ammesse viti da {length} mm. L’ETA cita solo {named} mm.',
  'idefixAr.assumption.noMoment':
    'F_v agisce proprio sul connettore. Un momento, come quello di una forza più in basso sul bullone, non è coperto.',
  'idefixAr.assumption.thread':
    'Il bullone impegna tutto il filetto del connettore, che resiste quindi quanto il bullone.',
  'idefixAr.assumption.clt':
    'Il connettore è sulla faccia dell’X-LAM, la cui ETA ammette viti autoforanti e non chiede più che per il massiccio.',
  'idefixAr.note.schematic': 'La forma del connettore e la lunghezza della barra sono schematiche.',
  'idefixAr.external.load': 'Ciò che è appeso alla barra e il suo fissaggio.',
};
