import type { exports as english } from '../en/exports';
import type { Translation } from '../language';

export const exports: Translation<typeof english> = {
  'export.button': 'Εξαγωγή',
  'export.svg': 'Σχέδιο',
  'export.svg.about': 'Τρεις όψεις για εκτύπωση',
  'export.dxf': 'Σχέδιο CAD',
  'export.dxf.about': 'Με στρώσεις και διαστάσεις',
  'export.ifc': 'Μοντέλο BIM',
  'export.ifc.about': 'Τεμάχια, υλικά και αποτέλεσμα',
  'export.glb': 'Μοντέλο 3D',
  'export.glb.about': 'Για προβολή και φωτορεαλισμό',
  'export.png': 'Εικόνα',
  'export.png.about': 'Η προβολή όπως τη βλέπετε',
  'export.csv': 'Κατάλογος υλικών',
  'export.csv.about': 'Όλες οι συνδέσεις, σε πίνακα',
  'export.stale':
    'Ένα πεδίο είναι ημιτελές. Το αρχείο θα περιέχει τις τελευταίες έγκυρες τιμές, όχι ό,τι πληκτρολογήσατε.',
  'export.fail': 'Η σύνδεση {name} δεν επαρκεί.',
  'export.not-covered': 'Η σύνδεση {name} δεν καλύπτεται, άρα δεν έχει επαληθευτεί.',
  'export.governingRowsOnly':
    'Με το έργο στάλθηκαν μόνο οι κρίσιμες γραμμές φορτίων. Μετά από αλλαγή σε σύνδεση μπορεί να είναι κρίσιμη μια γραμμή που παραλείφθηκε.',
  'export.failed': 'Το αρχείο δεν δημιουργήθηκε: {cause}',
  'export.noView': 'Η προβολή 3D δεν εμφανίζεται, οπότε δεν υπάρχει εικόνα για αποθήκευση.',
  'export.csv.joint': 'Σύνδεση',
  'export.csv.quantity': 'Ποσότητα',
  'export.csv.part': 'Τεμάχιο',
  'export.csv.article': 'Είδος',
  'export.csv.verdict': 'Αποτέλεσμα',
  'export.csv.total': 'Όλες οι συνδέσεις',
  'export.csv.none': 'Τίποτα για παραγγελία',
  'export.incomplete':
    'Η σύνδεση {name} ικανοποιεί τους ελέγχους, αλλά ένα τμήμα της δεν έχει ελεγχθεί.',
  'material.softwood': 'Ξυλεία κωνοφόρων',
  'material.hardwood': 'Ξυλεία πλατυφύλλων',
  'material.glulam': 'Επικολλητή ξυλεία',
  'material.lvl': 'LVL',
  'material.clt': 'CLT',
  'material.plywood': 'Κόντρα πλακέ',
  'material.steel': 'Χάλυβας',
  'material.concrete': 'Σκυρόδεμα',
  'material.mortar': 'Κονίαμα',
};
