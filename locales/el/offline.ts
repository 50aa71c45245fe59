import type { offline as english } from '../en/offline';
import type { Translation } from '../language';

export const offline: Translation<typeof english> = {
  'offline.ready': 'Μια νέα έκδοση του Treenail είναι έτοιμη.',
  'offline.reload': 'Επαναφόρτωση',
  'offline.later': 'Αργότερα',
  'offline.otherTabs':
    'Κλείστε πρώτα τις άλλες καρτέλες του Treenail, ώστε να μην αλλάξει κάτι σε αυτές.',
  'offline.unsaved': 'Η εργασία σας δεν έχει αποθηκευτεί. Αποθηκεύστε την πρώτα ως αρχείο.',
  'revised.verdict': 'Το αποτέλεσμα άλλαξε από τότε που δημιουργήθηκε αυτό το λινκ.',
  'revised.joint':
    '{name}: σήμερα «{today}». Το λινκ δημιουργήθηκε με αποτέλεσμα «{then}», που δεν ισχύει πλέον.',
  'revised.advice':
    'Ισχύει μόνο το σημερινό αποτέλεσμα. Ενημερώστε τον αποστολέα. Το λινκ δημιουργήθηκε με το Treenail {engine} και υπολογίστηκε εκ νέου με το {own}.',
  'revised.sameVerdicts':
    'Αυτό το λινκ δημιουργήθηκε με το Treenail {engine} και υπολογίστηκε εκ νέου με το {own}. Κανένα συμπέρασμα δεν άλλαξε, αλλά οι τιμές μπορεί να διαφέρουν από όσες είδε ο αποστολέας.',
};
