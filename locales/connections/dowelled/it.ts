import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'dowelled.title': 'Unione a gambo cilindrico',
  'dowelled.purpose':
    'Una disposizione libera di spinotti, bulloni, chiodi o viti, legno–legno o con piastre d’acciaio.',
  'dowelled.product': '{kind} {size}, {rows} × {columns}',
  'dowelled.force.N': 'Lungo l’elemento, nel baricentro del gruppo. La trazione è positiva.',
  'dowelled.force.V': 'Ortogonale all’elemento, nel baricentro del gruppo. Positivo verso l’alto.',
  'dowelled.force.M':
    'Sull’elemento, attorno al baricentro del gruppo. Positivo se antiorario, visto di fronte con l’elemento che prosegue verso destra.',

  'dowelled.section.sides': 'Elementi laterali',
  'dowelled.section.layout': 'Disposizione',
  'dowelled.section.fastener': 'Fissaggio',
  'dowelled.arrangement': 'Tipo di unione',
  'dowelled.arrangement.plates-slotted': 'Piastre interne',
  'dowelled.arrangement.plates-outer': 'Due piastre esterne',
  'dowelled.arrangement.plate-side': 'Una piastra laterale',
  'dowelled.arrangement.timber-double': 'Legno, taglio doppio',
  'dowelled.arrangement.timber-single': 'Legno, taglio singolo',
  'dowelled.depth': 'Altezza',
  'dowelled.angle': 'Angolo',
  'dowelled.angleHelp':
    'Tra le due fibrature. 0 è un giunto di continuità, 90 un angolo o un incrocio.',
  'dowelled.rows': 'File',
  'dowelled.columns': 'Per fila',
  'dowelled.along': 'Lungo le fibre',
  'dowelled.across': 'Tra le file',
  'dowelled.runsOn': 'continuo',
  'dowelled.skew': 'Segui le due fibrature',
  'dowelled.skewHelp':
    'Le colonne seguono il secondo elemento, quindi il gruppo è un parallelogramma. Altrimenti è un rettangolo.',

  'dowelled.kind.dowel': 'Spinotto',
  'dowelled.kind.bolt': 'Bullone',
  'dowelled.kind.nail': 'Chiodo',
  'dowelled.kind.screw': 'Vite',
  'dowelled.size.round': 'Ø{d}',
  'dowelled.size.metric': 'M{d}',
  'dowelled.steel': 'Acciaio',
  'dowelled.strength': '{fu}\u00a0N/mm²',
  'dowelled.tensileStrength': 'Resistenza',
  'dowelled.ownSize': 'Misura e acciaio liberi',
  'dowelled.washerHole': 'Foro rondella',
  'dowelled.shank': 'Gambo',
  'dowelled.shank.smooth': 'Liscio',
  'dowelled.shank.ringed': 'Ad anelli',
  'dowelled.predrilled': 'Con preforo',
  'dowelled.splitProne': 'Specie fissile',
  'dowelled.splitProneHelp':
    'Lo sono l’abete rosso, l’abete bianco e la douglasia, che senza preforo richiedono uno spessore doppio. Il pino non lo è.',
  'dowelled.wet': 'Infisso in legno umido',
  'dowelled.rope': 'Effetto cordata',
  'dowelled.ropeHelp':
    'Aggiunge un quarto della resistenza assiale del fissaggio, fino al limite previsto per il suo tipo.',
  'dowelled.yieldMoment': 'Mom. snerv.',
  'dowelled.approved': 'Autoforante, con ETA',
  'dowelled.approvedHelp':
    'Lavora allora con il diametro esterno e segue le regole dei chiodi. Il momento di snervamento va tra i valori del produttore.',
  'dowelled.held': 'Ritegno laterale',
  'dowelled.heldHelp':
    'Un rivestimento, un arcareccio o un collegamento uguale sull’altra faccia impedisce al giunto di flettersi fuori dal piano.',
  'dowelled.head': 'Testa',
  'dowelled.core': 'Nocciolo',
  'dowelled.thread': 'Lungh. filetto',
  'dowelled.faxk': 'Estrazione',
  'dowelled.fheadk': 'Penetr. testa',

  'dowelled.slot': 'Fresata',
  'dowelled.side': 'Legno esterno',
  'dowelled.hole': 'Foro',
  'dowelled.toEdge': 'Dal bordo',
  'dowelled.direction': 'Esce da',
  'dowelled.direction.end': 'Estremità',
  'dowelled.direction.below': 'Bordo inferiore',
  'dowelled.direction.above': 'Bordo superiore',
  'dowelled.far': 'Altra estremità',
  'dowelled.far.unknown': 'Non descritta',
  'dowelled.far.welded': 'Saldata',
  'dowelled.far.mirrored': 'In un elemento uguale',
  'dowelled.gap': 'Distacco',
  'dowelled.throat': 'Altezza di gola',

  'dowelled.part.member': 'Elemento',
  'dowelled.part.second': 'Secondo elemento',
  'dowelled.part.plate': 'Piastra d’acciaio',
  'dowelled.article.plate': '{t} × {depth} × {length}, {grade}',
  'dowelled.article.openPlate': '{t} × {depth}, {grade}, lunghezza da definire',
  'dowelled.article.fastener': '{size} × {length}, {steel}',
  'dowelled.article.smooth': '{article}, liscio, testa ≥ Ø{head}',
  'dowelled.article.ringed': '{article}, ad anelli per ≥ {thread}, testa ≥ Ø{head}',
  'dowelled.article.screw': '{article}, filetto ≥ {thread}, nocciolo ≥ Ø{core}, testa ≥ Ø{head}',

  'dowelled.invalid.tooMany':
    'Risultano {count} fissaggi. Un gruppo ne contiene al massimo {most}.',
  'dowelled.invalid.stray': 'Questo tipo di unione non ha tale parte.',
  'dowelled.invalid.count': 'Il numero si indica solo per le piastre interne.',
  'dowelled.invalid.slots': 'Le fresate occupano {slots} mm e non resta legno.',
  'dowelled.invalid.side': 'Con parti esterne di {side} mm non resta legno tra le fresate.',
  'dowelled.invalid.noEnd': 'Le piastre escono dall’estremità, quindi l’elemento deve averne una.',
  'dowelled.invalid.mirrored':
    'Solo le piastre che escono dall’estremità possono entrare in un elemento uguale.',

  'check.row': 'Fila lungo la fibratura',
  'check.moment': 'Momento su un solo fissaggio',
  'check.failure-modes': 'Modi di rottura compatibili',
  'check.fastener-kind': 'Tipo di fissaggio',
  'check.fastener-shear': 'Acciaio del fissaggio a taglio',
  'check.fasteners-apart': 'I fori non devono sovrapporsi',
  'check.fasteners-inside': 'I fissaggi devono stare nel legno',
  'check.spacing-along': 'Interasse lungo la fibratura',
  'check.spacing-across': 'Interasse ortogonale alla fibratura',
  'check.point-penetration': 'Penetrazione della punta',
  'check.predrilling': 'Ammesso senza preforo',
  'check.least-thickness': 'Spessore senza preforo',
  'check.wire': 'Resistenza del filo',
  'check.washer-size': 'Dimensione delle rondelle',
  'check.washer-room': 'Spazio per le rondelle',
  'check.least-dowels': 'Numero minimo di spinotti e piani di taglio',
  'check.timber-section': 'Sezione netta del legno',
  'check.group-shear': 'Taglio nel legno',
  'check.long-group': 'Spacco di un gruppo lungo senza rinforzo',
  'check.plate-bearing': 'Rifollamento della piastra',
  'check.plate-shear': 'Taglio nella piastra',
  'check.plate-bending': 'Piastra soggetta a N, V e M',
  'check.plate-tearing': 'Rottura a blocco della piastra',
  'check.plate-buckling': 'Instabilità della piastra',
  'check.plate-edge': 'Distanza dal bordo nella piastra',
  'check.plate-spacing': 'Interasse nella piastra',
  'check.slot-width': 'Larghezza delle fresate',
  'check.plate-hole': 'Gioco nei fori della piastra',
  'check.head-size': 'La testa copre il foro',
  'check.weld': 'Cordoni d’angolo',

  'dowelled.open.farEnd':
    'La piastra fuori dal legno: flessione e instabilità, saldature o bulloni. Se si descrive l’altra estremità, Treenail la verifica. Le forze agiscono nel baricentro del gruppo.',
  'dowelled.open.lap':
    'I due elementi sono affiancati, quindi una forza assiale li flette fuori dal piano. Verificarlo, oppure indicare che il giunto ha un ritegno laterale.',
  'check.least-number': 'Numero minimo di fissaggi',
  'dowelled.open.loosePlates':
    'Gli spinotti non hanno testa, quindi nulla trattiene la piastra sul legno. Usare bulloni, o dimostrare che cosa la trattiene.',

  'dowelled.scope.clt':
    'L’X-LAM non è coperto: la resistenza a rifollamento e le distanze sono date dalla sua ETA.',
  'dowelled.scope.mixed':
    'In alcuni piani di taglio il legno cede per rifollamento, in altri si piega il fissaggio, e tali resistenze non si possono sommare. Con legni più spessi o fissaggi più sottili il fissaggio si piega in tutti.',
  'dowelled.scope.nail': 'I chiodi sono coperti fino a Ø{most}.',
  'dowelled.scope.dowel': 'Gli spinotti sono coperti sopra Ø{least} e sotto Ø{most}.',
  'dowelled.scope.thick': 'I fissaggi sono coperti fino a Ø{most}.',
  'dowelled.scope.slotted': 'Le piastre interne sono coperte con spinotti e bulloni.',
  'dowelled.scope.undrilledHardwood':
    'Le viti nel legno di latifoglia sono coperte solo con preforo.',
  'dowelled.scope.shortWeld':
    'Un cordone d’angolo è portante solo se è lungo almeno 30 mm e 6 volte la gola.',

  'dowelled.assumption.shape':
    'Si assume {symbol} = {value} mm, e la distinta richiede almeno questo valore.',
  'dowelled.assumption.welded':
    'La piastra si instabilizza come un’asta lunga il doppio del tratto libero, che va dalla saldatura ai fissaggi più vicini.',
  'dowelled.assumption.mirrored':
    'La piastra si instabilizza come un’asta tra i due gruppi. Entrambi gli elementi sono vincolati lateralmente al giunto.',
  'dowelled.assumption.length':
    'Non è data una lunghezza, quindi i fissaggi sono lunghi {length} mm: tutto lo spazio disponibile.',
  'dowelled.assumption.approved':
    'L’ETA della vite consente il diametro esterno, le distanze dei chiodi e, se non c’è preforo, la posa diretta in questo legno.',
  'dowelled.site.held': 'Il giunto è ritenuto in modo da non potersi flettere fuori dal piano.',
  'dowelled.site.clamped':
    'Gli spinotti non tengono uniti gli elementi. Serrarli con bulloni aggiuntivi.',
  'dowelled.site.weld':
    'Saldare ogni piastra su tutta l’altezza, con un cordone d’angolo di a = {a} mm su entrambe le facce.',
  'dowelled.note.slip': 'Il gioco dei bulloni nei fori si somma allo scorrimento dato da K_ser.',
  'dowelled.note.noRope':
    'L’effetto cordata non è considerato, poiché la resistenza assiale di questo fissaggio è troppo bassa o non è nota.',
  'dowelled.external.members': 'Gli elementi oltre il gruppo, e ciò che li vincola lateralmente.',
  'dowelled.external.runsOn':
    'Un elemento continuo: le sollecitazioni che attraversano il collegamento, sulla sezione al netto di fori e fresate.',
  'dowelled.external.fire':
    'Non coperti: incendio, fatica, sisma, forze fuori dal piano del collegamento e fessure da ritiro in un gruppo alto.',
  'dowelled.external.support': 'L’elemento d’acciaio a cui sono saldate le piastre.',
};
