import type { Translation } from '@/locales/language';
import { words as anchorage } from '../anchorage/it';
import { words as bracket } from '../bracket/it';
import { words as concrete } from '../concrete/it';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...bracket,
  ...concrete,
  ...anchorage,
  'akr.title': 'Simpson Strong-Tie AKR',
  'akr.purpose':
    'Fissa una trave o un pilastro a calcestruzzo o acciaio, per forze in ogni direzione.',

  'akr.section.loading': 'Applicazione delle forze',
  'akr.steel.galvanised4': '4 mm zincato',
  'akr.steel.galvanised3': '3 mm zincato',
  'akr.steel.stainless': '3 mm inox',
  'akr.round': '{steel}, foro tondo',
  'akr.slot': '{steel}, asola',
  'akr.single': 'Un angolare',
  'akr.pair': 'Uno per lato',
  'akr.patternOption': '{pattern}: {count} fori',
  'akr.columnPattern': 'Schema per pilastri',
  'akr.columnPatternHelp':
    'Spuntare se il disegno del produttore ammette lo schema su un pilastro.',
  'akr.nails': 'Chiodi CNA',
  'akr.screws': 'Viti CSA',
  'akr.replacedNail': 'Al posto di',
  'akr.screwArticle': 'CSA 5.0x{length}',
  'akr.height': 'Quota della forza',
  'akr.heightHelp': 'Dall’estradosso del supporto alla retta d’azione di F_4/5.',
  'akr.restrained': 'Rotazione impedita',
  'akr.offset': 'Eccentricità',
  'akr.offsetHelp': 'Dalla faccia chiodata alla retta d’azione di F_1.',
  'akr.centred': 'centrata',
  'akr.lowestRow': 'Quota fila inferiore',
  'akr.lateral': 'Orizzontale, lungo la faccia chiodata. Il segno è indifferente.',
  'akr.invalid.steelBase': 'Un supporto di acciaio non ha ancorante, bordi o calcestruzzo.',
  'akr.needsHeight': 'Una riga di carico con F_4/5 richiede la quota e di applicazione.',

  'akr.scope.serviceClass':
    'Gli angolari zincati da 3 mm valgono per le classi di servizio 1 e 2. Quelli da 4 mm e quelli inox coprono la classe 3.',
  'akr.scope.pattern':
    'L’opuscolo non dà valori per lo schema {pattern} e rimanda a ETA-07/0285. Li copre tutti tranne 13 e 18.',
  'akr.scope.column':
    'Il disegno del produttore ammette su un pilastro solo alcuni schemi. Questo non è confermato in «Schema per pilastri».',
  'akr.scope.standOff': 'Con un distacco o uno strato intermedio l’angolare porta solo F_1.',
  'akr.scope.lateralTwist': 'I valori per F_2/3 valgono per legno con rotazione impedita.',
  'akr.scope.slot': 'Un angolare con asola non porta F_4/5. Uno con foro tondo sì.',
  'akr.scope.twist':
    'Il legno libero di ruotare aggiunge una F_4, che richiede un foro tondo e nessun distacco o strato. Vincolare il legno o usare due angolari.',
  'akr.scope.height': 'Un angolare porta F_4 fino a e = {most} mm. Due angolari anche più in alto.',

  'akr.assumption.lowestRow': 'Si assume la fila inferiore dello schema a {height} mm.',
  'akr.assumption.lowestRowEntered':
    'La fila inferiore è a {height} mm, come inserito dall’utente.',
  'akr.assumption.column':
    'Il disegno del produttore ammette lo schema {pattern} su un pilastro, come confermato dall’utente.',
  'akr.assumption.screw':
    'CSA 5.0x{length} può sostituire {nail}, come inserito dall’utente. La tabella di confronto del produttore non era disponibile.',
  'akr.assumption.offset':
    'La f dell’opuscolo è presa dalla faccia chiodata alla retta d’azione di F_1.',
  'akr.assumption.noWane': 'L’angolare aderisce al legno, senza smussi al di sotto.',
  'akr.assumption.group':
    'I due ancoranti formano un gruppo. L’opuscolo non dà la posizione dei fori, assunti vicini al legno come nel WKR.',

  'akr.open.bolt': 'L’ancorante o bullone M12 con rondella Ø24 e il supporto circostante.',
  'akr.open.bolts':
    'I due ancoranti o bulloni M12 con rondelle Ø24 e il supporto circostante. Il bullone 1 è sul lato sollevato da F_4/5, quindi i bulloni si scambiano al cambiare del segno.',
  'akr.table.single':
    'Sull’ancorante, effetto leva compreso. N è trazione. V_x agisce a sinistra o a destra, V_y è positivo verso il davanti.',
  'akr.table.pair':
    'Sull’ancorante anteriore (a) e su quello posteriore (b), effetto leva compreso. N è trazione. V_x agisce a sinistra o a destra, V_y è positivo verso il davanti.',

  'akr.note.gap':
    'Seguire le regole del produttore dell’ancorante per il montaggio distanziato e sostenere l’angolare durante il serraggio del dado.',
};
