import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/it';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  'idefix.title': 'SIHGA IdeFix IF',
  'idefix.purpose':
    'Un connettore a scomparsa, bullonato, per la testa di una trave secondaria, di un pilastro o di un tirante.',
  'idefix.force.tension': 'Lungo l’elemento: + trazione, − compressione',
  'idefix.force.shear': 'Taglio, nella direzione dell’altezza dell’elemento',

  'idefix.joist': 'Trave secondaria',
  'idefix.header': 'Trave principale',
  'idefix.tie': 'Tirante',
  'idefix.post': 'Montante',
  'idefix.plate': 'Piastra d’acciaio',
  'idefix.support': 'Elemento portante',
  'idefix.article.squareWasher': '{diameter} × {diameter} × {thickness}, foro Ø{hole}',

  'idefix.arrangement': 'Disposizione',
  'idefix.arrangement.header-joist': 'Secondaria su principale',
  'idefix.arrangement.column-beam': 'Pilastro su trave',
  'idefix.arrangement.tension': 'Tirante su montante',
  'idefix.arrangement.side-grain': 'Sul fianco',
  'idefix.arrangement.steel': 'Legno su acciaio',
  'idefix.rows': 'File',
  'idefix.columns': 'Colonne',
  'idefix.rowSpacing': 'Interasse file',
  'idefix.columnSpacing': 'Interasse colonne',
  'idefix.skew': 'Obliquità',
  'idefix.skewHelp': 'In pianta. Una secondaria ortogonale alla principale ha 0°.',
  'idefix.offset': 'Rialzo',
  'idefix.offsetHelp':
    'Di quanto il suo asse sta sopra quello dell’elemento portante. Negativo se sotto.',
  'idefix.header.offsetHelp':
    'Di quanto il suo asse sta sopra quello della trave principale. Negativo se sotto.',
  'idefix.washer.round': 'Tonda',
  'idefix.washer.square': 'Piastra quadra',
  'idefix.washerSize': 'Misura rondella',
  'idefix.washerHelp':
    'Diametro o lato. Conta fino a un cerchio di 4 diametri del bullone e richiede lo spessore indicato in distinta.',

  'check.connector-tension': 'Connettore a trazione',
  'check.connector-shear': 'Connettore a taglio',
  'check.support-shear': 'Taglio lato elemento portante',
  'check.support-splitting': 'Spacco dell’elemento portante',
  'check.washer-bearing': 'Compressione sotto la rondella',
  'check.support-edge-distance': 'Distanza dal bordo nell’elemento portante',
  'check.support-thickness': 'Spessore dell’elemento portante',
  'check.member-thickness': 'Spessore dell’elemento',
  'check.washer-fit': 'Le rondelle appoggiano per intero',
  'check.skew': 'Obliquità',
  'check.support-net-section': 'Sezione netta dell’elemento portante',
  'idefix.header.subject': 'La trave principale',
  'idefix.header.shear': 'Taglio lato trave principale',
  'idefix.header.bearing': 'Compressione sulla trave principale',
  'idefix.header.edgeDistance': 'Distanza dal bordo nella trave principale',
  'idefix.header.thickness': 'Spessore della trave principale',
  'idefix.header.splitting': 'Spacco della trave principale',
  'idefix.beam.subject': 'La trave',
  'idefix.beam.shear': 'Taglio lato trave',
  'idefix.beam.bearing': 'Compressione sulla trave',
  'idefix.beam.edgeDistance': 'Distanza dal bordo nella trave',
  'idefix.beam.thickness': 'Spessore della trave',
  'idefix.beam.netSection': 'Sezione netta della trave',
  'idefix.post.subject': 'Il montante',
  'idefix.post.shear': 'Taglio lato montante',
  'idefix.post.bearing': 'Compressione sul montante',
  'idefix.post.edgeDistance': 'Distanza dal bordo nel montante',
  'idefix.post.thickness': 'Spessore del montante',
  'idefix.post.netSection': 'Sezione netta del montante',
  'idefix.plate.shear': 'Taglio lato piastra',
  'idefix.support.subject': 'L’elemento portante',

  'idefix.scope.steel': 'Solo un IdeFix IFK può essere bullonato all’acciaio.',
  'idefix.scope.skew': 'È coperta un’obliquità fino a {most}°.',

  'idefix.assumption.bolt':
    'Il bullone è M{d}, come nella documentazione del produttore. L’ETA non abbina i bulloni alle misure.',
  'idefix.assumption.screws':
    'Il punto in cui le viti escono dal corpo è assunto. I connettori vicini sono ruotati in modo che le viti non si incontrino.',
  'idefix.assumption.washer':
    'La rondella misura {diameter} mm, valore attribuito alla DIN 440 e non riscontrato sulla norma.',
  'idefix.assumption.support':
    '{support} ha la rotazione impedita, non ha giochi né smussi al collegamento e prosegue almeno {distance} mm oltre i bulloni.',
  'idefix.assumption.plate': 'La piastra è in S235 o superiore, con fori tondi normali.',
  'idefix.assumption.skew':
    'Il connettore è ortogonale alla trave principale. Tutte le viti contano come una inclinata proprio verso la fibratura.',
  'idefix.assumption.alongBeam': 'Il taglio agisce lungo la trave, non di traverso.',
  'idefix.assumption.sideGrain':
    'La trave prosegue almeno {distance} mm oltre i connettori, così che k_2 = 1.',
  'idefix.assumption.splittingAtTips':
    'Lo spacco per trazione è verificato alle punte delle viti, su una larghezza e_d per lato dei connettori.',

  'idefix.note.turn':
    'Come disegnate, le viti di connettori vicini si incontrano. L’interasse è ammesso: ruotare i connettori finché le viti non si evitano.',

  'idefix.external.members': 'Gli elementi lontano dal collegamento, con i fori dei bulloni.',
  'idefix.external.eccentricity':
    '{support} sotto il momento di eccentricità, salvo che dal lato opposto lo bilanci una forza entro il 20 % di questa.',
  'idefix.open.plate': 'La flessione della piastra, l’eventuale effetto leva e il suo fissaggio.',

  'idefix.invalid.skew': 'Solo una secondaria su una principale può essere obliqua.',
  'idefix.invalid.offset':
    'Solo una secondaria su una principale, o una trave sul fianco, può essere rialzata.',
  'idefix.signedShear': 'Taglio con segno',
  'idefix.signedShearHelp':
    'Una F_v positiva agisce allora verso il basso e una negativa verso l’alto. Altrimenti ognuna può agire nei due versi, e lo spacco dell’elemento portante si verifica dal bordo più sfavorevole.',
  'idefix.header.signedShearHelp':
    'Una F_v positiva agisce allora verso il basso e una negativa verso l’alto. Altrimenti ognuna può agire nei due versi, e lo spacco della trave principale si verifica dal bordo più sfavorevole.',
};
