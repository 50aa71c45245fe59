import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'notch.title': 'Δοκός με εγκοπή',
  'notch.purpose': 'Δοκός με εγκοπή στη στήριξη, με ή χωρίς ενίσχυση, ή τόρμος.',
  'notch.force': 'Η αντίδραση στήριξης, θετική όταν η δοκός πιέζει τη στήριξη.',

  'notch.section.cut': 'Εγκοπή',
  'notch.section.beam': 'Δοκός',
  'notch.section.reinforcement': 'Ενίσχυση',
  'notch.section.bearing': 'Έδραση',
  'notch.section.checks': 'Έλεγχοι προς εκτέλεση',
  'notch.section.mortised': 'Μέλος με εντορμία',
  'notch.shape': 'Μορφή',
  'notch.shape.bottom': 'Εγκοπή κάτω',
  'notch.shape.top': 'Εγκοπή άνω',
  'notch.shape.tenon': 'Τόρμος',
  'notch.remainingHeight': 'Απομένον ύψος',
  'notch.leverArm': 'Δύναμη έως γωνία',
  'notch.slope': 'Κλίση',
  'notch.slopeHelp': 'Το μήκος της απότμησης προς το βάθος της· το 0 σημαίνει ορθή γωνία.',
  'notch.tenonUnderside': 'Άνω έως έδραση',
  'notch.tenonHeight': 'Ύψος τόρμου',
  'notch.tenonLength': 'Μήκος τόρμου',
  'notch.useKh': 'Αύξηση καμπτικής αντοχής με k_h',
  'notch.tenonAllowance': 'Προσαύξηση έδρασης',
  'notch.reinforcement.plates': 'Επικολλημένες πλάκες',
  'notch.reinforcement.rods': 'Εγκολλημένες ράβδοι',
  'notch.reinforcement.screws': 'Ολόπασες βίδες',
  'notch.part.plate': 'Επικολλημένη πλάκα',
  'notch.plateMaterial': 'Πλάκα',
  'notch.plate.plywood': 'Κόντρα πλακέ',
  'notch.plate.own': 'Υλικό χρήστη',
  'notch.plateStrength': 'Εφελκυστική αντοχή',
  'notch.plateLength': 'Μήκος πλάκας',
  'notch.plateThickness': 'Πάχος πλάκας',
  'notch.glueStrength': 'Αντοχή κόλλησης',
  'notch.glueStrengthHelp':
    'Για αγκύρωση έως 250 mm. Σε μεγαλύτερη μειώνεται κατ’ αναλογία του πίνακα.',
  'notch.rodSteel': 'Χάλυβας',
  'notch.threadedRod': 'Ντίζα {steel}',
  'notch.rebar': 'Οπλισμός {steel}',
  'notch.rodLength': 'Μήκος από κάτω',
  'notch.rowDistance': 'Από την εγκοπή',

  'check.notch-shear': 'Διάτμηση στην εγκοπή',
  'check.bending': 'Κάμψη στην εγκοπή',
  'check.taper-bending': 'Κάμψη κατά μήκος της απότμησης',
  'check.bearing': 'Θλίψη στην έδραση',
  'check.bearing-fit': 'Η έδραση δεν φτάνει στην εγκοπή',
  'check.tenon': 'Τόρμος',
  'check.tenon-beam-height': 'Ύψος της δοκού',
  'check.tenon-slenderness': 'Αναλογίες της δοκού',
  'check.tenon-length': 'Μήκος του τόρμου',
  'check.tenon-height': 'Ύψος του τόρμου',
  'check.tenon-position': 'Κοπή κάτω από τον τόρμο',
  'check.tenon-lever': 'Απόσταση δύναμης από τον ώμο',
  'check.plate-ratio': 'Μήκος των πλακών',
  'check.plate-glue': 'Αρμός κόλλησης των πλακών',
  'check.rod-diameter': 'Διάμετρος των ράβδων',
  'check.rod-glue': 'Αρμός κόλλησης των ράβδων',
  'check.rod-steel': 'Εφελκυσμός στις ράβδους',
  'check.screw-axial': 'Βίδες κατά τον άξονά τους',
  'check.anchorage': 'Αγκύρωση',
  'check.long-nose': 'Ενίσχυση εγκοπής μεγάλου μήκους',
  'check.mortise-bearing': 'Θλίψη στην εντορμία',
  'check.mortise-splitting': 'Σχίσιμο κάτω από την εντορμία',

  'notch.invalid.hef': 'Πρέπει να είναι μικρότερο από το ύψος της δοκού, {h} mm.',
  'notch.invalid.hz': 'Ο τόρμος δεν μπορεί να ξεπερνά τα {hef} mm πάνω από την κάτω παρειά του.',
  'notch.invalid.slope': 'Ο τόρμος είναι ορθογώνιος, άρα η κλίση πρέπει να είναι 0.',
  'notch.invalid.tenon': 'Μόνο η μορφή "tenon" έχει τόρμο.',
  'notch.invalid.mortise':
    'Πρέπει να ξεπερνά τα {depth} mm από την άνω παρειά του έως την έδραση της εντορμίας.',

  'notch.scope.clt':
    'Οι κανόνες των εγκοπών ισχύουν για φυσική ξυλεία, επικολλητή και LVL, όχι για CLT.',
  'notch.scope.uplift':
    'Αρνητική V ανασηκώνει τη δοκό από τη στήριξη. Καλύπτεται μόνο δοκός που την πιέζει.',
  'notch.scope.serviceClass':
    'Στην κλάση λειτουργίας 3 το γερμανικό προσάρτημα επιτρέπει μόνο ενισχυμένη εγκοπή, ορθογώνια και κάτω.',
  'notch.scope.reinforcement': 'Ενισχύεται μόνο ορθογώνια κάτω εγκοπή, με κλίση 0.',
  'notch.scope.farFromCorner':
    'Η ενίσχυση δρα μόνο κοντά στη γωνία της εγκοπής. Απόσταση έως {most} mm θεωρείται αρκετά μικρή.',
  'notch.scope.cltPlates':
    'Μόνο ορισμένες στρώσεις μιας πλάκας CLT φέρουν τον εφελκυσμό. Καλύπτεται ως «Υλικό χρήστη», με την αντοχή της πλάκας.',
  'notch.scope.anchorage': 'Η αντοχή της κόλλησης δίνεται για αγκύρωση έως {most} mm.',
  'notch.scope.screwLength':
    'Το μήκος δεν υπάρχει στη γκάμα του κατασκευαστή, που έχει {lengths} mm.',

  'notch.assumption.kz':
    'Ο k_z λαμβάνεται με (1 − β)². Η μορφή με 1 − β², που επίσης έχει δημοσιευθεί, δίνει μεγαλύτερη τιμή.',
  'notch.assumption.rodAnchorage':
    'Για εγκολλημένη ράβδο θεωρείται ελάχιστη αγκύρωση 10d, και τουλάχιστον 0,5d².',
  'notch.assumption.tenonLimits':
    'Τα όρια διαστάσεων του τόρμου προέρχονται από το DIN EN 1995-1-1/NA μέσω έμμεσης πηγής.',
  'notch.assumption.plates':
    'Οι πλάκες καλύπτουν όλο το ύψος με κατακόρυφες ίνες και λαμβάνουν τον k_mod της φυσικής ξυλείας.',
  'notch.assumption.distances':
    'Οι ελάχιστες αποστάσεις (άκρο {end} d, ακμή {edge} d, μεταξύ τους {spacing} d) προέρχονται από το DIN EN 1995-1-1/NA μέσω έμμεσης πηγής.',
  'notch.assumption.longNose':
    'Πέρα από x = 0,4 h, η δύναμη στην ενίσχυση θεωρείται ότι αυξάνεται με το x. Ο συντελεστής 1,3 του γερμανικού προσαρτήματος αφορά εγκοπή μικρού μήκους.',
  'notch.assumption.mortise':
    'Το μέλος με την εντορμία θεωρείται ότι σχίζεται μόνο στο μήκος του τόρμου. Συνεχίζει και προς τις δύο πλευρές, χωρίς άλλη εντορμία κοντά.',

  'notch.external.beam': 'Η δοκός μακριά από την εγκοπή και η εξασφάλισή της έναντι ανατροπής.',
  'notch.external.support': 'Η στήριξη.',
  'notch.external.gluing':
    'Ότι η κόλλα και τα συγκολλούμενα υλικά είναι κατάλληλα για την κλάση λειτουργίας {serviceClass} και ότι η μονάδα είναι πιστοποιημένη για κολλήσεις φερόντων στοιχείων.',
  'notch.external.mortised':
    'Το μέλος με την εντορμία στο άνοιγμά του, με την απομειωμένη διατομή και τη στρέψη του.',

  'notch.note.depth':
    'Η γερμανική πρακτική τηρεί h_ef/h ≥ 0,5 και x/h ≤ 0,4 για μη ενισχυμένη κάτω εγκοπή υπό παρατεταμένα φορτία. Εξετάστε την ενίσχυσή της.',
  'notch.note.germanRules':
    'Το EN 1995-1-1 δεν έχει κανόνες για τόρμους ή ενισχύσεις, οπότε εφαρμόζονται εκείνοι του γερμανικού προσαρτήματος, με τους συντελεστές του έργου.',
  'notch.mortised': 'Διαστάσεις',
  'notch.mortised.unknown': 'Άγνωστες',
  'notch.mortised.described': 'Όπως δίνονται',
  'notch.rise': 'Πάνω από τη δοκό',
  'notch.riseHelp':
    'Πόσο ψηλότερα από την άνω παρειά της δοκού είναι η δική του. Το 0 σημαίνει περασιά, αρνητικό αν είναι χαμηλότερα.',
  'notch.open.unchecked':
    '{check}: ο έλεγχος αυτός είναι απενεργοποιημένος ή δεν μπόρεσε να γίνει.',
  'notch.open.mortise':
    'Το σχίσιμο και η θλίψη επαφής στο μέλος με την εντορμία. Δώστε τις διαστάσεις του για να ελεγχθούν και τα δύο.',
  'notch.open.hardwoodMortise':
    'Το σχίσιμο του μέλους με την εντορμία. Το EN 1995-1-1 έχει κανόνα μόνο για κωνοφόρα.',
  'notch.open.exposedGlue':
    'Η κόλληση στην κλάση λειτουργίας 3. Κανένα διαθέσιμο έγγραφο δεν δίνει την αντοχή της όταν εκτίθεται στον καιρό.',
};
