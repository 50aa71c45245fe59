import type { offline as english } from '../en/offline';
import type { Translation } from '../language';

export const offline: Translation<typeof english> = {
  'offline.ready': 'Eine neue Version von Treenail ist bereit.',
  'offline.reload': 'Neu laden',
  'offline.later': 'Später',
  'offline.outdated':
    'Die Berechnung wurde geändert; die Ergebnisse auf dieser Seite gelten möglicherweise nicht mehr. Laden Sie die Seite neu.',
  'offline.stored':
    'Dies ist eine gespeicherte Kopie von Treenail, weil die Website nicht geantwortet hat. Spätere Korrekturen der Berechnung können fehlen.',
  'offline.storedOn': 'Stand: {date}.',
  'site.missing':
    'Unter dieser Adresse gibt es keine Seite. Falls Sie einen Link erhalten haben, fordern Sie ihn erneut beim Absender an.',
  'offline.unsaved': 'Ihre Arbeit ist nicht gespeichert. Speichern Sie sie zuerst als Datei.',
  'revised.verdict': 'Das Ergebnis hat sich geändert, seit dieser Link erstellt wurde.',
  'revised.joint':
    '{name}: heute „{today}“. Der Link wurde mit „{then}“ erstellt; das gilt nicht mehr.',
  'revised.advice':
    'Es gilt nur das heutige Ergebnis. Informieren Sie den Absender. Der Link wurde mit Treenail {engine} erstellt und mit {own} neu berechnet.',
  'revised.sameVerdicts':
    'Dieser Link wurde mit Treenail {engine} erstellt und mit {own} neu berechnet. Die Beurteilung ist unverändert, Zahlen können aber von denen des Absenders abweichen.',
};
