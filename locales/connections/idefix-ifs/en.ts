import { words as gofix } from '../gofix/en';
import { words as sideGrain } from '../side-grain/en';

export const words = {
  ...gofix,
  ...sideGrain,
  'idefixIfs.title': 'SIHGA IdeFix IFS',
  'idefixIfs.purpose': 'Anchors a tie or a cable to the side of a beam, through an eye bolt.',

  'idefixIfs.product': 'IFS Ø{diameter} with {count} inclined screws',
  'idefixIfs.eyeBolt': 'Eye bolt',
  'idefixIfs.entryCircle': 'Screw circle',
  'idefixIfs.entryCircleHelp':
    'The diameter of the circle on which the inclined screws enter the timber.',

  'idefixIfs.assumption.entryCircle':
    'The connector stands on the face, and its inclined screws enter the timber at its rim, on Ø{diameter}. This is assumed.',
  'idefixIfs.assumption.entryCircleEntered':
    'The connector stands on the face, and its inclined screws enter the timber on Ø{diameter}, as the user entered.',
  'idefixIfs.note.schematic':
    'The body, the eye bolt and the number of upright screws are schematic. The upright screws carry no load.',
  'idefixIfs.external.eyeBolt': 'The eye bolt, to Eurocode 3.',
} as const;

type English = typeof words;

declare module '@/model/message' {
  interface Vocabulary extends English {}
}
