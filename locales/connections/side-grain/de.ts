import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'sideGrain.section.position': 'Lage',
  'sideGrain.faceWidth': 'Ansichtsbreite',
  'sideGrain.depth': 'Tiefe',
  'sideGrain.endDistanceHelp': 'Von der Verbinderachse bis zum näheren Trägerende.',
  'sideGrain.shearAngle': 'Kraft zur Faser',
  'sideGrain.shearAngleHelp':
    'Die Richtung von F_v in der Fläche: 0° längs der Faser, 90° quer dazu.',
  'sideGrain.tension':
    'Zug aus der Fläche heraus. Eine negative Kraft wird über Kontakt übertragen.',
  'sideGrain.lateral': 'Kraft längs der Fläche, in beiden Richtungen.',

  'check.end-distance-in-shear': 'Abstand zum Hirnholz bei seitlicher Kraft',

  'sideGrain.assumption.end':
    'Der Verbinder sitzt mittig in der Fläche, mindestens {distance} mm von beiden Trägerenden.',
  'sideGrain.assumption.alongGrain': 'F_v wirkt in Faserrichtung.',
  'sideGrain.assumption.predrilled': 'Die Löcher sind vorgebohrt, da ρ_k über 500 kg/m³ liegt.',
  'sideGrain.external.member': 'Das Holzbauteil selbst und etwaige Torsion aus dem Verbinder.',
  'sideGrain.open.contact':
    'Die Pressung unter dem Verbinder, dessen Fläche unbekannt ist, und das Teil, das auf ihn drückt.',
};
