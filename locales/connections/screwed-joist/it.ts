import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'joist.title': 'Trave secondaria con viti inclinate',
  'joist.purpose':
    'Una trave secondaria appesa alla trave principale con viti a tutto filetto, incrociate o parallele.',
  'joist.force': 'La reazione della trave secondaria, positiva verso il basso.',
  'joist.product.crossed': '{count} × 2 {screw}, incrociate',
  'joist.product.parallel': '{count} × {screw}, parallele',
  'joist.part.joist': 'Trave secondaria',
  'joist.part.header': 'Trave principale',
  'joist.section.screws': 'Viti',
  'joist.arrangement': 'Disposizione',
  'joist.arrangement.crossed': 'Coppie incrociate',
  'joist.arrangement.parallel': 'Parallele',
  'joist.eitherWay': 'Taglio nei due versi',
  'joist.eitherWayHelp':
    'Ogni forza è allora verificata sia verso il basso sia verso l’alto, qualunque sia il segno.',
  'joist.pairs': 'Coppie',
  'joist.angle': 'Angolo',
  'joist.entry': 'Punto d’ingresso',
  'joist.entryHelp':
    'Dal giunto al punto in cui la vite entra all’estradosso. Se vuoto, metà della vite sta in ciascun elemento.',
  'joist.sink': 'Testa incassata',
  'joist.sinkHelp': 'Lungo la vite. In una trave alta avvicina le viti al centro.',
  'joist.core': 'Nocciolo',
  'joist.yieldStrength': 'Snervamento',
  'joist.setting.sunk': 'testa incassata di {sink} mm lungo la vite',
  'check.joist-notch': 'Testata della trave secondaria come intaglio',
  'check.screw-angle': 'Angolo delle viti',
  'check.thread-length': 'Filetto in ciascun elemento',
  'check.cross-spacing': 'Interasse nella coppia',
  'check.member-depth': 'Altezza degli elementi',
  'check.entry-inside': 'Ingresso sulla trave principale',
  'joist.headerBearing': 'Compressione sulla trave principale',
  'joist.scope.clt': 'L’X-LAM non è coperto: i suoi strati non sono noti.',
  'joist.scope.dense':
    'Il legno oltre {most} kg/m³ va preforato, e per tale caso non sono disponibili valori.',
  'joist.scope.exposed':
    'Queste viti in acciaio al carbonio sono coperte nelle classi di servizio 1 e 2.',
  'joist.scope.reversed':
    'Le viti parallele sono coperte solo a trazione, con carico verso il basso. Le coppie incrociate lavorano nei due versi.',
  'joist.assumption.unconfirmed':
    'Le regole per le viti inclinate e la loro instabilità sono riportate a memoria dalle ETA delle viti. Nessun valore pubblicato conferma il risultato di questo collegamento.',
  'joist.assumption.notch':
    'La trave secondaria si considera intagliata fino al centro del filetto più lontano dal bordo sollecitato.',
  'joist.assumption.crack':
    'La trave principale si spacca dove le viti attraversano il giunto, al più sulla larghezza coperta dal filetto.',
  'joist.site.tight': 'La trave secondaria è a contatto con la trave principale, a filo superiore.',
  'joist.site.header': 'La trave principale prosegue per almeno {run} mm oltre le viti esterne.',
  'joist.site.alone':
    'In questo punto nessun’altra trave secondaria è collegata alla principale. Le sue viti potrebbero incontrare queste, e il suo carico aggraverebbe lo spacco.',
  'joist.site.predrilled':
    'L’LVL è preforato per queste viti, al più con il diametro del nocciolo.',
  'joist.external.members':
    'Le campate della trave secondaria e della trave principale, e i loro ritegni laterali.',
  'joist.external.torsion': 'La torsione della trave principale.',
};
