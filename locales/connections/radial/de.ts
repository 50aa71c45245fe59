import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'radial.title': 'Rothoblaas RADIAL',
  'radial.purpose':
    'Schließt Träger oder Platten über einen Schraubenfächer mit einem Bolzen an Holz, Stahl oder Beton an.',

  'radial.connector': 'Verbinder',
  'radial.screws': 'Schrauben',
  'radial.count': 'Nebeneinander',
  'radial.coating': 'Korrosionsschutz',
  'radial.coating.electroplated': 'Galvanisch verzinkt',
  'radial.coating.hot-dip': 'Feuerverzinkt, 55 µm',
  'radial.coating.stainless': 'Edelstahl',
  'radial.evo': 'EVO-Schrauben',
  'radial.evoHelp': 'Beschichtet für Nutzungsklasse 3.',
  'radial.predrilled': 'Vorgebohrt',
  'radial.predrilledHelp': 'Unter F_4/5 genügt vorgebohrten Schrauben ein kleinerer Randabstand.',
  'radial.grainAngle': 'Winkel zur Faser',
  'radial.grainAngleHelp':
    'Zwischen Faser und Richtung 1: 0° im Hirnholz, 90° im Seitenholz. Bei BSP gilt die Lage, in der die Schrauben liegen.',
  'radial.edge': 'Bolzen bis Rand',
  'radial.edgeHelp':
    'Längs der Schnittfläche. Ohne Eingabe die halbe Höhe, oder weniger, wenn das einen geneigten Fächer zentriert.',
  'radial.endDistanceHelp':
    'In Faserrichtung, vom Bolzen bis zum näheren Bauteilende, das nicht die Schnittfläche ist.',
  'radial.joinedTo': 'Gegenstück',
  'radial.joinedTo.steel': 'Stahl',
  'radial.joinedTo.concrete': 'Beton',
  'radial.joinedTo.radial': 'Zweiter RADIAL',
  'radial.joinedTo.fork': 'Gabel',
  'radial.joinedTo.spaced': 'RADIAL auf Abstand',
  'radial.fork': 'Gabel',
  'radial.gap': 'Abstand',
  'radial.bolt': 'Bolzenklasse',
  'radial.second': 'Zweiter Verbinder',
  'radial.secondFigures': 'Herstellerwerte, zweiter Verbinder',
  'radial.member': 'Bauteil',
  'radial.secondMember': 'Zweites Bauteil',
  'radial.turnbuckle': 'Spannschloss',
  'radial.article.connector': '{model} ({coating})',

  'radial.force.F1': 'Senkrecht zur Fläche: + Zug, − Druck',
  'radial.force.F23': 'Querkraft in der Schraubenebene, in beiden Richtungen',
  'radial.force.F45': 'Querkraft längs des Bolzens, in beiden Richtungen',

  'check.radial-1t': 'Zug',
  'check.radial-1c': 'Druck',
  'check.radial-23': 'Abscheren in Richtung 2/3',
  'check.radial-45': 'Abscheren in Richtung 4/5',
  'check.radial-second-1t': 'Zweiter Verbinder auf Zug',
  'check.radial-second-1c': 'Zweiter Verbinder auf Druck',
  'check.radial-second-23': 'Zweiter Verbinder, Richtung 2/3',
  'check.radial-second-45': 'Zweiter Verbinder, Richtung 4/5',
  'check.radial-second-combined': 'Zweiter Verbinder, Interaktion',
  'check.radial-second-splitting': 'Querzug im zweiten Bauteil',
  'check.radial-partner': 'Gegenstück',
  'check.radial-bolt': 'Bolzen der Klasse 10.9',
  'check.radial-side-splitting': 'Querzug zu einer Seitenfläche hin',
  'check.radial-second-side-splitting': 'Zweites Bauteil, Querzug zu einer Seitenfläche hin',
  'check.radial-second-net-section': 'Nettoquerschnitt des zweiten Bauteils',

  'radial.scope.pair': 'Anhang C verbindet {model} direkt nur mit {mates}.',
  'radial.scope.fork':
    'Die Gabeln 90/5 und 90/6 gehören zu RADIAL90, die Gabeln 60/4 und 60/5 zu RADIAL60D. RADIAL60S hat keine.',
  'radial.scope.spaced':
    'Eine Stange zwischen zwei Gabeln nimmt nur Zug auf. Ein direkter Anschluss deckt auch Druck, F_2/3 und F_4/5 ab.',
  'radial.scope.serviceClass':
    'Nutzungsklasse 3 ist mit EVO-Schrauben und einem Verbinder aus Edelstahl oder mit 55 µm Feuerverzinkung abgedeckt.',
  'radial.scope.forkLoad':
    'Für eine Gabel gibt es nur einen Wert auf Zug. Ein direkter Anschluss deckt auch Druck, F_2/3 und F_4/5 ab.',

  'radial.assumption.fan':
    'Die Schrauben werden unter 12°, 36° und 60° beidseits der Richtung 1 angenommen. Bei vier Schrauben sind es die inneren.',
  'radial.assumption.fit': 'Die Ausfräsung passt auf 1 mm genau zum Halbrohr.',
  'radial.assumption.runsOn':
    'In Faserrichtung läuft das Holz mindestens {distance} mm über die Schraubenspitzen hinaus, und in diesem Bereich liegt kein weiterer Verbinder.',
  'radial.assumption.alone':
    'In Faserrichtung liegt kein weiterer Verbinder näher als {distance} mm an den Schraubenspitzen.',
  'radial.assumption.predrilled': 'Die Schraubenlöcher sind vorgebohrt.',
  'radial.assumption.edge': 'Der Bolzen wird {distance} mm vom Rand des Bauteils angenommen.',
  'radial.assumption.secondEdge':
    'Der Bolzen wird {distance} mm vom Rand des zweiten Bauteils angenommen.',
  'radial.assumption.stagger':
    'Die Schrauben des RADIAL60S werden {stagger} mm beidseits seiner Mitte angenommen.',
  'radial.assumption.planes': 'Die Zahl der Scherfugen des Bolzens wird mit {planes} angenommen.',
  'radial.assumption.lateral':
    'In Richtung 4/5 zählt jede Schraube wie die schwächste, ohne Seileffekt.',
  'radial.assumption.splitting':
    'Für Querzug reicht h_e bis zur entferntesten Schraubenspitze, und die ganze Kraft quer zur Faser gilt als Querkraft.',
  'radial.assumption.clt':
    'In BSP liegen alle Schrauben in einer Lage mit dem angegebenen Winkel zur Faser.',
  'radial.assumption.coating': 'Die Beschichtung der Schrauben ist für den Einbauort geeignet.',
  'radial.assumption.sideSplitting':
    'Unter F_4/5 wird der Riss so breit wie der Schraubenfächer angenommen.',
  'radial.note.density': 'Die Rohdichte wird bis {most} kg/m³ angesetzt.',

  'radial.open.bracket': 'Die Stahllasche mit ihrem Bolzenloch und das Bauteil, das sie trägt.',
  'radial.open.anchors': 'Die Anker der Stahllasche und der umgebende Beton.',
  'radial.open.fork':
    'Die Stange oder der Bolzen zur Befestigung der Gabel und das Bauteil, das sie trägt.',
  'radial.open.rods': 'Die Stangen und Spannschlösser, für die die Zulassung keine Werte nennt.',
  'radial.external.member': 'Das Holz außerhalb des Anschlusses.',

  'radial.invalid.screw': '{model} nimmt Schrauben mit Ø{d} auf.',
  'radial.invalid.edge': 'Der Bolzen läge außerhalb des Bauteils.',
};
