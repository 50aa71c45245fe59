import type { Translation } from '@/locales/language';
import { words as anchorage } from '../anchorage/de';
import { words as bracket } from '../bracket/de';
import { words as concrete } from '../concrete/de';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...bracket,
  ...concrete,
  ...anchorage,
  'wkr.title': 'Rothoblaas WKR',
  'wkr.purpose': 'Verankert Pfosten oder Wände gegen Abheben auf Beton, Holz oder Stahl.',

  'wkr.patternOption': '{pattern}: {count} Löcher, c = {c} mm',
  'wkr.other.nail': 'Anderer Nagel Ø4',
  'wkr.other.screw': 'LBS anderer Länge',
  'wkr.ownFastener.nail': 'Nagel 4x{length} nach EN 14592',
  'wkr.ownFastener.screw': 'LBS 5x{length}',
  'wkr.lateral': 'Abscheren',
  'wkr.axial': 'Herausziehen',
  'wkr.washer': 'Scheibe ULS13373',
  'wkr.withoutLayer': 'Holz auf Untergrund',
  'wkr.onLayer': 'Holz auf Schicht',
  'wkr.anchorResistance': 'Zugtragfähigkeit',
  'wkr.anchorResistanceHelp':
    'Ein anderweitig ermittelter Bemessungswiderstand, anstelle der Werte der Zulassung weiter unten.',
  'wkr.tabulatedAnchors': 'Aus dem Datenblatt, randfern',
  'wkr.baseFastener': 'Befestigung',
  'wkr.throughRod': 'Gewindestange M12',
  'wkr.lowerWasher': 'Scheibe unten',

  'check.layer-height': 'Höhe der Zwischenschicht',
  'check.base-edge-distance': 'Randabstand im Untergrund',
  'check.base-tension': 'Fußbefestigung auf Zug',
  'check.base-shear': 'Fußbefestigung auf Abscheren',
  'check.base-combined': 'Fußbefestigung, Interaktion',
  'check.base-splitting': 'Querzug im Untergrund',
  'check.anchor-table': 'Tabellenwert des Ankers',

  'wkr.invalid.screwOrRod':
    'Ein Untergrund aus Holz erhält entweder eine Schraube oder eine Gewindestange.',

  'wkr.scope.serviceClass': 'WKR gilt für die Nutzungsklassen 1 und 2.',
  'wkr.scope.pattern':
    'Dieses Nagelbild gilt für einen anderen Untergrund. Verwenden Sie hier: {patterns}.',
  'wkr.scope.noPattern':
    '{model} hat kein Nagelbild für einen Untergrund aus Holz. Die vier kürzeren Winkel haben eines.',
  'wkr.scope.anchor':
    'Das Datenblatt nennt für diesen Anker im Zustand „{state}“ keinen Wert. Es deckt {anchors} ab.',
  'wkr.scope.edge':
    'Der Wert des Datenblatts gilt nur ohne Rand näher als {reach} mm. Wählen Sie einen Anker mit Nachweis nach EN 1992-4, oder tragen Sie die Werte seiner Zulassung bei einem eigenen Anker ein.',
  'wkr.scope.edgeInShear':
    'Unter Querlast kann ein Rand näher als {reach} mm ausbrechen, wofür das Datenblatt keinen Wert hat. Wählen Sie einen Anker mit Nachweis nach EN 1992-4, oder tragen Sie die Werte seiner Zulassung bei einem eigenen Anker ein.',
  'wkr.scope.strength':
    'Der Wert des Datenblatts gilt ab C25/30. Wählen Sie einen Anker mit Nachweis nach EN 1992-4, oder tragen Sie die Werte seiner Zulassung bei einem eigenen Anker ein.',
  'wkr.scope.gap':
    'Ein Abstand erfordert Beton, einen Verbundanker und Nagelbild 1 von WKR9530, WKR13535 oder WKR21535 oder Nagelbild 2 von WKR28535.',
  'wkr.scope.transverseWithGap': 'Mit Abstand nimmt der Winkel nur F_1 auf.',
  'wkr.scope.transverse':
    'Das Datenblatt nennt für dieses Nagelbild weder R_4 noch R_5. Für die Nagelbilder 1 und 2 gibt es sie.',

  'wkr.assumption.concrete':
    'Der Beton ist ein C25/30, schwach bewehrt und mindestens {leastSlab} mm dick, ohne Rand oder weiteren Anker in der Nähe.',
  'wkr.assumption.seismic':
    'Der Anker ist elastisch für die seismische Leistungskategorie C2 bemessen, und der Ringspalt im Loch des Winkels ist verfüllt.',
  'wkr.assumption.ownAnchor':
    'Bei {embedment} mm Setztiefe in einer {slab} mm dicken Platte trägt der Anker laut Eingabe R_t,d = {resistance} kN auf Zug.',
  'wkr.assumption.ownFastener':
    'Bei {length} mm Länge hat das Verbindungsmittel laut Eingabe F_v,Rk = {lateral} kN und F_ax,Rk = {axial} kN.',
  'wkr.assumption.boltHead':
    'Der Fußschenkel trägt am Bolzenkopf wie auf Beton. Das Datenblatt hat für diesen Untergrund keine Tabelle.',
  'wkr.assumption.baseEnd':
    'Die Fußbefestigung liegt mindestens {distance} mm von jedem Hirnholzende entfernt.',
  'wkr.assumption.combined':
    'Die Ausnutzungen aus F_1 und F_4/5 werden addiert. Das Datenblatt nennt keine Regel für beide zugleich.',
  'wkr.assumption.steel': 'Der Untergrund aus Stahl ist aus S235 oder besser.',

  'wkr.open.ownAnchor': 'Der Anker und der umgebende Beton.',
  'wkr.open.nearEdge':
    'Der Anker und der umgebende Beton. R_t,d berücksichtigt keinen Rand, doch einer liegt näher als {reach} mm: Tragen Sie die Werte der Zulassung ein.',
  'wkr.table': 'Am Anker, einschließlich Abstützkraft. N ist Zug, V_y ist nach vorn positiv.',
  'wkr.open.concreteInShear':
    'Der Beton um den Anker unter Querlast und Zug zugleich: rückwärtiger Betonausbruch und Betonkantenbruch. Der Tabellenwert deckt nur F_1 ab.',
  'wkr.open.seismicShear':
    'Der Anker und sein Beton unter Querlast und Zug zugleich bei Erdbeben. Der Stahl wird nur für statische Lasten nachgewiesen.',

  'wkr.note.gap':
    'Längen Sie die Ankerstange ab und setzen Sie eine Kontermutter unter den Fußschenkel, damit das Anziehen ihn nicht verspannt.',
  'wkr.external.timberBase':
    'Der Untergrund aus Holz außerhalb des Anschlusses und seine Verankerung gegen Abheben.',
  'wkr.continuous': 'Durchlaufende Schwelle',
  'wkr.continuousHelp':
    'Sie liegt vollflächig auf, steht an beiden Enden mindestens 30 mm über das Bauteil über und trägt im Abstand ihrer doppelten Höhe keine weitere Last. Dann trägt sie mehr.',
};
