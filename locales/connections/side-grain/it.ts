import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'sideGrain.section.position': 'Posizione',
  'sideGrain.faceWidth': 'Larghezza faccia',
  'sideGrain.depth': 'Profondità',
  'sideGrain.endDistanceHelp': 'Dall’asse del connettore all’estremità più vicina della trave.',
  'sideGrain.shearAngle': 'Angolo del taglio',
  'sideGrain.shearAngleHelp':
    'La direzione di F_v nella faccia: 0° lungo la fibratura, 90° ortogonale.',
  'sideGrain.tension': 'Trazione uscente dalla faccia. Una forza negativa passa per contatto.',
  'sideGrain.lateral': 'Forza lungo la faccia, nei due versi.',

  'check.end-distance-in-shear': 'Distanza dall’estremità con forza laterale',

  'sideGrain.assumption.end':
    'Il connettore è al centro della faccia, ad almeno {distance} mm da entrambe le estremità della trave.',
  'sideGrain.assumption.alongGrain': 'F_v agisce lungo la fibratura.',
  'sideGrain.assumption.predrilled': 'Si esegue il preforo, poiché ρ_k supera 500 kg/m³.',
  'sideGrain.external.member':
    'L’elemento di legno stesso e l’eventuale torsione dovuta al connettore.',
  'sideGrain.open.contact':
    'La compressione sotto il connettore, la cui area non è nota, e ciò che vi preme.',
};
