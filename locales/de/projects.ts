import type { projects as english } from '../en/projects';
import type { Translation } from '../language';

export const projects: Translation<typeof english> = {
  'projects.menu': 'Projekt',
  'projects.new': 'Neues Projekt',
  'projects.open': 'Datei öffnen…',
  'projects.examples': 'Beispiele',
  'projects.save': 'Als Datei speichern',
  'projects.stale':
    'Ein Feld ist unvollständig. Die Datei enthält die letzten gültigen Werte, nicht Ihre Eingabe.',
  'projects.title': 'Titel',
  'projects.client': 'Auftraggeber',
  'projects.author': 'Bearbeiter',
  'projects.recent': 'Letzte Projekte',
  'projects.entry': '{date} · Anschlüsse: {count}',
  'projects.remove': '{title} entfernen',
  'projects.removeForGood': 'Endgültig entfernen',
  'projects.notRemoved': 'Der Browser hat das Projekt nicht entfernt.',
  'projects.latest': 'Dies ist ein Beispiel. Zuletzt bearbeitet: „{title}“.',
  'projects.continue': 'Öffnen',
  'projects.duplicate': 'Anschluss duplizieren',
  'projects.overview': 'Übersicht der Anschlüsse',
  'projects.joint': 'Anschluss',
  'projects.product': 'Produkt',
  'projects.status': 'Status',
  'projects.order': 'Reihenfolge',
  'projects.unverified': 'Noch kein Ergebnis',
  'projects.moveUp': '{name} nach oben',
  'projects.moveDown': '{name} nach unten',
  'projects.notices': 'Meldungen',
  'projects.storage.full':
    'Ihre Arbeit wird nicht gespeichert: Der Browserspeicher ist voll. Speichern Sie eine Datei oder entfernen Sie alte Projekte.',
  'projects.storage.blocked':
    'Ihre Arbeit wird nicht gespeichert: Der Browser sperrt seinen Speicher. Speichern Sie eine Datei.',
  'projects.copied':
    'Ein anderer Tab hat dieses Projekt geändert. Sie arbeiten jetzt an einer Kopie; beide stehen unter „Letzte Projekte“.',
  'projects.recordRefused':
    'Das gespeicherte Projekt lässt sich nicht öffnen. Es bleibt unverändert erhalten.',
  'projects.recordDamaged': 'Sein Datensatz ist beschädigt.',
  'projects.recordNewer': 'Eine neuere Version von Treenail hat es gespeichert.',
  'projects.recordGone': 'Dieses Projekt ist nicht mehr in diesem Browser.',
  'projects.replace': 'Ungespeicherte Arbeit ersetzen?',
  'projects.replaceWhy':
    'Der Browser konnte Ihre Änderungen nicht speichern. Ohne Datei gehen sie verloren.',
  'projects.keep': 'Weiterarbeiten',
  'projects.discard': 'Änderungen verwerfen',
  'projects.saveFirst': 'Erst als Datei speichern',
  'projects.fileRefused': '{name} lässt sich nicht öffnen. Nichts wurde geändert.',
  'projects.unreadable': 'Der Browser kann die Datei nicht lesen.',
  'projects.unknownFile':
    '{name} ist weder ein Projekt (.json) noch eine Lasttabelle (.csv, .txt, .xlsx).',
  'projects.oneFile': 'Legen Sie jeweils nur eine Datei ab.',
  'projects.savedTooLarge':
    'Die Datei ist gespeichert, aber Treenail kann sie nicht wieder öffnen. Entfernen Sie Anschlüsse oder Lastzeilen und speichern Sie erneut.',
  'projects.tooLong': 'Dieses Projekt ist zu groß für einen Link.',
  'projects.share.joint': 'Link nur zu diesem Anschluss',
  'projects.share.rows': 'Link nur mit den maßgebenden Zeilen',
  'projects.share.jointRows': 'Link zu diesem Anschluss mit seinen maßgebenden Zeilen',
  'projects.share.told':
    'Die Ergebnisse sind dieselben. Der Empfänger erfährt, dass Zeilen fehlen.',
  'projects.governingOnly':
    'Dieses Projekt enthält nur die Lastzeilen, die beim Teilen maßgebend waren. Nach jeder Änderung kann eine weggelassene Zeile maßgebend werden: Führen Sie den Nachweis mit der vollständigen Tabelle.',
  'projects.rowsComplete': 'Alle Lastzeilen sind jetzt enthalten',
};
