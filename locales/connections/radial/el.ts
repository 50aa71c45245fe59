import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'radial.title': 'Rothoblaas RADIAL',
  'radial.purpose':
    'Κοχλιώνει δοκό ή πανέλο σε ξύλο, χάλυβα ή σκυρόδεμα, με βίδες σε ακτινωτή διάταξη.',

  'radial.connector': 'Σύνδεσμος',
  'radial.screws': 'Βίδες',
  'radial.count': 'Σε παράθεση',
  'radial.coating': 'Προστασία',
  'radial.coating.electroplated': 'Ηλεκτρογαλβανισμένο',
  'radial.coating.hot-dip': 'Εν θερμώ, 55 µm',
  'radial.coating.stainless': 'Ανοξείδωτος χάλυβας',
  'radial.evo': 'Βίδες EVO',
  'radial.evoHelp': 'Με επίστρωση για την κλάση λειτουργίας 3.',
  'radial.predrilled': 'Με προδιάτρηση',
  'radial.predrilledHelp':
    'Υπό F_4/5, οι βίδες με προδιάτρηση χρειάζονται μικρότερη απόσταση από την ακμή.',
  'radial.grainAngle': 'Γωνία προς τις ίνες',
  'radial.grainAngleHelp':
    'Μεταξύ των ινών και της διεύθυνσης 1: 0° στο σόκορο, 90° στην πλευρική παρειά. Στο CLT μετρά η στρώση όπου βρίσκονται οι βίδες.',
  'radial.edge': 'Κοχλίας έως ακμή',
  'radial.edgeHelp':
    'Κατά μήκος της επιφάνειας κοπής. Αν μείνει κενό είναι το μισό ύψος, ή λιγότερο όπου έτσι κεντράρεται κεκλιμένη δέσμη βιδών.',
  'radial.endDistanceHelp':
    'Κατά μήκος των ινών, από τον κοχλία έως το πλησιέστερο άκρο του μέλους που δεν είναι η επιφάνεια κοπής.',
  'radial.joinedTo': 'Σύνδεση με',
  'radial.joinedTo.steel': 'Χάλυβας',
  'radial.joinedTo.concrete': 'Σκυρόδεμα',
  'radial.joinedTo.radial': 'Δεύτερο RADIAL',
  'radial.joinedTo.fork': 'Δίχαλο',
  'radial.joinedTo.spaced': 'RADIAL σε απόσταση',
  'radial.fork': 'Δίχαλο',
  'radial.gap': 'Διάκενο',
  'radial.bolt': 'Ποιότητα κοχλία',
  'radial.second': 'Δεύτερος σύνδεσμος',
  'radial.secondFigures': 'Τιμές κατασκευαστή, δεύτερος σύνδεσμος',
  'radial.member': 'Μέλος',
  'radial.secondMember': 'Δεύτερο μέλος',
  'radial.turnbuckle': 'Εντατήρας',
  'radial.article.connector': '{model} ({coating})',

  'radial.force.F1': 'Κάθετα στην παρειά: + εφελκυσμός, − θλίψη',
  'radial.force.F23': 'Τέμνουσα στο επίπεδο των βιδών, με οποιαδήποτε φορά',
  'radial.force.F45': 'Τέμνουσα κατά μήκος του κοχλία, με οποιαδήποτε φορά',

  'check.radial-1t': 'Εφελκυσμός',
  'check.radial-1c': 'Θλίψη',
  'check.radial-23': 'Διάτμηση στη διεύθυνση 2/3',
  'check.radial-45': 'Διάτμηση στη διεύθυνση 4/5',
  'check.radial-second-1t': 'Δεύτερος σύνδεσμος σε εφελκυσμό',
  'check.radial-second-1c': 'Δεύτερος σύνδεσμος σε θλίψη',
  'check.radial-second-23': 'Δεύτερος σύνδεσμος, διεύθυνση 2/3',
  'check.radial-second-45': 'Δεύτερος σύνδεσμος, διεύθυνση 4/5',
  'check.radial-second-combined': 'Δεύτερος σύνδεσμος, αλληλεπίδραση',
  'check.radial-second-splitting': 'Σχίσιμο του δεύτερου μέλους',
  'check.radial-partner': 'Συνδεόμενο στοιχείο',
  'check.radial-bolt': 'Κοχλίας ποιότητας 10.9',
  'check.radial-side-splitting': 'Σχίσιμο προς πλευρική παρειά',
  'check.radial-second-side-splitting': 'Δεύτερο μέλος, σχίσιμο προς πλευρική παρειά',
  'check.radial-second-net-section': 'Καθαρή διατομή του δεύτερου μέλους',

  'radial.scope.pair': 'Το παράρτημα C συνδέει το {model} απευθείας μόνο με {mates}.',
  'radial.scope.fork':
    'Τα δίχαλα 90/5 και 90/6 είναι για το RADIAL90 και τα 60/4 και 60/5 για το RADIAL60D. Το RADIAL60S δεν έχει.',
  'radial.scope.spaced':
    'Ντίζα ανάμεσα σε δύο δίχαλα παραλαμβάνει μόνο εφελκυσμό. Η απευθείας σύνδεση καλύπτει και τη θλίψη και τις F_2/3 και F_4/5.',
  'radial.scope.serviceClass':
    'Η κλάση λειτουργίας 3 καλύπτεται με βίδες EVO και σύνδεσμο ανοξείδωτο ή γαλβανισμένο εν θερμώ στα 55 µm.',
  'radial.scope.forkLoad':
    'Για το δίχαλο δίνεται τιμή μόνο σε εφελκυσμό. Η απευθείας σύνδεση καλύπτει και τη θλίψη και τις F_2/3 και F_4/5.',

  'radial.assumption.fan':
    'Οι βίδες θεωρούνται στις 12°, 36° και 60° εκατέρωθεν της διεύθυνσης 1. Με τέσσερις βίδες μπαίνουν οι εσωτερικές.',
  'radial.assumption.fit': 'Η εσοχή εφαρμόζει στον ημισωλήνα με ανοχή 1 mm.',
  'radial.assumption.runsOn':
    'Κατά μήκος των ινών το ξύλο συνεχίζει τουλάχιστον {distance} mm πέρα από τις αιχμές των βιδών, χωρίς άλλο σύνδεσμο σε αυτό το μήκος.',
  'radial.assumption.alone':
    'Κατά μήκος των ινών κανένας άλλος σύνδεσμος δεν απέχει λιγότερο από {distance} mm από τις αιχμές των βιδών.',
  'radial.assumption.predrilled': 'Οι οπές των βιδών προδιατρυπώνται.',
  'radial.assumption.edge':
    'Ο κοχλίας θεωρείται σε απόσταση {distance} mm από την ακμή του μέλους.',
  'radial.assumption.secondEdge':
    'Ο κοχλίας θεωρείται σε απόσταση {distance} mm από την ακμή του δεύτερου μέλους.',
  'radial.assumption.stagger':
    'Οι βίδες του RADIAL60S θεωρούνται {stagger} mm εκατέρωθεν του μέσου του.',
  'radial.assumption.planes': 'Το πλήθος των επιπέδων διάτμησης του κοχλία θεωρείται {planes}.',
  'radial.assumption.lateral':
    'Στη διεύθυνση 4/5 κάθε βίδα μετρά όπως η ασθενέστερη, χωρίς το φαινόμενο σχοινιού.',
  'radial.assumption.splitting':
    'Για το σχίσιμο το h_e φτάνει στην πιο απομακρυσμένη αιχμή, και όλη η δύναμη κάθετα στις ίνες λαμβάνεται ως τέμνουσα.',
  'radial.assumption.clt':
    'Στο CLT όλες οι βίδες βρίσκονται σε στρώση με τη δοσμένη γωνία προς τις ίνες.',
  'radial.assumption.coating': 'Η επίστρωση των βιδών είναι κατάλληλη για τη θέση του έργου.',
  'radial.assumption.sideSplitting':
    'Υπό F_4/5, η ρωγμή θεωρείται ότι εκτείνεται όσο το πλάτος της δέσμης των βιδών.',
  'radial.note.density': 'Η πυκνότητα προσμετράται έως {most} kg/m³.',

  'radial.open.bracket': 'Το χαλύβδινο στήριγμα με την οπή του κοχλία και ό,τι το φέρει.',
  'radial.open.anchors': 'Τα αγκύρια του στηρίγματος και το σκυρόδεμα γύρω τους.',
  'radial.open.fork':
    'Η ντίζα ή ο κοχλίας που συγκρατεί το δίχαλο και το στοιχείο όπου στερεώνεται.',
  'radial.open.rods': 'Οι ντίζες και οι εντατήρες, για τους οποίους η έγκριση δεν δίνει τιμές.',
  'radial.external.member': 'Το ξύλο μακριά από τη σύνδεση.',

  'radial.invalid.screw': 'Το {model} δέχεται βίδες Ø{d}.',
  'radial.invalid.edge': 'Ο κοχλίας θα βρισκόταν έξω από το μέλος.',
};
