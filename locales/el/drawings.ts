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
    'Για το είδος {item}, διαμπερής. Ø ανάλογη του συνδέσμου, δεν ορίζεται εδώ.',
  'drawing.opening.blindFor':
    'Για το είδος {item}, βάθος έμπηξης {depth}. Ø και βάθος οπής κατά την έγκριση του αγκυρίου ή της κόλλας.',
  'drawing.opening.setFor': 'Για το είδος {item}. {setting}.',
  'drawing.opening.unsized': 'Για το είδος {item}. Ø και βάθος κατά τη δική του μελέτη.',
  'drawing.notes': 'Σημειώσεις',
  'drawing.note.fit':
    'Η εσοχή έχει τη διάσταση του συνδετήρα της. Για την ανοχή ισχύουν οι οδηγίες του κατασκευαστή.',
  'drawing.note.pilot':
    'Δεν ορίζεται εδώ διάμετρος προδιάτρησης. Ισχύει η έγκριση του ήλου ή της βίδας.',
  'drawing.note.assumed':
    'Παραδοχή ή σχηματική απεικόνιση. Ελέγξτε στο προϊόν και μη μετράτε από το σχέδιο.',
  'drawing.project': 'Έργο',
  'drawing.scale': 'Κλίμακα',
  'drawing.conventions':
    'Διαστάσεις σε mm. Προβολή πρώτης γωνίας. Οι κρυφές ακμές είναι διακεκομμένες. Πέρα από αξονική γραμμή το μέλος συνεχίζεται.',
  'drawing.broken': 'Διάσταση με ! παραβιάζει έναν κανόνα.',
  'drawing.doNotBuild': 'Μην κατασκευάσετε βάσει αυτού του σχεδίου.',
};
