import type { drawings as english } from '../en/drawings';
import type { Translation } from '../language';

export const drawings: Translation<typeof english> = {
  'drawing.front': 'Πρόοψη',
  'drawing.side': 'Όψη από αριστερά',
  'drawing.top': 'Κάτοψη',
  'drawing.verdict': 'Αποτέλεσμα: {verdict}',
  'drawing.atScale': '{name} (1:{scale})',
  'drawing.section': 'Τομή {letter}–{letter}',
  'drawing.sectionAlong': 'Τομή κατά μήκος της βίδας',
  'drawing.pattern': 'Διάταξη ήλωσης {pattern}',
  'drawing.holesOf': 'Οπές προς χρήση',
  'drawing.pattern.used': '{count} × {article}',
  'drawing.pattern.empty': 'Μένει κενή',
  'drawing.pattern.schematic': 'Σχηματική διάταξη οπών: στερεώστε κατά το σχέδιο του κατασκευαστή.',
  'drawing.work.title': 'Διάταξη οπών: {name}',
  'drawing.work.titleOfItem': 'Διάταξη οπών είδους {item}',
  'drawing.work.stock': 'Τεμ. {count}: {stock}',
  'drawing.work.undrilled': '{count} × χάραξη, χωρίς προδιάτρηση',
  'drawing.work.bothFaces': '{words}· τα μισά από κάθε παρειά',
  'drawing.work.runsOn': 'Δεν υπάρχει άκρο αναφοράς: η θέση της ομάδας κατά τα σχέδια.',
  'drawing.work.unfinished':
    'Το άλλο άκρο δεν περιγράφεται, άρα το μήκος είναι άγνωστο. Μην κόψετε βάσει αυτού του περιγράμματος.',
  'drawing.work.number': 'Αρ.',
  'drawing.work.steps': 'Βήματα',
  'drawing.work.fromEnd': 'x από το άκρο, y από την κάτω ακμή.',
  'drawing.work.fromHole': 'x από την πρώτη οπή, y από την κάτω ακμή.',
  'drawing.work.lines': 'Κάθε σειρά οπών εκτείνεται από x, y έως x′, y′ με ίσα βήματα.',
  'drawing.cutting':
    'Είδος {item}: τεμ. {count}, πάχος {thickness} mm, {grade}. Κλίμακα 1:1, στο layer {layer}.',
  'drawing.items': 'Μέλη και εξαρτήματα',
  'drawing.count': 'Τεμ.',
  'drawing.article': 'Ποιότητα, διαστάσεις ή είδος',
  'drawing.included': '{article} (περιλαμβάνεται στο είδος {item})',
  'drawing.openings': 'Οπές και εσοχές',
  'drawing.inItem': 'Στο είδος',
  'drawing.size': 'Διαστάσεις',
  'drawing.opening.through': '{size}, διαμπερής',
  'drawing.opening.blind': '{size}, βάθος {depth}',
  'drawing.opening.mortise': 'Εντορμία πλάτους {width} × ύψους {height}',
  'drawing.opening.endSlot': 'Σχισμή πλάτους {width}, βάθους {depth} από το άκρο',
  'drawing.opening.slot': 'Σχισμή πλάτους {width} × μήκους {length}, διαμπερής',
  'drawing.opening.throughFor':
    'Για το είδος {item}, διαμπερής. Ø ανάλογη του συνδετήρα, δεν ορίζεται εδώ.',
  'drawing.opening.blindFor':
    'Για το είδος {item}, βάθος έμπηξης {depth}. Ø και βάθος οπής κατά την έγκριση του αγκυρίου ή της κόλλας.',
  'drawing.opening.setFor': 'Για το είδος {item}. {setting}.',
  'drawing.opening.unsized': 'Για το είδος {item}. Ø και βάθος κατά τη δική του μελέτη.',
  'drawing.notes': 'Σημειώσεις',
  'drawing.note.fit':
    'Η εσοχή έχει τη διάσταση του συνδέσμου της. Για την ανοχή ισχύουν οι οδηγίες του κατασκευαστή.',
  'drawing.note.pilot':
    'Δεν ορίζεται εδώ διάμετρος προδιάτρησης. Ισχύει η έγκριση του ήλου ή της βίδας.',
  'drawing.note.works':
    'Η διάταξη οπών δείχνει την εμπρός παρειά, στραμμένη κατά τον άξονα του τεμαχίου.',
  'drawing.note.approval':
    'Αν η έγκριση του ήλου ή της βίδας απαιτεί άλλη προδιάτρηση, ισχύει η έγκριση.',
  'drawing.note.assumed':
    'Παραδοχή ή σχηματική απεικόνιση. Ελέγξτε στο προϊόν και μη μετράτε από το σχέδιο.',
  'drawing.project': 'Έργο',
  'drawing.scale': 'Κλίμακα',
  'drawing.conventions':
    'Διαστάσεις σε mm. Ευρωπαϊκή μέθοδος προβολής. Οι κρυφές ακμές είναι διακεκομμένες. Πέρα από αξονική γραμμή το μέλος συνεχίζεται.',
  'drawing.broken': 'Διάσταση με ! παραβιάζει έναν κανόνα.',
  'drawing.doNotBuild': 'Μην κατασκευάσετε βάσει αυτού του σχεδίου.',
};
