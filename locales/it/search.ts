import type { search as english } from '../en/search';
import type { Translation } from '../language';

export const search: Translation<typeof english> = {
  'search.rival.timberBase': 'AKR non è stato provato: non ha valori su supporto di legno.',
  'search.rival.noHeight':
    'AKR non è stato provato: richiede l’altezza e di F_4/5, che qui non è data.',
  'search.rival.lateral': 'WKR non è stato provato: non può portare F_2/3.',
  'search.rival.height': 'WKR non è stato provato: non ha valori per F_4/5 a un’altezza e.',
  'search.rival.twist':
    'WKR non è stato provato: richiede che la rotazione del legno sia impedita.',
  'search.rival.locked': 'L’altro produttore non è stato provato: un blocco mantiene questo.',
  'search.akrOnColumn':
    'Su un pilastro, un AKR è proposto solo con uno schema già spuntato come ammesso dal disegno del produttore. La ricerca non lo spunta mai da sola.',
  'search.ownAnchor':
    'L’ancorante proprio non ha una resistenza inserita, quindi è provato solo se è bloccato.',
  'search.cutShort':
    'Alcune misure sono state abbandonate dopo molte disposizioni non verificate. Bloccare un valore restringe la ricerca.',
  'search.find': 'Trova una soluzione',
  'search.close': 'Chiudi la ricerca',
  'search.running': 'Ricerca nel catalogo…',
  'search.sizing': 'Nulla è adatto a questo elemento. Ricerca del minimo sufficiente…',
  'search.cancel': 'Interrompi',
  'search.again': 'Cerca di nuovo',
  'search.cancelled': 'La ricerca è stata interrotta.',
  'search.void': 'Il collegamento è cambiato, quindi le soluzioni non valgono più.',
  'search.failed': 'Impossibile eseguire la ricerca. Il collegamento è invariato.',
  'search.found':
    'Soluzioni con verifiche soddisfatte: {count}. Prima le complete, poi a partire da quella con meno ferramenta.',
  'search.foundLayouts':
    'Soluzioni con verifiche soddisfatte: {count}. Prima quelle con meno fissaggi.',
  'search.inSection': '{section}: {label}',
  'search.needsMember': 'Nulla è adatto a questo elemento. Il minimo sufficiente è {b} × {h} mm.',
  'search.noMember': 'Nulla è adatto, e nessun elemento più grande tra quelli provati basta.',
  'search.needsEdges':
    'Nulla va bene così vicino ai bordi. Con {distance} mm da ciascuno c’è una soluzione.',
  'search.moved': 'Con la minima distanza dal bordo',
  'search.someRows':
    'Questo progetto contiene solo alcune righe di carico. Una riga omessa può essere determinante per un’altra soluzione.',
  'search.keep': 'Mantieni',
  'search.maker': 'Produttore',
  'search.present': 'Soluzione attuale',
  'search.ranked': 'Soluzione {number}',
  'search.nearest': 'La più vicina',
  'search.least': 'Con l’elemento minimo',
  'search.take': 'Applica',
  'search.obstacles': 'Che cosa lo impedisce',
  'search.unlike': '{product} non richiede questa verifica a parte.',
  'search.unlikeAnother': 'Un’altra di queste soluzioni non richiede questa verifica a parte.',
  'search.assumed': 'Ipotesi: {count}',
  'search.preview': 'Anteprima: {product}',
  'search.previewOnly': 'Il collegamento è invariato.',
};
