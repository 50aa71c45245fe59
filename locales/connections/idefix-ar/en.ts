import { words as gofix } from '../gofix/en';
import { words as sideGrain } from '../side-grain/en';

export const words = {
  ...gofix,
  ...sideGrain,
  'idefixAr.title': 'SIHGA IdeFix AR',
  'idefixAr.purpose': 'Hangs a load from a beam or a CLT ceiling, on a threaded rod.',

  'idefixAr.pattern': 'Screw pattern',

  'idefixAr.assumption.length':
    'Screws of {length} mm are assumed to be allowed. The approval names only {named} mm.',
  'idefixAr.assumption.noMoment':
    'F_v acts right at the connector. A moment, as from a force further down the bolt, is not covered.',
  'idefixAr.assumption.thread':
    'The bolt fills the thread of the connector, which is then as strong as the bolt.',
  'idefixAr.assumption.clt':
    'The connector is on the wide face of the CLT, whose own approval allows self-tapping screws and asks no more than solid timber does.',
  'idefixAr.note.schematic': 'The shape of the connector and the length of the rod are schematic.',
  'idefixAr.external.load': 'What hangs on the rod, and its fixing there.',
} as const;

type English = typeof words;

declare module '@/model/message' {
  interface Vocabulary extends English {}
}
