import type { sharing as english } from '../en/sharing';
import type { Translation } from '../language';

export const sharing: Translation<typeof english> = {
  'sharing.reach.computer': 'Questo link funziona solo su questo computer.',
  'sharing.reach.network': 'Questo link funziona solo in questa rete.',
  'sharing.reach.advice':
    'Per raggiungere un committente, inviare il file unico o pubblicare Treenail.',
  'sharing.long':
    'Questo link ha {length} caratteri. Alcuni programmi di posta e di chat troncano i link oltre i {most}: il file unico è più sicuro.',
  'sharing.noLogo': 'Un link non contiene il logo. Il file unico lo conserva.',
  'sharing.file': 'Salva come file unico',
  'sharing.file.about':
    'La vista per il committente in 3D, la relazione e il progetto, da allegare a un’e-mail. Si apre nel browser, senza rete.',
  'sharing.file.saved': 'Salvato come {name}',
  'sharing.file.unavailable':
    'Una parte di Treenail non è stata caricata, quindi il file non è stato creato. Controllare la rete, ricaricare la pagina e riprovare.',
  'sharing.file.tooLarge':
    'Il progetto è troppo grande per un file unico. Rimuovere collegamenti o righe di carico.',
  'sharing.host': 'Pubblica Treenail per i link',
  'sharing.host.set': 'I link portano a {address}',
  'sharing.host.how': 'Questo comando scrive il sito in una cartella, per qualsiasi server web:',
  'sharing.address': 'Indirizzo pubblico',
  'sharing.address.about':
    'I link e i codici QR della relazione lo usano in tutti i progetti. Svuotare il campo per non usarlo più.',
  'sharing.address.use': 'Applica',
  'sharing.address.try': 'Controlla che Treenail si apra lì',
  'sharing.address.invalid': 'Indicare un indirizzo web, ad esempio https://example.org/joints/',
  'sharing.address.login': 'Omettere nome utente e password: ogni link li mostrerebbe.',
  'sharing.address.local':
    'Questo indirizzo è locale o privato, quindi un committente non può aprirlo.',
  'oneFile.made': 'Questo file è stato creato il {date} con Treenail {version}.',
  'oneFile.smallPrint':
    'Calcola nel browser secondo l’Eurocodice 5 e non riceve le correzioni successive. Chiunque può creare un file simile: non è la firma di un ingegnere.',
  'oneFile.saveProject': 'Salva il file del progetto',
  'oneFile.back': 'Torna alla vista 3D',
  'oneFile.needsBrowser':
    'Questa anteprima non può mostrare i collegamenti. Salvare il file e aprirlo in un browser con JavaScript, se necessario su un computer.',
  'oneFile.damaged':
    'Questo file è danneggiato e non si può aprire. Chiederne uno nuovo al mittente.',
  'keeping.onlyHere': 'Solo in questo browser',
  'keeping.about':
    'Le ultime modifiche sono memorizzate solo in questo browser. Salvare in un file ciò che va conservato.',
  'keeping.persistent': 'Il browser le conserva finché non si cancellano i dati del sito.',
  'keeping.evictable':
    'Il browser può rimuoverle se lo spazio scarseggia o dopo un periodo senza visite.',
};
