import type { drawings as english } from '../en/drawings';
import type { Translation } from '../language';

export const drawings: Translation<typeof english> = {
  'drawing.front': 'Vista frontale',
  'drawing.side': 'Vista da sinistra',
  'drawing.top': 'Pianta',
  'drawing.table': 'Quote oblique o nulle',
  'drawing.scale': 'Scala 1:{scale} su A3. Quote in mm.',
  'drawing.conventions': 'Proiezione nel primo diedro. Gli spigoli nascosti sono tratteggiati.',
  'drawing.broken': 'Una quota riquadrata con ! viola una regola.',
  'drawing.verdict': 'Esito: {verdict}',
};
