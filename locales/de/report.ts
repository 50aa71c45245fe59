import type { report as english } from '../en/report';
import type { Translation } from '../language';

export const report: Translation<typeof english> = {
  'report.button': 'Bericht',
  'report.stale':
    'Ein Feld ist unvollständig. Der Bericht enthält die letzten gültigen Werte, nicht Ihre Eingabe.',
  'report.openAnyway': 'Bericht trotzdem öffnen',
  'report.heldGone':
    'Dieses Projekt ist zu groß für einen Link, und der Editor, der es enthielt, wurde geschlossen oder neu geladen. Öffnen Sie den Bericht erneut aus dem Editor.',
  'report.extent': 'Anschlüsse im Bericht',
  'report.wholeProject': 'Ganzes Projekt',
  'report.volume': 'Anschlüsse {first} bis {last}',
  'report.form': 'Fassung',
  'report.form.short': 'Kurzfassung',
  'report.form.full': 'Langfassung',
  'report.print': 'Drucken oder als PDF speichern',
  'report.preparing': 'Der Bericht wird noch erstellt und ist nicht vollständig.',
  'report.title': 'Nachweis von Holzanschlüssen',
  'report.client': 'Auftraggeber',
  'report.author': 'Bearbeiter',
  'report.date': 'Datum',
  'report.program': 'Programm',
  'report.page': 'Seite {page} von {pages}',
  'report.designAid':
    'Treenail ist eine Bemessungshilfe und von den Herstellern der Produkte unabhängig. Wer unterzeichnet, bleibt für die Bemessung, die Annahmen und alle noch zu führenden Nachweise verantwortlich.',
  'report.oneOfMany': 'Dieser Bericht behandelt einen der {count} Anschlüsse des Projekts.',
  'report.volumeOnly':
    'Die Übersicht umfasst alle Anschlüsse. Es folgen nur die Anschlüsse {first} bis {last}.',
  'report.scan': 'Scannen Sie den Code, um das Modell und seine Ergebnisse zu öffnen.',
  'report.summary': 'Übersicht',
  'report.allPass': 'Alle {count} Anschlüsse sind nachgewiesen',
  'report.failing': 'Nicht erfüllte Anschlüsse: {count} von {total}',
  'report.uncovered': 'Nicht abgedeckte Anschlüsse: {count} von {total}',
  'report.onConditions':
    '„Erfüllt“ gilt unter den Annahmen des Anschlusses und umfasst nicht das Tragwerk außerhalb des Anschlusses.',
  'report.conditions':
    'Annahmen: {assumed}. Außerhalb des Anschlusses nachzuweisen: {external}. Abgeschaltete Nachweise: {off}.',
  'report.number': 'Nr.',
  'report.joint': 'Anschluss',
  'report.connection': 'Bauart',
  'report.governingCheck': 'Maßgebender Nachweis',
  'report.result': 'Ergebnis',
  'report.yes': 'Ja',
  'report.no': 'Nein',
  'report.leftEmpty': '* Im Formular leer gelassen. Es gilt die gezeigte Angabe.',
  'report.picture': '3D-Bild des Anschlusses',
  'report.drawings': 'Zeichnungen',
  'report.scale': 'Maßstab {scale} beim Druck auf A4 mit 100 %. Maße in mm.',
  'report.noDrawings': 'Die Zeichnungen konnten nicht erstellt werden.',
  'report.ownKmod': '* Vom Benutzer eingegeben.',
  'report.rowsLeftOut':
    'Nur die maßgebenden Zeilen sind aufgeführt. Ausgelassene Zeilen: {count} von {total}.',
  'report.checks': 'Nachweise',
  'report.check': 'Nachweis',
  'report.comparison': 'Vergleich und Quelle',
  'report.working': 'Berechnung',
  'report.workingFull':
    'Jeder Nachweis wird für seine maßgebende Zeile geführt. Zahlen werden erst bei der Ausgabe gerundet.',
  'report.workingShort':
    'Nur der maßgebende und die nicht erfüllten Nachweise sind vorgerechnet. Die Langfassung enthält alle.',
  'report.degrees': 'Winkel sind in Grad angegeben.',
  'report.from': 'Aus {check}',
  'report.switchedOff': 'Abgeschaltete Nachweise',
  'report.pieces': 'Stück',
  'report.part': 'Teil',
  'report.article': 'Artikel',
  'report.documents': 'Zugrunde gelegte Dokumente',
  'report.unchecked': '{document} (zitiert, die Werte wurden aber nicht daran geprüft)',
  'report.editions':
    'Es gelten die Eurocodes der ersten Generation. Steht bei einem anderen Dokument kein Datum, ist seine Ausgabe nicht bekannt. Prüfen Sie, ob jedes noch gilt.',
  'report.incomplete': 'Anschlüsse mit einem nicht nachgewiesenen Teil: {count} von {total}',
};
