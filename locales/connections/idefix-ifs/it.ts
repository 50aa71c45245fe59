import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/it';
import { words as sideGrain } from '../side-grain/it';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  ...sideGrain,
  'idefixIfs.title': 'SIHGA IdeFix IFS',
  'idefixIfs.purpose': 'Fissa un tirante o una fune al fianco di una trave, con un golfare.',

  'idefixIfs.product': 'IFS Ø{diameter} con {count} viti inclinate',
  'idefixIfs.eyeBolt': 'Golfare',
  'idefixIfs.entryCircle': 'Cerchio delle viti',
  'idefixIfs.entryCircleHelp':
    'Il diametro del cerchio su cui le viti inclinate entrano nel legno.',

  'idefixIfs.assumption.entryCircle':
    'Il connettore poggia sulla faccia e le viti inclinate entrano nel legno al suo bordo, su Ø{diameter}. È un’ipotesi.',
  'idefixIfs.assumption.entryCircleEntered':
    'Il connettore poggia sulla faccia e le viti inclinate entrano nel legno su Ø{diameter}, come inserito dall’utente.',
  'idefixIfs.note.schematic':
    'Corpo, golfare e numero delle viti dritte sono schematici. Le viti dritte non portano carico.',
  'idefixIfs.external.eyeBolt': 'Il golfare, secondo l’Eurocodice 3.',
};
