import type { Translation } from '@/locales/language';
import type { words as english } from './en';

export const words: Translation<typeof english> = {
  'notch.title': 'Trave intagliata',
  'notch.purpose': 'Una trave intagliata all’appoggio, con o senza rinforzo, oppure un tenone.',
  'notch.force': 'La reazione vincolare, positiva se la trave preme sull’appoggio.',

  'notch.section.cut': 'Intaglio',
  'notch.section.beam': 'Trave',
  'notch.section.reinforcement': 'Rinforzo',
  'notch.section.bearing': 'Appoggio',
  'notch.section.checks': 'Verifiche da eseguire',
  'notch.section.mortised': 'Elemento con mortasa',
  'notch.shape': 'Forma',
  'notch.shape.bottom': 'Intaglio inferiore',
  'notch.shape.top': 'Intaglio superiore',
  'notch.shape.tenon': 'Tenone',
  'notch.remainingHeight': 'Altezza residua',
  'notch.leverArm': 'Da forza a spigolo',
  'notch.slope': 'Pendenza',
  'notch.slopeHelp':
    'Lunghezza della rastremazione divisa per la sua altezza; 0 è ad angolo retto.',
  'notch.tenonUnderside': 'Da estradosso a base',
  'notch.tenonHeight': 'Altezza tenone',
  'notch.tenonLength': 'Lunghezza tenone',
  'notch.useKh': 'Aumenta la resistenza a flessione con k_h',
  'notch.tenonAllowance': 'Aggiunta all’appoggio',
  'notch.reinforcement.plates': 'Pannelli incollati',
  'notch.reinforcement.rods': 'Barre incollate',
  'notch.reinforcement.screws': 'Viti a tutto filetto',
  'notch.part.plate': 'Pannello incollato',
  'notch.plateMaterial': 'Pannello',
  'notch.plate.plywood': 'Compensato',
  'notch.plate.own': 'Materiale proprio',
  'notch.plateStrength': 'Resist. a trazione',
  'notch.plateLength': 'Lunghezza pannello',
  'notch.plateThickness': 'Spessore pannello',
  'notch.glueStrength': 'Resist. incollaggio',
  'notch.glueStrengthHelp':
    'Per un ancoraggio fino a 250 mm. Oltre, si riduce in proporzione alla tabella.',
  'notch.rodSteel': 'Acciaio',
  'notch.threadedRod': 'Barra filettata {steel}',
  'notch.rebar': 'Barra d’armatura {steel}',
  'notch.rodLength': 'Lunghezza dal basso',
  'notch.rowDistance': 'Dall’intaglio',

  'check.notch-shear': 'Taglio all’intaglio',
  'check.bending': 'Flessione all’intaglio',
  'check.taper-bending': 'Flessione lungo la rastremazione',
  'check.bearing': 'Compressione all’appoggio',
  'check.bearing-fit': 'L’appoggio non tocca l’intaglio',
  'check.tenon': 'Tenone',
  'check.tenon-beam-height': 'Altezza della trave',
  'check.tenon-slenderness': 'Proporzioni della trave',
  'check.tenon-length': 'Lunghezza del tenone',
  'check.tenon-height': 'Altezza del tenone',
  'check.tenon-position': 'Intaglio sotto il tenone',
  'check.tenon-lever': 'Distanza tra forza e spalla',
  'check.plate-ratio': 'Lunghezza dei pannelli',
  'check.plate-glue': 'Incollaggio dei pannelli',
  'check.rod-diameter': 'Diametro delle barre',
  'check.rod-glue': 'Incollaggio delle barre',
  'check.rod-steel': 'Trazione nelle barre',
  'check.screw-axial': 'Viti lungo l’asse',
  'check.anchorage': 'Ancoraggio',
  'check.long-nose': 'Rinforzo di un intaglio lungo',
  'check.mortise-bearing': 'Compressione nella mortasa',
  'check.mortise-splitting': 'Spacco sotto la mortasa',

  'notch.invalid.hef': 'Deve essere minore dell’altezza della trave, {h} mm.',
  'notch.invalid.hz': 'Un tenone non può superare i {hef} mm sopra il suo intradosso.',
  'notch.invalid.slope': 'Un tenone è ad angolo retto, quindi la pendenza deve essere 0.',
  'notch.invalid.tenon': 'Solo la forma "tenon" ha un tenone.',
  'notch.invalid.mortise':
    'Deve superare i {depth} mm tra il suo estradosso e la base della mortasa.',

  'notch.scope.clt':
    'Le regole per gli intagli valgono per massiccio, lamellare e LVL, non per X-LAM.',
  'notch.scope.uplift':
    'Una V negativa solleva la trave dall’appoggio. È coperta solo una trave che vi preme.',
  'notch.scope.serviceClass':
    'In classe di servizio 3 l’appendice tedesca ammette solo un intaglio rinforzato, retto e inferiore.',
  'notch.scope.reinforcement':
    'Si può rinforzare solo un intaglio retto inferiore, con pendenza 0.',
  'notch.scope.farFromCorner':
    'Il rinforzo è efficace solo vicino allo spigolo dell’intaglio. Fino a {most} mm si assume abbastanza vicino.',
  'notch.scope.cltPlates':
    'Solo alcuni strati di un pannello X-LAM portano la trazione. È coperto come «Materiale proprio», con la resistenza del pannello.',
  'notch.scope.anchorage': 'La resistenza dell’incollaggio è data per ancoraggi fino a {most} mm.',
  'notch.scope.screwLength':
    'Questa lunghezza non è nella gamma del produttore, che comprende {lengths} mm.',

  'notch.assumption.kz':
    'k_z è calcolato con (1 − β)². La forma con 1 − β², anch’essa pubblicata, dà di più.',
  'notch.assumption.rodAnchorage':
    'Per una barra incollata si assume un ancoraggio minimo di 10d, e almeno 0,5d².',
  'notch.assumption.tenonLimits':
    'I limiti dimensionali del tenone sono tratti da DIN EN 1995-1-1/NA per fonte indiretta.',
  'notch.assumption.plates':
    'I pannelli coprono tutta l’altezza con fibratura verticale e hanno il k_mod del massiccio.',
  'notch.assumption.distances':
    'Le distanze minime (estremità {end} d, bordo {edge} d, interasse {spacing} d) sono tratte da DIN EN 1995-1-1/NA per fonte indiretta.',
  'notch.assumption.longNose':
    'Oltre x = 0,4 h si assume che la forza nel rinforzo cresca con x. Il fattore 1,3 dell’appendice tedesca vale per un intaglio corto.',
  'notch.assumption.mortise':
    'Si assume che l’elemento con la mortasa si spacchi solo sulla lunghezza del tenone. Esso prosegue sui due lati, senza altre mortase vicine.',

  'notch.external.beam': 'La trave lontano dall’intaglio e il suo ritegno contro il ribaltamento.',
  'notch.external.support': 'L’appoggio.',
  'notch.external.gluing':
    'Che l’adesivo e i materiali incollati siano idonei alla classe di servizio {serviceClass} e che lo stabilimento sia qualificato per l’incollaggio strutturale.',
  'notch.external.mortised':
    'L’elemento con la mortasa sulla sua luce, con la sezione ridotta e la torsione.',

  'notch.note.depth':
    'La prassi tedesca mantiene h_ef/h ≥ 0,5 e x/h ≤ 0,4 per un intaglio inferiore non rinforzato sotto carichi prolungati. Valutare un rinforzo.',
  'notch.note.germanRules':
    'La EN 1995-1-1 non ha regole per tenoni o rinforzi, quindi si usano quelle dell’appendice tedesca, con i coefficienti di questo progetto.',
  'notch.mortised': 'Dimensioni',
  'notch.mortised.unknown': 'Non note',
  'notch.mortised.described': 'Come inserite',
  'notch.rise': 'Rialzo estradosso',
  'notch.riseHelp':
    'Di quanto il suo estradosso sta sopra quello della trave. 0 è a filo, negativo se sotto.',
  'notch.open.unchecked':
    '{check}: questa verifica è disattivata o non è stato possibile eseguirla.',
  'notch.open.mortise':
    'Lo spacco e la compressione di contatto nell’elemento con la mortasa. Inserirne le dimensioni per verificarli entrambi.',
  'notch.open.hardwoodMortise':
    'Lo spacco dell’elemento con la mortasa. La EN 1995-1-1 ha una regola solo per le conifere.',
  'notch.open.exposedGlue':
    'L’incollaggio in classe di servizio 3. Nessun documento disponibile ne dà la resistenza alle intemperie.',
};
