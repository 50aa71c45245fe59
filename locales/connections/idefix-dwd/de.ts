import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/de';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  'dwd.title': 'SIHGA IdeFix DWD',
  'dwd.purpose': 'Verbindet zwei Platten oder Hölzer von einer Seite, nebeneinander oder über Eck.',

  'dwd.clamp': 'Spannschraube',
  'dwd.member': 'Erstes Bauteil',
  'dwd.second': 'Zweites Bauteil',
  'dwd.arrangement': 'Anordnung',
  'dwd.arrangement.centric': 'Zentrisch',
  'dwd.arrangement.eccentric': 'Exzentrisch',
  'dwd.arrangement.edge': 'BSP, Schmalfläche',
  'dwd.arrangement.corner': 'BSP-Ecke, zentrisch',
  'dwd.arrangement.corner-eccentric': 'BSP-Ecke, exzentrisch',
  'dwd.arrangement.inclined': 'BSP-Ecke, geneigt',
  'dwd.depth': 'Tiefe des Körpers',
  'dwd.widthHelp': 'Von der Fuge bis zum gegenüberliegenden Rand.',
  'dwd.grainAngle': 'Faser zur Fuge',
  'dwd.grainAngleHelp': '0° ist längs der Fuge. Bei BSP gilt die Faser der Decklage.',
  'dwd.force.Fv': 'Schub längs der Fuge',
  'dwd.force.Ft': 'Quer zur Fuge: + öffnet sie',
  'dwd.force.Fax': 'In Achsrichtung des Verbinders',

  'check.dwd-shear': 'Schub längs der Fuge',
  'check.dwd-tension': 'Zug quer zur Fuge',
  'check.dwd-axial': 'Kraft in Verbinderachse',
  'check.dwd-arrangement': 'Anordnung',
  'check.dwd-crossing': 'Schrauben kreuzen die Fuge',
  'check.dwd-reach': 'Reichweite der Schrauben bei andauerndem Zug',
  'check.dwd-depth': 'Einlasstiefe des Verbinders',

  'dwd.scope.cltOnly':
    'Diese Anordnung ist zwischen zwei BSP-Platten abgedeckt. Anderes Holz erhält einen zentrischen oder exzentrischen Verbinder.',
  'dwd.scope.depth':
    'Es wird angenommen, dass der Körper nicht tiefer als breit ist. Abgedeckt ist eine Tiefe bis {most} mm.',
  'dwd.scope.Fv':
    'In der Schmalfläche ist nur eine Kraft in Verbinderachse abgedeckt. Jede andere Anordnung nimmt Schub längs der Fuge auf.',
  'dwd.scope.Ft':
    'Zug quer zur Fuge ist nur für einen zentrischen Verbinder zwischen nebeneinanderliegenden Bauteilen abgedeckt.',
  'dwd.scope.Fax':
    'Eine Kraft in Verbinderachse ist nur in BSP abgedeckt: in der Schmalfläche oder zentrisch an einer Ecke.',

  'dwd.assumption.depth':
    'Es wird angenommen, dass der Stahlkörper h_DWD = {depth} mm ins Holz reicht.',
  'dwd.assumption.depthEntered': 'Der Stahlkörper reicht laut Eingabe h_DWD = {depth} mm ins Holz.',
  'dwd.assumption.screwLength':
    'Die Zulassung nennt keine Schraubenlängen. Diese wird als lieferbar angenommen.',
  'dwd.assumption.runsOn':
    'Längs der Fuge läuft das Holz mindestens {distance} mm über die Schrauben hinaus, und in diesem Bereich liegt kein weiterer Verbinder.',
  'dwd.assumption.layout':
    'Die Anordnung ist nach dem Text der Zulassung modelliert. Vergleichen Sie sie mit der Herstellerzeichnung.',
  'dwd.assumption.mixed':
    'Zwischen BSP und Vollholz wird der kleinere der beiden Werte der Zulassung angenommen.',
  'dwd.assumption.sum':
    'Es wird angenommen, dass sich die Widerstände von Körper und Schrauben addieren.',
  'dwd.assumption.axial': 'In Verbinderachse werden vier Schrauben mit je F_ax/√2 angenommen.',
  'dwd.assumption.loadAngle':
    'Der Winkel zwischen Last und Schraube wird im Grundriss oder im Raum angesetzt; der kleinere Widerstand gilt.',
  'dwd.assumption.pairs': 'In k_r stehen die zwei Schraubenpaare anstelle der gedruckten 6.',
  'dwd.assumption.combined':
    'Es wird angenommen, dass sich die Ausnutzungen verschiedener Richtungen linear addieren.',

  'dwd.external.members': 'Beide Bauteile, mit der Ausfräsung für den Verbinder.',
  'dwd.open.acrossGrain': 'Querzug in einem Bauteil, dessen Faser nicht längs der Fuge läuft.',
  'dwd.note.noSplitting':
    'Reichen die Schrauben über 0,7 der Bauteilbreite hinaus, entfällt der Querzugnachweis.',
};
