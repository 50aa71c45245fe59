import type { exports as english } from '../en/exports';
import type { Translation } from '../language';

export const exports: Translation<typeof english> = {
  'export.button': 'Export',
  'export.svg': 'Zeichnung',
  'export.svg.about': 'Drei Ansichten zum Drucken',
  'export.dxf': 'CAD-Zeichnung',
  'export.dxf.about': 'Mit Layern und Bemaßung',
  'export.ifc': 'BIM-Modell',
  'export.ifc.about': 'Teile, Baustoffe und Ergebnis',
  'export.glb': '3D-Modell',
  'export.glb.about': 'Für Viewer und Renderer',
  'export.png': 'Bild',
  'export.png.about': 'Die Ansicht, wie Sie sie sehen',
  'export.csv': 'Stückliste',
  'export.csv.about': 'Alle Anschlüsse als Tabelle',
  'export.stale':
    'Ein Feld ist unvollständig. Die Datei enthält die letzten gültigen Werte, nicht Ihre Eingabe.',
  'export.fail': '{name}: Die Nachweise sind nicht erfüllt.',
  'export.not-covered': '{name} ist nicht abgedeckt und daher nicht nachgewiesen.',
  'export.governingRowsOnly':
    'Mit diesem Projekt wurden nur die maßgebenden Lastzeilen gesendet. Nach einer Änderung an einem Anschluss kann eine ausgelassene Zeile maßgebend sein.',
  'export.failed': 'Die Datei konnte nicht erstellt werden: {cause}',
  'export.noView': 'Die 3D-Ansicht wird nicht angezeigt, daher gibt es kein Bild.',
  'export.csv.joint': 'Anschluss',
  'export.csv.quantity': 'Anzahl',
  'export.csv.part': 'Teil',
  'export.csv.article': 'Artikel',
  'export.csv.verdict': 'Ergebnis',
  'export.csv.total': 'Alle Anschlüsse',
  'export.csv.none': 'Nichts zu bestellen',
  'export.incomplete':
    '{name} erfüllt die geführten Nachweise, aber ein Teil ist nicht nachgewiesen.',
  'material.softwood': 'Nadelholz',
  'material.hardwood': 'Laubholz',
  'material.glulam': 'Brettschichtholz',
  'material.lvl': 'Furnierschichtholz',
  'material.clt': 'Brettsperrholz',
  'material.plywood': 'Sperrholz',
  'material.steel': 'Stahl',
  'material.concrete': 'Beton',
  'material.mortar': 'Mörtel',
};
