import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'concrete.section': 'Beton',
  'concrete.section.anchor': 'Anker',
  'concrete.section.edges': 'Betonränder',

  'concrete.strength': 'Klasse',
  'concrete.state': 'Zustand',
  'concrete.state.uncracked': 'Ungerissen',
  'concrete.state.cracked': 'Gerissen',
  'concrete.state.seismic': 'Erdbeben',
  'concrete.in.uncracked': 'ungerissen',
  'concrete.in.cracked': 'gerissen',
  'concrete.in.seismic': 'Erdbeben',
  'concrete.thickness': 'Bauteildicke',
  'concrete.bars': 'Bewehrung',
  'concrete.bars.dense': 'Dicht oder unbekannt',
  'concrete.bars.wide': 'Weitmaschig',
  'concrete.barsHelp':
    'Weitmaschig heißt: Stababstand mindestens 150 mm, oder 100 mm bei höchstens Ø10. Dichtere Bewehrung schwächt flach gesetzte Anker.',
  'concrete.splittingBars': 'Spaltbewehrung',
  'concrete.splittingBarsHelp':
    'Im gerissenen Beton nimmt Bewehrung die Spaltkräfte auf und begrenzt die Rissbreite auf 0,3 mm. Der Nachweis gegen Spalten entfällt dann.',

  'concrete.edgesLead': 'Ab Achse des äußersten Ankers, von vorn gesehen.',
  'concrete.edge.front': 'Vorn',
  'concrete.edge.back': 'Hinten',
  'concrete.edge.left': 'Links',
  'concrete.edge.right': 'Rechts',
  'concrete.far': 'Randferne bestätigt',
  'concrete.farHelp':
    'Ein Rand, eine Fuge oder eine Öffnung gilt bis zur zehnfachen Verankerungstiefe als nah, mindestens aber bis 60 Ankerdurchmesser.',
  'concrete.farRemark': 'Zu bestätigen: Eine leere Seite wird ohne Rand gerechnet.',

  'concrete.elsewhere': 'Gesondert nachgewiesen',
  'concrete.listed.chemical': 'Verbundanker nach EN 1992-4',
  'concrete.listed.expansion': 'Bolzenanker nach EN 1992-4',
  'concrete.listed.screw': 'Betonschraube nach EN 1992-4',
  'concrete.ownAnchors': 'Andere, nach ihrer Zulassung',
  'concrete.own.chemical': 'Eigener Verbundanker',
  'concrete.own.expansion': 'Eigener Bolzenanker',
  'concrete.own.screw': 'Eigene Betonschraube',
  'concrete.unnamedAnchor': 'Eigener Anker M{d}',
  'concrete.anchorName': 'Artikel',
  'concrete.embedment': 'Verankerungstiefe',
  'concrete.embedmentHelp':
    'Die wirksame Tiefe. Bei Bolzenankern und Betonschrauben ist sie kleiner als die Setztiefe h_nom, und die Werte der Zulassung gelten nur für diese Tiefe.',
  'concrete.embedmentRemark': 'Die Werte der Zulassung unten müssen für diese Tiefe gelten.',
  'concrete.enteredFor': 'Werte gelten für',
  'concrete.enteredFor.former': 'h_ef = {embedment} in {h} mm',
  'concrete.enteredFor.present': 'diese Tiefe und Dicke',
  'concrete.enteredForRemark':
    'Lesen Sie die Zulassung für diese Tiefe und Dicke neu ab, berichtigen Sie die Werte unten und bestätigen Sie das hier.',
  'concrete.hole': 'Bohrloch',
  'concrete.holeHelp':
    'Der Bohrernenndurchmesser aus den Montagekennwerten der Zulassung. Er steht in Zeichnung und Stückliste.',
  'concrete.beyond': 'Tiefer gebohrt um',
  'concrete.beyondHelp': 'Die Bohrlochtiefe der Zulassung abzüglich der Verankerungstiefe.',
  'concrete.keep': 'Für spätere Projekte merken',
  'concrete.keep.needsName': 'Benennen Sie zuerst den Artikel.',
  'concrete.kept': 'Ihre Anker',
  'concrete.kept.details': 'h_ef = {depth} mm, in {strength}, {state}',
  'concrete.kept.otherConcrete':
    'h_ef = {depth}\u00a0mm. Gemerkt für {strength}, {state}; die vom Beton abhängigen Werte werden nicht übernommen.',
  'concrete.byApproval': 'lt. Zulassung',
  'concrete.missing': 'fehlt',
  'concrete.optional': 'nach Norm',

  'concrete.table.installation': 'Zulassung: Montage',
  'concrete.table.tension': 'Zulassung: Zug',
  'concrete.table.shear': 'Zulassung: Querlast',
  'concrete.where.installation':
    'Meist in Anhang B der ETA, bei den Montagekennwerten. Fehlt ein Wert, bleiben seine Nachweise offen.',
  'concrete.where.tension':
    'Meist in Anhang C, bei statischer Zugbeanspruchung. Geben Sie die Werte für {strength}, {state}, ein. Was vom Beton abhängt, wird bei dessen Änderung gelöscht.',
  'concrete.where.shear': 'Meist in Anhang C, bei statischer Querbeanspruchung.',

  'concrete.figure.d': 'Größe',
  'concrete.figure.cmin': 'Mindestrand',
  'concrete.figure.smin': 'Mindestabstand',
  'concrete.figure.hmin': 'Mindestdicke',
  'concrete.figure.NRks': 'Stahl',
  'concrete.figure.gammaMsN': 'Teilsicherheit',
  'concrete.figure.NRkp': 'Herausziehen',
  'concrete.figure.tauRk': 'Verbund',
  'concrete.figure.tauRkUcr': 'Ungerissen',
  'concrete.figure.psi0sus': 'Dauerlast',
  'concrete.figure.ccrsp': 'Rand für Spalten',
  'concrete.figure.NRksp': 'Spalten',
  'concrete.figure.gammaInst': 'Montagebeiwert',
  'concrete.figure.VRks': 'Stahl',
  'concrete.figure.gammaMsV': 'Teilsicherheit',
  'concrete.figure.k7': 'Duktilität',
  'concrete.figure.MRks': 'Biegung',
  'concrete.figure.k8': 'Pry-out',

  'concrete.printed.cmin':
    '„Minimaler Randabstand“. Ist er an einen Achsabstand gebunden, nehmen Sie ein Wertepaar, das Ihre Anker einhalten.',
  'concrete.printed.smin': '„Minimaler Achsabstand“, neben dem minimalen Randabstand.',
  'concrete.printed.hmin':
    '„Mindestbauteildicke“. Ist sie eine Formel in h_ef, rechnen Sie sie für Ihre Verankerungstiefe aus.',
  'concrete.printed.NRks':
    'Unter „Stahlversagen“: der charakteristische Widerstand für Ihre Größe und Stahlgüte.',
  'concrete.printed.gammaMsN': 'Unter „Stahlversagen“, nach dem Widerstand auf Zug.',
  'concrete.printed.NRkp':
    'Unter „Herausziehen“: der Wert für Ihren Betonzustand, mal ψ_c für die Betonklasse.',
  'concrete.printed.tauRk':
    'Unter „Kombiniertes Versagen durch Herausziehen und Betonausbruch“: der Wert für Betonzustand, Temperaturbereich und Bohrverfahren, mal ψ_c für die Betonklasse.',
  'concrete.printed.tauRkUcr':
    'In derselben Tabelle: stets der Wert für ungerissenen C20/25, ohne ψ_c. Er bestimmt die Reichweite des Verbunds.',
  'concrete.printed.psi0sus':
    'Nach den Verbundtragfähigkeiten, als Abminderungsfaktor für Dauerlast. Ohne Angabe gilt 0,6.',
  'concrete.printed.ccrsp':
    'Unter „Spalten“. Hängt er von h_ef und der Bauteildicke ab, rechnen Sie ihn dafür aus, und erneut nach jeder Änderung.',
  'concrete.printed.NRksp':
    'Unter „Spalten“, in manchen Zulassungen. Ohne Angabe gilt der kleinere Wert aus Betonausbruch und Herausziehen.',
  'concrete.printed.gammaInst':
    '„Montagebeiwert“, in der Tabelle für Zug. Nehmen Sie den für Ihr Bohrverfahren und ein trockenes oder nasses Bohrloch.',
  'concrete.printed.VRks': 'Unter „Stahlversagen ohne Hebelarm“.',
  'concrete.printed.gammaMsV': 'Unter „Stahlversagen“, nach dem Widerstand auf Querlast.',
  'concrete.printed.k7':
    '„Duktilitätsfaktor“, unter „Stahlversagen ohne Hebelarm“. Er zählt bei Gruppen.',
  'concrete.printed.MRks':
    'Unter „Stahlversagen mit Hebelarm“, in Nm, also kNmm. Nur bei Abstandsmontage nötig.',
  'concrete.printed.k8':
    'Unter „Betonausbruch auf der lastabgewandten Seite“. In älteren Zulassungen heißt er k oder k_3.',

  'concrete.set.depth': 'Verankerungstiefe {symbol} = {depth}\u00a0mm',
  'concrete.set.hole': 'Bohrloch nach Zulassung des Ankers',
  'concrete.set.holeWide': 'Bohrloch Ø{d}, Tiefe nach Zulassung',
  'concrete.set.holeDeep': 'Bohrloch {depth}\u00a0mm tief, Ø nach Zulassung',
  'concrete.set.holeSized': 'Bohrloch Ø{d}, {depth}\u00a0mm tief',
  'concrete.set.front': 'Rand vorn {distance}\u00a0mm',
  'concrete.set.back': 'Rand hinten {distance}\u00a0mm',
  'concrete.set.left': 'Rand links {distance}\u00a0mm',
  'concrete.set.right': 'Rand rechts {distance}\u00a0mm',
  'concrete.set.far': 'kein Rand in der Nähe',

  'concrete.invalid.outsideSlab':
    'Der Anker läge außerhalb des Betons oder bräche seitlich aus. Seine Achse muss mehr als {radius} mm vom Rand entfernt sein.',
  'concrete.invalid.tooThick': 'Der Anker passt nicht durch das Loch Ø{passage} im Stahl.',
  'concrete.invalid.narrowHole': 'Das Bohrloch ist enger als der Anker mit Ø{d}.',
  'concrete.invalid.fixedDepth':
    'Das gilt nur für gelistete Anker mit wählbarer Tiefe. Ein eigener Anker hat seine Verankerungstiefe bei seinen Angaben.',
  'concrete.invalid.twoKinds': 'Ein Anker ist entweder Verbundanker oder Betonschraube.',
  'concrete.invalid.otherKind':
    'Dieser Wert gehört zu einer anderen Ankerart. Ein Verbundanker hat Verbundfestigkeiten, jeder andere einen Widerstand gegen Herausziehen.',
};
