import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'concrete.section': 'Σκυρόδεμα',
  'concrete.section.anchor': 'Αγκύρια',
  'concrete.section.edges': 'Άκρα σκυροδέματος',

  'concrete.strength': 'Κατηγορία',
  'concrete.state': 'Κατάσταση',
  'concrete.state.uncracked': 'Αρηγμάτωτο',
  'concrete.state.cracked': 'Ρηγματωμένο',
  'concrete.state.seismic': 'Σεισμός',
  'concrete.in.uncracked': 'αρηγμάτωτο',
  'concrete.in.cracked': 'ρηγματωμένο',
  'concrete.in.seismic': 'σεισμός',
  'concrete.thickness': 'Πάχος πλάκας',
  'concrete.bars': 'Οπλισμός',
  'concrete.bars.dense': 'Πυκνός ή άγνωστος',
  'concrete.bars.wide': 'Αραιός',
  'concrete.barsHelp':
    'Αραιός είναι ο οπλισμός ανά 150 mm τουλάχιστον, ή ανά 100 mm για ράβδους έως Ø10. Ο πυκνότερος εξασθενεί ένα ρηχό αγκύριο.',
  'concrete.splittingBars': 'Οπλισμός διάρρηξης',
  'concrete.splittingBarsHelp':
    'Στο ρηγματωμένο σκυρόδεμα ο οπλισμός παραλαμβάνει τη δύναμη διάρρηξης και περιορίζει τις ρωγμές στα 0,3 mm. Τότε δεν απαιτείται έλεγχος διάρρηξης.',

  'concrete.edgesLead': 'Από τον άξονα του ακραίου αγκυρίου, όπως φαίνεται από εμπρός.',
  'concrete.edge.front': 'Εμπρός',
  'concrete.edge.back': 'Πίσω',
  'concrete.edge.left': 'Αριστερά',
  'concrete.edge.right': 'Δεξιά',
  'concrete.far': 'Επιβεβ. μακρινών άκρων',
  'concrete.farHelp':
    'Άκρο, αρμός ή άνοιγμα είναι κοντά σε απόσταση έως δέκα φορές το βάθος έμπηξης, ή 60 διαμέτρους αν αυτό είναι μεγαλύτερο.',
  'concrete.farRemark': 'Προς επιβεβαίωση: μια κενή πλευρά υπολογίζεται χωρίς άκρο.',

  'concrete.elsewhere': 'Χωριστός έλεγχος',
  'concrete.listed.chemical': 'Χημικά, κατά EN 1992-4',
  'concrete.listed.expansion': 'Εκτονούμενα, κατά EN 1992-4',
  'concrete.listed.screw': 'Βιδωτά, κατά EN 1992-4',
  'concrete.ownAnchors': 'Άλλα, από την έγκρισή τους',
  'concrete.own.chemical': 'Άλλο χημικό',
  'concrete.own.expansion': 'Άλλο εκτονούμενο',
  'concrete.own.screw': 'Άλλο βιδωτό',
  'concrete.unnamedAnchor': 'Αγκύριο χρήστη M{d}',
  'concrete.anchorName': 'Προϊόν',
  'concrete.embedment': 'Βάθος έμπηξης',
  'concrete.embedmentHelp':
    'Το ενεργό βάθος. Στα μηχανικά αγκύρια είναι μικρότερο από το βάθος τοποθέτησης h_nom, και οι τιμές της έγκρισης ισχύουν μόνο γι’ αυτό.',
  'concrete.embedmentRemark': 'Οι τιμές της έγκρισης παρακάτω πρέπει να ισχύουν για αυτό το βάθος.',
  'concrete.enteredFor': 'Οι τιμές ισχύουν για',
  'concrete.enteredFor.former': 'h_ef = {embedment} σε {h} mm',
  'concrete.enteredFor.present': 'αυτό το βάθος και πάχος',
  'concrete.enteredForRemark':
    'Διαβάστε ξανά την έγκριση για αυτό το βάθος και πάχος, διορθώστε τις τιμές παρακάτω και επιβεβαιώστε το εδώ.',
  'concrete.hole': 'Οπή',
  'concrete.holeHelp':
    'Η διάμετρος του τρυπανιού, από τα στοιχεία τοποθέτησης της έγκρισης. Αναγράφεται στο σχέδιο και στον κατάλογο υλικών.',
  'concrete.beyond': 'Βαθύτερη οπή κατά',
  'concrete.beyondHelp': 'Το βάθος οπής της έγκρισης, μείον το βάθος έμπηξης.',
  'concrete.keep': 'Φύλαξη για άλλα έργα',
  'concrete.keep.needsName': 'Ονομάστε πρώτα το προϊόν.',
  'concrete.kept': 'Τα αγκύριά σας',
  'concrete.kept.details': 'h_ef = {depth} mm, σε {strength}, {state}',
  'concrete.kept.otherConcrete':
    'h_ef = {depth}\u00a0mm. Αφορά {strength}, {state}, άρα έρχεται χωρίς τις τιμές που εξαρτώνται από το σκυρόδεμα.',
  'concrete.byApproval': 'κατά ETA',
  'concrete.missing': 'λείπει',
  'concrete.optional': 'κατά πρότυπο',

  'concrete.table.installation': 'Έγκριση: τοποθέτηση',
  'concrete.table.tension': 'Έγκριση: εφελκυσμός',
  'concrete.table.shear': 'Έγκριση: διάτμηση',
  'concrete.where.installation':
    'Συνήθως στο παράρτημα B της ETA, στα στοιχεία τοποθέτησης. Αν λείπει μια τιμή, οι έλεγχοί της μένουν ανοικτοί.',
  'concrete.where.tension':
    'Συνήθως στο παράρτημα C, στον στατικό εφελκυσμό. Εισαγάγετε τις τιμές για {strength}, {state}. Όσες εξαρτώνται από το σκυρόδεμα διαγράφονται όταν το αλλάξετε.',
  'concrete.where.shear': 'Συνήθως στο παράρτημα C, στη στατική διάτμηση.',

  'concrete.figure.d': 'Μέγεθος',
  'concrete.figure.cmin': 'Ελάχ. από άκρο',
  'concrete.figure.smin': 'Ελάχ. απόσταση',
  'concrete.figure.hmin': 'Ελάχ. πάχος',
  'concrete.figure.NRks': 'Χάλυβας',
  'concrete.figure.gammaMsN': 'Συντ. ασφαλείας',
  'concrete.figure.NRkp': 'Εξόλκευση',
  'concrete.figure.tauRk': 'Συνάφεια',
  'concrete.figure.tauRkUcr': 'Αρηγμάτωτο',
  'concrete.figure.psi0sus': 'Παρατ. φορτίο',
  'concrete.figure.ccrsp': 'Άκρο διάρρηξης',
  'concrete.figure.NRksp': 'Διάρρηξη',
  'concrete.figure.gammaInst': 'Συντ. τοποθέτησης',
  'concrete.figure.VRks': 'Χάλυβας',
  'concrete.figure.gammaMsV': 'Συντ. ασφαλείας',
  'concrete.figure.k7': 'Ολκιμότητα',
  'concrete.figure.MRks': 'Κάμψη',
  'concrete.figure.k8': 'Εκμόχλευση',

  'concrete.printed.cmin':
    '«Ελάχιστη απόσταση από το άκρο». Αν δίνεται σε ζεύγος με απόσταση αγκυρίων, πάρτε ζεύγος που τηρείται.',
  'concrete.printed.smin':
    '«Ελάχιστη απόσταση αγκυρίων», δίπλα στην ελάχιστη απόσταση από το άκρο.',
  'concrete.printed.hmin':
    '«Ελάχιστο πάχος στοιχείου». Αν δίνεται ως τύπος του h_ef, υπολογίστε το για το βάθος σας.',
  'concrete.printed.NRks':
    'Στην «Αστοχία χάλυβα»: η χαρακτηριστική αντοχή για το μέγεθος και την ποιότητα χάλυβα.',
  'concrete.printed.gammaMsN': 'Στην «Αστοχία χάλυβα», κάτω από την αντοχή σε εφελκυσμό.',
  'concrete.printed.NRkp':
    'Στην «Αστοχία εξόλκευσης»: η τιμή για την κατάσταση του σκυροδέματος, επί το ψ_c της κατηγορίας του.',
  'concrete.printed.tauRk':
    'Στη «Συνδυασμένη αστοχία εξόλκευσης και σκυροδέματος»: η τιμή για την κατάσταση, τη θερμοκρασία και τη μέθοδο διάτρησης, επί το ψ_c της κατηγορίας.',
  'concrete.printed.tauRkUcr':
    'Στον ίδιο πίνακα: πάντα η τιμή για αρηγμάτωτο C20/25, χωρίς ψ_c. Καθορίζει την ακτίνα επιρροής.',
  'concrete.printed.psi0sus':
    'Κάτω από τις αντοχές συνάφειας, ως μειωτικός συντελεστής παρατεταμένου φορτίου. Χωρίς αυτόν ισχύει 0,6.',
  'concrete.printed.ccrsp':
    'Στην «Αστοχία διάρρηξης». Αν εξαρτάται από το h_ef και το πάχος, υπολογίστε την γι’ αυτά, και ξανά όταν αλλάξουν.',
  'concrete.printed.NRksp':
    'Στην «Αστοχία διάρρηξης», σε ορισμένες εγκρίσεις. Χωρίς αυτήν ισχύει η μικρότερη από κώνο και εξόλκευση.',
  'concrete.printed.gammaInst':
    '«Συντελεστής τοποθέτησης», στον πίνακα εφελκυσμού. Πάρτε εκείνον της μεθόδου διάτρησης, για στεγνή ή υγρή οπή.',
  'concrete.printed.VRks': 'Στην «Αστοχία χάλυβα χωρίς μοχλοβραχίονα».',
  'concrete.printed.gammaMsV': 'Στην «Αστοχία χάλυβα», κάτω από την αντοχή σε διάτμηση.',
  'concrete.printed.k7':
    '«Συντελεστής ολκιμότητας», στην «Αστοχία χάλυβα χωρίς μοχλοβραχίονα». Αφορά ομάδες αγκυρίων.',
  'concrete.printed.MRks':
    'Στην «Αστοχία χάλυβα με μοχλοβραχίονα», σε Nm, δηλαδή kNmm. Χρειάζεται μόνο για έδραση σε απόσταση.',
  'concrete.printed.k8': 'Στην «Αστοχία εκμόχλευσης». Σε παλαιότερες εγκρίσεις λέγεται k ή k_3.',

  'concrete.set.depth': 'Βάθος έμπηξης {symbol} = {depth}\u00a0mm',
  'concrete.set.hole': 'οπή κατά την έγκριση του αγκυρίου',
  'concrete.set.holeWide': 'οπή Ø{d}, βάθος κατά την έγκριση',
  'concrete.set.holeDeep': 'οπή βάθους {depth}\u00a0mm, Ø κατά την έγκριση',
  'concrete.set.holeSized': 'οπή Ø{d}, βάθους {depth}\u00a0mm',
  'concrete.set.front': 'εμπρός άκρο {distance}\u00a0mm',
  'concrete.set.back': 'πίσω άκρο {distance}\u00a0mm',
  'concrete.set.left': 'αριστερό άκρο {distance}\u00a0mm',
  'concrete.set.right': 'δεξί άκρο {distance}\u00a0mm',
  'concrete.set.far': 'κανένα άκρο κοντά',

  'concrete.invalid.outsideSlab':
    'Το αγκύριο θα έπεφτε έξω από το σκυρόδεμα ή θα έβγαινε από την παρειά του. Ο άξονάς του πρέπει να απέχει πάνω από {radius} mm από το άκρο.',
  'concrete.invalid.tooThick': 'Το αγκύριο δεν περνά από την οπή Ø{passage} του χάλυβα.',
  'concrete.invalid.narrowHole': 'Η οπή είναι στενότερη από το αγκύριο Ø{d}.',
  'concrete.invalid.fixedDepth':
    'Ισχύει μόνο για αγκύριο του καταλόγου με μεταβλητό βάθος. Το αγκύριο χρήστη έχει το βάθος στα δικά του στοιχεία.',
  'concrete.invalid.twoKinds': 'Ένα αγκύριο είναι είτε χημικό είτε βιδωτό.',
  'concrete.invalid.otherKind':
    'Η τιμή αφορά άλλο είδος αγκυρίου. Το χημικό έχει αντοχές συνάφειας, τα υπόλοιπα αντοχή εξόλκευσης.',
};
