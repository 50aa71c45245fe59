import type { projects as english } from '../en/projects';
import type { Translation } from '../language';

export const projects: Translation<typeof english> = {
  'projects.menu': 'Progetto',
  'projects.new': 'Nuovo progetto',
  'projects.open': 'Apri un file…',
  'projects.examples': 'Esempi',
  'projects.save': 'Salva come file',
  'projects.stale':
    'Un campo è incompleto. Il file contiene gli ultimi valori validi, non quanto digitato.',
  'projects.title': 'Titolo',
  'projects.client': 'Committente',
  'projects.author': 'Progettista',
  'projects.recent': 'Progetti recenti',
  'projects.entry': '{date} · Collegamenti: {count}',
  'projects.remove': 'Elimina {title}',
  'projects.removeForGood': 'Elimina per sempre',
  'projects.notRemoved': 'Il browser non ha eliminato il progetto.',
  'projects.latest': 'Questo è un esempio. Ultimo progetto: «{title}».',
  'projects.continue': 'Apri',
  'projects.duplicate': 'Duplica il collegamento',
  'projects.overview': 'Riepilogo dei collegamenti',
  'projects.joint': 'Collegamento',
  'projects.product': 'Prodotto',
  'projects.status': 'Esito',
  'projects.order': 'Ordine',
  'projects.unverified': 'Ancora senza esito',
  'projects.moveUp': 'Sposta {name} in alto',
  'projects.moveDown': 'Sposta {name} in basso',
  'projects.notices': 'Avvisi',
  'projects.storage.full':
    'Il lavoro non viene salvato: la memoria del browser è piena. Salvare un file o eliminare vecchi progetti.',
  'projects.storage.blocked':
    'Il lavoro non viene salvato: il browser blocca la sua memoria. Salvare un file per conservarlo.',
  'projects.copied':
    'Un’altra scheda ha modificato questo progetto. Ora si lavora su una copia; entrambi sono in Progetti recenti.',
  'projects.recordRefused':
    'Il progetto salvato non può essere aperto. Viene conservato così com’è.',
  'projects.recordDamaged': 'I suoi dati sono danneggiati.',
  'projects.recordNewer': 'È stato salvato da una versione più recente di Treenail.',
  'projects.recordGone': 'Quel progetto non è più in questo browser.',
  'projects.replace': 'Sostituire il lavoro non salvato?',
  'projects.replaceWhy':
    'Il browser non ha potuto salvare le modifiche. Senza un file andranno perse.',
  'projects.keep': 'Continua a lavorare',
  'projects.discard': 'Scarta le modifiche',
  'projects.saveFirst': 'Prima salva un file',
  'projects.fileRefused': 'Impossibile aprire {name}. Nulla è cambiato.',
  'projects.unreadable': 'Il browser non riesce a leggere il file.',
  'projects.unknownFile':
    '{name} non è né un progetto (.json) né una tabella dei carichi (.csv, .txt, .xlsx).',
  'projects.oneFile': 'Trascinare un file alla volta.',
  'projects.savedTooLarge':
    'Il file è salvato, ma Treenail non può riaprirlo. Eliminare collegamenti o righe di carico e salvare di nuovo.',
  'projects.tooLong': 'Questo progetto è troppo grande per un link.',
  'projects.share.joint': 'Link solo a questo collegamento',
  'projects.share.rows': 'Link con le sole righe determinanti',
  'projects.share.jointRows': 'Link a questo collegamento con le righe determinanti',
  'projects.share.told':
    'I risultati sono gli stessi. Il destinatario viene avvisato delle righe omesse.',
  'projects.governingOnly':
    'Questo progetto contiene solo le righe di carico determinanti al momento della condivisione. Dopo ogni modifica può diventare determinante una riga omessa: verificare con la tabella completa.',
  'projects.rowsComplete': 'Ora ci sono tutte le righe di carico',
};
