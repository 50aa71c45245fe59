import type { exchange as english } from '../en/exchange';
import type { Translation } from '../language';

export const exchange: Translation<typeof english> = {
  'link.damaged':
    'Dieser Link ist beschädigt und lässt sich nicht öffnen. Bitten Sie den Absender um einen neuen.',
  'link.cut':
    'Dieser Link ist abgeschnitten: Sein Ende fehlt. Kopieren Sie ihn ganz oder bitten Sie den Absender um einen neuen.',
  'link.newer': 'Dieser Link stammt aus einer neueren Version von Treenail. Öffnen Sie ihn dort.',
  'link.foreign': 'Das ist kein Treenail-Link, oder sein Anfang ist beschädigt.',
  'link.empty': 'Dieser Link enthält kein Projekt: Der Teil nach dem # fehlt.',
  'link.tooLarge':
    'Das Projekt ist zu groß für einen Link. Die Grenze liegt entpackt bei {megabytes} MB.',

  'file.tooLarge': 'Die Datei ist zu groß. Die Grenze liegt bei {megabytes} MB.',
  'file.empty': 'Die Datei ist leer.',
  'file.notText': 'Die Datei ist kein Text in UTF-8 oder UTF-16. Speichern Sie sie als UTF-8-Text.',
  'file.encoding':
    'Zeile {line} enthält ein Zeichen, das in {encoding} ungültig ist. Speichern Sie die Datei als UTF-8.',
  'file.syntax':
    'Die Datei ist kein gültiges JSON in Zeile {line}, Spalte {column}, bei: {excerpt}',
  'file.endsEarly': 'Die Datei ist kein gültiges JSON: Sie endet zu früh, in Zeile {line}.',
  'file.repeatedKey':
    'Dieser Schlüssel kommt doppelt vor, zum zweiten Mal in Zeile {line}. Entfernen Sie einen.',
  'project.tooMuch':
    'Das ist mehr, als ein Projekt fassen kann. Die Grenzen sind {joints} Anschlüsse mit je {rows} Lastzeilen.',
  'file.tooManyKeys': 'Die Datei ist kein Projekt: Sie hat mehr als {most} verschiedene Schlüssel.',
  'file.tooDeep':
    'Die Datei ist kein Projekt: Ihre Klammern sind tiefer als {most} Ebenen geschachtelt.',

  'summary.total': 'Nachgewiesene Anschlüsse: {passing} von {count}',
  'summary.incomplete': 'Anschlüsse mit erfüllten, aber unvollständigen Nachweisen: {count}',
};
