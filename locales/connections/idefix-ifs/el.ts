import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/el';
import { words as sideGrain } from '../side-grain/el';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  ...sideGrain,
  'idefixIfs.title': 'SIHGA IdeFix IFS',
  'idefixIfs.purpose': 'Αγκυρώνει ελκυστήρα ή καλώδιο στην παρειά δοκού, με κρικωτό κοχλία.',

  'idefixIfs.product': 'IFS Ø{diameter} με {count} κεκλιμένες βίδες',
  'idefixIfs.eyeBolt': 'Κρικωτός κοχλίας',
  'idefixIfs.entryCircle': 'Κύκλος βιδών',
  'idefixIfs.entryCircleHelp':
    'Η διάμετρος του κύκλου όπου οι κεκλιμένες βίδες εισέρχονται στο ξύλο.',

  'idefixIfs.assumption.entryCircle':
    'Ο σύνδεσμος εδράζεται στην παρειά και οι κεκλιμένες βίδες εισέρχονται στο ξύλο στο χείλος του, σε Ø{diameter}. Πρόκειται για παραδοχή.',
  'idefixIfs.assumption.entryCircleEntered':
    'Ο σύνδεσμος εδράζεται στην παρειά και οι κεκλιμένες βίδες εισέρχονται στο ξύλο σε Ø{diameter}, όπως όρισε ο χρήστης.',
  'idefixIfs.note.schematic':
    'Το σώμα, ο κρικωτός κοχλίας και το πλήθος των κάθετων βιδών είναι σχηματικά. Οι κάθετες βίδες δεν φέρουν φορτίο.',
  'idefixIfs.external.eyeBolt': 'Ο κρικωτός κοχλίας, κατά τον Ευρωκώδικα 3.',
};
