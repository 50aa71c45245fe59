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
  'report.failing': 'Anschlüsse mit nicht erfüllten Nachweisen: {count} von {total}',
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
  'report.ownKmod': '* Vom Anwender eingegeben.',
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
  'report.editions':
    'Es gelten die Eurocodes der ersten Generation. Steht bei einem anderen Dokument kein Datum, ist seine Ausgabe nicht bekannt. Prüfen Sie, ob jedes noch gilt.',
  'report.incomplete': 'Anschlüsse mit einem nicht nachgewiesenen Teil: {count} von {total}',

  'details.title': 'Schriftfeld',
  'details.open': 'Schriftfeld und Büro…',
  'details.description':
    'Diese Angaben stehen im Bericht, auf den Zeichnungen und in der Kundenansicht.',
  'details.number': 'Projektnummer',
  'details.revision': 'Index',
  'details.issued': 'Ausgabedatum',
  'details.badDate':
    'Dieses Datum ist unvollständig oder existiert nicht. Das Projekt hat daher keines.',
  'details.checker': 'Prüfer',
  'details.position': 'Position',
  'details.remark': 'Bemerkung',
  'details.remarkHint': 'Erscheint im Bericht und beim Auftraggeber',
  'details.office': 'Büro',
  'details.office.name': 'Name',
  'details.office.address': 'Anschrift',
  'details.office.phone': 'Telefon',
  'details.office.email': 'E-Mail',
  'details.office.kept': 'Dieser Browser merkt sich das Büro für Ihr nächstes Projekt.',
  'details.office.use': 'Mein Büro einsetzen',
  'details.office.keep': 'Als mein Büro merken',
  'details.office.notKept':
    'Der Speicher des Browsers ist gesperrt oder voll. Das Büro bleibt daher nur in diesem Projekt.',
  'details.logo': 'Logo des Büros',
  'details.logo.choose': 'Logo wählen…',
  'details.logo.remove': 'Logo entfernen',
  'details.logo.unreadable':
    '„{file}“ ist beschädigt oder kein Bild, das dieser Browser lesen kann. Wählen Sie ein PNG, JPEG oder SVG.',
  'details.logo.tooLarge': '„{file}“ ist größer als {most} MB. Wählen Sie ein kleineres Bild.',
  'details.logo.blank':
    '„{file}“ wäre auf weißem Papier unsichtbar. Wählen Sie eine dunkle Fassung des Logos.',

  'details.positioned': 'Pos. {position} · {name}',
  'report.prepared': 'Aufgestellt',
  'report.checked': 'Geprüft',
  'report.signature': 'Datum und Unterschrift',
  'report.continued': '(Fortsetzung)',
  'report.contents': 'Inhalt',
  'report.bothPass': 'Beide Anschlüsse sind nachgewiesen',
};
