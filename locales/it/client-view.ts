import type { clientView as english } from '../en/client-view';
import type { Translation } from '../language';

export const clientView: Translation<typeof english> = {
  'linked.openEditor': 'Apri Treenail',
  'linked.qrCode': 'Codice QR del link',
  'linked.otherVersion':
    'Questo link è stato creato con Treenail {engine}. I risultati sono stati ricalcolati con la versione {own} e possono differire da quelli visti dal mittente.',
  'linked.governingOnly':
    'Questo progetto contiene solo le righe di carico determinanti al momento della condivisione. Se in seguito è stato modificato, può essere determinante una riga omessa.',
  'client.percent': '{percent}%',
  'client.because.pass':
    'Con i carichi inseriti, la parte più sollecitata è al {percent}% del suo limite.',
  'client.because.rulesMet': 'Le regole su distanze e dimensioni sono rispettate.',
  'client.because.load':
    'Il collegamento è troppo sollecitato: una parte è al {percent}% del suo limite.',
  'client.because.noResistance': 'Per uno dei carichi non si può dimostrare alcuna resistenza.',
  'client.because.rule':
    'Una distanza o una dimensione viola le regole, quindi non si può contare sulla resistenza.',
  'client.because.scope':
    'Il calcolo non dà risposta per questo caso. Non dimostra che il collegamento sia sicuro.',
  'client.because.incomplete':
    'Tra le parti controllate, la più sollecitata è al {percent}% del suo limite.',
  'client.advice.pass':
    'Vale nelle ipotesi qui sotto e per il solo collegamento. La struttura circostante richiede il controllo di un ingegnere.',
  'client.advice.fail':
    'Non realizzare il collegamento così. Chiedere all’ingegnere di modificarlo.',
  'client.advice.not-covered':
    'Non realizzare il collegamento finché un ingegnere non lo ha verificato in altro modo.',
  'client.advice.incomplete':
    'La verifica del collegamento è incompleta. Non realizzarlo finché un ingegnere non ha verificato quanto indicato sopra.',
  'client.decidedBy': 'Verifica determinante: {check}',
  'client.project.pass':
    'Tutti i {total} collegamenti sono verificati, ciascuno nelle proprie ipotesi.',
  'client.project.fail':
    'Il progetto non è verificato, a causa di {count} dei suoi {total} collegamenti.',
  'client.project.not-covered':
    'Il progetto non è coperto: manca una risposta per {count} dei suoi {total} collegamenti.',
  'client.project.incomplete':
    'La verifica del progetto è incompleta: resta una parte da verificare in {count} dei suoi {total} collegamenti.',
  'client.members': 'Elementi',
  'client.assumed': 'Ipotesi adottate',
  'client.toVerify': 'Da verificare oltre il collegamento',
  'client.sizesInMm': 'Misure in mm. Trascinare per ruotare.',
  'client.stop': 'Ferma',
  'client.turn': 'Ruota',
  'client.report': 'Leggi la relazione',
  'client.editCopy': 'Modifica una copia',
  'client.smallPrint':
    'Calcolato nel browser da questo link, secondo l’Eurocodice 5. Chiunque può creare un link simile: non è la firma di un ingegnere.',
  'share.opensIn': 'Il link apre',
  'share.editor': 'Editor',
  'share.view': 'Vista committente',
  'share.viewHint':
    'In sola lettura e in parole semplici. Il destinatario può comunque modificare una copia.',

  'client.project.bothPass':
    'Entrambi i collegamenti sono verificati, ciascuno nelle proprie ipotesi.',
  'client.preparedBy': 'Redatto da',
  'client.notIssued': 'non indicata',
  'client.remark': 'Osservazione del progettista',
  'client.oneFigure':
    'Il risultato dipende anche da un valore tecnico di cui deve rispondere il progettista.',
  'client.figures':
    'Il risultato dipende anche da {count} valori tecnici di cui deve rispondere il progettista.',
};
