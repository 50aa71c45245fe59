import type { offline as english } from '../en/offline';
import type { Translation } from '../language';

export const offline: Translation<typeof english> = {
  'offline.ready': 'È pronta una nuova versione di Treenail.',
  'offline.reload': 'Ricarica',
  'offline.later': 'Più tardi',
  'offline.outdated':
    'Il calcolo è stato modificato, quindi i risultati di questa pagina potrebbero non essere più validi. Ricaricare la pagina.',
  'offline.stored':
    'Questa è una copia salvata di Treenail, perché il sito non ha risposto. Potrebbero mancare correzioni successive al calcolo.',
  'offline.storedOn': 'Data della copia: {date}.',
  'site.missing':
    'A questo indirizzo non c’è alcuna pagina. Se è arrivato come link, richiederlo di nuovo al mittente.',
  'offline.unsaved': 'Il lavoro non è salvato. Salvarlo prima come file.',
  'revised.verdict': 'L’esito è cambiato da quando è stato creato questo link.',
  'revised.joint':
    '{name}: oggi «{today}». Il link è stato creato con l’esito «{then}», che non vale più.',
  'revised.advice':
    'Vale solo il risultato di oggi: avvisare il mittente. Il link è stato creato con Treenail {engine} e ricalcolato con {own}.',
  'revised.sameVerdicts':
    'Questo link è stato creato con Treenail {engine} e ricalcolato con {own}. Nessun esito è cambiato, ma i valori possono differire da quelli visti dal mittente.',
};
