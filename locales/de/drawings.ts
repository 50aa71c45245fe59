import type { drawings as english } from '../en/drawings';
import type { Translation } from '../language';

export const drawings: Translation<typeof english> = {
  'drawing.front': 'Vorderansicht',
  'drawing.side': 'Ansicht von links',
  'drawing.top': 'Draufsicht',
  'drawing.table': 'Schräg oder null',
  'drawing.scale': 'Maßstab 1:{scale} auf A3. Maße in mm.',
  'drawing.conventions': 'Europäische Projektion. Verdeckte Kanten sind gestrichelt.',
  'drawing.broken': 'Ein eingerahmtes Maß mit ! verletzt eine Regel.',
  'drawing.verdict': 'Nachweis: {verdict}',
};
