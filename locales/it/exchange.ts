import type { exchange as english } from '../en/exchange';
import type { Translation } from '../language';

export const exchange: Translation<typeof english> = {
  'link.damaged': 'Il link è danneggiato e non si può aprire. Chiederne uno nuovo al mittente.',
  'link.cut':
    'Il link è troncato: manca la fine. Copiarlo per intero o chiederne uno nuovo al mittente.',
  'link.newer':
    'Il link è stato creato da una versione più recente di Treenail. Aprirlo con quella.',
  'link.foreign': 'Non è un link di Treenail, oppure l’inizio è danneggiato.',
  'link.empty': 'Il link non contiene un progetto: manca la parte dopo #.',
  'link.tooLarge':
    'Il progetto è troppo grande per un link. Il limite è {megabytes} MB, non compressi.',

  'file.tooLarge': 'Il file è troppo grande. Il limite è {megabytes} MB.',
  'file.empty': 'Il file è vuoto.',
  'file.notText': 'Il file non è testo in UTF-8 o UTF-16. Salvarlo come testo UTF-8.',
  'file.encoding':
    'La riga {line} ha un carattere non valido in {encoding}. Salvare il file come UTF-8.',
  'file.syntax':
    'Il file non è JSON valido alla riga {line}, colonna {column}, vicino a: {excerpt}',
  'file.endsEarly': 'Il file non è JSON valido: finisce troppo presto, alla riga {line}.',
  'file.repeatedKey': 'La chiave compare due volte, la seconda alla riga {line}. Toglierne una.',
  'project.tooMuch':
    'È più di quanto un progetto possa contenere. I limiti sono {joints} collegamenti, con {rows} righe di carico ciascuno.',
  'file.tooManyKeys': 'Il file non è un progetto: ha più di {most} chiavi diverse.',
  'file.tooDeep':
    'Il file non è un progetto: le parentesi sono annidate per più di {most} livelli.',

  'summary.total': 'Collegamenti verificati: {passing} su {count}',
  'summary.incomplete': 'Collegamenti con verifiche soddisfatte ma incomplete: {count}',
};
