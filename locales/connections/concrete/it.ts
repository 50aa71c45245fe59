import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'concrete.section': 'Calcestruzzo',
  'concrete.section.anchor': 'Ancoranti',
  'concrete.section.edges': 'Bordi del calcestruzzo',

  'concrete.strength': 'Classe',
  'concrete.state': 'Stato',
  'concrete.state.uncracked': 'Non fessurato',
  'concrete.state.cracked': 'Fessurato',
  'concrete.state.seismic': 'Sismico',
  'concrete.in.uncracked': 'non fessurato',
  'concrete.in.cracked': 'fessurato',
  'concrete.in.seismic': 'sismico',
  'concrete.thickness': 'Spessore soletta',
  'concrete.bars': 'Armatura',
  'concrete.bars.dense': 'Fitta o non nota',
  'concrete.bars.wide': 'Rada',
  'concrete.barsHelp':
    'È rada con interasse di almeno 150 mm, o di 100 mm per barre fino a Ø10. Un’armatura più fitta indebolisce un ancorante poco profondo.',
  'concrete.splittingBars': 'Armatura contro lo spacco',
  'concrete.splittingBarsHelp':
    'Nel calcestruzzo fessurato l’armatura assorbe le forze di spacco e limita le fessure a 0,3 mm. La verifica a spacco non serve.',

  'concrete.edgesLead': 'Dall’asse dell’ancorante più esterno, guardando di fronte.',
  'concrete.edge.front': 'Davanti',
  'concrete.edge.back': 'Dietro',
  'concrete.edge.left': 'Sinistra',
  'concrete.edge.right': 'Destra',
  'concrete.far': 'Bordi lontani confermati',
  'concrete.farHelp':
    'Un bordo, un giunto o un’apertura è vicino entro dieci volte la profondità di ancoraggio, o 60 diametri se è di più.',
  'concrete.farRemark': 'Da confermare: un lato lasciato vuoto è calcolato senza bordo.',

  'concrete.elsewhere': 'Verifica a parte',
  'concrete.listed.chemical': 'Chimici, secondo EN 1992-4',
  'concrete.listed.expansion': 'A espansione, secondo EN 1992-4',
  'concrete.listed.screw': 'Avvitabili, secondo EN 1992-4',
  'concrete.ownAnchors': 'Altri, dalla loro ETA',
  'concrete.own.chemical': 'Altro chimico',
  'concrete.own.expansion': 'Altro a espansione',
  'concrete.own.screw': 'Altro avvitabile',
  'concrete.unnamedAnchor': 'Ancorante proprio M{d}',
  'concrete.anchorName': 'Articolo',
  'concrete.embedment': 'Prof. di ancoraggio',
  'concrete.embedmentHelp':
    'La profondità efficace. Per gli ancoranti meccanici è minore della profondità di posa h_nom, e i valori dell’ETA valgono solo per essa.',
  'concrete.embedmentRemark': 'I valori dell’ETA qui sotto devono valere per questa profondità.',
  'concrete.enteredFor': 'Valori validi per',
  'concrete.enteredFor.former': 'h_ef = {embedment} in {h} mm',
  'concrete.enteredFor.present': 'profondità e spessore attuali',
  'concrete.enteredForRemark':
    'Rileggere l’ETA per questa profondità e questo spessore, correggere i valori qui sotto e confermarlo qui.',
  'concrete.hole': 'Foro',
  'concrete.holeHelp':
    'Il diametro della punta, dai parametri di posa dell’ETA. Compare nel disegno e nella distinta.',
  'concrete.beyond': 'Foro più profondo di',
  'concrete.beyondHelp': 'La profondità del foro secondo l’ETA, meno quella di ancoraggio.',
  'concrete.keep': 'Salva per altri progetti',
  'concrete.keep.needsName': 'Indicare prima l’articolo.',
  'concrete.kept': 'Ancoranti salvati',
  'concrete.kept.details': 'h_ef = {depth} mm, in {strength}, {state}',
  'concrete.kept.otherConcrete':
    'h_ef = {depth}\u00a0mm. Salvato per {strength}, {state}: i valori che dipendono dal calcestruzzo non sono ripresi.',
  'concrete.byApproval': 'da ETA',
  'concrete.missing': 'manca',
  'concrete.optional': 'da norma',

  'concrete.table.installation': 'ETA: posa',
  'concrete.table.tension': 'ETA: trazione',
  'concrete.table.shear': 'ETA: taglio',
  'concrete.where.installation':
    'Di solito nell’allegato B dell’ETA, tra i parametri di posa. Se manca un valore, le sue verifiche restano aperte.',
  'concrete.where.tension':
    'Di solito nell’allegato C, trazione statica. Inserire i valori per {strength}, {state}. Quelli che dipendono dal calcestruzzo si cancellano se lo si cambia.',
  'concrete.where.shear': 'Di solito nell’allegato C, taglio statico.',

  'concrete.figure.d': 'Misura',
  'concrete.figure.cmin': 'Bordo minimo',
  'concrete.figure.smin': 'Interasse minimo',
  'concrete.figure.hmin': 'Spessore minimo',
  'concrete.figure.NRks': 'Acciaio',
  'concrete.figure.gammaMsN': 'Coeff. parziale',
  'concrete.figure.NRkp': 'Sfilamento',
  'concrete.figure.tauRk': 'Aderenza',
  'concrete.figure.tauRkUcr': 'Non fessurato',
  'concrete.figure.psi0sus': 'Carico prolungato',
  'concrete.figure.ccrsp': 'Bordo per spacco',
  'concrete.figure.NRksp': 'Spacco',
  'concrete.figure.gammaInst': 'Coeff. di posa',
  'concrete.figure.VRks': 'Acciaio',
  'concrete.figure.gammaMsV': 'Coeff. parziale',
  'concrete.figure.k7': 'Duttilità',
  'concrete.figure.MRks': 'Flessione',
  'concrete.figure.k8': 'Scalzamento',

  'concrete.printed.cmin':
    '«Distanza minima dal bordo». Se è legata a un interasse, prendere una coppia che gli ancoranti rispettano.',
  'concrete.printed.smin': '«Interasse minimo», accanto alla distanza minima dal bordo.',
  'concrete.printed.hmin':
    '«Spessore minimo del supporto». Se è una formula in h_ef, calcolarla per la profondità scelta.',
  'concrete.printed.NRks':
    'Sotto «Rottura dell’acciaio»: la resistenza caratteristica per misura e classe scelte.',
  'concrete.printed.gammaMsN': 'Sotto «Rottura dell’acciaio», dopo la resistenza a trazione.',
  'concrete.printed.NRkp':
    'Sotto «Rottura per sfilamento»: il valore per lo stato del calcestruzzo, moltiplicato per ψ_c della sua classe.',
  'concrete.printed.tauRk':
    'Sotto «Rottura combinata per sfilamento e cono»: il valore per stato, intervallo di temperatura e metodo di foratura, moltiplicato per ψ_c della classe.',
  'concrete.printed.tauRkUcr':
    'Nella stessa tabella: sempre il valore per C20/25 non fessurato, senza ψ_c. Determina il raggio d’influenza.',
  'concrete.printed.psi0sus':
    'Dopo le resistenze di aderenza, come fattore di riduzione per carico prolungato. In mancanza vale 0,6.',
  'concrete.printed.ccrsp':
    'Sotto «Rottura per spacco». Se dipende da h_ef e dallo spessore, calcolarla per questi, e di nuovo se cambiano.',
  'concrete.printed.NRksp':
    'Sotto «Rottura per spacco», in alcune ETA. In mancanza vale il minore tra cono e sfilamento.',
  'concrete.printed.gammaInst':
    '«Coefficiente di posa», nella tabella della trazione. Prendere quello del metodo di foratura, con foro asciutto o bagnato.',
  'concrete.printed.VRks': 'Sotto «Rottura dell’acciaio senza braccio di leva».',
  'concrete.printed.gammaMsV': 'Sotto «Rottura dell’acciaio», dopo la resistenza a taglio.',
  'concrete.printed.k7':
    '«Fattore di duttilità», sotto «Rottura dell’acciaio senza braccio di leva». Conta per un gruppo.',
  'concrete.printed.MRks':
    'Sotto «Rottura dell’acciaio con braccio di leva», in Nm, cioè kNmm. Serve solo per una posa distanziata.',
  'concrete.printed.k8': 'Sotto «Rottura per scalzamento». Nelle ETA meno recenti è k o k_3.',

  'concrete.set.depth': 'Profondità di ancoraggio {symbol} = {depth}\u00a0mm',
  'concrete.set.hole': 'foro secondo l’ETA dell’ancorante',
  'concrete.set.holeWide': 'foro Ø{d}, profondità secondo l’ETA',
  'concrete.set.holeDeep': 'foro profondo {depth}\u00a0mm, Ø secondo l’ETA',
  'concrete.set.holeSized': 'foro Ø{d}, profondo {depth}\u00a0mm',
  'concrete.set.front': 'bordo anteriore {distance}\u00a0mm',
  'concrete.set.back': 'bordo posteriore {distance}\u00a0mm',
  'concrete.set.left': 'bordo sinistro {distance}\u00a0mm',
  'concrete.set.right': 'bordo destro {distance}\u00a0mm',
  'concrete.set.far': 'nessun bordo vicino',

  'concrete.invalid.outsideSlab':
    'L’ancorante cadrebbe fuori dal calcestruzzo o ne uscirebbe di lato. Il suo asse deve distare più di {radius} mm dal bordo.',
  'concrete.invalid.tooThick': 'L’ancorante non passa nel foro Ø{passage} dell’acciaio.',
  'concrete.invalid.narrowHole': 'Il foro è più stretto dell’ancorante Ø{d}.',
  'concrete.invalid.fixedDepth':
    'Vale solo per un ancorante in elenco con profondità variabile. Uno proprio ha la profondità tra i suoi dati.',
  'concrete.invalid.twoKinds': 'Un ancorante è o chimico o avvitabile.',
  'concrete.invalid.otherKind':
    'Questo valore è di un altro tipo di ancorante. Uno chimico ha tensioni di aderenza, gli altri una resistenza a sfilamento.',
};
