import type { search as english } from '../en/search';
import type { Translation } from '../language';

export const search: Translation<typeof english> = {
  'search.rival.timberBase': 'AKR wurde nicht untersucht: Auf Holz gibt es dafür keine Werte.',
  'search.rival.noHeight': 'AKR wurde nicht untersucht: Dafür fehlt die Höhe e von F_4/5.',
  'search.rival.lateral': 'WKR wurde nicht untersucht: Er kann F_2/3 nicht aufnehmen.',
  'search.rival.height':
    'WKR wurde nicht untersucht: Für F_4/5 in einer Höhe e gibt es keine Werte.',
  'search.rival.twist':
    'WKR wurde nicht untersucht: Das Holz muss dafür gegen Verdrehen gehalten sein.',
  'search.rival.locked':
    'Der andere Hersteller wurde nicht untersucht, da dieser festgehalten ist.',
  'search.akrOnColumn':
    'An einer Stütze wird ein AKR nur mit einem Nagelbild angeboten, das Sie als laut Herstellerzeichnung zulässig abgehakt haben. Die Suche setzt den Haken nie für Sie.',
  'search.ownAnchor':
    'Für Ihren eigenen Anker ist keine Tragfähigkeit eingegeben, daher wird er nur untersucht, wenn Sie ihn festhalten.',
  'search.cutShort':
    'Einige Größen wurden nach vielen erfolglosen Anordnungen nicht weiter untersucht. Das Festhalten eines Werts grenzt die Suche ein.',
  'search.find': 'Lösung finden',
  'search.close': 'Suche schließen',
  'search.running': 'Der Katalog wird durchsucht…',
  'search.sizing': 'Nichts passt zu diesem Bauteil. Das kleinste ausreichende wird gesucht…',
  'search.cancel': 'Abbrechen',
  'search.again': 'Erneut suchen',
  'search.cancelled': 'Die Suche wurde abgebrochen.',
  'search.void': 'Der Anschluss wurde geändert, daher gelten die Lösungen nicht mehr.',
  'search.failed': 'Die Suche ließ sich nicht ausführen. Der Anschluss ist unverändert.',
  'search.found':
    'Lösungen mit erfüllten Nachweisen: {count}. Vollständig nachgewiesene zuerst, dann nach geringstem Materialaufwand.',
  'search.foundLayouts':
    'Lösungen mit erfüllten Nachweisen: {count}. Die mit den wenigsten Verbindungsmitteln zuerst.',
  'search.inSection': '{section}: {label}',
  'search.needsMember':
    'Nichts passt zu diesem Bauteil. Das kleinste ausreichende hat {b} × {h} mm.',
  'search.noMember': 'Nichts passt, und keines der untersuchten größeren Bauteile hilft.',
  'search.needsEdges':
    'So nah an den Rändern passt nichts. Mit {distance} mm zu jedem Rand gibt es eine Lösung.',
  'search.moved': 'Mit dem kleinsten Randabstand',
  'search.someRows':
    'Dieses Projekt enthält nur einen Teil seiner Lastzeilen. Eine ausgelassene Zeile kann für eine andere Lösung maßgebend sein.',
  'search.keep': 'Festhalten',
  'search.maker': 'Hersteller',
  'search.present': 'Jetzige Lösung',
  'search.ranked': 'Lösung {number}',
  'search.nearest': 'Kommt am nächsten',
  'search.least': 'Mit dem kleinsten Bauteil',
  'search.take': 'Übernehmen',
  'search.obstacles': 'Woran es scheitert',
  'search.unlike': 'Bei {product} entfällt dieser gesonderte Nachweis.',
  'search.unlikeAnother': 'Bei einer anderen dieser Lösungen entfällt dieser gesonderte Nachweis.',
  'search.assumed': 'Annahmen: {count}',
  'search.preview': 'Vorschau: {product}',
  'search.previewOnly': 'Ihr Anschluss ist unverändert.',
};
