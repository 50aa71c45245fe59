import type { margin as english } from '../en/margin';
import type { Translation } from '../language';

export const margin: Translation<typeof english> = {
  'margin.open': 'Περιθώριο: {field}',
  'margin.hint': 'Διάγραμμα εκμετάλλευσης για αυτό το πεδίο',
  'margin.working': 'Δοκιμή τιμών…',
  'margin.failed': 'Το διάγραμμα δεν εμφανίστηκε. Φορτώστε ξανά τη σελίδα.',
  'margin.nothing': 'Εισαγάγετε πρώτα μια τιμή.',
  'margin.state.pass': 'Επαρκεί',
  'margin.state.overloaded': 'Δεν επαρκεί: υπερφόρτιση',
  'margin.state.broken': 'Δεν επαρκεί: παράβαση κανόνα',
  'margin.state.not-covered': 'Δεν καλύπτεται',
  'margin.state.unbuilt': 'Δεν κατασκευάζεται',
  'margin.state.incomplete': 'Ελλιπής, χωρίς υπέρβαση',
  'margin.band': '{from} έως {to}',
  'margin.spoken': '{value}. {state}. Εκμετάλλευση {utilisation}.',
  'margin.range': 'Τα άκρα του διαγράμματος δεν είναι πάντα όρια.',
  'margin.now': 'τώρα',
  'margin.take': 'Χρήση {value}',
  'margin.keys': 'Τα ← και → αλλάζουν την τιμή. Κλικ ή Enter την εφαρμόζει.',
  'margin.fact': 'Αλλάξτε αυτή την τιμή μόνο με τιμή που μπορείτε να τεκμηριώσετε.',
  'margin.factor': 'Πολλαπλασιαστής φορτίων',
  'margin.grow':
    'Τόσο μπορούν να αυξηθούν όλα τα φορτία πριν πάψει να ικανοποιείται ένας από αυτούς τους ελέγχους.',
  'margin.shrink': 'Τόσο πρέπει να μειωθούν όλα τα φορτία για να ικανοποιούνται αυτοί οι έλεγχοι.',
  'margin.partial': 'Αυτό δεν λέει τίποτα για τα τμήματα που δεν ελέγχει το Treenail.',
};
