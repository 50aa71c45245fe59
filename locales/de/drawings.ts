import type { drawings as english } from '../en/drawings';
import type { Translation } from '../language';

export const drawings: Translation<typeof english> = {
  'drawing.front': 'Vorderansicht',
  'drawing.side': 'Ansicht von links',
  'drawing.top': 'Draufsicht',
  'drawing.verdict': 'Nachweis: {verdict}',
  'drawing.atScale': '{name} (1:{scale})',
  'drawing.section': 'Schnitt {letter}–{letter}',
  'drawing.sectionAlong': 'Schnitt in der Schraubenachse',
  'drawing.pattern': 'Nagelbild {pattern}',
  'drawing.holesOf': 'Zu belegende Löcher',
  'drawing.pattern.used': '{count} × {article}',
  'drawing.pattern.empty': 'Bleibt frei',
  'drawing.pattern.schematic':
    'Lochbild schematisch: nach der Zeichnung des Herstellers befestigen.',
  'drawing.work.title': 'Bohrbild: {name}',
  'drawing.work.titleOfItem': 'Bohrbild Teil {item}',
  'drawing.work.stock': '{count} Stk.: {stock}',
  'drawing.work.undrilled': '{count} × anreißen, nicht vorbohren',
  'drawing.work.bothFaces': '{words}; je zur Hälfte von beiden Seiten',
  'drawing.work.runsOn': 'Kein Ende als Bezug: Lage der Gruppe nach den Plänen.',
  'drawing.work.unfinished':
    'Das andere Ende ist nicht beschrieben, die Länge also unbekannt. Nicht nach dieser Kontur zuschneiden.',
  'drawing.work.number': 'Nr.',
  'drawing.work.steps': 'Teilung',
  'drawing.work.fromEnd': 'x ab Hirnholz, y ab Unterkante.',
  'drawing.work.fromHole': 'x ab dem ersten Loch, y ab Unterkante.',
  'drawing.work.lines': 'Jede Lochreihe läuft in gleicher Teilung von x, y bis x′, y′.',
  'drawing.cutting':
    'Teil {item}: {count} Stk., Dicke {thickness} mm, {grade}. Maßstab 1:1, auf Layer {layer}.',
  'drawing.items': 'Bauteile und Verbindungsmittel',
  'drawing.count': 'Stk.',
  'drawing.article': 'Güte, Maße oder Artikel',
  'drawing.included': '{article} (in Teil {item} enthalten)',
  'drawing.openings': 'Bohrungen und Ausnehmungen',
  'drawing.inItem': 'In Teil',
  'drawing.size': 'Maße',
  'drawing.opening.through': '{size}, durchgehend',
  'drawing.opening.blind': '{size}, {depth} tief',
  'drawing.opening.mortise': 'Zapfenloch {width} breit × {height} hoch',
  'drawing.opening.endSlot': 'Schlitz {width} breit, {depth} tief ab Hirnholz',
  'drawing.opening.slot': 'Schlitz {width} breit × {length} lang, durchgehend',
  'drawing.opening.throughFor':
    'Für Teil {item}, durchgehend. Ø passend zum Verbindungsmittel, hier nicht festgelegt.',
  'drawing.opening.blindFor':
    'Für Teil {item}, Setztiefe {depth}. Bohr-Ø und Bohrtiefe nach der Zulassung des Ankers oder Klebstoffs.',
  'drawing.opening.setFor': 'Für Teil {item}. {setting}.',
  'drawing.opening.unsized': 'Für Teil {item}. Ø und Tiefe nach dessen eigenem Nachweis.',
  'drawing.notes': 'Hinweise',
  'drawing.note.fit':
    'Eine Ausnehmung hat das Maß ihres Verbinders. Spiel nach Angabe des Herstellers.',
  'drawing.note.pilot':
    'Vorbohrdurchmesser sind hier nicht festgelegt. Es gilt die Zulassung des Nagels oder der Schraube.',
  'drawing.note.works': 'Ein Bohrbild zeigt die Vorderseite, in die Längsachse des Teils gedreht.',
  'drawing.note.approval':
    'Verlangt die Zulassung des Nagels oder der Schraube eine andere Vorbohrung, gilt die Zulassung.',
  'drawing.note.assumed':
    'Angenommen oder schematisch gezeichnet. Am Produkt prüfen und nicht aus der Zeichnung abgreifen.',
  'drawing.project': 'Bauvorhaben',
  'drawing.scale': 'Maßstab',
  'drawing.conventions':
    'Maße in mm. Europäische Projektion. Verdeckte Kanten gestrichelt. An Strichpunktlinien läuft das Bauteil weiter.',
  'drawing.broken': 'Ein Maß mit ! verletzt eine Regel.',
  'drawing.doNotBuild': 'Nicht nach dieser Zeichnung bauen.',
};
