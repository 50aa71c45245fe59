import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'notch.title': 'Ausklinkung',
  'notch.purpose':
    'Ein am Auflager ausgeklinkter Träger, unverstärkt oder verstärkt, oder ein Zapfen.',
  'notch.force': 'Die Auflagerkraft, positiv, wenn der Träger auf das Auflager drückt.',

  'notch.section.cut': 'Ausklinkung',
  'notch.section.beam': 'Träger',
  'notch.section.reinforcement': 'Verstärkung',
  'notch.section.bearing': 'Auflager',
  'notch.section.checks': 'Zu führende Nachweise',
  'notch.section.mortised': 'Bauteil mit Zapfenloch',
  'notch.shape': 'Form',
  'notch.shape.bottom': 'Unten ausgeklinkt',
  'notch.shape.top': 'Oben ausgeklinkt',
  'notch.shape.tenon': 'Zapfen',
  'notch.remainingHeight': 'Resthöhe',
  'notch.leverArm': 'Kraft bis Ecke',
  'notch.slope': 'Neigung',
  'notch.slopeHelp': 'Länge des Anschnitts geteilt durch seine Höhe; 0 ist rechtwinklig.',
  'notch.tenonUnderside': 'OK bis UK Zapfen',
  'notch.tenonHeight': 'Zapfenhöhe',
  'notch.tenonLength': 'Zapfenlänge',
  'notch.useKh': 'Biegefestigkeit mit k_h erhöhen',
  'notch.tenonAllowance': 'Auflagerzuschlag',
  'notch.reinforcement.plates': 'Aufgeklebte Platten',
  'notch.reinforcement.rods': 'Eingeklebte Stäbe',
  'notch.reinforcement.screws': 'Vollgewindeschrauben',
  'notch.part.plate': 'Aufgeklebte Platte',
  'notch.plateMaterial': 'Platte',
  'notch.plate.plywood': 'Sperrholz',
  'notch.plate.own': 'Eigener Baustoff',
  'notch.plateStrength': 'Zugfestigkeit',
  'notch.plateLength': 'Plattenlänge',
  'notch.plateThickness': 'Plattendicke',
  'notch.glueStrength': 'Klebfugenfestigkeit',
  'notch.glueStrengthHelp':
    'Für eine Einklebelänge bis 250 mm. Bei größerer Länge wird im Verhältnis der Tabelle abgemindert.',
  'notch.rodSteel': 'Stahl',
  'notch.threadedRod': 'Gewindestange {steel}',
  'notch.rebar': 'Betonstahl {steel}',
  'notch.rodLength': 'Länge von unten',
  'notch.rowDistance': 'Abstand zur Ecke',

  'check.notch-shear': 'Schub an der Ausklinkung',
  'check.bending': 'Biegung an der Ausklinkung',
  'check.taper-bending': 'Biegung im Anschnitt',
  'check.bearing': 'Auflagerpressung',
  'check.bearing-fit': 'Auflager endet vor der Ausklinkung',
  'check.tenon': 'Zapfen',
  'check.tenon-beam-height': 'Trägerhöhe',
  'check.tenon-slenderness': 'Seitenverhältnis des Trägers',
  'check.tenon-length': 'Zapfenlänge',
  'check.tenon-height': 'Zapfenhöhe',
  'check.tenon-position': 'Ausschnitt unter dem Zapfen',
  'check.tenon-lever': 'Abstand der Kraft zur Brüstung',
  'check.plate-ratio': 'Länge der Platten',
  'check.plate-glue': 'Klebfuge der Platten',
  'check.rod-diameter': 'Durchmesser der Stäbe',
  'check.rod-glue': 'Klebfuge der Stäbe',
  'check.rod-steel': 'Zug in den Stäben',
  'check.screw-axial': 'Schrauben in Achsrichtung',
  'check.anchorage': 'Verankerung',
  'check.long-nose': 'Verstärkung bei langer Ausklinkung',
  'check.mortise-bearing': 'Pressung im Zapfenloch',
  'check.mortise-splitting': 'Querzug unter dem Zapfenloch',

  'notch.invalid.hef': 'Muss kleiner als die Trägerhöhe von {h} mm sein.',
  'notch.invalid.hz': 'Ein Zapfen kann nicht höher sein als die {hef} mm über seiner Unterkante.',
  'notch.invalid.slope': 'Ein Zapfen ist rechtwinklig, seine Neigung muss also 0 sein.',
  'notch.invalid.tenon': 'Nur die Form "tenon" hat einen Zapfen.',
  'notch.invalid.mortise':
    'Muss größer sein als die {depth} mm von der Oberkante bis zur Unterkante des Zapfenlochs.',

  'notch.scope.clt':
    'Die Regeln für Ausklinkungen gelten für Vollholz, Brettschichtholz und Furnierschichtholz, nicht für BSP.',
  'notch.scope.uplift':
    'Ein negatives V hebt den Träger vom Auflager ab. Abgedeckt ist nur ein Träger, der darauf drückt.',
  'notch.scope.serviceClass':
    'In Nutzungsklasse 3 erlaubt der deutsche Anhang nur eine verstärkte Ausklinkung, rechtwinklig und unten.',
  'notch.scope.reinforcement':
    'Nur eine rechtwinklige Ausklinkung unten, mit der Neigung 0, lässt sich verstärken.',
  'notch.scope.farFromCorner':
    'Eine Verstärkung wirkt nur nahe der Ausklinkungsecke. Bis {most} mm Abstand wird als nah genug angenommen.',
  'notch.scope.cltPlates':
    'In einer BSP-Platte tragen nur einzelne Lagen den Zug. Abgedeckt ist sie als „Eigener Baustoff“ mit der Festigkeit der Platte.',
  'notch.scope.anchorage':
    'Die Klebfugenfestigkeit ist für Einklebelängen bis {most} mm angegeben.',
  'notch.scope.screwLength': 'Diese Länge führt der Hersteller nicht. Lieferbar sind {lengths} mm.',

  'notch.assumption.kz':
    'k_z wird mit (1 − β)² angesetzt. Die ebenfalls gedruckte Form mit 1 − β² ergibt mehr.',
  'notch.assumption.rodAnchorage':
    'Für einen eingeklebten Stab wird eine Mindesteinklebelänge von 10d und mindestens 0,5d² angenommen.',
  'notch.assumption.tenonLimits':
    'Die Grenzmaße des Zapfens stammen aus zweiter Hand aus DIN EN 1995-1-1/NA.',
  'notch.assumption.plates':
    'Die Platten reichen mit senkrechter Faser über die volle Höhe und erhalten das k_mod von Vollholz.',
  'notch.assumption.distances':
    'Die Mindestabstände (Hirnholz {end} d, Rand {edge} d, untereinander {spacing} d) stammen aus zweiter Hand aus DIN EN 1995-1-1/NA.',
  'notch.assumption.longNose':
    'Über x = 0,4 h hinaus wird angenommen, dass die Kraft in der Verstärkung mit x wächst. Der Faktor 1,3 des deutschen Anhangs gilt für eine kurze Ausklinkung.',
  'notch.assumption.mortise':
    'Es wird angenommen, dass das Bauteil mit dem Zapfenloch nur über die Zapfenlänge aufreißt. Es läuft beidseits weiter, ohne weiteres Zapfenloch in der Nähe.',

  'notch.external.beam': 'Der Träger außerhalb der Ausklinkung und seine Kippsicherung.',
  'notch.external.support': 'Das Auflager.',
  'notch.external.gluing':
    'Die Eignung von Klebstoff und Fügeteilen für Nutzungsklasse {serviceClass} und die Eignung des Betriebs zum Kleben tragender Holzbauteile.',
  'notch.external.mortised':
    'Das Bauteil mit dem Zapfenloch über seine Spannweite, mit geschwächtem Querschnitt und Torsion.',

  'notch.note.depth':
    'In der deutschen Praxis gilt für unverstärkte Ausklinkungen unten bei andauernder Last h_ef/h ≥ 0,5 und x/h ≤ 0,4. Erwägen Sie eine Verstärkung.',
  'notch.note.germanRules':
    'EN 1995-1-1 regelt weder Zapfen noch Verstärkungen. Daher gelten die Regeln des deutschen Anhangs, mit den Beiwerten dieses Projekts.',
  'notch.mortised': 'Abmessungen',
  'notch.mortised.unknown': 'Unbekannt',
  'notch.mortised.described': 'Laut Eingabe',
  'notch.rise': 'OK über Träger',
  'notch.riseHelp':
    'Wie weit seine Oberkante über der des Trägers liegt. 0 ist bündig, negativ ist darunter.',
  'notch.open.unchecked': '{check}: Dieser Nachweis ist abgeschaltet oder ließ sich nicht führen.',
  'notch.open.mortise':
    'Querzug und Pressung im Bauteil mit dem Zapfenloch. Geben Sie seine Abmessungen ein, damit beides nachgewiesen wird.',
  'notch.open.hardwoodMortise':
    'Querzug im Bauteil mit dem Zapfenloch. EN 1995-1-1 hat nur für Nadelholz eine Regel.',
  'notch.open.exposedGlue':
    'Die Klebfuge in Nutzungsklasse 3. Kein vorliegendes Dokument nennt ihre Festigkeit bei Bewitterung.',
};
