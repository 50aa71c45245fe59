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

  'cli.about':
    'Progetta collegamenti in legno in 3D, verificali secondo l’Eurocodice 5 e condividili.',
  'cli.serve': 'pubblica il sito su 127.0.0.1 (comando predefinito)',
  'cli.serve.port': 'la porta; 0 ne sceglie una libera',
  'cli.check': 'verifica un progetto; uscita 0: tutti verificati, 1: non tutti, 2: dati non validi',
  'cli.check.json': 'stampa l’intero risultato in JSON',
  'cli.suggest.joint': 'il collegamento, per nome o numero (predefinito: il primo)',
  'cli.link': 'stampa il link a un progetto',
  'cli.link.base': 'l’indirizzo del sito',
  'cli.source': 'un file di progetto o un link',
  'cli.repeated': '--{flag} è dato due volte. Darlo una volta sola.',
  'cli.serving': 'Treenail è attivo su {address}',
  'cli.badPort': 'Una porta è un numero intero da 0 a {most}.',
  'cli.busyPort': 'La porta {port} è occupata. Sceglierne un’altra con --port.',
  'cli.cannotListen':
    'Impossibile aprire la porta {port} ({cause}). Sceglierne un’altra con --port.',
  'cli.noBuild': 'In {folder} non c’è un sito compilato. Eseguire prima "npm run build".',
  'cli.badBase': 'Indicare un indirizzo che inizi con http:// o https://.',
  'cli.noFile': 'Il file non esiste.',
  'cli.isFolder': 'È una cartella, non un file.',
  'cli.unreadable': 'Impossibile leggere il file ({cause}).',

  'summary.utilisation': 'sfruttamento {utilisation}',
  'summary.least': 'almeno {limit}',
  'summary.most': 'al massimo {limit}',
  'summary.total': 'Collegamenti verificati: {passing} su {count}',
};
