import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/de';
import { words as sideGrain } from '../side-grain/de';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  ...sideGrain,
  'idefixAr.title': 'SIHGA IdeFix AR',
  'idefixAr.purpose':
    'Hängt eine Last mit einer Gewindestange an einen Träger oder eine BSP-Decke.',

  'idefixAr.pattern': 'Schraubenbild',

  'idefixAr.assumption.length':
    'Schrauben mit {length} mm werden als zulässig angenommen. Die Zulassung nennt nur {named} mm.',
  'idefixAr.assumption.noMoment':
    'F_v greift direkt am Verbinder an. Ein Moment, etwa aus einer Kraft weiter unten am Bolzen, ist nicht abgedeckt.',
  'idefixAr.assumption.thread':
    'Der Bolzen füllt das Gewinde des Verbinders aus, das dann so viel trägt wie der Bolzen.',
  'idefixAr.assumption.clt':
    'Der Verbinder sitzt in der Seitenfläche des BSP, dessen Zulassung selbstbohrende Schrauben erlaubt und nicht mehr verlangt als bei Vollholz.',
  'idefixAr.note.schematic': 'Die Form des Verbinders und die Länge der Stange sind schematisch.',
  'idefixAr.external.load': 'Was an der Stange hängt, und seine Befestigung dort.',
};
