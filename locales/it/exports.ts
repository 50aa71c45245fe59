import type { exports as english } from '../en/exports';
import type { Translation } from '../language';

export const exports: Translation<typeof english> = {
  'export.button': 'Esporta',
  'export.svg': 'Disegno',
  'export.svg.about': 'Tre viste da stampare',
  'export.dxf': 'Disegno CAD',
  'export.dxf.about': 'Con layer e quote',
  'export.ifc': 'Modello BIM',
  'export.ifc.about': 'Pezzi, materiali ed esito',
  'export.glb': 'Modello 3D',
  'export.glb.about': 'Per visualizzatori e rendering',
  'export.png': 'Immagine',
  'export.png.about': 'La vista attuale',
  'export.csv': 'Distinta',
  'export.csv.about': 'Tutti i collegamenti, in tabella',
  'export.stale':
    'Un campo è incompleto. Il file conterrà gli ultimi valori validi, non quelli digitati.',
  'export.fail': '{name} non è verificato.',
  'export.not-covered': '{name} non è coperto, quindi manca la verifica.',
  'export.governingRowsOnly':
    'Con questo progetto sono state inviate solo le righe di carico determinanti. Dopo una modifica a un collegamento può essere determinante una riga esclusa.',
  'export.failed': 'Impossibile creare il file: {cause}',
  'export.noView': 'La vista 3D non è visibile, quindi non c’è un’immagine da salvare.',
  'export.csv.joint': 'Collegamento',
  'export.csv.quantity': 'Quantità',
  'export.csv.part': 'Pezzo',
  'export.csv.article': 'Articolo',
  'export.csv.verdict': 'Esito',
  'export.csv.total': 'Tutti i collegamenti',
  'export.csv.none': 'Nulla da ordinare',
  'export.incomplete':
    '{name} soddisfa le verifiche eseguite, ma una sua parte resta da verificare.',
  'material.softwood': 'Legno di conifera',
  'material.hardwood': 'Legno di latifoglia',
  'material.glulam': 'Legno lamellare',
  'material.lvl': 'LVL',
  'material.clt': 'X-LAM',
  'material.plywood': 'Compensato',
  'material.steel': 'Acciaio',
  'material.concrete': 'Calcestruzzo',
  'material.mortar': 'Malta',
};
