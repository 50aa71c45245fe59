import type { Translation } from '@/locales/language';
import { words as gofix } from '../gofix/it';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  'dwd.title': 'SIHGA IdeFix DWD',
  'dwd.purpose': 'Unisce due pannelli o elementi da una sola faccia, affiancati o ad angolo.',

  'dwd.clamp': 'Vite di serraggio',
  'dwd.member': 'Primo elemento',
  'dwd.second': 'Secondo elemento',
  'dwd.arrangement': 'Disposizione',
  'dwd.arrangement.centric': 'Centrata',
  'dwd.arrangement.eccentric': 'Eccentrica',
  'dwd.arrangement.edge': 'X-LAM, bordo',
  'dwd.arrangement.corner': 'Angolo X-LAM, centrata',
  'dwd.arrangement.corner-eccentric': 'Angolo X-LAM, eccentrica',
  'dwd.arrangement.inclined': 'Angolo X-LAM, inclinata',
  'dwd.depth': 'Profondità corpo',
  'dwd.widthHelp': 'Dal giunto al bordo opposto.',
  'dwd.grainAngle': 'Angolo fibre–giunto',
  'dwd.grainAngleHelp': '0° è lungo il giunto. Nell’X-LAM vale la fibratura dello strato esterno.',
  'dwd.force.Fv': 'Taglio lungo il giunto',
  'dwd.force.Ft': 'Ortogonale al giunto: + lo apre',
  'dwd.force.Fax': 'Lungo l’asse del connettore',

  'check.dwd-shear': 'Taglio lungo il giunto',
  'check.dwd-tension': 'Trazione ortogonale al giunto',
  'check.dwd-axial': 'Forza lungo il connettore',
  'check.dwd-arrangement': 'Disposizione',
  'check.dwd-crossing': 'Le viti attraversano il giunto',
  'check.dwd-reach': 'Estensione delle viti con trazione prolungata',
  'check.dwd-depth': 'Profondità del connettore',

  'dwd.scope.cltOnly':
    'Questa disposizione è coperta tra due pannelli X-LAM. Altro legno richiede un connettore centrato o eccentrico.',
  'dwd.scope.depth':
    'Si assume che il corpo non sia più profondo che largo. È coperta una profondità fino a {most} mm.',
  'dwd.scope.Fv':
    'Nel bordo è coperta solo una forza lungo il connettore. Ogni altra disposizione porta taglio lungo il giunto.',
  'dwd.scope.Ft':
    'La trazione ortogonale al giunto è coperta solo per un connettore centrato tra elementi affiancati.',
  'dwd.scope.Fax':
    'Una forza lungo il connettore è coperta solo nell’X-LAM: nel bordo, o centrata in un angolo.',

  'dwd.assumption.depth':
    'Si assume che il corpo di acciaio entri nel legno per h_DWD = {depth} mm.',
  'dwd.assumption.depthEntered':
    'Il corpo di acciaio entra nel legno per h_DWD = {depth} mm, come inserito dall’utente.',
  'dwd.assumption.screwLength':
    'L’ETA non indica lunghezze delle viti. Si assume che questa sia fornita.',
  'dwd.assumption.runsOn':
    'Lungo il giunto il legno prosegue per almeno {distance} mm oltre le viti, senza altri connettori in quel tratto.',
  'dwd.assumption.layout':
    'La disposizione è modellata dal testo dell’ETA. Confrontarla con il disegno del produttore.',
  'dwd.assumption.mixed': 'Tra X-LAM e massiccio si assume il minore dei due valori dell’ETA.',
  'dwd.assumption.sum': 'Si assume che le resistenze del corpo e delle viti si sommino.',
  'dwd.assumption.axial':
    'Lungo il connettore si assume che quattro viti portino F_ax/√2 ciascuna.',
  'dwd.assumption.loadAngle':
    'L’angolo tra carico e vite è preso in pianta o nello spazio, secondo quale dà il valore minore.',
  'dwd.assumption.pairs': 'In k_r le due coppie di viti sostituiscono il 6 stampato.',
  'dwd.assumption.combined':
    'Si assume che i rapporti delle forze in direzioni diverse si sommino linearmente.',

  'dwd.external.members': 'Entrambi gli elementi, con la fresatura per il connettore.',
  'dwd.open.acrossGrain': 'Lo spacco di un elemento con fibratura non parallela al giunto.',
  'dwd.note.noSplitting':
    'Se le viti superano 0,7 della larghezza dell’elemento, la verifica a spacco non serve.',
};
