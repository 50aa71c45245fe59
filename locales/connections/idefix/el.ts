import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/el';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  'idefix.title': 'SIHGA IdeFix IF',
  'idefix.purpose':
    'Κρυφός κοχλιωτός σύνδεσμος για το άκρο δευτερεύουσας δοκού, υποστυλώματος ή ελκυστήρα.',
  'idefix.force.tension': 'Κατά μήκος του μέλους: + εφελκυσμός, − θλίψη',
  'idefix.force.shear': 'Τέμνουσα, κατά το ύψος του μέλους',

  'idefix.joist': 'Δευτερεύουσα δοκός',
  'idefix.header': 'Κύρια δοκός',
  'idefix.tie': 'Ελκυστήρας',
  'idefix.post': 'Ορθοστάτης',
  'idefix.plate': 'Χαλύβδινο έλασμα',
  'idefix.support': 'Στήριξη',
  'idefix.article.squareWasher': '{diameter} × {diameter} × {thickness}, οπή Ø{hole}',

  'idefix.arrangement': 'Διάταξη',
  'idefix.arrangement.header-joist': 'Δοκός σε δοκό',
  'idefix.arrangement.column-beam': 'Στύλος σε δοκό',
  'idefix.arrangement.tension': 'Ελκυστήρας σε στύλο',
  'idefix.arrangement.side-grain': 'Σε πλευρική παρειά',
  'idefix.arrangement.steel': 'Ξύλο σε χάλυβα',
  'idefix.rows': 'Σειρές',
  'idefix.columns': 'Στήλες',
  'idefix.rowSpacing': 'Απόσταση σειρών',
  'idefix.columnSpacing': 'Απόσταση στηλών',
  'idefix.skew': 'Λοξότητα',
  'idefix.skewHelp': 'Σε κάτοψη. Δοκός κάθετη στην κύρια έχει 0°.',
  'idefix.offset': 'Υπερύψωση',
  'idefix.offsetHelp':
    'Πόσο ψηλότερα από τον άξονα της στήριξης είναι ο άξονάς του. Αρνητικό αν είναι χαμηλότερα.',
  'idefix.header.offsetHelp':
    'Πόσο ψηλότερα από τον άξονα της κύριας δοκού είναι ο άξονάς της. Αρνητικό αν είναι χαμηλότερα.',
  'idefix.washer.round': 'Κυκλική',
  'idefix.washer.square': 'Τετράγωνη πλάκα',
  'idefix.washerSize': 'Μέγεθος ροδέλας',
  'idefix.washerHelp':
    'Η διάμετρος ή η πλευρά της. Προσμετράται έως κύκλο 4 διαμέτρων κοχλία και απαιτεί το πάχος που δίνει ο κατάλογος υλικών.',

  'check.connector-tension': 'Σύνδεσμος σε εφελκυσμό',
  'check.connector-shear': 'Σύνδεσμος σε διάτμηση',
  'check.support-shear': 'Διάτμηση στη στήριξη',
  'check.support-splitting': 'Σχίσιμο της στήριξης',
  'check.washer-bearing': 'Θλίψη κάτω από τη ροδέλα',
  'check.support-edge-distance': 'Απόσταση από την ακμή στη στήριξη',
  'check.support-thickness': 'Πάχος της στήριξης',
  'check.member-thickness': 'Πάχος του μέλους',
  'check.washer-fit': 'Οι ροδέλες εδράζονται πλήρως',
  'check.skew': 'Λοξότητα',
  'check.support-net-section': 'Καθαρή διατομή της στήριξης',
  'idefix.header.subject': 'Η κύρια δοκός',
  'idefix.header.shear': 'Διάτμηση στην κύρια δοκό',
  'idefix.header.bearing': 'Θλίψη επαφής στην κύρια δοκό',
  'idefix.header.edgeDistance': 'Απόσταση από την ακμή στην κύρια δοκό',
  'idefix.header.thickness': 'Πάχος της κύριας δοκού',
  'idefix.header.splitting': 'Σχίσιμο της κύριας δοκού',
  'idefix.beam.subject': 'Η δοκός',
  'idefix.beam.shear': 'Διάτμηση στη δοκό',
  'idefix.beam.bearing': 'Θλίψη επαφής στη δοκό',
  'idefix.beam.edgeDistance': 'Απόσταση από την ακμή στη δοκό',
  'idefix.beam.thickness': 'Πάχος της δοκού',
  'idefix.beam.netSection': 'Καθαρή διατομή της δοκού',
  'idefix.post.subject': 'Ο ορθοστάτης',
  'idefix.post.shear': 'Διάτμηση στον ορθοστάτη',
  'idefix.post.bearing': 'Θλίψη επαφής στον ορθοστάτη',
  'idefix.post.edgeDistance': 'Απόσταση από την ακμή στον ορθοστάτη',
  'idefix.post.thickness': 'Πάχος του ορθοστάτη',
  'idefix.post.netSection': 'Καθαρή διατομή του ορθοστάτη',
  'idefix.plate.shear': 'Διάτμηση στο έλασμα',
  'idefix.support.subject': 'Η στήριξη',

  'idefix.scope.steel': 'Μόνο το IdeFix IFK επιτρέπεται να κοχλιωθεί σε χάλυβα.',
  'idefix.scope.skew': 'Καλύπτεται λοξότητα έως {most}°.',

  'idefix.assumption.bolt':
    'Ο κοχλίας είναι M{d}, κατά τα έντυπα του κατασκευαστή. Η έγκριση δεν αντιστοιχίζει κοχλίες σε μεγέθη.',
  'idefix.assumption.screws':
    'Το σημείο εξόδου των βιδών από το σώμα είναι παραδοχή. Οι γειτονικοί σύνδεσμοι στρέφονται ώστε οι βίδες τους να μη συναντώνται.',
  'idefix.assumption.washer':
    'Η ροδέλα έχει πλάτος {diameter} mm, όπως αποδίδεται στο DIN 440. Αυτό δεν ελέγχθηκε στο πρότυπο.',
  'idefix.assumption.support':
    '{support} έχει δεσμευμένη στροφή, δεν έχει διάκενο ή λειψάδα στη σύνδεση και συνεχίζει τουλάχιστον {distance} mm πέρα από τους κοχλίες.',
  'idefix.assumption.plate': 'Το έλασμα είναι από S235 ή ανώτερο, με κανονικές κυκλικές οπές.',
  'idefix.assumption.skew':
    'Ο σύνδεσμος είναι κάθετος στην κύρια δοκό. Όλες οι βίδες μετρούν όπως μία που κλίνει κατευθείαν προς τις ίνες.',
  'idefix.assumption.alongBeam': 'Η τέμνουσα δρα κατά μήκος της δοκού, όχι εγκάρσια.',
  'idefix.assumption.sideGrain':
    'Η δοκός συνεχίζει τουλάχιστον {distance} mm πέρα από τους συνδέσμους, ώστε k_2 = 1.',
  'idefix.assumption.splittingAtTips':
    'Το σχίσιμο υπό εφελκυσμό ελέγχεται στις αιχμές των βιδών, σε πλάτος e_d εκατέρωθεν των συνδέσμων.',

  'idefix.note.turn':
    'Όπως σχεδιάζονται, οι βίδες γειτονικών συνδέσμων συναντώνται. Η απόσταση είναι εγκεκριμένη: στρέψτε τους συνδέσμους ώσπου οι βίδες να περνούν.',

  'idefix.external.members': 'Τα μέλη μακριά από τη σύνδεση, με τις οπές των κοχλιών.',
  'idefix.external.eccentricity':
    '{support} υπό τη ροπή εκκεντρότητας, εκτός αν την εξισορροπεί από την άλλη πλευρά δύναμη που διαφέρει έως 20 %.',
  'idefix.open.plate': 'Η κάμψη του ελάσματος, τυχόν δράση μοχλού και η στερέωσή του.',

  'idefix.invalid.skew': 'Λοξή μπορεί να είναι μόνο δευτερεύουσα δοκός σε κύρια.',
  'idefix.invalid.offset':
    'Υπερύψωση δέχεται μόνο δευτερεύουσα δοκός σε κύρια ή δοκός με σύνδεσμο στην πλευρική παρειά.',
  'idefix.signedShear': 'Τέμνουσα με πρόσημο',
  'idefix.signedShearHelp':
    'Τότε η θετική F_v δρα προς τα κάτω και η αρνητική προς τα πάνω. Αλλιώς καθεμία μπορεί να έχει και τις δύο φορές, και η στήριξη ελέγχεται σε σχίσιμο από τη δυσμενέστερη ακμή της.',
  'idefix.header.signedShearHelp':
    'Τότε η θετική F_v δρα προς τα κάτω και η αρνητική προς τα πάνω. Αλλιώς καθεμία μπορεί να έχει και τις δύο φορές, και η κύρια δοκός ελέγχεται σε σχίσιμο από τη δυσμενέστερη ακμή της.',
};
