import type { projects as english } from '../en/projects';
import type { Translation } from '../language';

export const projects: Translation<typeof english> = {
  'projects.menu': 'Έργο',
  'projects.new': 'Νέο έργο',
  'projects.open': 'Άνοιγμα αρχείου…',
  'projects.examples': 'Παραδείγματα',
  'projects.save': 'Αποθήκευση ως αρχείο',
  'projects.stale':
    'Ένα πεδίο είναι ημιτελές. Το αρχείο περιέχει τις τελευταίες έγκυρες τιμές, όχι ό,τι πληκτρολογήσατε.',
  'projects.title': 'Τίτλος',
  'projects.client': 'Πελάτης',
  'projects.author': 'Μελετητής',
  'projects.recent': 'Πρόσφατα έργα',
  'projects.entry': '{date} · Συνδέσεις: {count}',
  'projects.remove': 'Διαγραφή: {title}',
  'projects.removeForGood': 'Οριστική διαγραφή',
  'projects.notRemoved': 'Ο περιηγητής δεν διέγραψε το έργο.',
  'projects.latest': 'Αυτό είναι παράδειγμα. Τελευταίο έργο: «{title}».',
  'projects.continue': 'Άνοιγμα',
  'projects.duplicate': 'Αντιγραφή της σύνδεσης',
  'projects.overview': 'Επισκόπηση των συνδέσεων',
  'projects.joint': 'Σύνδεση',
  'projects.product': 'Προϊόν',
  'projects.status': 'Κατάσταση',
  'projects.order': 'Σειρά',
  'projects.unverified': 'Χωρίς αποτέλεσμα ακόμη',
  'projects.moveUp': 'Μετακίνηση προς τα πάνω: {name}',
  'projects.moveDown': 'Μετακίνηση προς τα κάτω: {name}',
  'projects.notices': 'Ειδοποιήσεις',
  'projects.storage.full':
    'Η εργασία σας δεν αποθηκεύεται: ο χώρος του περιηγητή γέμισε. Αποθηκεύστε αρχείο ή διαγράψτε παλιά έργα.',
  'projects.storage.blocked':
    'Η εργασία σας δεν αποθηκεύεται: ο περιηγητής δεν το επιτρέπει. Αποθηκεύστε την σε αρχείο.',
  'projects.copied':
    'Άλλη καρτέλα άλλαξε αυτό το έργο. Εργάζεστε πλέον σε αντίγραφο· και τα δύο βρίσκονται στα Πρόσφατα έργα.',
  'projects.recordRefused': 'Το αποθηκευμένο έργο δεν ανοίγει. Διατηρείται ως έχει.',
  'projects.recordDamaged': 'Η εγγραφή του είναι κατεστραμμένη.',
  'projects.recordNewer': 'Αποθηκεύτηκε από νεότερη έκδοση του Treenail.',
  'projects.recordGone': 'Το έργο δεν υπάρχει πια σε αυτόν τον περιηγητή.',
  'projects.replace': 'Αντικατάσταση της μη αποθηκευμένης εργασίας;',
  'projects.replaceWhy': 'Οι αλλαγές σας δεν αποθηκεύτηκαν. Θα χαθούν αν δεν αποθηκεύσετε αρχείο.',
  'projects.keep': 'Συνέχεια εργασίας',
  'projects.discard': 'Απόρριψη αλλαγών',
  'projects.saveFirst': 'Πρώτα αποθήκευση αρχείου',
  'projects.fileRefused': 'Το {name} δεν ανοίγει. Τίποτα δεν άλλαξε.',
  'projects.unreadable': 'Ο περιηγητής δεν μπορεί να διαβάσει το αρχείο.',
  'projects.unknownFile':
    'Το {name} δεν είναι ούτε έργο (.json) ούτε πίνακας φορτίων (.csv, .txt, .xlsx).',
  'projects.oneFile': 'Σύρετε ένα αρχείο κάθε φορά.',
  'projects.savedTooLarge':
    'Το αρχείο αποθηκεύτηκε, αλλά το Treenail δεν μπορεί να το ανοίξει ξανά. Αφαιρέστε συνδέσεις ή γραμμές φορτίων και αποθηκεύστε ξανά.',
  'projects.tooLong': 'Το έργο είναι πολύ μεγάλο για λινκ.',
  'projects.share.joint': 'Λινκ μόνο για αυτή τη σύνδεση',
  'projects.share.rows': 'Λινκ μόνο με τις κρίσιμες γραμμές',
  'projects.share.jointRows': 'Λινκ για αυτή τη σύνδεση με τις κρίσιμες γραμμές της',
  'projects.share.told':
    'Τα αποτελέσματα είναι ίδια. Ο παραλήπτης ενημερώνεται ότι λείπουν γραμμές.',
  'projects.governingOnly':
    'Το έργο περιέχει μόνο τις γραμμές φορτίων που ήταν κρίσιμες κατά την κοινοποίηση. Μετά από κάθε αλλαγή μπορεί να γίνει κρίσιμη μια γραμμή που λείπει: ελέγξτε με τον πλήρη πίνακα.',
  'projects.rowsComplete': 'Υπάρχουν πλέον όλες οι γραμμές',
};
