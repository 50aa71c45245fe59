import type { editing as english } from '../en/editing';
import type { Translation } from '../language';

export const editing: Translation<typeof english> = {
  'editing.more': '{field}: aumenta di uno',
  'editing.fewer': '{field}: riduci di uno',
  'editing.change': '{field}: clic per digitare, o trascinare un estremo',
  'editing.keys': 'Invio applica, Esc annulla',
  'editing.hint': 'Per modificare il modello: clic su una quota, o trascinarne un estremo.',
  'editing.hideHint': 'Nascondi il suggerimento',
  'editing.notListed': 'Inserire una di queste lunghezze: {values}.',
  'editing.outOfReach': '{symbol} non può valere {value} con le altre misure attuali.',
  'editing.atLeast': 'Minimo ammesso',
  'editing.atMost': 'Massimo ammesso',
  'editing.atEnd': 'Non si può andare oltre',
  'editing.symbol': '{symbol}',
  'editing.fix': 'Porta {field} a {value}',
  'editing.fixNamed': '{field}: cambia in {value}',
  'editing.fixTick': 'Spunta «{field}»',
  'editing.fixLimit': 'Il limite è {value}',
  'editing.fixBrings': 'Poi resta da risolvere: {faults}',
  'editing.fixBoth': 'Porta {field} e {other} a {value}',
};
