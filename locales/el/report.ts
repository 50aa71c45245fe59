import type { report as english } from '../en/report';
import type { Translation } from '../language';

export const report: Translation<typeof english> = {
  'report.button': 'Τεύχος',
  'report.stale':
    'Ένα πεδίο είναι ημιτελές. Το τεύχος περιέχει τις τελευταίες έγκυρες τιμές, όχι ό,τι πληκτρολογήσατε.',
  'report.openAnyway': 'Άνοιγμα του τεύχους',
  'report.heldGone':
    'Το έργο είναι πολύ μεγάλο για λινκ και η σελίδα επεξεργασίας που το περιείχε έκλεισε ή ανανεώθηκε. Ανοίξτε ξανά το τεύχος από εκεί.',
  'report.extent': 'Συνδέσεις του τεύχους',
  'report.wholeProject': 'Όλο το έργο',
  'report.volume': 'Συνδέσεις {first} έως {last}',
  'report.form': 'Μορφή',
  'report.form.short': 'Συνοπτική μορφή',
  'report.form.full': 'Πλήρης μορφή',
  'report.print': 'Εκτύπωση ή αποθήκευση ως PDF',
  'report.preparing': 'Το τεύχος ετοιμάζεται ακόμη και δεν είναι πλήρες.',
  'report.title': 'Έλεγχος συνδέσεων ξύλινων κατασκευών',
  'report.client': 'Πελάτης',
  'report.date': 'Ημερομηνία',
  'report.program': 'Πρόγραμμα',
  'report.page': 'Σελίδα {page} από {pages}',
  'report.designAid':
    'Το Treenail είναι βοήθημα σχεδιασμού, ανεξάρτητο από τους κατασκευαστές των προϊόντων. Ο μηχανικός που υπογράφει παραμένει υπεύθυνος για τη μελέτη, τις παραδοχές και όσα απομένει να ελεγχθούν.',
  'report.oneOfMany': 'Το τεύχος αφορά μία από τις {count} συνδέσεις του έργου.',
  'report.volumeOnly':
    'Η σύνοψη καλύπτει όλες τις συνδέσεις. Ακολουθούν μόνο οι συνδέσεις {first} έως {last}.',
  'report.scan': 'Σαρώστε τον κωδικό για να ανοίξετε το μοντέλο και τα αποτελέσματά του.',
  'report.summary': 'Σύνοψη',
  'report.allPass': 'Και οι {count} συνδέσεις επαρκούν',
  'report.failing': 'Συνδέσεις που δεν επαρκούν: {count} από {total}',
  'report.uncovered': 'Συνδέσεις που δεν καλύπτονται: {count} από {total}',
  'report.onConditions':
    'Η επάρκεια ισχύει με τις παραδοχές της σύνδεσης και δεν περιλαμβάνει τον φορέα πέρα από τη σύνδεση.',
  'report.conditions':
    'Παραδοχές: {assumed}. Προς έλεγχο πέρα από τη σύνδεση: {external}. Απενεργοποιημένοι έλεγχοι: {off}.',
  'report.number': 'Α/Α',
  'report.joint': 'Σύνδεση',
  'report.connection': 'Τύπος',
  'report.governingCheck': 'Κρίσιμος έλεγχος',
  'report.result': 'Αποτέλεσμα',
  'report.yes': 'Ναι',
  'report.no': 'Όχι',
  'report.leftEmpty': '* Έμεινε κενό στη φόρμα. Ισχύει ό,τι αναγράφεται.',
  'report.picture': 'Εικόνα 3D της σύνδεσης',
  'report.drawings': 'Σχέδια',
  'report.scale': 'Κλίμακα {scale} σε εκτύπωση A4 στο 100 %. Διαστάσεις σε mm.',
  'report.noDrawings': 'Δεν ήταν δυνατή η δημιουργία των σχεδίων.',
  'report.ownKmod': '* Δόθηκε από τον χρήστη.',
  'report.rowsLeftOut':
    'Παρατίθενται μόνο οι κρίσιμες γραμμές. Γραμμές που παραλείπονται: {count} από {total}.',
  'report.checks': 'Έλεγχοι',
  'report.check': 'Έλεγχος',
  'report.comparison': 'Σύγκριση και πηγή',
  'report.working': 'Υπολογισμός',
  'report.workingFull':
    'Κάθε έλεγχος αναπτύσσεται για την κρίσιμη γραμμή του. Οι τιμές στρογγυλεύονται μόνο στην εκτύπωση.',
  'report.workingShort':
    'Αναπτύσσονται μόνο ο κρίσιμος έλεγχος και όσοι δεν ικανοποιούνται. Η πλήρης μορφή τούς περιέχει όλους.',
  'report.degrees': 'Οι γωνίες είναι σε μοίρες.',
  'report.from': 'Από {check}',
  'report.switchedOff': 'Απενεργοποιημένοι έλεγχοι',
  'report.pieces': 'Τεμάχια',
  'report.part': 'Εξάρτημα',
  'report.article': 'Είδος',
  'report.documents': 'Έγγραφα αναφοράς',
  'report.editions':
    'Οι Ευρωκώδικες είναι της πρώτης γενιάς. Όπου άλλο έγγραφο δεν έχει εδώ ημερομηνία, η έκδοσή του δεν είναι γνωστή. Ελέγξτε ότι καθένα ισχύει ακόμη.',
  'report.incomplete': 'Συνδέσεις με τμήμα που δεν έχει ελεγχθεί: {count} από {total}',

  'details.title': 'Πινακίδα',
  'details.open': 'Πινακίδα και γραφείο…',
  'details.description':
    'Τα στοιχεία αυτά εμφανίζονται στο τεύχος, στα σχέδια και στην προβολή για τον πελάτη.',
  'details.number': 'Αριθμός έργου',
  'details.revision': 'Αναθεώρηση',
  'details.issued': 'Ημερομηνία έκδοσης',
  'details.badDate':
    'Η ημερομηνία είναι ελλιπής ή δεν υπάρχει, οπότε το έργο μένει χωρίς ημερομηνία.',
  'details.checker': 'Ελεγκτής',
  'details.position': 'Θέση',
  'details.remark': 'Παρατήρηση',
  'details.remarkHint': 'Εμφανίζεται στο τεύχος και στον πελάτη',
  'details.office': 'Γραφείο',
  'details.office.name': 'Επωνυμία',
  'details.office.address': 'Διεύθυνση',
  'details.office.phone': 'Τηλέφωνο',
  'details.office.email': 'E-mail',
  'details.office.kept': 'Αυτός ο περιηγητής κρατά το γραφείο για το επόμενο έργο σας.',
  'details.office.use': 'Χρήση του γραφείου μου',
  'details.office.keep': 'Ορισμός ως γραφείου μου',
  'details.office.notKept':
    'Η μνήμη του περιηγητή είναι φραγμένη ή γεμάτη, οπότε το γραφείο μένει μόνο σε αυτό το έργο.',
  'details.logo': 'Λογότυπο του γραφείου',
  'details.logo.choose': 'Επιλογή λογοτύπου…',
  'details.logo.remove': 'Αφαίρεση λογοτύπου',
  'details.logo.unreadable':
    'Το «{file}» είναι κατεστραμμένο ή δεν είναι εικόνα που διαβάζει αυτός ο περιηγητής. Επιλέξτε PNG, JPEG ή SVG.',
  'details.logo.tooLarge': 'Το «{file}» ξεπερνά τα {most} MB. Επιλέξτε μικρότερη εικόνα.',
  'details.logo.blank':
    'Το «{file}» δεν θα φαινόταν σε λευκό χαρτί. Επιλέξτε μια σκούρα εκδοχή του λογοτύπου.',

  'details.positioned': 'Θέση {position} · {name}',
  'report.prepared': 'Συντάχθηκε',
  'report.checked': 'Ελέγχθηκε',
  'report.signature': 'Ημερομηνία και υπογραφή',
  'report.continued': '(συνέχεια)',
  'report.contents': 'Περιεχόμενα',
  'report.bothPass': 'Και οι δύο συνδέσεις επαρκούν',
};
