import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'radial.title': 'Rothoblaas RADIAL',
  'radial.purpose':
    'Bullona una trave o un pannello a legno, acciaio o calcestruzzo, tramite un ventaglio di viti.',

  'radial.connector': 'Connettore',
  'radial.screws': 'Viti',
  'radial.count': 'Affiancati',
  'radial.coating': 'Protezione',
  'radial.coating.electroplated': 'Zincatura elettrolitica',
  'radial.coating.hot-dip': 'Zincato a caldo, 55 µm',
  'radial.coating.stainless': 'Acciaio inox',
  'radial.evo': 'Viti EVO',
  'radial.evoHelp': 'Rivestite per la classe di servizio 3.',
  'radial.predrilled': 'Con preforo',
  'radial.predrilledHelp':
    'Sotto F_4/5, le viti con preforo richiedono una distanza dal bordo minore.',
  'radial.grainAngle': 'Angolo con la fibra',
  'radial.grainAngleHelp':
    'Tra la fibratura e la direzione 1: 0° di testa, 90° sul fianco. Nell’X-LAM vale lo strato in cui stanno le viti.',
  'radial.edge': 'Da bullone a bordo',
  'radial.edgeHelp':
    'Lungo la faccia tagliata. Se vuoto è metà altezza, o meno dove ciò centra un ventaglio inclinato.',
  'radial.endDistanceHelp':
    'Lungo la fibratura, dal bullone all’estremità più vicina dell’elemento che non sia la faccia tagliata.',
  'radial.joinedTo': 'Collegato a',
  'radial.joinedTo.steel': 'Acciaio',
  'radial.joinedTo.concrete': 'Calcestruzzo',
  'radial.joinedTo.radial': 'Un secondo RADIAL',
  'radial.joinedTo.fork': 'Una forcella',
  'radial.joinedTo.spaced': 'RADIAL distanziato',
  'radial.fork': 'Forcella',
  'radial.gap': 'Distanza',
  'radial.bolt': 'Classe del bullone',
  'radial.second': 'Secondo connettore',
  'radial.secondFigures': 'Valori del produttore, secondo connettore',
  'radial.member': 'Elemento',
  'radial.secondMember': 'Secondo elemento',
  'radial.turnbuckle': 'Tenditore',
  'radial.article.connector': '{model} ({coating})',

  'radial.force.F1': 'Ortogonale alla faccia: + trazione, − compressione',
  'radial.force.F23': 'Taglio nel piano delle viti, nei due versi',
  'radial.force.F45': 'Taglio lungo il bullone, nei due versi',

  'check.radial-1t': 'Trazione',
  'check.radial-1c': 'Compressione',
  'check.radial-23': 'Taglio in direzione 2/3',
  'check.radial-45': 'Taglio in direzione 4/5',
  'check.radial-second-1t': 'Secondo connettore a trazione',
  'check.radial-second-1c': 'Secondo connettore a compressione',
  'check.radial-second-23': 'Secondo connettore, direzione 2/3',
  'check.radial-second-45': 'Secondo connettore, direzione 4/5',
  'check.radial-second-combined': 'Secondo connettore, forze combinate',
  'check.radial-second-splitting': 'Spacco del secondo elemento',
  'check.radial-partner': 'Elemento collegato',
  'check.radial-bolt': 'Bullone di classe 10.9',
  'check.radial-side-splitting': 'Spacco verso una faccia laterale',
  'check.radial-second-side-splitting': 'Secondo elemento, spacco verso una faccia laterale',
  'check.radial-second-net-section': 'Sezione netta del secondo elemento',

  'radial.scope.pair': 'L’allegato C unisce {model} direttamente solo a {mates}.',
  'radial.scope.fork':
    'Le forcelle 90/5 e 90/6 sono per RADIAL90, le forcelle 60/4 e 60/5 per RADIAL60D. RADIAL60S non ne ha.',
  'radial.scope.spaced':
    'Una barra tra due forcelle porta solo trazione. Un collegamento diretto copre anche la compressione, F_2/3 e F_4/5.',
  'radial.scope.serviceClass':
    'La classe di servizio 3 è coperta con viti EVO e un connettore inox o zincato a caldo a 55 µm.',
  'radial.scope.forkLoad':
    'Una forcella ha un valore solo a trazione. Un collegamento diretto copre anche la compressione, F_2/3 e F_4/5.',

  'radial.assumption.fan':
    'Si assumono le viti a 12°, 36° e 60° sui due lati della direzione 1. Con quattro viti si usano le interne.',
  'radial.assumption.fit': 'La fresatura combacia con il semitubo entro 1 mm.',
  'radial.assumption.runsOn':
    'Lungo la fibratura il legno prosegue per almeno {distance} mm oltre le punte delle viti, senza altri connettori in quel tratto.',
  'radial.assumption.alone':
    'Lungo la fibratura nessun altro connettore dista meno di {distance} mm dalle punte delle viti.',
  'radial.assumption.predrilled': 'Le viti sono inserite con preforo.',
  'radial.assumption.edge': 'Si assume il bullone a {distance} mm dal bordo dell’elemento.',
  'radial.assumption.secondEdge':
    'Si assume il bullone a {distance} mm dal bordo del secondo elemento.',
  'radial.assumption.stagger':
    'Si assumono le viti di RADIAL60S a {stagger} mm sui due lati della mezzeria.',
  'radial.assumption.planes':
    'Si assume pari a {planes} il numero dei piani di taglio del bullone.',
  'radial.assumption.lateral':
    'In direzione 4/5 ogni vite conta come la più debole, senza effetto cordata.',
  'radial.assumption.splitting':
    'Per lo spacco h_e arriva alla punta più lontana, e tutta la forza ortogonale alla fibratura è presa come taglio.',
  'radial.assumption.clt':
    'Nell’X-LAM tutte le viti stanno in uno strato con l’angolo indicato rispetto alla fibratura.',
  'radial.assumption.coating': 'Il rivestimento delle viti è adatto al sito.',
  'radial.assumption.sideSplitting':
    'Sotto F_4/5 si assume la fessura estesa quanto il ventaglio di viti.',
  'radial.note.density': 'La massa volumica conta fino a {most} kg/m³.',

  'radial.open.bracket': 'La staffa di acciaio con il foro del bullone e ciò che la sostiene.',
  'radial.open.anchors': 'Gli ancoranti della staffa e il calcestruzzo circostante.',
  'radial.open.fork': 'La barra o il bullone che trattiene la forcella e ciò a cui si fissa.',
  'radial.open.rods': 'Le barre e i tenditori, per i quali l’ETA non dà valori.',
  'radial.external.member': 'Il legno lontano dal collegamento.',

  'radial.invalid.screw': '{model} richiede viti Ø{d}.',
  'radial.invalid.edge': 'Il bullone cadrebbe fuori dall’elemento.',
};
