import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'joist.title': 'Nebenträger mit Schrägverschraubung',
  'joist.purpose':
    'Ein Nebenträger am Hauptträger, mit gekreuzten oder parallelen Vollgewindeschrauben.',
  'joist.force': 'Die Auflagerkraft des Nebenträgers, positiv nach unten.',
  'joist.product.crossed': '{count} × 2 {screw}, gekreuzt',
  'joist.product.parallel': '{count} × {screw}, parallel',
  'joist.part.joist': 'Nebenträger',
  'joist.part.header': 'Hauptträger',
  'joist.section.screws': 'Schrauben',
  'joist.arrangement': 'Anordnung',
  'joist.arrangement.crossed': 'Gekreuzte Paare',
  'joist.arrangement.parallel': 'Parallel',
  'joist.eitherWay': 'Querkraft beidseitig',
  'joist.eitherWayHelp':
    'Jede Kraft wird dann unabhängig vom Vorzeichen nach unten und nach oben nachgewiesen.',
  'joist.pairs': 'Paare',
  'joist.angle': 'Winkel',
  'joist.entry': 'Ansatzpunkt',
  'joist.entryHelp':
    'Von der Fuge bis zum Eintritt der Schraube an der Oberkante. Ohne Angabe liegt die Schraube je zur Hälfte in beiden Trägern.',
  'joist.sink': 'Kopf versenkt',
  'joist.sinkHelp':
    'In Schraubenachse. Im hohen Nebenträger rücken die Schrauben so näher zur Mitte.',
  'joist.core': 'Kern',
  'joist.yieldStrength': 'Streckgrenze',
  'joist.setting.sunk': 'Kopf {sink} mm in Schraubenachse versenkt',
  'check.joist-notch': 'Nebenträgerende als Ausklinkung',
  'check.screw-angle': 'Einschraubwinkel',
  'check.thread-length': 'Gewindelänge je Träger',
  'check.cross-spacing': 'Abstand im Schraubenkreuz',
  'check.member-depth': 'Höhe der Träger',
  'check.entry-inside': 'Ansatzpunkt auf dem Hauptträger',
  'joist.headerBearing': 'Pressung am Hauptträger',
  'joist.scope.clt': 'BSP ist nicht abgedeckt: Sein Lagenaufbau ist nicht bekannt.',
  'joist.scope.dense':
    'Holz über {most} kg/m³ muss vorgebohrt werden; dafür liegen keine Werte vor.',
  'joist.scope.exposed':
    'Diese Schrauben aus Kohlenstoffstahl sind in den Nutzungsklassen 1 und 2 abgedeckt.',
  'joist.scope.reversed':
    'Parallele Schrauben sind nur auf Zug abgedeckt, unter Last nach unten. Gekreuzte Paare tragen in beide Richtungen.',
  'joist.assumption.unconfirmed':
    'Die Regeln für geneigte Schrauben und ihr Ausknicken sind aus dem Gedächtnis nach den Zulassungen der Schrauben wiedergegeben. Kein veröffentlichter Wert bestätigt das Ergebnis dieses Anschlusses.',
  'joist.assumption.notch':
    'Der Nebenträger gilt als ausgeklinkt bis zur Mitte des Gewindes, das am weitesten von seinem beanspruchten Rand entfernt liegt.',
  'joist.assumption.crack':
    'Der Hauptträger reißt dort, wo die Schrauben die Fuge kreuzen, höchstens auf der Breite, die ihr Gewinde überdeckt.',
  'joist.site.tight': 'Der Nebenträger liegt fugenlos und oberkantenbündig am Hauptträger an.',
  'joist.site.header':
    'Der Hauptträger läuft mindestens {run} mm über die äußeren Schrauben hinaus.',
  'joist.site.alone':
    'An dieser Stelle schließt kein weiterer Nebenträger an den Hauptträger an. Seine Schrauben könnten diese treffen, und seine Last erhöht den Querzug.',
  'joist.site.predrilled':
    'Das Furnierschichtholz wird für diese Schrauben vorgebohrt, höchstens mit dem Kerndurchmesser.',
  'joist.external.members': 'Neben- und Hauptträger im Feld und ihre seitliche Halterung.',
  'joist.external.torsion': 'Die Torsion des Hauptträgers.',
};
