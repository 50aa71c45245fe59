import type { Translation } from '@/locales/language';
import { words as anchorage } from '../anchorage/it';
import { words as gofix } from '../gofix/it';
import { words as concrete } from '../concrete/it';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  ...gofix,
  ...concrete,
  ...anchorage,
  'postBase.title': 'Portapilastro SIHGA STF e STZ',
  'postBase.purpose':
    'Un piede regolabile in acciaio sotto un pilastro, con il connettore nascosto nella testa.',
  'postBase.axialForce': 'Lungo il pilastro: + compressione, − sollevamento',
  'postBase.horizontalForce':
    'Forza orizzontale all’estremità del pilastro, in qualsiasi direzione',

  'postBase.head.idefix': 'Con IdeFix IF',
  'postBase.head.zafix': 'Con ZaFix',
  'postBase.heightHelp': 'Dall’intradosso della piastra di base all’estremità del pilastro.',
  'postBase.held': 'Vincolato lateralmente',
  'postBase.heldHelp':
    'Un altro elemento impedisce ogni spostamento orizzontale del piede del pilastro. La lunghezza libera di inflessione si dimezza.',
  'postBase.columnDepth': 'Profondità',
  'postBase.rodYield': 'Snervamento barra',
  'postBase.rodStrength': 'Rottura barra',
  'postBase.leastEdge': 'Dist. minima bordo',

  'postBase.stand': 'Portapilastro',
  'postBase.footPlate': 'Piastra di base',
  'postBase.footPlateLead':
    'Le misure del produttore qui non sono note. Inserire quelle della piastra impiegata.',
  'postBase.plateArticle': '{length} × {width} × {t}, fori Ø{hole}',
  'postBase.plateUnsized': 'Misure non note',
  'postBase.plateHole': 'Fori',
  'postBase.plateYield': 'Snervamento',
  'postBase.standOff': 'Distanza',
  'postBase.standOffHelp':
    'Dal calcestruzzo all’intradosso della piastra. Dà al taglio un braccio di leva.',
  'postBase.grouted': 'Con malta',
  'postBase.groutedHelp':
    'Lo spazio è riempito con malta da almeno 30 N/mm². Altrimenti la piastra poggia su dadi di regolazione.',
  'postBase.grout': 'Malta',
  'postBase.columns': 'Numero in larghezza',
  'postBase.rows': 'Numero in profondità',
  'postBase.headPlate': 'Piastra di testa',
  'postBase.shoulderedNut': 'Dado con collare',
  'postBase.counterNut': 'Controdado',
  'postBase.pretensionNut': 'Dado precaricato',

  'check.rod-bending': 'Flessione della barra',
  'check.rod-combined': 'Barra a tensoflessione',
  'check.head-shear': 'Connettore a taglio',
  'check.plate-covered': 'Il pilastro copre la piastra di testa',
  'check.post-base-height': 'Spazio per i dadi',
  'check.post-base-model': 'Modello',
  'check.foot-plate-bending': 'Flessione della piastra di base',
  'check.foot-plate-bearing': 'Calcestruzzo sotto la piastra di base',
  'check.foot-plate-holes': 'Rifollamento della piastra di base',
  'check.foot-plate-edge': 'Distanza dal bordo nella piastra di base',
  'check.anchor-compression': 'Ancoranti a compressione',
  'check.grout-thickness': 'Spessore della malta',
  'check.stand-clearance': 'Le rondelle non toccano il tubo',

  'postBase.scope.model':
    'Di {model} non sono disponibili misure né resistenze: disegno e distinta mostrano al suo posto la serie 700. Sono coperte le serie 300, 400 e 700.',
  'postBase.scope.onNuts':
    'Sui dadi di livellamento gli ancoranti portano la compressione e tutto il momento, caso non coperto. Riempire lo spazio con malta.',

  'postBase.assumption.free':
    'Il piede del pilastro è libero di traslare e la piastra di base è incastrata: si assume una lunghezza libera di inflessione doppia dell’altezza.',
  'postBase.assumption.held':
    'L’utente dichiara il piede del pilastro vincolato lateralmente: si assume una lunghezza libera di inflessione pari all’altezza.',
  'postBase.assumption.moment':
    'Si assume che la forza orizzontale infletta la barra su tutta l’altezza. Il pilastro non trasmette momento.',
  'postBase.assumption.shared':
    'Gli ancoranti esterni e l’appoggio della piastra accanto al tubo si ripartiscono il momento, con H nella direzione più sfavorevole. La compressione non scarica gli ancoranti.',
  'postBase.assumption.plate':
    'La piastra di base è {length} × {width} × {t} mm con f_y = {fy} N/mm², saldata al tubo a completo ripristino. Controllarlo sul prodotto, o farla realizzare così.',
  'postBase.assumption.stiffPlate':
    'Per le forze negli ancoranti si assume che la piastra di base sia spessa almeno {t} mm e resti elastica.',
  'postBase.assumption.group':
    'Si assume che la piastra di base abbia {columns} × {rows} ancoranti a {s1} × {s2} mm. Lo schema del produttore non è disponibile.',
  'postBase.assumption.height':
    'L’altezza rientra nel campo di regolazione del prodotto, che non è disponibile. La lunghezza del tubo è schematica.',
  'postBase.assumption.variant':
    'Si assume che {model} abbia barra, tubo, piastra di testa e connettore della serie {series}.',
  'postBase.assumption.zafixSize': 'Si assume che la serie {series} monti lo ZaFix Ø{diameter}.',

  'postBase.external.column': 'Il pilastro stesso, con la sua instabilità.',

  'postBase.invalid.outsidePlate':
    'Un ancorante cadrebbe fuori dalla piastra di base. I fori richiedono più di {least} mm.',
  'postBase.invalid.narrowPlate':
    'La piastra di base è più stretta del tubo Ø{diameter} che porta.',
  'postBase.invalid.holesMeet': 'I fori Ø{hole} si sovrapporrebbero.',
  'postBase.invalid.thickPlate': 'Una piastra così spessa non lascia spazio al portapilastro.',
  'postBase.invalid.height': 'Deve superare lo spessore della piastra di testa, {thickness} mm.',
  'postBase.invalid.noScrews': 'Uno ZaFix non ha viti, quindi questo valore non sarebbe usato.',
  'postBase.invalid.edge':
    'Questo valore è per uno ZaFix. La distanza dal bordo di un IdeFix è data dall’ETA.',
  'postBase.invalid.yield':
    'Lo snervamento della barra non può superare la sua resistenza a rottura.',
  'postBase.open.footPlate':
    'La piastra di base e il suo appoggio. Le sue misure non sono disponibili: inserire lo spessore e descrivere il calcestruzzo per verificarli entrambi.',
  'postBase.open.anchors': 'Gli ancoranti della piastra di base e il supporto circostante.',
  'postBase.open.onNuts':
    'La piastra di base sui dadi di livellamento. Su malta la verifica viene eseguita.',
  'postBase.table.plate':
    'Al centro della piastra di base. N è positivo a trazione. V e M agiscono insieme, in qualsiasi direzione.',
  'postBase.table.anchors':
    'Al centro della piastra di base e (h) sull’ancorante più sollecitato. N è positivo a trazione. V e M agiscono insieme, in qualsiasi direzione.',
};
