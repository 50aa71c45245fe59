import type { report as english } from '../en/report';
import type { Translation } from '../language';

export const report: Translation<typeof english> = {
  'report.button': 'Relazione',
  'report.stale':
    'Un campo è incompleto. La relazione contiene gli ultimi valori validi, non quanto digitato.',
  'report.openAnyway': 'Apri comunque la relazione',
  'report.heldGone':
    'Il progetto è troppo grande per un link e l’editor che lo conteneva è stato chiuso o ricaricato. Riaprire la relazione dall’editor.',
  'report.extent': 'Collegamenti nella relazione',
  'report.wholeProject': 'Intero progetto',
  'report.volume': 'Collegamenti da {first} a {last}',
  'report.form': 'Versione',
  'report.form.short': 'Versione breve',
  'report.form.full': 'Versione completa',
  'report.print': 'Stampa o salva in PDF',
  'report.preparing': 'La relazione è ancora in preparazione e non è completa.',
  'report.title': 'Verifica di collegamenti in legno',
  'report.client': 'Committente',
  'report.date': 'Data',
  'report.program': 'Programma',
  'report.page': 'Pagina {page} di {pages}',
  'report.designAid':
    'Treenail è un ausilio alla progettazione, indipendente dai produttori. Il tecnico che firma resta responsabile del progetto, delle ipotesi e di quanto resta da verificare.',
  'report.oneOfMany': 'Questa relazione riguarda uno dei {count} collegamenti del progetto.',
  'report.volumeOnly':
    'Il riepilogo comprende tutti i collegamenti. Seguono solo quelli da {first} a {last}.',
  'report.scan': 'Inquadrare il codice per aprire il modello e i suoi risultati.',
  'report.summary': 'Riepilogo',
  'report.allPass': 'Tutti i {count} collegamenti sono verificati',
  'report.failing': 'Collegamenti non verificati: {count} su {total}',
  'report.uncovered': 'Collegamenti non coperti: {count} su {total}',
  'report.onConditions':
    'L’esito positivo vale sotto le ipotesi del collegamento e non comprende la struttura oltre il collegamento.',
  'report.conditions':
    'Ipotesi: {assumed}. Da verificare oltre il collegamento: {external}. Verifiche disattivate: {off}.',
  'report.number': 'N.',
  'report.joint': 'Collegamento',
  'report.connection': 'Tipo',
  'report.governingCheck': 'Verifica determinante',
  'report.result': 'Esito',
  'report.yes': 'Sì',
  'report.no': 'No',
  'report.leftEmpty': '* Lasciato vuoto nel modulo. Vale quanto indicato.',
  'report.picture': 'Immagine 3D del collegamento',
  'report.drawings': 'Disegni',
  'report.scale': 'Scala {scale} se stampato su A4 al 100 %. Quote in mm.',
  'report.noDrawings': 'Non è stato possibile creare i disegni.',
  'report.ownKmod': '* Inserito dall’utente.',
  'report.rowsLeftOut':
    'Sono elencate solo le righe determinanti. Righe omesse: {count} su {total}.',
  'report.checks': 'Verifiche',
  'report.check': 'Verifica',
  'report.comparison': 'Confronto e fonte',
  'report.working': 'Calcolo',
  'report.workingFull':
    'Ogni verifica è svolta per la sua riga determinante. I valori sono arrotondati solo in stampa.',
  'report.workingShort':
    'Sono svolte solo la verifica determinante e quelle non soddisfatte. La versione completa le riporta tutte.',
  'report.degrees': 'Gli angoli sono in gradi.',
  'report.from': 'Da {check}',
  'report.switchedOff': 'Verifiche disattivate',
  'report.pieces': 'Pezzi',
  'report.part': 'Componente',
  'report.article': 'Articolo',
  'report.documents': 'Documenti di riferimento',
  'report.editions':
    'Gli Eurocodici sono quelli di prima generazione. Se un altro documento è qui senza data, la sua edizione non è nota. Controllare che ciascuno sia ancora in vigore.',
  'report.incomplete': 'Collegamenti con una parte da verificare: {count} su {total}',

  'details.title': 'Cartiglio',
  'details.open': 'Cartiglio e studio…',
  'details.description':
    'Questi dati compaiono nella relazione, nei disegni e nella vista per il committente.',
  'details.number': 'Numero di commessa',
  'details.revision': 'Revisione',
  'details.issued': 'Data di emissione',
  'details.badDate': 'Questa data è incompleta o non esiste, quindi il progetto non ne ha una.',
  'details.checker': 'Revisore',
  'details.position': 'Posizione',
  'details.remark': 'Osservazione',
  'details.remarkHint': 'Compare nella relazione e al committente',
  'details.office': 'Studio',
  'details.office.name': 'Nome',
  'details.office.address': 'Indirizzo',
  'details.office.phone': 'Telefono',
  'details.office.email': 'E-mail',
  'details.office.kept': 'Questo browser conserva lo studio per il prossimo progetto.',
  'details.office.use': 'Inserisci il mio studio',
  'details.office.keep': 'Conserva come mio studio',
  'details.office.notKept':
    'La memoria del browser è bloccata o piena, quindi lo studio resta solo in questo progetto.',
  'details.logo': 'Logo dello studio',
  'details.logo.choose': 'Scegli un logo…',
  'details.logo.remove': 'Rimuovi il logo',
  'details.logo.unreadable':
    '«{file}» è danneggiato o non è un’immagine leggibile da questo browser. Scegliere un PNG, JPEG o SVG.',
  'details.logo.tooLarge': '«{file}» supera {most} MB. Scegliere un’immagine più piccola.',
  'details.logo.blank':
    '«{file}» sarebbe invisibile su carta bianca. Scegliere una versione scura del logo.',

  'details.positioned': 'Pos. {position} · {name}',
  'report.prepared': 'Redatto',
  'report.checked': 'Controllato',
  'report.signature': 'Data e firma',
  'report.contents': 'Indice',
  'report.bothPass': 'Entrambi i collegamenti sono verificati',
};
