import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/el';
import { words as sideGrain } from '../side-grain/el';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  ...sideGrain,
  'idefixAr.title': 'SIHGA IdeFix AR',
  'idefixAr.purpose': 'Αναρτά φορτίο από δοκό ή οροφή CLT, με ντίζα.',

  'idefixAr.pattern': 'Διάταξη βιδών',

  'idefixAr.assumption.length':
    'Οι βίδες {length} mm θεωρούνται επιτρεπτές. Η έγκριση αναφέρει μόνο {named} mm.',
  'idefixAr.assumption.noMoment':
    'Η F_v δρα ακριβώς στον σύνδεσμο. Ροπή, όπως από δύναμη χαμηλότερα στον κοχλία, δεν καλύπτεται.',
  'idefixAr.assumption.thread':
    'Ο κοχλίας καλύπτει όλο το σπείρωμα του συνδέσμου, που έτσι αντέχει όσο ο κοχλίας.',
  'idefixAr.assumption.clt':
    'Ο σύνδεσμος βρίσκεται στην πλατιά παρειά του CLT, του οποίου η έγκριση επιτρέπει αυτοδιάτρητες βίδες και δεν απαιτεί περισσότερα από τη φυσική ξυλεία.',
  'idefixAr.note.schematic': 'Η μορφή του συνδέσμου και το μήκος της ντίζας είναι σχηματικά.',
  'idefixAr.external.load': 'Ό,τι αναρτάται από την ντίζα και η στερέωσή του εκεί.',
};
