import type { nodes as english } from '../en/nodes';
import type { Translation } from '../language';

export const nodes: Translation<typeof english> = {
  'nodes.unloaded': 'Lasten an den Knoten {nodes}',
  'nodes.unloaded.why':
    'Der Anschluss ist an diesen Knoten vorgesehen, hat dort aber keine Lastzeile. Importieren Sie deren Zeilen oder streichen Sie die Knoten.',
  'nodes.atPlaces': '{name}, an {count} Stellen',
  'nodes.title': 'Knoten',
  'nodes.noRows': 'keine Lastzeilen',
  'nodes.unassigned':
    'Diese Knoten der Lasttabelle sind keinem Anschluss zugeordnet und daher nicht nachgewiesen: {nodes}',
  'nodes.revised.changed': 'An diesen Knoten haben sich die Lasten geändert: {nodes}',
  'nodes.revised.added': 'Diese Knoten sind neu: {nodes}',
  'nodes.revised.gone': 'Diese Knoten stehen nicht mehr in der Tabelle: {nodes}',
  'nodes.field': 'Gilt für Knoten',
  'nodes.listed': 'Knoten {nodes}',
  'nodes.count': 'Knoten: {count}',
  'nodes.total': 'Nachgewiesene Knoten: {passing} von {count}',
  'nodes.governingRow': 'Maßgebende Zeile',
  'nodes.jointOf': 'Anschluss von Knoten {node}',
  'nodes.toCopy': 'Nicht erfüllte Knoten ({count}) in eine Kopie verschieben',
  'nodes.assign': 'Knoten zuordnen…',
  'nodes.importAgain': 'Importieren Sie die Tabelle erneut, um sie zuzuordnen.',
  'nodes.parts': 'Teile für {count} Stellen',
  'nodes.each': 'Je Stelle',
  'nodes.node': 'Knoten',
  'nodes.showAll': 'Alle zeigen ({count})',
  'nodes.withoutJoint': 'Knoten ({count} ohne Anschluss)',
  'nodes.commonLoads':
    'Dieser Anschluss hat Lastfälle oder Zeilen, die an allen Knoten gelten. Der Knoten würde sie verlieren.',
};
