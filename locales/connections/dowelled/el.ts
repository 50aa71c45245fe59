import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'dowelled.title': 'Σύνδεση τύπου βλήτρου',
  'dowelled.purpose':
    'Η δική σας διάταξη βλήτρων, κοχλιών, ήλων ή βιδών, ξύλο με ξύλο ή με χαλύβδινα ελάσματα.',
  'dowelled.product': '{kind} {size}, {rows} × {columns}',
  'dowelled.force.N': 'Κατά μήκος του μέλους, στο κέντρο βάρους της ομάδας. Θετικός ο εφελκυσμός.',
  'dowelled.force.V': 'Κάθετα στο μέλος, στο κέντρο βάρους της ομάδας. Θετική προς τα πάνω.',
  'dowelled.force.M':
    'Στο μέλος, ως προς το κέντρο βάρους της ομάδας. Θετική η αριστερόστροφη, σε όψη από εμπρός με το μέλος να εκτείνεται προς τα δεξιά.',

  'dowelled.section.sides': 'Πλευρικά ξύλα',
  'dowelled.section.layout': 'Διάταξη',
  'dowelled.section.fastener': 'Συνδετήρας',
  'dowelled.arrangement': 'Σύνδεση με',
  'dowelled.arrangement.plates-slotted': 'Ένθετα ελάσματα',
  'dowelled.arrangement.plates-outer': 'Δύο εξωτερικά ελάσματα',
  'dowelled.arrangement.plate-side': 'Ένα πλευρικό έλασμα',
  'dowelled.arrangement.timber-double': 'Ξύλο, δίτμητη',
  'dowelled.arrangement.timber-single': 'Ξύλο, μονότμητη',
  'dowelled.depth': 'Ύψος',
  'dowelled.angle': 'Γωνία',
  'dowelled.angleHelp':
    'Μεταξύ των ινών των δύο μελών. Το 0 είναι μάτιση, το 90 γωνία ή διασταύρωση.',
  'dowelled.rows': 'Σειρές',
  'dowelled.columns': 'Ανά σειρά',
  'dowelled.along': 'Κατά τις ίνες',
  'dowelled.across': 'Μεταξύ σειρών',
  'dowelled.runsOn': 'συνεχές',
  'dowelled.skew': 'Κατά τις ίνες και των δύο',
  'dowelled.skewHelp':
    'Οι στήλες ακολουθούν το δεύτερο μέλος, οπότε η ομάδα είναι παραλληλόγραμμο. Αλλιώς είναι ορθογώνιο.',

  'dowelled.kind.dowel': 'Βλήτρο',
  'dowelled.kind.bolt': 'Κοχλίας',
  'dowelled.kind.nail': 'Ήλος',
  'dowelled.kind.screw': 'Βίδα',
  'dowelled.size.round': 'Ø{d}',
  'dowelled.size.metric': 'M{d}',
  'dowelled.steel': 'Χάλυβας',
  'dowelled.strength': '{fu}\u00a0N/mm²',
  'dowelled.tensileStrength': 'Αντοχή',
  'dowelled.ownSize': 'Άλλο μέγεθος, χάλυβας',
  'dowelled.washerHole': 'Οπή ροδέλας',
  'dowelled.shank': 'Κορμός',
  'dowelled.shank.smooth': 'Λείος',
  'dowelled.shank.ringed': 'Με δακτυλίους',
  'dowelled.predrilled': 'Με προδιάτρηση',
  'dowelled.splitProne': 'Εύσχιστο είδος ξύλου',
  'dowelled.splitProneHelp':
    'Τέτοια είναι η ερυθρελάτη, η ελάτη και η ψευδοτσούγκα, που χωρίς προδιάτρηση χρειάζονται διπλάσιο πάχος. Η πεύκη δεν είναι.',
  'dowelled.wet': 'Έμπηξη σε υγρό ξύλο',
  'dowelled.rope': 'Φαινόμενο σχοινιού',
  'dowelled.ropeHelp':
    'Προσθέτει το ένα τέταρτο της αξονικής αντοχής του συνδετήρα, έως το όριο για το είδος του.',
  'dowelled.yieldMoment': 'Ροπή διαρροής',
  'dowelled.approved': 'Αυτοδιάτρητη, με ETA',
  'dowelled.approvedHelp':
    'Τότε λειτουργεί με την εξωτερική διάμετρο και ακολουθεί τους κανόνες των ήλων. Η ροπή διαρροής δίνεται στις τιμές του κατασκευαστή.',
  'dowelled.held': 'Πλευρική στήριξη',
  'dowelled.heldHelp':
    'Επένδυση, τεγίδα ή όμοια σύνδεση στην άλλη παρειά εμποδίζει την κάμψη της σύνδεσης εκτός επιπέδου.',
  'dowelled.head': 'Κεφαλή',
  'dowelled.core': 'Πυρήνας',
  'dowelled.thread': 'Σπείρωμα',
  'dowelled.faxk': 'Εξόλκευση',
  'dowelled.fheadk': 'Διέλευση',

  'dowelled.slot': 'Σχισμή',
  'dowelled.side': 'Ακραίο ξύλο',
  'dowelled.hole': 'Οπή',
  'dowelled.toEdge': 'Από την ακμή',
  'dowelled.direction': 'Εξέρχεται από',
  'dowelled.direction.end': 'Το άκρο',
  'dowelled.direction.below': 'Την κάτω ακμή',
  'dowelled.direction.above': 'Την άνω ακμή',
  'dowelled.far': 'Άλλο άκρο',
  'dowelled.far.unknown': 'Δεν περιγράφεται',
  'dowelled.far.welded': 'Συγκολλημένο',
  'dowelled.far.mirrored': 'Σε όμοιο μέλος',
  'dowelled.gap': 'Διάκενο',
  'dowelled.throat': 'Πάχος ραφής',

  'dowelled.part.member': 'Μέλος',
  'dowelled.part.second': 'Δεύτερο μέλος',
  'dowelled.part.plate': 'Χαλύβδινο έλασμα',
  'dowelled.article.plate': '{t} × {depth} × {length}, {grade}',
  'dowelled.article.openPlate': '{t} × {depth}, {grade}, μήκος κατά περίπτωση',
  'dowelled.article.fastener': '{size} × {length}, {steel}',
  'dowelled.article.smooth': '{article}, λείος, κεφαλή ≥ Ø{head}',
  'dowelled.article.ringed': '{article}, με δακτυλίους σε ≥ {thread}, κεφαλή ≥ Ø{head}',
  'dowelled.article.screw': '{article}, σπείρωμα ≥ {thread}, πυρήνας ≥ Ø{core}, κεφαλή ≥ Ø{head}',

  'dowelled.invalid.tooMany': 'Προκύπτουν {count} συνδετήρες. Μια ομάδα έχει το πολύ {most}.',
  'dowelled.invalid.stray': 'Αυτή η μορφή σύνδεσης δεν έχει τέτοιο μέρος.',
  'dowelled.invalid.count': 'Πλήθος δίνεται μόνο για ένθετα ελάσματα.',
  'dowelled.invalid.slots': 'Οι σχισμές καταλαμβάνουν {slots} mm και δεν απομένει ξύλο.',
  'dowelled.invalid.side': 'Με ακραία ξύλα {side} mm δεν απομένει ξύλο μεταξύ των σχισμών.',
  'dowelled.invalid.noEnd':
    'Τα ελάσματα εξέρχονται από το άκρο του μέλους, άρα το μέλος πρέπει να έχει άκρο.',
  'dowelled.invalid.mirrored':
    'Μόνο ελάσματα που εξέρχονται από το άκρο του μέλους μπορούν να συνεχίζουν σε όμοιο μέλος.',

  'check.row': 'Σειρά παράλληλη στις ίνες',
  'check.moment': 'Ροπή σε μεμονωμένο συνδετήρα',
  'check.failure-modes': 'Συμβατές μορφές αστοχίας',
  'check.fastener-kind': 'Είδος συνδετήρα',
  'check.fastener-shear': 'Χάλυβας συνδετήρα σε διάτμηση',
  'check.fasteners-apart': 'Οι οπές δεν πρέπει να επικαλύπτονται',
  'check.fasteners-inside': 'Οι συνδετήρες πρέπει να βρίσκονται μέσα στο ξύλο',
  'check.spacing-along': 'Απόσταση παράλληλα στις ίνες',
  'check.spacing-across': 'Απόσταση κάθετα στις ίνες',
  'check.point-penetration': 'Διείσδυση της αιχμής',
  'check.predrilling': 'Επιτρέπεται χωρίς προδιάτρηση',
  'check.least-thickness': 'Πάχος χωρίς προδιάτρηση',
  'check.wire': 'Αντοχή του σύρματος',
  'check.washer-size': 'Μέγεθος των ροδελών',
  'check.washer-room': 'Χώρος για τις ροδέλες',
  'check.least-dowels': 'Ελάχιστο πλήθος βλήτρων και επιπέδων διάτμησης',
  'check.timber-section': 'Καθαρή διατομή του ξύλου',
  'check.group-shear': 'Διάτμηση στο ξύλο',
  'check.long-group': 'Σχίσιμο σε επιμήκη ομάδα χωρίς ενίσχυση',
  'check.plate-bearing': 'Σύνθλιψη άντυγας στο έλασμα',
  'check.plate-shear': 'Διάτμηση στο έλασμα',
  'check.plate-bending': 'Έλασμα υπό N, V και M',
  'check.plate-tearing': 'Απόσχιση τεμάχους του ελάσματος',
  'check.plate-buckling': 'Λυγισμός του ελάσματος',
  'check.plate-edge': 'Απόσταση από την ακμή στο έλασμα',
  'check.plate-spacing': 'Απόσταση οπών στο έλασμα',
  'check.slot-width': 'Πλάτος των σχισμών',
  'check.plate-hole': 'Ανοχή των οπών του ελάσματος',
  'check.head-size': 'Η κεφαλή καλύπτει την οπή',
  'check.weld': 'Εξωραφές',

  'dowelled.open.farEnd':
    'Το έλασμα έξω από το ξύλο: η κάμψη και ο λυγισμός του, και οι συγκολλήσεις ή οι κοχλίες του. Περιγράψτε το άλλο άκρο του και το Treenail θα το ελέγξει. Οι δυνάμεις ασκούνται στο κέντρο βάρους της ομάδας.',
  'dowelled.open.lap':
    'Τα δύο μέλη βρίσκονται δίπλα δίπλα, οπότε μια αξονική δύναμη τα κάμπτει εκτός επιπέδου. Ελέγξτε το, ή δηλώστε ότι η σύνδεση στηρίζεται πλευρικά.',
  'check.least-number': 'Ελάχιστο πλήθος συνδετήρων',
  'dowelled.open.loosePlates':
    'Τα βλήτρα δεν έχουν κεφαλή, οπότε τίποτα δεν κρατά το έλασμα πάνω στο ξύλο. Χρησιμοποιήστε κοχλίες ή δείξτε τι το συγκρατεί.',

  'dowelled.scope.clt':
    'Το CLT δεν καλύπτεται: η αντοχή του σε σύνθλιψη άντυγας και οι αποστάσεις του δίνονται στην έγκρισή του.',
  'dowelled.scope.mixed':
    'Σε κάποια επίπεδα διάτμησης συνθλίβεται το ξύλο, ενώ σε άλλα κάμπτεται ο συνδετήρας, και τέτοιες αντοχές δεν αθροίζονται. Με παχύτερα ξύλα ή λεπτότερους συνδετήρες, ο συνδετήρας κάμπτεται σε όλα.',
  'dowelled.scope.nail': 'Οι ήλοι καλύπτονται έως Ø{most}.',
  'dowelled.scope.dowel': 'Τα βλήτρα καλύπτονται πάνω από Ø{least} και κάτω από Ø{most}.',
  'dowelled.scope.thick': 'Οι συνδετήρες καλύπτονται έως Ø{most}.',
  'dowelled.scope.slotted': 'Τα ένθετα ελάσματα καλύπτονται με βλήτρα και κοχλίες.',
  'dowelled.scope.undrilledHardwood':
    'Οι βίδες σε ξύλο πλατυφύλλων καλύπτονται μόνο με προδιάτρηση.',
  'dowelled.scope.shortWeld':
    'Μια εξωραφή φέρει φορτίο μόνο αν έχει μήκος τουλάχιστον 30 mm και 6 φορές το πάχος της.',

  'dowelled.assumption.shape':
    'Θεωρείται {symbol} = {value} mm, και ο κατάλογος υλικών ζητά τουλάχιστον τόσο.',
  'dowelled.assumption.welded':
    'Το έλασμα λυγίζει ως ράβδος με το διπλάσιο του ελεύθερου μήκους του, από τη ραφή έως τους πλησιέστερους συνδετήρες.',
  'dowelled.assumption.mirrored':
    'Το έλασμα λυγίζει ως ράβδος μεταξύ των δύο ομάδων. Και τα δύο μέλη είναι πλευρικά εξασφαλισμένα στη μάτιση.',
  'dowelled.assumption.length':
    'Δεν δίνεται μήκος, άρα οι συνδετήρες έχουν μήκος {length} mm: όλο τον διαθέσιμο χώρο.',
  'dowelled.assumption.approved':
    'Η έγκριση της βίδας επιτρέπει την εξωτερική διάμετρο, τις αποστάσεις των ήλων και, αν δεν γίνεται προδιάτρηση, την απευθείας τοποθέτηση σε αυτό το ξύλο.',
  'dowelled.site.held': 'Η σύνδεση στηρίζεται ώστε να μην κάμπτεται εκτός επιπέδου.',
  'dowelled.site.clamped':
    'Τα βλήτρα δεν κρατούν τα ξύλα ενωμένα. Συσφίξτε τα με πρόσθετους κοχλίες.',
  'dowelled.site.weld':
    'Συγκολλήστε κάθε έλασμα σε όλο το ύψος του, με εξωραφή a = {a} mm και στις δύο παρειές.',
  'dowelled.note.slip':
    'Η ανοχή των κοχλιών στις οπές τους προστίθεται στην ολίσθηση που δίνει το K_ser.',
  'dowelled.note.noRope':
    'Το φαινόμενο σχοινιού δεν λαμβάνεται υπόψη, επειδή η αξονική αντοχή αυτού του συνδετήρα είναι πολύ μικρή ή άγνωστη.',
  'dowelled.external.members': 'Τα μέλη πέρα από την ομάδα, και η πλευρική τους εξασφάλιση.',
  'dowelled.external.runsOn':
    'Συνεχές μέλος: τα εντατικά μεγέθη που διέρχονται από τη σύνδεση, στη διατομή του χωρίς τις οπές και τις σχισμές.',
  'dowelled.external.fire':
    'Δεν καλύπτονται: πυρκαγιά, κόπωση, σεισμός, δυνάμεις εκτός του επιπέδου της σύνδεσης και ρωγμές από ρίκνωση σε ομάδα μεγάλου ύψους.',
  'dowelled.external.support': 'Το χαλύβδινο μέλος στο οποίο συγκολλούνται τα ελάσματα.',
};
