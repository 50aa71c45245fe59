import type { editing as english } from '../en/editing';
import type { Translation } from '../language';

export const editing: Translation<typeof english> = {
  'editing.more': '{field}: um eins erhöhen',
  'editing.fewer': '{field}: um eins verringern',
  'editing.change': '{field}: zum Eingeben klicken oder ein Ende ziehen',
  'editing.keys': 'Enter übernimmt, Esc bricht ab',
  'editing.hint': 'Modell ändern: Maß anklicken oder Ende ziehen.',
  'editing.hideHint': 'Hinweis ausblenden',
  'editing.notListed': 'Geben Sie eine dieser Längen ein: {values}.',
  'editing.outOfReach': '{symbol} kann mit den übrigen Maßen nicht {value} sein.',
  'editing.atLeast': 'Kleinstwert',
  'editing.atMost': 'Größtwert',
  'editing.atEnd': 'Grenze erreicht',
  'editing.symbol': '{symbol}',
  'editing.fix': '{field} auf {value} setzen',
  'editing.fixNamed': '{field}: in {value} ändern',
  'editing.fixTick': '„{field}“ wählen',
  'editing.fixLimit': 'Grenzwert {value}',
  'editing.fixBrings': 'Dann noch zu lösen: {faults}',
  'editing.fixBoth': '{field} und {other} auf {value} setzen',
};
