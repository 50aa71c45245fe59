import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'check.anchor-steel': 'Acciaio dell’ancorante a trazione',
  'check.anchor-pull-out': 'Sfilamento o aderenza',
  'check.anchor-cone': 'Cono di calcestruzzo',
  'check.anchor-splitting': 'Spacco del calcestruzzo',
  'check.anchor-pry-out': 'Scalzamento del calcestruzzo',
  'check.anchor-edge': 'Rottura del bordo di calcestruzzo',
  'check.anchor-concrete-combined': 'Calcestruzzo, forze combinate',
  'check.slab-thickness': 'Spessore della soletta',
  'check.anchor-embedment': 'Profondità di ancoraggio',
  'check.anchor-shear': 'Acciaio dell’ancorante a taglio',
  'check.anchor-steel-combined': 'Acciaio dell’ancorante, forze combinate',
  'check.anchor-edge-distance': 'Distanza dell’ancorante dal bordo',
  'check.anchor-spacing': 'Interasse degli ancoranti',
  'check.anchor-inside': 'L’ancorante termina nel calcestruzzo',
  'check.anchor-seismic': 'Ancoranti sotto azione sismica',
  'check.seat-connector': 'Il piede resta entro i bordi del calcestruzzo',

  'anchorage.symbol': '{symbol}',
  'anchorage.open.missing':
    '{checks}. Nell’ETA dell’ancorante mancano: {figures}. Inserirli in un ancorante proprio, oppure verificare a parte, compresa l’interazione tra trazione e taglio.',
  'anchorage.open.lapsed':
    'I valori dell’ancorante sono stati inseriti per h_ef = {embedment} mm in {h} mm di calcestruzzo. Rileggerli per questa profondità e questo spessore, e confermarlo accanto alla profondità di ancoraggio.',
  'anchorage.external.bars':
    'L’armatura che assorbe la forza di spacco deve avere almeno quest’area.',

  'anchorage.scope.seismic':
    'L’azione sismica richiede i valori C1 o C2 dell’ETA e altre regole, e non è coperta. Sono coperti i carichi statici in calcestruzzo fessurato o non fessurato.',
  'anchorage.scope.leverArm':
    'Il taglio con braccio di leva non è coperto entro {reach} mm da un bordo. Posare la piastra sul calcestruzzo, o su malta non più spessa di metà del diametro dell’ancorante.',
  'anchorage.scope.manyAnchors':
    'Entro {reach} mm da un bordo il taglio è coperto solo per 1, 2 o 2 × 2 ancoranti, perché i fori hanno gioco.',
  'anchorage.scope.tooClose': 'La rottura del bordo è coperta per interassi di almeno {least} mm.',
  'anchorage.scope.hole':
    'Questo ancorante assorbe il taglio con un foro di al più Ø{widest}, e quello nell’acciaio è Ø{hole}. Un foro riempito non è coperto.',

  'anchorage.side.front': 'davanti',
  'anchorage.side.back': 'dietro',
  'anchorage.side.left': 'a sinistra',
  'anchorage.side.right': 'a destra',
  'anchorage.assumption.far':
    'Da confermare: nessun bordo del calcestruzzo e nessun altro ancorante è vicino su questi lati: {sides}.',
  'anchorage.assumption.farConfirmed':
    'Nessun bordo del calcestruzzo e nessun altro ancorante è vicino su questi lati, come confermato dall’utente: {sides}.',
  'anchorage.assumption.concrete':
    'Il calcestruzzo è {strength}, {state}, con spessore di almeno {h} mm.',
  'anchorage.assumption.uncracked':
    'Il calcestruzzo resta non fessurato su tutta la profondità di ancoraggio, come dichiarato dall’utente.',
  'anchorage.assumption.wideBars': 'Le barre distano almeno 150 mm, o 100 mm se non superano Ø10.',
  'anchorage.assumption.bars':
    'L’armatura assorbe la forza di spacco e limita le fessure a 0,3 mm, quindi la verifica a spacco non serve.',
  'anchorage.assumption.listed':
    'I valori di {anchor} sono da fonte indiretta: confrontarli con {document}, che non era disponibile.',
  'anchorage.assumption.bond':
    'L’ancorante è posato in foro asciutto o umido, non allagato. Il calcestruzzo resta sotto 24 °C a lungo termine e 40 °C a breve.',
  'anchorage.assumption.entered':
    'I valori dell’ancorante sono inseriti dall’utente e valgono per h_ef = {hef} mm in {h} mm di {strength}, {state}.',
  'anchorage.assumption.brittle':
    'L’acciaio degli ancoranti è considerato non duttile, con k_7 = 0,8.',
  'anchorage.assumption.static':
    'Gli ancoranti portano solo carichi statici. Sisma, fatica, incendio e torsione con tagli opposti non sono coperti.',
};
