import type { sharing as english } from '../en/sharing';
import type { Translation } from '../language';

export const sharing: Translation<typeof english> = {
  'sharing.reach.computer': 'Dieser Link funktioniert nur auf diesem Computer.',
  'sharing.reach.network': 'Dieser Link funktioniert nur in diesem Netzwerk.',
  'sharing.reach.advice':
    'Senden Sie dem Auftraggeber die Einzeldatei, oder stellen Sie Treenail ins Netz.',
  'sharing.long':
    'Dieser Link hat {length} Zeichen. Manche E-Mail- und Chat-Programme kürzen Links über {most} Zeichen; die Einzeldatei ist sicherer.',
  'sharing.noLogo': 'Ein Link enthält Ihr Logo nicht, die Einzeldatei schon.',
  'sharing.file': 'Als Einzeldatei speichern',
  'sharing.file.about':
    'Kundenansicht in 3D, Bericht und Projekt als E-Mail-Anhang. Öffnet sich im Browser, ohne Netz.',
  'sharing.file.saved': 'Gespeichert als {name}',
  'sharing.file.unavailable':
    'Ein Teil von Treenail konnte nicht geladen werden, daher wurde keine Datei erstellt. Prüfen Sie das Netz, laden Sie die Seite neu und versuchen Sie es erneut.',
  'sharing.file.tooLarge':
    'Das Projekt ist zu groß für eine Einzeldatei. Entfernen Sie Anschlüsse oder Lastzeilen.',
  'sharing.host': 'Treenail für Ihre Links ins Netz stellen',
  'sharing.host.set': 'Links führen zu {address}',
  'sharing.host.how': 'Dieser Befehl schreibt die Website in einen Ordner, für jeden Webserver:',
  'sharing.address': 'Öffentliche Adresse',
  'sharing.address.about':
    'Links und die QR-Codes des Berichts verwenden sie in all Ihren Projekten. Leeren Sie das Feld, um das zu beenden.',
  'sharing.address.use': 'Übernehmen',
  'sharing.address.try': 'Prüfen, ob sich Treenail dort öffnet',
  'sharing.address.invalid': 'Geben Sie eine Webadresse an, etwa https://example.org/joints/',
  'sharing.address.login': 'Lassen Sie Benutzername und Passwort weg: Jeder Link würde sie zeigen.',
  'sharing.address.local':
    'Diese Adresse ist lokal oder privat; ein Auftraggeber kann sie nicht öffnen.',
  'oneFile.made': 'Diese Datei wurde am {date} mit Treenail {version} erstellt.',
  'oneFile.smallPrint':
    'Sie rechnet in Ihrem Browser nach Eurocode 5; spätere Korrekturen erreichen sie nicht. Jeder kann eine solche Datei erstellen: Sie ist keine Unterschrift eines Ingenieurs.',
  'oneFile.saveProject': 'Projektdatei speichern',
  'oneFile.back': 'Zurück zur 3D-Ansicht',
  'oneFile.needsBrowser':
    'Diese Vorschau kann die Anschlüsse nicht zeigen. Speichern Sie die Datei und öffnen Sie sie in einem Browser mit JavaScript, notfalls am Computer.',
  'oneFile.damaged':
    'Diese Datei ist beschädigt und lässt sich nicht öffnen. Bitten Sie den Absender um eine neue.',
  'keeping.onlyHere': 'Nur in diesem Browser',
  'keeping.about':
    'Ihre letzten Änderungen sind nur in diesem Browser gespeichert. Speichern Sie als Datei, was Sie behalten müssen.',
  'keeping.persistent': 'Der Browser behält sie, bis Sie seine Websitedaten löschen.',
  'keeping.evictable':
    'Der Browser kann sie entfernen, wenn der Platz knapp wird oder Sie die Seite länger nicht besuchen.',
};
