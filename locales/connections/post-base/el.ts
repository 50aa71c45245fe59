import type { Translation } from '@/locales/language';
import { words as anchorage } from '../anchorage/el';
import { words as gofix } from '../gofix/el';
import { words as concrete } from '../concrete/el';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  ...concrete,
  ...anchorage,
  'postBase.title': 'Βάση υποστυλώματος SIHGA STF και STZ',
  'postBase.purpose':
    'Ρυθμιζόμενο χαλύβδινο πέλμα κάτω από υποστύλωμα, με τον σύνδεσμο κρυμμένο στο σόκορο.',
  'postBase.axialForce': 'Κατά μήκος του υποστυλώματος: + θλίψη, − ανύψωση',
  'postBase.horizontalForce':
    'Οριζόντια δύναμη στο άκρο του υποστυλώματος, σε οποιαδήποτε διεύθυνση',

  'postBase.head.idefix': 'Με IdeFix IF',
  'postBase.head.zafix': 'Με ZaFix',
  'postBase.heightHelp': 'Από την κάτω παρειά της πλάκας έδρασης έως το άκρο του υποστυλώματος.',
  'postBase.held': 'Πλευρικά δεσμευμένο',
  'postBase.heldHelp':
    'Άλλο στοιχείο εμποδίζει κάθε οριζόντια μετακίνηση του πόδα του υποστυλώματος. Το μήκος λυγισμού υποδιπλασιάζεται.',
  'postBase.columnDepth': 'Βάθος',
  'postBase.rodYield': 'Όριο διαρροής ντίζας',
  'postBase.rodStrength': 'Αντοχή ντίζας',
  'postBase.leastEdge': 'Ελάχ. απόσταση ακμής',

  'postBase.stand': 'Βάση υποστυλώματος',
  'postBase.footPlate': 'Πλάκα έδρασης',
  'postBase.footPlateLead':
    'Οι διαστάσεις του κατασκευαστή δεν είναι γνωστές εδώ. Εισαγάγετε εκείνες της πλάκας που θα χρησιμοποιήσετε.',
  'postBase.plateArticle': '{length} × {width} × {t}, οπές Ø{hole}',
  'postBase.plateUnsized': 'Άγνωστες διαστάσεις',
  'postBase.plateHole': 'Οπές',
  'postBase.plateYield': 'Όριο διαρροής',
  'postBase.standOff': 'Απόσταση',
  'postBase.standOffHelp':
    'Από το σκυρόδεμα έως την κάτω παρειά της πλάκας. Δίνει στη διάτμηση μοχλοβραχίονα.',
  'postBase.grouted': 'Με κονίαμα',
  'postBase.groutedHelp':
    'Το κενό γεμίζει με κονίαμα τουλάχιστον 30 N/mm². Αλλιώς η πλάκα πατά σε περικόχλια ρύθμισης.',
  'postBase.grout': 'Κονίαμα',
  'postBase.columns': 'Πλήθος κατά πλάτος',
  'postBase.rows': 'Πλήθος κατά βάθος',
  'postBase.headPlate': 'Πλάκα κεφαλής',
  'postBase.shoulderedNut': 'Περικόχλιο με πατούρα',
  'postBase.counterNut': 'Αντιπερικόχλιο',
  'postBase.pretensionNut': 'Προεντεταμένο περικόχλιο',

  'check.rod-bending': 'Κάμψη της ντίζας',
  'check.rod-combined': 'Ντίζα σε εφελκυσμό και κάμψη',
  'check.head-shear': 'Σύνδεσμος σε διάτμηση',
  'check.plate-covered': 'Το υποστύλωμα καλύπτει την πλάκα κεφαλής',
  'check.post-base-height': 'Χώρος για τα περικόχλια',
  'check.post-base-model': 'Μοντέλο',
  'check.foot-plate-bending': 'Κάμψη της πλάκας έδρασης',
  'check.foot-plate-bearing': 'Σκυρόδεμα κάτω από την πλάκα έδρασης',
  'check.foot-plate-holes': 'Σύνθλιψη άντυγας της πλάκας έδρασης',
  'check.foot-plate-edge': 'Απόσταση από την ακμή της πλάκας έδρασης',
  'check.anchor-compression': 'Αγκύρια σε θλίψη',
  'check.grout-thickness': 'Πάχος κονιάματος',
  'check.stand-clearance': 'Οι ροδέλες δεν ακουμπούν τον σωλήνα',

  'postBase.scope.model':
    'Δεν διατίθενται διαστάσεις ή αντοχές του {model}: το σχέδιο και ο κατάλογος υλικών δείχνουν στη θέση του τη σειρά 700. Καλύπτονται οι σειρές 300, 400 και 700.',
  'postBase.scope.onNuts':
    'Πάνω σε περικόχλια ρύθμισης τα αγκύρια φέρουν τη θλίψη και όλη τη ροπή, κάτι που δεν καλύπτεται. Γεμίστε το κενό με κονίαμα.',

  'postBase.assumption.free':
    'Ο πόδας του υποστυλώματος είναι μεταθετός και η πλάκα έδρασης πακτωμένη: το μήκος λυγισμού θεωρείται διπλάσιο του ύψους.',
  'postBase.assumption.held':
    'Ο χρήστης δηλώνει ότι ο πόδας του υποστυλώματος είναι πλευρικά δεσμευμένος: το μήκος λυγισμού θεωρείται ίσο με το ύψος.',
  'postBase.assumption.moment':
    'Η οριζόντια δύναμη θεωρείται ότι κάμπτει την ντίζα σε όλο το ύψος. Το υποστύλωμα δεν μεταφέρει ροπή.',
  'postBase.assumption.shared':
    'Τα ακραία αγκύρια και η έδραση της πλάκας δίπλα στον σωλήνα μοιράζονται τη ροπή, με την H στη δυσμενέστερη διεύθυνση. Η θλίψη δεν ανακουφίζει τα αγκύρια.',
  'postBase.assumption.plate':
    'Η πλάκα έδρασης είναι {length} × {width} × {t} mm με f_y = {fy} N/mm², και η συγκόλλησή της έχει την αντοχή του σωλήνα. Ελέγξτε το στο προϊόν ή παραγγείλτε την έτσι.',
  'postBase.assumption.stiffPlate':
    'Για τις δυνάμεις των αγκυρίων η πλάκα έδρασης θεωρείται πάχους τουλάχιστον {t} mm και ελαστική.',
  'postBase.assumption.group':
    'Η πλάκα έδρασης θεωρείται ότι έχει {columns} × {rows} αγκύρια ανά {s1} × {s2} mm. Η διάταξη του κατασκευαστή δεν είναι διαθέσιμη.',
  'postBase.assumption.height':
    'Το ύψος βρίσκεται εντός του εύρους ρύθμισης του προϊόντος, που δεν είναι διαθέσιμο. Το μήκος του σωλήνα είναι σχηματικό.',
  'postBase.assumption.variant':
    'Το {model} θεωρείται ότι έχει την ντίζα, τον σωλήνα, την πλάκα κεφαλής και τον σύνδεσμο της σειράς {series}.',
  'postBase.assumption.zafixSize': 'Η σειρά {series} θεωρείται ότι δέχεται το ZaFix Ø{diameter}.',

  'postBase.external.column': 'Το ίδιο το υποστύλωμα, μαζί με τον λυγισμό του.',

  'postBase.invalid.outsidePlate':
    'Ένα αγκύριο θα έπεφτε έξω από την πλάκα έδρασης. Οι οπές χρειάζονται πάνω από {least} mm.',
  'postBase.invalid.narrowPlate':
    'Η πλάκα έδρασης είναι στενότερη από τον σωλήνα Ø{diameter} που φέρει.',
  'postBase.invalid.holesMeet': 'Οι οπές Ø{hole} θα έπεφταν η μία πάνω στην άλλη.',
  'postBase.invalid.thickPlate': 'Τόσο παχιά πλάκα δεν αφήνει χώρο για τη βάση.',
  'postBase.invalid.height': 'Πρέπει να υπερβαίνει το πάχος της πλάκας κεφαλής, {thickness} mm.',
  'postBase.invalid.noScrews': 'Το ZaFix δεν έχει βίδες, άρα η τιμή δεν θα χρησιμοποιηθεί.',
  'postBase.invalid.edge':
    'Η τιμή αφορά το ZaFix. Την απόσταση ακμής του IdeFix τη δίνει η έγκριση.',
  'postBase.invalid.yield':
    'Το όριο διαρροής της ντίζας δεν μπορεί να υπερβαίνει την εφελκυστική αντοχή της.',
  'postBase.open.footPlate':
    'Η πλάκα έδρασης και η πίεσή της στη βάση. Οι διαστάσεις της δεν είναι διαθέσιμες: δώστε το πάχος της και το σκυρόδεμα για να ελεγχθούν και τα δύο.',
  'postBase.open.anchors': 'Τα αγκύρια της πλάκας έδρασης και η βάση γύρω τους.',
  'postBase.open.onNuts': 'Η πλάκα έδρασης στα περικόχλια ρύθμισης. Πάνω σε κονίαμα ελέγχεται.',
  'postBase.table.plate':
    'Στο μέσο της πλάκας έδρασης. Η N είναι θετική σε εφελκυσμό. Οι V και M δρουν μαζί, σε οποιαδήποτε διεύθυνση.',
  'postBase.table.anchors':
    'Στο μέσο της πλάκας έδρασης και (h) στο δυσμενέστερο αγκύριο. Η N είναι θετική σε εφελκυσμό. Οι V και M δρουν μαζί, σε οποιαδήποτε διεύθυνση.',
};
