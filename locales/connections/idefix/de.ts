import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/de';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  'idefix.title': 'SIHGA IdeFix IF',
  'idefix.purpose':
    'Ein verdeckter, geschraubter Hirnholzverbinder für Nebenträger, Stützen oder Zugstäbe.',
  'idefix.force.tension': 'In Stabachse: + Zug, − Druck',
  'idefix.force.shear': 'Querkraft in Richtung der Bauteilhöhe',

  'idefix.joist': 'Nebenträger',
  'idefix.header': 'Hauptträger',
  'idefix.tie': 'Zugstab',
  'idefix.post': 'Pfosten',
  'idefix.plate': 'Stahlblech',
  'idefix.support': 'Auflagerbauteil',
  'idefix.article.squareWasher': '{diameter} × {diameter} × {thickness}, Loch Ø{hole}',

  'idefix.arrangement': 'Anordnung',
  'idefix.arrangement.header-joist': 'Neben- an Hauptträger',
  'idefix.arrangement.column-beam': 'Stütze an Träger',
  'idefix.arrangement.tension': 'Zugstab an Pfosten',
  'idefix.arrangement.side-grain': 'Im Seitenholz',
  'idefix.arrangement.steel': 'Holz an Stahl',
  'idefix.rows': 'Reihen',
  'idefix.columns': 'Spalten',
  'idefix.rowSpacing': 'Reihenabstand',
  'idefix.columnSpacing': 'Spaltenabstand',
  'idefix.skew': 'Schräge',
  'idefix.skewHelp': 'Im Grundriss. Ein rechtwinklig anschließender Nebenträger hat 0°.',
  'idefix.offset': 'Höhenversatz',
  'idefix.offsetHelp':
    'Wie weit die Achse über der des Auflagerbauteils liegt. Negativ ist darunter.',
  'idefix.header.offsetHelp':
    'Wie weit seine Achse über der des Hauptträgers liegt. Negativ ist darunter.',
  'idefix.washer.round': 'Rund',
  'idefix.washer.square': 'Vierkantscheibe',
  'idefix.washerSize': 'Scheibengröße',
  'idefix.washerHelp':
    'Durchmesser oder Seitenlänge. Die Scheibe zählt bis zu einem Kreis von 4 Bolzendurchmessern und braucht die Dicke aus der Stückliste.',

  'check.connector-tension': 'Verbinder auf Zug',
  'check.connector-shear': 'Verbinder auf Abscheren',
  'check.support-shear': 'Abscheren im Auflagerbauteil',
  'check.support-splitting': 'Querzug im Auflagerbauteil',
  'check.washer-bearing': 'Pressung unter der Scheibe',
  'check.support-edge-distance': 'Randabstand im Auflagerbauteil',
  'check.support-thickness': 'Dicke des Auflagerbauteils',
  'check.member-thickness': 'Dicke des Bauteils',
  'check.washer-fit': 'Scheiben liegen voll auf',
  'check.skew': 'Schräganschluss',
  'check.support-net-section': 'Nettoquerschnitt des Auflagerbauteils',
  'idefix.header.subject': 'Der Hauptträger',
  'idefix.header.shear': 'Abscheren im Hauptträger',
  'idefix.header.bearing': 'Pressung am Hauptträger',
  'idefix.header.edgeDistance': 'Randabstand im Hauptträger',
  'idefix.header.thickness': 'Dicke des Hauptträgers',
  'idefix.header.splitting': 'Querzug im Hauptträger',
  'idefix.beam.subject': 'Der Träger',
  'idefix.beam.shear': 'Abscheren im Träger',
  'idefix.beam.bearing': 'Pressung am Träger',
  'idefix.beam.edgeDistance': 'Randabstand im Träger',
  'idefix.beam.thickness': 'Dicke des Trägers',
  'idefix.beam.netSection': 'Nettoquerschnitt des Trägers',
  'idefix.post.subject': 'Der Pfosten',
  'idefix.post.shear': 'Abscheren im Pfosten',
  'idefix.post.bearing': 'Pressung am Pfosten',
  'idefix.post.edgeDistance': 'Randabstand im Pfosten',
  'idefix.post.thickness': 'Dicke des Pfostens',
  'idefix.post.netSection': 'Nettoquerschnitt des Pfostens',
  'idefix.plate.shear': 'Abscheren am Stahlblech',
  'idefix.support.subject': 'Das Auflagerbauteil',

  'idefix.scope.steel': 'Nur ein IdeFix IFK darf an Stahl geschraubt werden.',
  'idefix.scope.skew': 'Eine Schräge bis {most}° ist abgedeckt.',

  'idefix.assumption.bolt':
    'Der Bolzen ist M{d}, wie in den Herstellerunterlagen. Die Zulassung ordnet den Größen keine Bolzen zu.',
  'idefix.assumption.screws':
    'Wo die Schrauben aus dem Körper austreten, ist angenommen. Benachbarte Verbinder werden so gedreht, dass ihre Schrauben aneinander vorbeilaufen.',
  'idefix.assumption.washer':
    'Die Scheibe misst {diameter} mm, wie es für DIN 440 angegeben wird. Das wurde nicht mit der Norm abgeglichen.',
  'idefix.assumption.support':
    '{support} ist gegen Verdrehen gehalten, hat am Anschluss weder Spalt noch Baumkante und läuft mindestens {distance} mm über die Bolzen hinaus.',
  'idefix.assumption.plate': 'Das Blech ist aus S235 oder besser, mit normalen Rundlöchern.',
  'idefix.assumption.skew':
    'Der Verbinder steht rechtwinklig zum Hauptträger. Alle Schrauben zählen wie eine, die sich direkt zur Faser hin neigt.',
  'idefix.assumption.alongBeam': 'Die Querkraft wirkt längs des Trägers, nicht quer dazu.',
  'idefix.assumption.sideGrain':
    'Der Träger läuft mindestens {distance} mm über die Verbinder hinaus, sodass k_2 = 1 ist.',
  'idefix.assumption.splittingAtTips':
    'Querzug aus der Zugkraft wird an den Schraubenspitzen nachgewiesen, über eine Breite e_d beidseits der Verbinder.',

  'idefix.note.turn':
    'Wie gezeichnet treffen sich Schrauben benachbarter Verbinder. Der Abstand ist zugelassen: Drehen Sie die Verbinder, bis die Schrauben aneinander vorbeilaufen.',

  'idefix.external.members':
    'Die Bauteile außerhalb des Anschlusses, mit der Schwächung durch die Bolzenlöcher.',
  'idefix.external.eccentricity':
    '{support} unter dem Versatzmoment, sofern nicht von der Gegenseite eine Kraft wirkt, die höchstens 20 % von dieser abweicht.',
  'idefix.open.plate':
    'Die Biegung des Stahlblechs, etwaige Abstützkräfte und seine eigene Befestigung.',

  'idefix.invalid.skew': 'Nur ein Nebenträger am Hauptträger kann schräg anschließen.',
  'idefix.invalid.offset':
    'Nur ein Nebenträger am Hauptträger oder ein Träger im Seitenholz kann höhenversetzt sein.',
  'idefix.signedShear': 'Querkraft gerichtet',
  'idefix.signedShearHelp':
    'Ein positives F_v wirkt dann nach unten, ein negatives nach oben. Sonst kann jedes in beide Richtungen wirken, und Querzug im Auflagerbauteil wird vom ungünstigeren Rand aus nachgewiesen.',
  'idefix.header.signedShearHelp':
    'Ein positives F_v wirkt dann nach unten, ein negatives nach oben. Sonst kann jedes in beide Richtungen wirken, und Querzug im Hauptträger wird vom ungünstigeren Rand aus nachgewiesen.',
};
