import type { clientView as english } from '../en/client-view';
import type { Translation } from '../language';

export const clientView: Translation<typeof english> = {
  'linked.openEditor': 'Treenail öffnen',
  'linked.qrCode': 'QR-Code des Links',
  'linked.otherVersion':
    'Dieser Link wurde mit Treenail {engine} erstellt. Die Ergebnisse wurden mit Version {own} neu berechnet und können von denen des Absenders abweichen.',
  'linked.governingOnly':
    'Dieses Projekt enthält nur die Lastzeilen, die beim Teilen maßgebend waren. Wurde es seither geändert, kann eine weggelassene Zeile maßgebend sein.',
  'client.percent': '{percent} %',
  'client.because.pass':
    'Unter den eingegebenen Lasten erreicht das am stärksten beanspruchte Teil {percent} % seines Grenzwerts.',
  'client.because.rulesMet': 'Die Regeln für Abstände und Abmessungen sind eingehalten.',
  'client.because.load':
    'Der Anschluss ist überlastet: Ein Teil erreicht {percent} % seines Grenzwerts.',
  'client.because.noResistance':
    'Für eine der Lasten lässt sich keinerlei Tragfähigkeit nachweisen.',
  'client.because.rule':
    'Ein Abstand oder eine Abmessung verletzt die Regeln. Die Tragfähigkeit ist daher nicht gesichert.',
  'client.because.scope':
    'Die Berechnung liefert für diesen Fall kein Ergebnis. Sie zeigt nicht, dass der Anschluss sicher ist.',
  'client.because.incomplete':
    'Von den geprüften Teilen erreicht das am stärksten beanspruchte {percent} % seines Grenzwerts.',
  'client.advice.pass':
    'Das gilt unter den Annahmen unten und nur für den Anschluss. Das umgebende Tragwerk muss ein Ingenieur prüfen.',
  'client.advice.fail':
    'Führen Sie den Anschluss so nicht aus. Lassen Sie ihn vom Ingenieur ändern.',
  'client.advice.not-covered':
    'Führen Sie den Anschluss erst aus, wenn ein Ingenieur ihn auf anderem Weg nachgewiesen hat.',
  'client.advice.incomplete':
    'Der Anschluss ist nicht vollständig nachgewiesen. Führen Sie ihn erst aus, wenn ein Ingenieur das oben Genannte nachgewiesen hat.',
  'client.decidedBy': 'Maßgebender Nachweis: {check}',
  'client.project.pass': 'Alle {total} Anschlüsse sind nachgewiesen, jeder unter seinen Annahmen.',
  'client.project.fail':
    'Bei {count} von {total} Anschlüssen des Projekts sind die Nachweise nicht erfüllt.',
  'client.project.not-covered':
    'Das Projekt ist nicht nachgewiesen: Für {count} von {total} Anschlüssen liegt kein Ergebnis vor.',
  'client.project.incomplete':
    'Das Projekt ist nicht vollständig nachgewiesen: Bei {count} von {total} Anschlüssen ist ein Teil ungeprüft.',
  'client.members': 'Bauteile',
  'client.assumed': 'Getroffene Annahmen',
  'client.toVerify': 'Außerhalb des Anschlusses nachzuweisen',
  'client.sizesInMm': 'Maße in mm. Zum Drehen ziehen.',
  'client.stop': 'Anhalten',
  'client.turn': 'Drehen',
  'client.report': 'Bericht lesen',
  'client.editCopy': 'Kopie bearbeiten',
  'client.smallPrint':
    'In Ihrem Browser aus diesem Link nach Eurocode 5 berechnet. Jeder kann einen solchen Link erstellen: Er ist keine Unterschrift eines Ingenieurs.',
  'share.opensIn': 'Der Link öffnet',
  'share.editor': 'Editor',
  'share.view': 'Kundenansicht',
  'share.viewHint':
    'Nur zum Lesen und in einfachen Worten. Der Empfänger kann eine Kopie bearbeiten.',

  'client.project.bothPass': 'Beide Anschlüsse sind nachgewiesen, jeder unter seinen Annahmen.',
  'client.preparedBy': 'Aufgestellt von',
  'client.notIssued': 'nicht angegeben',
  'client.remark': 'Bemerkung des Bearbeiters',
  'client.oneFigure':
    'Das Ergebnis beruht auch auf einem technischen Kennwert, für den der Bearbeiter einstehen muss.',
  'client.figures':
    'Das Ergebnis beruht auch auf {count} technischen Kennwerten, für die der Bearbeiter einstehen muss.',
};
