import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'dowelled.title': 'Stiftförmige Verbindung',
  'dowelled.purpose':
    'Ihr eigenes Anschlussbild aus Stabdübeln, Bolzen, Nägeln oder Schrauben, Holz–Holz oder mit Stahlblechen.',
  'dowelled.product': '{kind} {size}, {rows} × {columns}',
  'dowelled.force.N': 'Längs des Bauteils, im Schwerpunkt der Gruppe. Zug ist positiv.',
  'dowelled.force.V': 'Quer zum Bauteil, im Schwerpunkt der Gruppe. Nach oben ist positiv.',
  'dowelled.force.M':
    'Auf das Bauteil, um den Schwerpunkt der Gruppe. Positiv gegen den Uhrzeigersinn, von vorn gesehen, wenn das Bauteil nach rechts läuft.',

  'dowelled.section.sides': 'Seitenhölzer',
  'dowelled.section.layout': 'Anschlussbild',
  'dowelled.section.fastener': 'Verbindungsmittel',
  'dowelled.arrangement': 'Ausführung',
  'dowelled.arrangement.plates-slotted': 'Schlitzbleche',
  'dowelled.arrangement.plates-outer': 'Zwei Außenbleche',
  'dowelled.arrangement.plate-side': 'Ein Außenblech',
  'dowelled.arrangement.timber-double': 'Holz, zweischnittig',
  'dowelled.arrangement.timber-single': 'Holz, einschnittig',
  'dowelled.depth': 'Höhe',
  'dowelled.angle': 'Winkel',
  'dowelled.angleHelp':
    'Zwischen den beiden Faserrichtungen. 0 ist ein Stoß, 90 eine Ecke oder eine Kreuzung.',
  'dowelled.rows': 'Reihen',
  'dowelled.columns': 'Je Reihe',
  'dowelled.along': 'Längs zur Faser',
  'dowelled.across': 'Quer zur Faser',
  'dowelled.runsOn': 'läuft durch',
  'dowelled.skew': 'Beiden Fasern folgen',
  'dowelled.skewHelp':
    'Die Spalten laufen längs des zweiten Bauteils, die Gruppe ist also ein Parallelogramm. Sonst ist sie ein Rechteck.',

  'dowelled.kind.dowel': 'Stabdübel',
  'dowelled.kind.bolt': 'Bolzen',
  'dowelled.kind.nail': 'Nagel',
  'dowelled.kind.screw': 'Schraube',
  'dowelled.size.round': 'Ø{d}',
  'dowelled.size.metric': 'M{d}',
  'dowelled.steel': 'Stahl',
  'dowelled.strength': '{fu}\u00a0N/mm²',
  'dowelled.tensileStrength': 'Zugfestigkeit',
  'dowelled.ownSize': 'Maß und Stahl frei',
  'dowelled.washerHole': 'Scheibenloch',
  'dowelled.shank': 'Schaft',
  'dowelled.shank.smooth': 'Glatt',
  'dowelled.shank.ringed': 'Gerillt',
  'dowelled.predrilled': 'Vorgebohrt',
  'dowelled.splitProne': 'Holzart spaltet leicht',
  'dowelled.splitProneHelp':
    'Das gilt für Fichte, Tanne und Douglasie: Ohne Vorbohren brauchen sie die doppelte Dicke. Für Kiefer gilt es nicht.',
  'dowelled.wet': 'In nasses Holz genagelt',
  'dowelled.rope': 'Seileffekt',
  'dowelled.ropeHelp':
    'Addiert ein Viertel der axialen Tragfähigkeit des Verbindungsmittels, bis zur Grenze für seine Art.',
  'dowelled.yieldMoment': 'Fließmoment',
  'dowelled.approved': 'Selbstbohrend, mit ETA',
  'dowelled.approvedHelp':
    'Sie trägt dann mit ihrem Außendurchmesser und folgt den Regeln für Nägel. Ihr Fließmoment steht bei den Herstellerwerten.',
  'dowelled.held': 'Seitlich gehalten',
  'dowelled.heldHelp':
    'Beplankung, Pfette oder ein gleicher Anschluss auf der Gegenseite verhindert, dass sich der Stoß aus seiner Ebene biegt.',
  'dowelled.head': 'Kopf',
  'dowelled.core': 'Kern',
  'dowelled.thread': 'Gewindelänge',
  'dowelled.faxk': 'Ausziehen',
  'dowelled.fheadk': 'Durchziehen',

  'dowelled.slot': 'Schlitz',
  'dowelled.side': 'Seitenholz',
  'dowelled.hole': 'Loch',
  'dowelled.toEdge': 'Zum Rand',
  'dowelled.direction': 'Austritt',
  'dowelled.direction.end': 'Am Hirnholz',
  'dowelled.direction.below': 'Am unteren Rand',
  'dowelled.direction.above': 'Am oberen Rand',
  'dowelled.far': 'Anderes Ende',
  'dowelled.far.unknown': 'Nicht beschrieben',
  'dowelled.far.welded': 'Angeschweißt',
  'dowelled.far.mirrored': 'Symmetrischer Stoß',
  'dowelled.gap': 'Fuge',
  'dowelled.throat': 'Nahtdicke',

  'dowelled.part.member': 'Bauteil',
  'dowelled.part.second': 'Zweites Bauteil',
  'dowelled.part.plate': 'Stahlblech',
  'dowelled.article.plate': '{t} × {depth} × {length}, {grade}',
  'dowelled.article.openPlate': '{t} × {depth}, {grade}, Länge nach Bedarf',
  'dowelled.article.fastener': '{size} × {length}, {steel}',
  'dowelled.article.smooth': '{article}, glatt, Kopf ≥ Ø{head}',
  'dowelled.article.ringed': '{article}, gerillt auf ≥ {thread}, Kopf ≥ Ø{head}',
  'dowelled.article.screw': '{article}, Gewinde ≥ {thread}, Kern ≥ Ø{core}, Kopf ≥ Ø{head}',

  'dowelled.invalid.tooMany':
    'Das ergibt {count} Verbindungsmittel. Eine Gruppe hat höchstens {most}.',
  'dowelled.invalid.stray': 'Diese Ausführung hat kein solches Teil.',
  'dowelled.invalid.count': 'Nur Schlitzbleche haben eine Anzahl.',
  'dowelled.invalid.slots': 'Die Schlitze brauchen {slots} mm, es bleibt kein Holz.',
  'dowelled.invalid.side':
    'Bei Seitenhölzern von {side} mm bleibt zwischen den Schlitzen kein Holz.',
  'dowelled.invalid.noEnd': 'Die Bleche treten am Hirnholz aus, also muss das Bauteil dort enden.',
  'dowelled.invalid.mirrored':
    'Nur Bleche, die am Hirnholz austreten, können einen symmetrischen Stoß bilden.',

  'check.row': 'Reihe in Faserrichtung',
  'check.moment': 'Moment auf ein einzelnes Verbindungsmittel',
  'check.failure-modes': 'Verträgliche Versagensarten',
  'check.fastener-kind': 'Art des Verbindungsmittels',
  'check.fastener-shear': 'Stahl des Verbindungsmittels auf Abscheren',
  'check.fasteners-apart': 'Löcher dürfen sich nicht überschneiden',
  'check.fasteners-inside': 'Verbindungsmittel müssen im Holz liegen',
  'check.spacing-along': 'Abstand in Faserrichtung',
  'check.spacing-across': 'Abstand rechtwinklig zur Faser',
  'check.point-penetration': 'Eindringtiefe der Spitze',
  'check.predrilling': 'Ohne Vorbohren zulässig',
  'check.least-thickness': 'Holzdicke ohne Vorbohren',
  'check.wire': 'Zugfestigkeit des Drahts',
  'check.washer-size': 'Größe der Scheiben',
  'check.washer-room': 'Platz für die Scheiben',
  'check.least-dowels': 'Mindestzahl der Stabdübel und Scherfugen',
  'check.timber-section': 'Nettoquerschnitt des Holzes',
  'check.group-shear': 'Schub im Holz',
  'check.long-group': 'Querzug bei langer Gruppe ohne Verstärkung',
  'check.plate-bearing': 'Lochleibung im Blech',
  'check.plate-shear': 'Schub im Blech',
  'check.plate-bending': 'Blech unter N, V und M',
  'check.plate-tearing': 'Blockversagen des Blechs',
  'check.plate-buckling': 'Knicken des Blechs',
  'check.plate-edge': 'Randabstand im Blech',
  'check.plate-spacing': 'Lochabstand im Blech',
  'check.slot-width': 'Schlitzbreite',
  'check.plate-hole': 'Lochspiel im Blech',
  'check.head-size': 'Kopf überdeckt das Loch',
  'check.weld': 'Kehlnähte',

  'dowelled.open.farEnd':
    'Das Blech außerhalb des Holzes: Biegung und Knicken sowie seine Schweißnähte oder Schrauben. Beschreiben Sie sein anderes Ende, dann weist Treenail es nach. Die Kräfte wirken im Schwerpunkt der Gruppe.',
  'dowelled.open.lap':
    'Die beiden Teile liegen nebeneinander; eine Längskraft biegt sie daher aus ihrer Ebene. Weisen Sie das nach, oder geben Sie an, dass der Stoß seitlich gehalten ist.',
  'check.least-number': 'Mindestanzahl der Verbindungsmittel',
  'dowelled.open.loosePlates':
    'Stabdübel haben keinen Kopf, also hält nichts ein Blech am Holz. Verwenden Sie Bolzen, oder weisen Sie nach, was es hält.',

  'dowelled.scope.clt':
    'BSP ist nicht abgedeckt: Seine Lochleibungsfestigkeit und seine Abstände stehen in seiner Zulassung.',
  'dowelled.scope.mixed':
    'In einigen Scherfugen versagt das Holz auf Lochleibung, in anderen biegt sich das Verbindungsmittel. Solche Tragfähigkeiten dürfen nicht addiert werden. Mit dickeren Hölzern oder dünneren Verbindungsmitteln bilden sich überall Fließgelenke.',
  'dowelled.scope.nail': 'Nägel sind bis Ø{most} abgedeckt.',
  'dowelled.scope.dowel': 'Stabdübel sind über Ø{least} und unter Ø{most} abgedeckt.',
  'dowelled.scope.thick': 'Verbindungsmittel sind bis Ø{most} abgedeckt.',
  'dowelled.scope.slotted': 'Schlitzbleche sind mit Stabdübeln und Bolzen abgedeckt.',
  'dowelled.scope.undrilledHardwood': 'Schrauben in Laubholz sind abgedeckt, wenn vorgebohrt wird.',
  'dowelled.scope.shortWeld':
    'Eine Kehlnaht trägt nur, wenn sie mindestens 30 mm und 6 Nahtdicken lang ist.',

  'dowelled.assumption.shape':
    '{symbol} = {value} mm ist angenommen, und die Stückliste verlangt mindestens so viel.',
  'dowelled.assumption.welded':
    'Das Blech knickt als Stab mit dem Doppelten seiner freien Länge, die von der Naht bis zu den nächsten Verbindungsmitteln reicht.',
  'dowelled.assumption.mirrored':
    'Das Blech knickt als Stab zwischen den beiden Gruppen. Beide Bauteile sind am Stoß seitlich gehalten.',
  'dowelled.assumption.length':
    'Es ist keine Länge angegeben; die Verbindungsmittel sind daher {length} mm lang, so lang wie möglich.',
  'dowelled.assumption.approved':
    'Die Zulassung der Schraube erlaubt den Ansatz des Außendurchmessers, die Abstände von Nägeln und, wo vorgesehen, das Eindrehen in dieses Holz ohne Vorbohren.',
  'dowelled.site.held':
    'Der Stoß ist so gehalten, dass er sich nicht aus seiner Ebene biegen kann.',
  'dowelled.site.clamped':
    'Stabdübel halten die Hölzer nicht zusammen. Ordnen Sie zusätzlich Klemmbolzen an.',
  'dowelled.site.weld':
    'Schweißen Sie jedes Blech über seine volle Höhe beidseitig mit einer Kehlnaht a = {a} mm an.',
  'dowelled.note.slip': 'Das Lochspiel der Bolzen kommt zur Verschiebung aus K_ser hinzu.',
  'dowelled.note.noRope':
    'Der Seileffekt ist nicht angesetzt, da die axiale Tragfähigkeit dieses Verbindungsmittels zu gering oder nicht bekannt ist.',
  'dowelled.external.members': 'Die Bauteile außerhalb der Gruppe und ihre seitliche Halterung.',
  'dowelled.external.runsOn':
    'Ein durchlaufendes Bauteil: die Schnittgrößen, die am Anschluss vorbeilaufen, an seinem Querschnitt abzüglich der Löcher und Schlitze.',
  'dowelled.external.fire':
    'Nicht abgedeckt: Brand, Ermüdung, Erdbeben, Kräfte aus der Anschlussebene heraus und Schwindrisse bei einer hohen Gruppe.',
  'dowelled.external.support': 'Das Stahlbauteil, an das die Bleche geschweißt sind.',
};
