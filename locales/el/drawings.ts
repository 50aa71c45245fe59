import type { drawings as english } from '../en/drawings';
import type { Translation } from '../language';

export const drawings: Translation<typeof english> = {
  'drawing.front': 'Πρόοψη',
  'drawing.side': 'Όψη από αριστερά',
  'drawing.top': 'Κάτοψη',
  'drawing.table': 'Λοξές ή μηδενικές',
  'drawing.scale': 'Κλίμακα 1:{scale} σε A3. Διαστάσεις σε mm.',
  'drawing.conventions': 'Προβολή πρώτης γωνίας. Οι κρυφές ακμές είναι διακεκομμένες.',
  'drawing.broken': 'Διάσταση σε πλαίσιο με ! παραβιάζει έναν κανόνα.',
  'drawing.verdict': 'Αποτέλεσμα: {verdict}',
};
