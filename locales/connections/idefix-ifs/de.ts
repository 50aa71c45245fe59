import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/de';
import { words as sideGrain } from '../side-grain/de';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  ...sideGrain,
  'idefixIfs.title': 'SIHGA IdeFix IFS',
  'idefixIfs.purpose':
    'Verankert ein Zugglied oder Seil über eine Ringschraube seitlich an einem Träger.',

  'idefixIfs.product': 'IFS Ø{diameter} mit {count} geneigten Schrauben',
  'idefixIfs.eyeBolt': 'Ringschraube',
  'idefixIfs.entryCircle': 'Schraubenkreis',
  'idefixIfs.entryCircleHelp':
    'Der Durchmesser des Kreises, auf dem die geneigten Schrauben ins Holz eintreten.',

  'idefixIfs.assumption.entryCircle':
    'Der Verbinder steht auf der Oberfläche, und seine geneigten Schrauben treten an seinem Rand auf Ø{diameter} ins Holz ein. Das ist eine Annahme.',
  'idefixIfs.assumption.entryCircleEntered':
    'Der Verbinder steht auf der Oberfläche, und seine geneigten Schrauben treten laut Eingabe auf Ø{diameter} ins Holz ein.',
  'idefixIfs.note.schematic':
    'Körper, Ringschraube und Anzahl der senkrechten Schrauben sind schematisch. Die senkrechten Schrauben tragen nicht.',
  'idefixIfs.external.eyeBolt': 'Die Ringschraube, nach Eurocode 3.',
};
