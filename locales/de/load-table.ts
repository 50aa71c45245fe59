import type { loadTable as english } from '../en/load-table';
import type { Translation } from '../language';

export const loadTable: Translation<typeof english> = {
  'table.tooLarge':
    'Die Tabelle ist zu groß. Die Grenzen sind {lines} Zeilen, {columns} Spalten und {cells} Zellen.',
  'table.unpacksTooLarge':
    'Die Arbeitsmappe ist zu groß. Die Grenze ist {megabytes} MB, entpackt. Speichern Sie das Blatt als .csv.',
  'table.damaged':
    'Die Datei ist beschädigt oder keine .xlsx-Arbeitsmappe. Speichern Sie sie erneut als .xlsx oder .csv.',
  'table.oldWorkbook':
    'Dies ist eine alte .xls-Arbeitsmappe oder eine mit Kennwort. Speichern Sie sie ohne Kennwort als .xlsx oder .csv.',
  'table.longRow':
    'Zeile {row} ist zu lang. Kürzen Sie ihren Text und schließen Sie offene Anführungszeichen.',
  'table.openQuote':
    'In Zeile {row} ist ein Anführungszeichen nicht geschlossen. Schließen oder entfernen Sie es.',
  'table.noRows': 'Die Tabelle enthält keine Lastzeilen.',
  'table.noForce': 'Wählen Sie die Spalte für mindestens eine Kraft.',
  'table.noDuration': 'Die Tabelle nennt keine KLED. Wählen Sie eine für alle Zeilen.',
  'table.atCell': 'Zeile {row}, Spalte {column}: {reason}',
  'table.atRow': 'Zeile {row}: {reason}',
  'table.empty':
    'Die Zelle ist leer. Schreiben Sie 0, wenn keine Kraft wirkt, oder lassen Sie die Zeile aus.',
  'table.emptyDuration': 'Die Zelle ist leer. Tragen Sie die KLED ein.',
  'table.emptyUnit':
    'Die Zeile nennt keine Einheit. Tragen Sie sie in die Spalte der Einheiten ein.',
  'table.fault':
    '„{text}“ ist ein Fehler oder eine Formel ohne Ergebnis. Korrigieren Sie das und speichern Sie erneut.',
  'table.notANumber':
    '„{text}“ ist keine Zahl. Korrigieren Sie die Zelle oder lassen Sie die Zeile aus.',
  'table.twoWays':
    '„{text}“ ist zweideutig: Nachkommastellen oder Tausender. Wählen Sie das Dezimalzeichen.',
  'table.otherMark':
    '„{text}“ hat nicht das gewählte Dezimalzeichen. Korrigieren Sie die Zelle oder wählen Sie das andere.',
  'table.notAForce':
    '„{unit}“ ist keine Kraft in N, daN, kN oder MN. Wählen Sie eine andere Spalte oder rechnen Sie um.',
  'table.unknownUnit': '„{unit}“ lässt die Einheit offen. Wählen Sie N, daN, kN oder MN.',
  'table.notAMoment':
    '„{unit}“ ist kein Moment in kNm, Nm oder Ähnlichem. Wählen Sie eine andere Spalte oder rechnen Sie diese um.',
  'table.unknownMomentUnit': '„{unit}“ nennt die Einheit des Moments nicht. Wählen Sie sie.',
  'table.otherKind.force':
    'Die Spalte enthält ein Moment und keine Kraft. Wählen Sie eine andere Spalte.',
  'table.otherKind.moment':
    'Die Spalte enthält eine Kraft und kein Moment. Wählen Sie eine andere Spalte.',
  'table.noUnit.force':
    'Die Kraft hat keine Einheit, und neben „{text}“ müssen es nicht kN sein. Wählen Sie die Einheit.',
  'table.noUnit.moment':
    'Das Moment hat keine Einheit, und neben „{text}“ müssen es nicht kNm sein. Wählen Sie die Einheit.',
  'table.twoUnits':
    'Für die Spalte sind verschiedene Einheiten angegeben: {units}. Nennen Sie nur eine, in der Überschrift.',
  'table.tooGreat': '„{text}“ ist mehr als {most} {unit}. Prüfen Sie die Einheit.',
  'table.badKmod':
    '„{text}“ ist kein k_mod. Geben Sie mehr als 0 und höchstens {most} an oder lassen Sie die Zelle leer.',
  'table.notADuration':
    '„{text}“ ist keine KLED. Schreiben Sie ständig, lang, mittel, kurz, kurz/sehr kurz oder sehr kurz.',
  'table.shifted':
    'Die Zellen passen nicht zur Kopfzeile. Eine Zahl oder ein Name wurde vielleicht geteilt: Trennen Sie die Zellen mit Semikolon oder Tabulator.',
  'table.aboveHeader':
    'Das sieht wie eine Last aus, steht aber über der Kopfzeile. Verschieben Sie die Zeile darunter oder lassen Sie sie aus.',
  'table.leftOut.title': 'Titel',
  'table.leftOut.units': 'Einheiten',
  'table.leftOut.header': 'wiederholte Kopfzeile',
  'table.leftOut.remark': 'Text ohne Kräfte',
  'table.leftOut.sum': 'Zusammenfassung anderer Zeilen',
  'table.leftOut.extreme': 'Maximum oder Minimum anderer Zeilen',
  'table.leftOut.node': 'anderer Knoten',
  'table.leftOut.skipped': 'Ihre Wahl',
  'table.badSustained':
    '„{text}“ ist kein α_sus. Geben Sie einen Anteil von 0 bis 1 an oder lassen Sie die Zelle leer.',

  'import.title': 'Lasten importieren',
  'import.pasted': 'Eingefügte Zellen',
  'import.reading': 'Tabelle wird gelesen…',
  'import.unreadable': 'Die Datei konnte nicht gelesen werden. Öffnen Sie sie erneut.',
  'import.sheet': 'Blatt',
  'import.encoding': 'Zeichensatz',
  'import.automatic': 'Automatisch',
  'import.column': 'Spalte',
  'import.columnOf': 'Spalte für {force}',
  'import.noColumn': 'Keine Spalte',
  'import.zero': 'Keine: 0 ansetzen',
  'import.sign': 'Vorzeichen',
  'import.signOf': 'Vorzeichen von {force}',
  'import.signKept': 'Unverändert',
  'import.signTurned': 'Umgekehrt',
  'import.unit': 'Einheit',
  'import.unitOf': 'Einheit von {force}',
  'import.allDurations': 'KLED aller Zeilen',
  'import.nodeColumn': 'Knotenspalte',
  'import.allNodes': 'Alle Knoten',
  'import.decimal': 'Dezimalzeichen',
  'import.point': 'Punkt',
  'import.comma': 'Komma',
  'import.view.all': 'Alle ({count})',
  'import.view.leftOut': 'Ausgelassen ({count})',
  'import.view.problems': 'Mit Fehlern ({count})',
  'import.preview': 'Zeilen der Tabelle',
  'import.becomes': 'Übernommen als',
  'import.take': 'Zeile {number} importieren',
  'import.leftOut': 'Ausgelassen: {why}',
  'import.ready': 'Zu importierende Zeilen: {count}',
  'import.faulty': 'Zeilen mit Fehlern: {count}. Korrigieren Sie sie oder wählen Sie sie ab.',
  'import.append': 'Zeilen anhängen',
  'import.replace': 'Alle Zeilen ersetzen',
  'table.foreignUnit':
    'Die Kräfte sind in „{unit}“ angegeben, was nicht gelesen wird. Exportieren Sie die Tabelle erneut in kN oder rechnen Sie die Zahlen um.',
  'table.otherColumns':
    'Diese Zeile steht unter einer Kopfzeile ohne die gewählten Spalten. Korrigieren Sie die Kopfzeile oder lassen Sie die Zeile aus.',
  'table.lacksColumn': 'Kein Teil der Tabelle hat alle gewählten Spalten. Wählen Sie sie erneut.',
  'table.noNode': 'Die Zeile hat keinen Knoten. Tragen Sie ihn ein oder lassen Sie die Zeile aus.',
  'table.twoNodes':
    'Mehrere Spalten können den Knoten nennen und weichen voneinander ab: {columns}. Wählen Sie eine.',
  'table.tooManyForces':
    'Mehr als {most} weitere Spalten enthalten Kräfte oder Momente. Löschen Sie die, die nicht auf diesen Anschluss wirken.',
  'table.noAction': 'Wählen Sie die Einwirkung dieses Lastfalls.',
  'table.notAnAction':
    '„{text}“ lässt die Einwirkung offen. Wählen Sie sie oder schreiben Sie ständig, Nutzlast A bis Nutzlast H, Schnee, snow-high oder Wind.',
  'table.casesOfNodes': 'Die Lastfälle mehrerer Knoten würden addiert. Wählen Sie einen Knoten.',
  'table.untaken':
    'Der Anschluss nimmt diese Kräfte der Tabelle nicht auf, daher bleiben sie im Ergebnis als nicht nachgewiesen: {forces}',
  'table.greatest': '{name} bis {figure}',
  'table.mixedKinds':
    'Spalte „{column}“ mischt {kinds}, und alle gelten als Bemessungswerte. Filtern Sie die Zeilen, falls manche keine sind.',
  'table.leftOut.table': 'andere Tabelle',
  'table.leftOut.station': 'zwischen den Knoten eines Stabes',
  'table.leftOut.filter': 'nicht im Filter',
  'table.profile.plain': 'Als einfache Tabelle gelesen',
  'table.profile.members': 'Als Schnittgrößen von Stäben gelesen',
  'table.profile.program': 'Als Tabelle von {program} erkannt',
  'table.signs.onStructure':
    'Die Lagerreaktionen dieser Tabelle wirken meist auf das Tragwerk, ein Gewicht ist also entlang einer nach oben weisenden Achse positiv.',
  'table.signs.onSupport':
    'Die Kräfte dieser Tabelle wirken meist auf das Lager, ein Gewicht ist also entlang einer nach unten weisenden Achse positiv.',
  'table.signs.tension':
    'Zug ist meist positiv, und die Querkraft wechselt von einem Stabende zum anderen das Vorzeichen.',
  'table.signs.compression':
    'Druck ist meist positiv, und die Querkraft wechselt von einem Stabende zum anderen das Vorzeichen.',
  'table.signs.memberEnds':
    'Die Kräfte dieser Tabelle wirken meist auf die Stabenden, Druck ist also am Anfang positiv und am Ende negativ.',
  'import.casesTitle': 'Lastfälle importieren',
  'import.appendCases': 'Lastfälle anhängen',
  'import.replaceCases': 'Alle Lastfälle ersetzen',
  'import.resultant': 'Resultierende mit',
  'import.resultantOf': 'Resultierende für {force}',
  'import.size': 'Betrag',
  'import.sizeTurned': 'Betrag, negativ',
  'import.severalSheets': 'Mehrere Blätter…',
  'import.sheetPattern': 'Blätter namens ({count})',
  'import.filter': 'Zeilen filtern nach',
  'import.allRows': 'Alle Zeilen',
  'import.filterText': 'Text (* für beliebig)',
  'import.saved': 'Gespeicherte Zuordnung',
  'import.last': 'Letzter Import',
  'import.saveAs': 'Speichern als',
  'import.save': 'Diese Zuordnung speichern',
  'import.forget': 'Diese Zuordnung löschen',
  'import.notSaved': 'Der Browser hat dafür keinen Platz.',
  'import.arrows': 'So wirkt {row}. Prüfen Sie die Pfeile.',
  'import.noArrows': 'Die erste Zeile erscheint hier als Pfeile.',
  'import.target': 'Zeilen gehen an',
  'import.thisJoint': 'Diesen Anschluss',
  'import.byNodes': 'Anschlüsse, je Knoten',
  'import.forcesOf': 'Kräfte für',
  'import.mapOther':
    'Auch die Kräfte für {type} brauchen ihre Spalten. Wählen Sie diesen Typ unter „Kräfte für“.',
  'import.view.nodes': 'Knoten ({count})',
  'import.nodesOf': 'Knoten von {name}',
  'import.keepsRows': 'Keine Knoten. Eingabe wie 1-12, 15',
  'import.takeRest': 'Übrige nehmen ({count})',
  'import.share': 'Zeilen an die Anschlüsse verteilen',
  'table.tooManyNodes':
    'Die Tabelle hat mehr als {most} Knoten. Exportieren Sie nur die der Anschlüsse.',
  'table.rowsStay':
    'Die eigenen Bemessungszeilen des Anschlusses bleiben und werden ebenfalls nachgewiesen.',
  'table.casesStay': 'Die Lastfälle des Anschlusses bleiben und werden ebenfalls nachgewiesen.',
};
