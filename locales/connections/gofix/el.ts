import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'gofix.stainless': 'Ανοξείδωτες βίδες',
  'gofix.invalid.ftensk':
    'Η τιμή αφορά ανοξείδωτες βίδες. Σε όσες είναι από ανθρακούχο χάλυβα ο εφελκυσμός δεν είναι κρίσιμος.',
  'idefix.scope.material':
    '{kind}: δεν καλύπτεται. Εδώ η έγκριση δέχεται φυσική ξυλεία κωνοφόρων και επικολλητή.',
  'idefix.scope.materialOrClt':
    '{kind}: δεν καλύπτεται. Εδώ η έγκριση δέχεται φυσική ξυλεία κωνοφόρων, επικολλητή και CLT.',
};
