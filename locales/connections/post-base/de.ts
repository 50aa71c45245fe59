import type { Translation } from '@/locales/language';
import { words as anchorage } from '../anchorage/de';
import { words as gofix } from '../gofix/de';
import { words as concrete } from '../concrete/de';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  ...concrete,
  ...anchorage,
  'postBase.title': 'SIHGA Stützenfuß STF und STZ',
  'postBase.purpose':
    'Ein verstellbarer Stahlfuß unter einer Stütze, mit verdecktem Verbinder im Hirnholz.',
  'postBase.axialForce': 'In Stützenachse: + Druck, − Abheben',
  'postBase.horizontalForce': 'Horizontalkraft am Stützenende, in beliebiger Richtung',

  'postBase.head.idefix': 'Mit IdeFix IF',
  'postBase.head.zafix': 'Mit ZaFix',
  'postBase.heightHelp': 'Von der Unterkante der Fußplatte bis zum Stützenende.',
  'postBase.held': 'Seitlich gehalten',
  'postBase.heldHelp':
    'Ein anderes Bauteil hält das Stützenende in jeder horizontalen Richtung. Das halbiert die Knicklänge.',
  'postBase.columnDepth': 'Tiefe',
  'postBase.rodYield': 'Streckgrenze Stange',
  'postBase.rodStrength': 'Zugfestigkeit Stange',
  'postBase.leastEdge': 'Mindestrandabstand',

  'postBase.stand': 'Stützenfuß',
  'postBase.footPlate': 'Fußplatte',
  'postBase.footPlateLead':
    'Die Maße des Herstellers sind hier nicht bekannt. Geben Sie die der verwendeten Platte ein.',
  'postBase.plateArticle': '{length} × {width} × {t}, Löcher Ø{hole}',
  'postBase.plateUnsized': 'Maße nicht bekannt',
  'postBase.plateHole': 'Löcher',
  'postBase.plateYield': 'Streckgrenze',
  'postBase.standOff': 'Abstand',
  'postBase.standOffHelp':
    'Vom Beton bis zur Unterseite der Platte. Die Querlast erhält dadurch einen Hebelarm.',
  'postBase.grouted': 'Vergossen',
  'postBase.groutedHelp':
    'Die Fuge ist mit Mörtel von mindestens 30 N/mm² gefüllt. Sonst steht die Platte auf Stellmuttern.',
  'postBase.grout': 'Verguss',
  'postBase.columns': 'Anzahl nebeneinander',
  'postBase.rows': 'Anzahl hintereinander',
  'postBase.headPlate': 'Kopfplatte',
  'postBase.shoulderedNut': 'Bundmutter',
  'postBase.counterNut': 'Kontermutter',
  'postBase.pretensionNut': 'Vorgespannte Mutter',

  'check.rod-bending': 'Biegung der Gewindestange',
  'check.rod-combined': 'Gewindestange auf Zug und Biegung',
  'check.head-shear': 'Verbinder auf Abscheren',
  'check.plate-covered': 'Stütze überdeckt die Kopfplatte',
  'check.post-base-height': 'Platz für die Muttern',
  'check.post-base-model': 'Modell',
  'check.foot-plate-bending': 'Biegung der Fußplatte',
  'check.foot-plate-bearing': 'Beton unter der Fußplatte',
  'check.foot-plate-holes': 'Lochleibung der Fußplatte',
  'check.foot-plate-edge': 'Randabstand in der Fußplatte',
  'check.anchor-compression': 'Anker unter Druck',
  'check.grout-thickness': 'Dicke der Mörtelfuge',
  'check.stand-clearance': 'Scheiben liegen frei neben dem Rohr',

  'postBase.scope.model':
    'Für {model} liegen weder Maße noch Tragfähigkeiten vor: Zeichnung und Stückliste zeigen stattdessen Serie 700. Abgedeckt sind die Serien 300, 400 und 700.',
  'postBase.scope.onNuts':
    'Auf Stellmuttern tragen die Anker den Druck und das ganze Moment, was nicht abgedeckt ist. Untergießen Sie die Platte mit Mörtel.',

  'postBase.assumption.free':
    'Das Stützenende ist seitlich verschieblich und die Fußplatte eingespannt: Als Knicklänge wird die doppelte Höhe angenommen.',
  'postBase.assumption.held':
    'Laut Eingabe ist das Stützenende seitlich gehalten: Als Knicklänge wird die Höhe angenommen.',
  'postBase.assumption.moment':
    'Es wird angenommen, dass die Horizontalkraft die Stange über die ganze Höhe biegt. Die Stütze überträgt kein Moment.',
  'postBase.assumption.shared':
    'Die äußeren Anker und die Pressung der Platte neben dem Rohr teilen sich das Moment, mit H in ungünstigster Richtung. Druck entlastet die Anker nicht.',
  'postBase.assumption.plate':
    'Die Fußplatte misst {length} × {width} × {t} mm mit f_y = {fy} N/mm², ihre Schweißnaht trägt so viel wie das Rohr. Am Produkt prüfen oder so fertigen lassen.',
  'postBase.assumption.stiffPlate':
    'Für die Ankerkräfte wird angenommen, dass die Fußplatte mindestens {t} mm dick ist und elastisch bleibt.',
  'postBase.assumption.group':
    'Für die Fußplatte werden {columns} × {rows} Anker im Abstand {s1} × {s2} mm angenommen. Das Lochbild des Herstellers liegt nicht vor.',
  'postBase.assumption.height':
    'Die Höhe liegt im Verstellbereich des Produkts, der nicht vorlag. Die Länge des Rohrs ist schematisch.',
  'postBase.assumption.variant':
    'Für {model} werden Stange, Rohr, Kopfplatte und Verbinder der Serie {series} angenommen.',
  'postBase.assumption.zafixSize': 'Für Serie {series} wird der ZaFix mit Ø{diameter} angenommen.',

  'postBase.external.column': 'Die Stütze selbst, mit ihrem Knicknachweis.',

  'postBase.invalid.outsidePlate':
    'Ein Anker läge außerhalb der Fußplatte. Die Löcher brauchen mehr als {least} mm.',
  'postBase.invalid.narrowPlate': 'Die Fußplatte ist schmaler als das Rohr Ø{diameter} darauf.',
  'postBase.invalid.holesMeet': 'Die Löcher Ø{hole} liefen ineinander.',
  'postBase.invalid.thickPlate': 'Eine so dicke Fußplatte lässt keinen Platz für den Stützenfuß.',
  'postBase.invalid.height': 'Muss größer als die Kopfplattendicke von {thickness} mm sein.',
  'postBase.invalid.noScrews': 'Ein ZaFix hat keine Schrauben, dieser Wert bliebe also ungenutzt.',
  'postBase.invalid.edge':
    'Dieser Wert gilt für einen ZaFix. Den Randabstand eines IdeFix gibt die Zulassung an.',
  'postBase.invalid.yield':
    'Die Streckgrenze der Stange darf ihre Zugfestigkeit nicht übersteigen.',
  'postBase.open.footPlate':
    'Die Fußplatte und ihre Pressung auf dem Untergrund. Ihre Maße lagen nicht vor: Geben Sie ihre Dicke und den Beton an, damit beides nachgewiesen wird.',
  'postBase.open.anchors': 'Die Anker der Fußplatte und der umgebende Untergrund.',
  'postBase.open.onNuts': 'Die Fußplatte auf den Stellmuttern. Auf Mörtel wird sie nachgewiesen.',
  'postBase.table.plate':
    'In der Mitte der Fußplatte. N ist als Zug positiv. V und M wirken zusammen, in beliebiger Richtung.',
  'postBase.table.anchors':
    'In der Mitte der Fußplatte und (h) am höchstbeanspruchten Anker. N ist als Zug positiv. V und M wirken zusammen, in beliebiger Richtung.',
};
