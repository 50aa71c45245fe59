import type { Translation } from '@/locales/language';
import { words as anchorage } from '../anchorage/it';
import { words as bracket } from '../bracket/it';
import { words as concrete } from '../concrete/it';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...bracket,
  ...concrete,
  ...anchorage,
  'wkr.title': 'Rothoblaas WKR',
  'wkr.purpose':
    'Trattiene contro il sollevamento un montante o una parete, su calcestruzzo, legno o acciaio.',

  'wkr.patternOption': '{pattern}: {count} fori, c = {c} mm',
  'wkr.other.nail': 'Altro chiodo Ø4',
  'wkr.other.screw': 'LBS di altra lunghezza',
  'wkr.ownFastener.nail': 'Chiodo 4x{length} secondo EN 14592',
  'wkr.ownFastener.screw': 'LBS 5x{length}',
  'wkr.lateral': 'Resist. a taglio',
  'wkr.axial': 'Resist. a estrazione',
  'wkr.washer': 'Rondella ULS13373',
  'wkr.withoutLayer': 'Legno sul supporto',
  'wkr.onLayer': 'Legno sullo strato',
  'wkr.anchorResistance': 'Resist. a trazione',
  'wkr.anchorResistanceHelp':
    'Una resistenza di progetto calcolata a parte, al posto dei valori dell’ETA qui sotto.',
  'wkr.tabulatedAnchors': 'Da scheda tecnica, lontano dai bordi',
  'wkr.baseFastener': 'Fissaggio',
  'wkr.throughRod': 'Barra passante M12',
  'wkr.lowerWasher': 'Rondella inferiore',

  'check.layer-height': 'Altezza dello strato intermedio',
  'check.base-edge-distance': 'Distanza dal bordo nel supporto',
  'check.base-tension': 'Fissaggio di base a trazione',
  'check.base-shear': 'Fissaggio di base a taglio',
  'check.base-combined': 'Fissaggio di base, forze combinate',
  'check.base-splitting': 'Spacco del supporto',
  'check.anchor-table': 'Valore tabellato dell’ancorante',

  'wkr.invalid.screwOrRod': 'Un supporto di legno richiede una vite oppure una barra.',

  'wkr.scope.serviceClass': 'WKR vale per le classi di servizio 1 e 2.',
  'wkr.scope.pattern':
    'Questo schema è per un altro tipo di supporto. Su questo usare: {patterns}.',
  'wkr.scope.noPattern':
    '{model} non ha schemi per un supporto di legno. I quattro angolari più corti sì.',
  'wkr.scope.anchor':
    'La scheda tecnica non dà valori per questo ancorante nello stato «{state}». Copre {anchors}.',
  'wkr.scope.edge':
    'Il valore della scheda tecnica vale senza bordi entro {reach} mm. Scegliere un ancorante verificato secondo EN 1992-4, o inserire i valori della sua ETA in un ancorante proprio.',
  'wkr.scope.edgeInShear':
    'Sotto taglio un bordo entro {reach} mm può rompersi, e la scheda tecnica non dà valori per questo. Scegliere un ancorante verificato secondo EN 1992-4, o inserire i valori della sua ETA in un ancorante proprio.',
  'wkr.scope.strength':
    'Il valore della scheda tecnica vale per C25/30 o superiore. Scegliere un ancorante verificato secondo EN 1992-4, o inserire i valori della sua ETA in un ancorante proprio.',
  'wkr.scope.gap':
    'Un distacco richiede calcestruzzo, un ancorante chimico e lo schema 1 di WKR9530, WKR13535 o WKR21535, oppure lo schema 2 di WKR28535.',
  'wkr.scope.transverseWithGap': 'Con un distacco l’angolare porta solo F_1.',
  'wkr.scope.transverse':
    'La scheda tecnica non dà R_4 né R_5 per questo schema. Gli schemi 1 e 2 li hanno.',

  'wkr.assumption.concrete':
    'Il calcestruzzo è C25/30, con armatura rada e spesso almeno {leastSlab} mm, senza bordi né altri ancoranti vicini.',
  'wkr.assumption.seismic':
    'L’ancorante è progettato elasticamente per la categoria sismica C2, e lo spazio anulare nel foro dell’angolare è riempito.',
  'wkr.assumption.ownAnchor':
    'A una profondità di {embedment} mm in una soletta di {slab} mm, l’ancorante resiste a trazione a R_t,d = {resistance} kN, come inserito dall’utente.',
  'wkr.assumption.ownFastener':
    'Con una lunghezza di {length} mm, il fissaggio ha F_v,Rk = {lateral} kN e F_ax,Rk = {axial} kN, come inserito dall’utente.',
  'wkr.assumption.boltHead':
    'La flangia di base resiste alla testa del bullone come su calcestruzzo. La scheda tecnica non ha tabelle per questo supporto.',
  'wkr.assumption.baseEnd':
    'Il fissaggio di base dista almeno {distance} mm da ogni estremità del legno.',
  'wkr.assumption.combined':
    'I rapporti di F_1 e F_4/5 si sommano. La scheda tecnica non dà una regola per le due forze insieme.',
  'wkr.assumption.steel': 'Il supporto di acciaio è in S235 o superiore.',

  'wkr.open.ownAnchor': 'L’ancorante e il calcestruzzo circostante.',
  'wkr.open.nearEdge':
    'L’ancorante e il calcestruzzo intorno. R_t,d non tiene conto dei bordi, e uno è entro {reach} mm: inserire i valori dell’ETA.',
  'wkr.table':
    'Sull’ancorante, effetto leva compreso. N è trazione, V_y è positivo verso il davanti.',
  'wkr.open.concreteInShear':
    'Il calcestruzzo attorno all’ancorante a taglio e trazione insieme: scalzamento (pry-out) e rottura del bordo. Il valore tabellato copre solo F_1.',
  'wkr.open.seismicShear':
    'L’ancorante e il suo calcestruzzo sotto taglio e trazione sismici insieme. L’acciaio è verificato solo per carichi statici.',

  'wkr.note.gap':
    'Tagliare la barra a misura e mettere un controdado sotto la flangia, così che il serraggio non la solleciti.',
  'wkr.external.timberBase':
    'Il supporto di legno lontano dal collegamento e il suo ancoraggio contro il sollevamento.',
  'wkr.continuous': 'Banchina continua',
  'wkr.continuousHelp':
    'Appoggia su tutta la superficie, prosegue almeno 30 mm oltre l’elemento ai due lati e non ha altri carichi entro il doppio della sua altezza. Così porta di più.',
};
