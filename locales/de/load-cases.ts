import type { loadCases as english } from '../en/load-cases';
import type { Translation } from '../language';

export const loadCases: Translation<typeof english> = {
  'action.permanent': 'Ständig',
  'action.permanent-non-structural': 'Ständig, Ausbaulast',
  'action.imposed-A': 'Nutzlast A: Wohnen',
  'action.imposed-B': 'Nutzlast B: Büros',
  'action.imposed-C': 'Nutzlast C: Versammlung',
  'action.imposed-D': 'Nutzlast D: Verkauf',
  'action.imposed-E': 'Nutzlast E: Lager',
  'action.imposed-F': 'Nutzlast F: leichte Fahrzeuge',
  'action.imposed-G': 'Nutzlast G: schwerere Fahrzeuge',
  'action.imposed-H': 'Nutzlast H: Dächer',
  'action.snow': 'Schnee, Ort bis 1000 m',
  'action.snow-high': 'Schnee, Ort über 1000 m',
  'action.wind': 'Wind',
  'action.wind-peak': 'Wind, Böendruck',
  'action.temperature': 'Temperatur',
  'action.accidental': 'Außergewöhnlich',
  'combination.6.10': '(6.10) und EQU',
  'combination.6.10ab': '(6.10a), (6.10b) und EQU',

  'cases.assumption.factors':
    'Die Lastfälle werden nach {equations} kombiniert. Die Beiwerte sollen aus {document} stammen und wurden nicht damit abgeglichen.',
  'cases.assumption.recommended':
    'Die Lastfälle werden nach {equations} mit den in {document} empfohlenen Beiwerten kombiniert. Der Nationale Anhang hat eigene, die nicht angesetzt werden.',
  'cases.assumption.duration': 'Die KLED von „{action}“ ist angenommen: {duration}.',
  'cases.assumption.sustained':
    'Als α_sus einer Kombination wird der Anteil ihrer ständigen Einwirkungen und der Anteile ψ_2 der übrigen angenommen.',
  'cases.note.noPair':
    '(6.10a) und (6.10b) stehen bei diesem Anhang nicht zur Wahl, daher gilt (6.10).',
  'cases.note.accidental':
    'Außergewöhnliche Kombinationen werden mit den üblichen Teilsicherheitsbeiwerten der Baustoffe nachgewiesen, was auf der sicheren Seite liegt.',
  'invalid.permanentInGroup':
    'Ein ständiger Lastfall kann nur mit anderen ständigen in einer Gruppe stehen.',
  'invalid.tooManyCombinations':
    'Diese Lastfälle ergeben bis zu {count} Kombinationen, die Grenze ist {most}. Fassen Sie einander ausschließende Lastfälle in einer Gruppe zusammen oder addieren Sie gemeinsam wirkende.',
  'cases.title': 'Lastfälle',
  'cases.values': 'Charakteristische Werte',
  'cases.add': 'Neuer Lastfall',
  'cases.none':
    'Geben Sie die charakteristischen Lastfälle ein oder importieren Sie sie: Eigengewicht, Nutzlast, Schnee und Wind. Jede Kombination wird nachgewiesen.',
  'cases.action': 'Einwirkung',
  'cases.group': 'Gruppe',
  'cases.group.help':
    'Lastfälle einer Gruppe schließen einander aus. Ohne andere Angabe bilden die Windlastfälle eine Gruppe, ebenso die Schneelastfälle.',
  'cases.group.wind': 'Wind',
  'cases.group.snow': 'Schnee',
  'cases.factors': 'Beiwerte',
  'cases.factors.permanent': 'γ_G = {high} / {low}; EQU {over} / {under}',
  'cases.factors.variable': 'γ_Q = {gamma}; ψ_0 = {psi0}',
  'cases.factors.inFull': '{first}; ψ_1 = {psi1}; ψ_2 = {psi2}',
  'cases.factors.accidental': 'Wie eingegeben, in (6.11b)',
  'cases.assumed': '{duration} (angenommen)',
  'cases.equations': 'Kombiniert nach',
  'cases.made': 'Kombinationen zeigen ({count})',
  'cases.ownRows':
    'Die eigenen Bemessungszeilen des Anschlusses ({count}) werden ebenfalls nachgewiesen.',
  'cases.deleteRows': 'Diese löschen',
  'cases.lead':
    'Charakteristische Werte, kombiniert nach {equations}. Jeder ständige Lastfall wird ungünstig und günstig angesetzt, jede veränderliche Einwirkung ist einmal Leiteinwirkung. Lastfälle einer Gruppe schließen einander aus. Die kürzeste Einwirkung bestimmt die KLED.',
  'cases.reduction': 'In (6.10b) ist ξ = {factor}.',
};
