import type { data as english } from '../en/data';
import type { Translation } from '../language';

export const data: Translation<typeof english> = {
  'data.title': 'Daten und ihre Herkunft',
  'data.lead':
    'Diese Daten hat Treenail nicht den Dokumenten selbst entnommen. Eine Bestätigung ist die Erklärung der genannten Person und ändert kein Ergebnis.',
  'data.count': 'Nicht dem Dokument entnommene Daten: {count}, davon bestätigt: {confirmed}.',
  'data.citedOnly': '{document} (zitiert, nicht eingesehen; siehe „Daten und ihre Herkunft“)',
  'data.datum': 'Wert oder Regel',
  'data.origin': 'Quelle',
  'data.standing': 'Status',
  'data.joints': 'Anschl.-Nr.',
  'data.mark.second-hand': 'Aus zweiter Hand',
  'data.mark.assumed': 'Angenommen',
  'data.meaning.second-hand': 'Soll aus dem genannten Dokument stammen; nicht damit abgeglichen.',
  'data.meaning.assumed':
    'Angenommen; das genannte Dokument bestätigt es nicht oder lag nicht vor.',
  'data.meaning.confirmed':
    'Von der genannten Person anhand des eigenen Exemplars des Dokuments bestätigt.',
  'data.confirmedBy': 'Bestätigt von {by} am {date}. Ausgabe: {edition}',
  'data.confirmedFigure':
    '{symbol} = {figure} wurde von {by} anhand von {document} bestätigt (Ausgabe: {edition}).',
  'data.lapsedFigure': 'Die Bestätigung von {by} galt für {figure} und ist erloschen.',
  'data.lapsed': 'Die Bestätigung von {by} galt für eine andere Fassung und ist erloschen.',
  'data.confirm': 'Bestätigen…',
  'data.ask': 'Vergleichen Sie dies mit Ihrem eigenen Exemplar von {place}.',
  'data.edition': 'Ausgabe Ihres Exemplars',
  'data.by': 'Ihr Name',
  'data.agrees': 'Stimmt mit meinem Exemplar überein',
  'data.withdraw': 'Zurücknehmen',
  'data.offer': 'Früher bestätigt von {by} am {date}. Ausgabe: {edition}',
  'data.adopt': 'Hier übernehmen',
  'data.adoptAll': 'Alle {count} früheren Bestätigungen übernehmen',
  'data.reportHint':
    'Was Sie hier bestätigen, geht auch an den Editor, wenn er dieses Projekt noch unverändert zeigt. Andernfalls bietet er es Ihnen an.',
};
