import type { margin as english } from '../en/margin';
import type { Translation } from '../language';

export const margin: Translation<typeof english> = {
  'margin.open': 'Reserve: {field}',
  'margin.hint': 'Ausnutzung über diesem Wert auftragen',
  'margin.working': 'Werte werden geprüft…',
  'margin.failed': 'Das Diagramm konnte nicht angezeigt werden. Laden Sie die Seite neu.',
  'margin.nothing': 'Geben Sie zuerst einen Wert ein.',
  'margin.state.pass': 'Erfüllt',
  'margin.state.overloaded': 'Nicht erfüllt: überlastet',
  'margin.state.broken': 'Nicht erfüllt: Regel verletzt',
  'margin.state.not-covered': 'Nicht abgedeckt',
  'margin.state.unbuilt': 'Nicht ausführbar',
  'margin.state.incomplete': 'Nachweise erfüllt, unvollständig',
  'margin.band': '{from} bis {to}',
  'margin.spoken': '{value}. {state}. Ausnutzung {utilisation}.',
  'margin.range': 'Die Ränder des Diagramms sind nicht unbedingt Grenzwerte.',
  'margin.now': 'jetzt',
  'margin.take': '{value} übernehmen',
  'margin.keys': '← und → ändern den Wert. Klick oder Enter übernimmt ihn.',
  'margin.fact': 'Ändern Sie diesen Wert nur in einen, den Sie belegen können.',
  'margin.factor': 'Lastfaktor',
  'margin.grow':
    'So weit können alle Lasten steigen, bevor ein hier geführter Nachweis nicht mehr erfüllt ist.',
  'margin.shrink':
    'So weit müssen alle Lasten sinken, damit die hier geführten Nachweise erfüllt sind.',
  'margin.partial': 'Das sagt nichts über die Teile aus, die Treenail nicht nachweist.',
};
