import type { offline as english } from '../en/offline';
import type { Translation } from '../language';

export const offline: Translation<typeof english> = {
  'offline.ready': 'È pronta una nuova versione di Treenail.',
  'offline.reload': 'Ricarica',
  'offline.later': 'Più tardi',
  'offline.otherTabs':
    'Chiudere prima le altre schede di Treenail, perché in esse non cambi nulla.',
  'offline.unsaved': 'Il lavoro non è salvato. Salvarlo prima come file.',
  'revised.verdict': 'L’esito è cambiato da quando è stato creato questo link.',
  'revised.joint':
    '{name}: oggi «{today}». Il link è stato creato con l’esito «{then}», che non vale più.',
  'revised.advice':
    'Vale solo il risultato di oggi: avvisare il mittente. Il link è stato creato con Treenail {engine} e ricalcolato con {own}.',
  'revised.sameVerdicts':
    'Questo link è stato creato con Treenail {engine} e ricalcolato con {own}. Nessun esito è cambiato, ma i valori possono differire da quelli visti dal mittente.',
};
