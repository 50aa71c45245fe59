import type { data as english } from '../en/data';
import type { Translation } from '../language';

export const data: Translation<typeof english> = {
  'data.title': 'Dati e loro provenienza',
  'data.lead':
    'Treenail non ha letto questi dati sui documenti originali. Una conferma è una dichiarazione della persona indicata e non modifica alcun risultato.',
  'data.count': 'Dati non letti sul documento: {count}, di cui confermati: {confirmed}.',
  'data.citedOnly': '{document} (citato, non consultato; vedere «Dati e loro provenienza»)',
  'data.datum': 'Valore o regola',
  'data.origin': 'Fonte',
  'data.standing': 'Stato',
  'data.joints': 'Colleg. n.',
  'data.mark.second-hand': 'Da fonte indiretta',
  'data.mark.assumed': 'Assunto',
  'data.meaning.second-hand': 'Attribuito al documento indicato e non riscontrato su di esso.',
  'data.meaning.assumed': 'Assunto; il documento indicato non lo conferma o non era disponibile.',
  'data.meaning.confirmed': 'Confermato dalla persona indicata sulla propria copia del documento.',
  'data.confirmedBy': 'Confermato da {by} in data {date}. Edizione: {edition}',
  'data.confirmedFigure':
    '{symbol} = {figure} è stato confermato da {by} su {document} (edizione: {edition}).',
  'data.lapsedFigure': 'La conferma di {by} riguardava {figure} ed è decaduta.',
  'data.lapsed': 'La conferma di {by} riguardava un’altra formulazione ed è decaduta.',
  'data.confirm': 'Conferma…',
  'data.ask': 'Confrontare con la propria copia di {place}.',
  'data.edition': 'Edizione della propria copia',
  'data.by': 'Nome e cognome',
  'data.agrees': 'Corrisponde alla mia copia',
  'data.withdraw': 'Ritira',
  'data.offer': 'Già confermato da {by} in data {date}. Edizione: {edition}',
  'data.adopt': 'Usa qui',
  'data.adoptAll': 'Usa tutte le {count} conferme precedenti',
  'data.reportHint':
    'Le conferme date qui passano anche all’editor, se mostra ancora questo progetto invariato. Altrimenti l’editor le propone.',
};
