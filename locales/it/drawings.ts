import type { drawings as english } from '../en/drawings';
import type { Translation } from '../language';

export const drawings: Translation<typeof english> = {
  'drawing.front': 'Vista frontale',
  'drawing.side': 'Vista da sinistra',
  'drawing.top': 'Pianta',
  'drawing.verdict': 'Esito: {verdict}',
  'drawing.atScale': '{name} (1:{scale})',
  'drawing.section': 'Sezione {letter}–{letter}',
  'drawing.sectionAlong': 'Sezione lungo la vite',
  'drawing.pattern': 'Schema di fissaggio {pattern}',
  'drawing.holesOf': 'Fori da usare',
  'drawing.pattern.used': '{count} × {article}',
  'drawing.pattern.empty': 'Lasciare libero',
  'drawing.pattern.schematic': 'Foratura schematica: fissare secondo il disegno del produttore.',
  'drawing.work.title': 'Schema di foratura: {name}',
  'drawing.work.titleOfItem': 'Foratura del pezzo {item}',
  'drawing.work.stock': 'Q.tà {count}: {stock}',
  'drawing.work.undrilled': '{count} × da tracciare, senza preforo',
  'drawing.work.bothFaces': '{words}; metà da ciascuna faccia',
  'drawing.work.runsOn': 'Nessuna testa di riferimento: posizionare il gruppo secondo le tavole.',
  'drawing.work.unfinished':
    'L’altra estremità non è descritta, quindi la lunghezza non è nota. Non tagliare secondo questo contorno.',
  'drawing.work.number': 'N.',
  'drawing.work.steps': 'Passi',
  'drawing.work.fromEnd': 'x dalla testa, y dal bordo inferiore.',
  'drawing.work.fromHole': 'x dal primo foro, y dal bordo inferiore.',
  'drawing.work.lines': 'Ogni fila di fori va da x, y a x′, y′ a passo costante.',
  'drawing.cutting':
    'Pezzo {item}: q.tà {count}, spessore {thickness} mm, {grade}. Scala 1:1, sul layer {layer}.',
  'drawing.items': 'Elementi e componenti',
  'drawing.count': 'Q.tà',
  'drawing.article': 'Classe, misure o articolo',
  'drawing.included': '{article} (compreso nel pezzo {item})',
  'drawing.openings': 'Fori e sedi',
  'drawing.inItem': 'Nel pezzo',
  'drawing.size': 'Misure',
  'drawing.opening.through': '{size}, passante',
  'drawing.opening.blind': '{size}, profondità {depth}',
  'drawing.opening.mortise': 'Mortasa larga {width} × alta {height}',
  'drawing.opening.endSlot': 'Fresata larga {width}, profonda {depth} dalla testa',
  'drawing.opening.slot': 'Fresata larga {width} × lunga {length}, passante',
  'drawing.opening.throughFor':
    'Per il pezzo {item}, passante. Ø adatto al fissaggio, qui non indicato.',
  'drawing.opening.blindFor':
    'Per il pezzo {item}, inserito per {depth}. Ø e profondità del foro secondo l’ETA dell’ancorante o dell’adesivo.',
  'drawing.opening.setFor': 'Per il pezzo {item}. {setting}.',
  'drawing.opening.unsized': 'Per il pezzo {item}. Ø e profondità secondo la sua verifica.',
  'drawing.notes': 'Note',
  'drawing.note.fit':
    'Una sede ha la misura del suo connettore. Per il gioco valgono le istruzioni del produttore.',
  'drawing.note.pilot': 'I prefori non sono dimensionati qui. Vale l’ETA del chiodo o della vite.',
  'drawing.note.works':
    'Uno schema di foratura mostra la faccia anteriore, ruotata lungo l’asse del pezzo.',
  'drawing.note.approval':
    'Se l’ETA del chiodo o della vite richiede un altro preforo, vale l’ETA.',
  'drawing.note.assumed':
    'Ipotizzato o disegnato in modo schematico. Verificare sul prodotto e non misurare sul disegno.',
  'drawing.project': 'Progetto',
  'drawing.scale': 'Scala',
  'drawing.conventions':
    'Quote in mm. Proiezione nel primo diedro. Spigoli nascosti tratteggiati. Oltre una linea a tratto e punto l’elemento prosegue.',
  'drawing.broken': 'Una quota con ! viola una regola.',
  'drawing.doNotBuild': 'Non costruire in base a questo disegno.',
};
