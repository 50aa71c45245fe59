import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'check.anchor-steel': 'Χάλυβας αγκυρίου σε εφελκυσμό',
  'check.anchor-pull-out': 'Εξόλκευση ή συνάφεια',
  'check.anchor-cone': 'Κώνος σκυροδέματος',
  'check.anchor-splitting': 'Διάρρηξη σκυροδέματος',
  'check.anchor-pry-out': 'Εκμόχλευση σκυροδέματος',
  'check.anchor-edge': 'Αστοχία άκρου σκυροδέματος',
  'check.anchor-concrete-combined': 'Σκυρόδεμα, αλληλεπίδραση',
  'check.slab-thickness': 'Πάχος πλάκας',
  'check.anchor-embedment': 'Βάθος έμπηξης του αγκυρίου',
  'check.anchor-shear': 'Χάλυβας αγκυρίου σε διάτμηση',
  'check.anchor-steel-combined': 'Χάλυβας αγκυρίου, αλληλεπίδραση',
  'check.anchor-edge-distance': 'Απόσταση αγκυρίου από το άκρο',
  'check.anchor-spacing': 'Απόσταση μεταξύ αγκυρίων',
  'check.anchor-inside': 'Το αγκύριο τελειώνει μέσα στην πλάκα',
  'check.anchor-seismic': 'Αγκύρια υπό σεισμική δράση',
  'check.seat-connector': 'Το πέλμα μένει εντός των άκρων του σκυροδέματος',

  'anchorage.symbol': '{symbol}',
  'anchorage.open.missing':
    '{checks}. Λείπουν από την έγκριση του αγκυρίου: {figures}. Συμπληρώστε τα σε δικό σας αγκύριο ή κάντε τον έλεγχο χωριστά, μαζί με την αλληλεπίδραση εφελκυσμού και διάτμησης.',
  'anchorage.open.lapsed':
    'Οι τιμές του αγκυρίου δόθηκαν για h_ef = {embedment} mm σε σκυρόδεμα {h} mm. Διαβάστε τις ξανά για αυτό το βάθος και πάχος και επιβεβαιώστε το δίπλα στο βάθος έμπηξης.',
  'anchorage.external.bars':
    'Ο οπλισμός που παραλαμβάνει τη δύναμη διάρρηξης χρειάζεται τουλάχιστον αυτή τη διατομή.',

  'anchorage.scope.seismic':
    'Η σεισμική δράση απαιτεί τις τιμές C1 ή C2 της έγκρισης και πρόσθετους κανόνες, και δεν καλύπτεται. Καλύπτονται στατικά φορτία σε ρηγματωμένο ή μη ρηγματωμένο σκυρόδεμα.',
  'anchorage.scope.leverArm':
    'Διάτμηση με μοχλοβραχίονα δεν καλύπτεται σε απόσταση κάτω των {reach} mm από άκρο. Εδράστε την πλάκα στο σκυρόδεμα ή σε κονίαμα πάχους έως μισή διάμετρο αγκυρίου.',
  'anchorage.scope.manyAnchors':
    'Σε απόσταση κάτω των {reach} mm από άκρο η διάτμηση καλύπτεται μόνο για 1, 2 ή 2 × 2 αγκύρια, επειδή οι οπές έχουν ανοχή.',
  'anchorage.scope.tooClose':
    'Η αστοχία άκρου καλύπτεται για αγκύρια που απέχουν τουλάχιστον {least} mm.',
  'anchorage.scope.hole':
    'Το αγκύριο παραλαμβάνει διάτμηση μέσω οπής έως Ø{widest}, ενώ η οπή του χάλυβα είναι Ø{hole}. Οπή με πλήρωση του κενού δεν καλύπτεται.',

  'anchorage.side.front': 'εμπρός',
  'anchorage.side.back': 'πίσω',
  'anchorage.side.left': 'αριστερά',
  'anchorage.side.right': 'δεξιά',
  'anchorage.assumption.far':
    'Προς επιβεβαίωση: δεν υπάρχει κοντά άκρο σκυροδέματος ή άλλο αγκύριο στις πλευρές: {sides}.',
  'anchorage.assumption.farConfirmed':
    'Δεν υπάρχει κοντά άκρο σκυροδέματος ή άλλο αγκύριο στις πλευρές, όπως επιβεβαίωσε ο χρήστης: {sides}.',
  'anchorage.assumption.concrete':
    'Το σκυρόδεμα είναι {strength}, {state}, πάχους τουλάχιστον {h} mm.',
  'anchorage.assumption.uncracked':
    'Το σκυρόδεμα μένει αρηγμάτωτο σε όλο το βάθος έμπηξης, όπως δήλωσε ο χρήστης.',
  'anchorage.assumption.wideBars':
    'Οι ράβδοι απέχουν τουλάχιστον 150 mm, ή 100 mm αν δεν ξεπερνούν το Ø10.',
  'anchorage.assumption.bars':
    'Οπλισμός παραλαμβάνει τη δύναμη διάρρηξης και περιορίζει τις ρωγμές σε 0,3 mm, οπότε η διάρρηξη δεν ελέγχεται.',
  'anchorage.assumption.listed':
    'Οι τιμές του {anchor} είναι από έμμεση πηγή: ελέγξτε τις με την {document}, που δεν ήταν διαθέσιμη.',
  'anchorage.assumption.bond':
    'Το αγκύριο τοποθετείται σε στεγνή ή υγρή, όχι πλημμυρισμένη οπή. Το σκυρόδεμα μένει κάτω από 24 °C μακροχρόνια και 40 °C βραχυχρόνια.',
  'anchorage.assumption.entered':
    'Οι τιμές του αγκυρίου δόθηκαν από τον χρήστη και ισχύουν για h_ef = {hef} mm σε {h} mm {strength}, {state}.',
  'anchorage.assumption.brittle': 'Ο χάλυβας των αγκυρίων θεωρείται μη όλκιμος, με k_7 = 0,8.',
  'anchorage.assumption.static':
    'Τα αγκύρια φέρουν μόνο στατικά φορτία. Σεισμός, κόπωση, πυρκαγιά και στρέψη με αντίρροπες τέμνουσες δεν καλύπτονται.',
};
