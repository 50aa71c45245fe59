import type { loadTable as english } from '../en/load-table';
import type { Translation } from '../language';

export const loadTable: Translation<typeof english> = {
  'table.tooLarge':
    'La tabella è troppo grande. I limiti sono {lines} righe, {columns} colonne e {cells} celle.',
  'table.unpacksTooLarge':
    'La cartella di lavoro è troppo grande. Il limite è {megabytes} MB, decompressa. Salvare il foglio come .csv.',
  'table.damaged':
    'Il file è danneggiato o non è una cartella .xlsx. Salvarlo di nuovo come .xlsx o .csv.',
  'table.oldWorkbook':
    'Questa è una vecchia cartella .xls, o ha una password. Salvarla come .xlsx o .csv, senza password.',
  'table.longRow':
    'La riga {row} è troppo lunga. Accorciarne il testo e chiudere le virgolette aperte.',
  'table.openQuote': 'Nella riga {row} le virgolette non sono chiuse. Chiuderle o toglierle.',
  'table.noRows': 'La tabella non ha righe di carico.',
  'table.noForce': 'Scegliere la colonna di almeno una forza.',
  'table.noDuration': 'La tabella non dà la durata del carico. Sceglierne una per tutte le righe.',
  'table.atCell': 'Riga {row}, colonna {column}: {reason}',
  'table.atRow': 'Riga {row}: {reason}',
  'table.empty': 'La cella è vuota. Scrivere 0 se non c’è forza, o escludere la riga.',
  'table.emptyDuration': 'La cella è vuota. Scrivervi la durata del carico.',
  'table.emptyUnit': 'La riga non indica l’unità. Scriverla nella colonna delle unità.',
  'table.fault':
    '«{text}» è un errore o una formula senza risultato. Correggere e salvare di nuovo.',
  'table.notANumber': '«{text}» non è un numero. Correggerlo o escludere la riga.',
  'table.twoWays':
    '«{text}» si può leggere in due modi: con decimali o con migliaia. Scegliere il separatore decimale.',
  'table.otherMark':
    '«{text}» non ha il separatore decimale scelto. Correggerlo o scegliere l’altro.',
  'table.notAForce':
    '«{unit}» non è una forza in N, daN, kN o MN. Scegliere un’altra colonna o convertire questa.',
  'table.unknownUnit': '«{unit}» non indica l’unità. Scegliere N, daN, kN o MN.',
  'table.notAMoment':
    '«{unit}» non è un momento in kNm, Nm o simili. Scegliere un’altra colonna o convertire questa.',
  'table.unknownMomentUnit': '«{unit}» non indica l’unità del momento. Sceglierla.',
  'table.otherKind.force':
    'La colonna contiene un momento, non una forza. Scegliere un’altra colonna.',
  'table.otherKind.moment':
    'La colonna contiene una forza, non un momento. Scegliere un’altra colonna.',
  'table.noUnit.force':
    'La forza non ha unità, e accanto a «{text}» potrebbe non essere in kN. Scegliere l’unità.',
  'table.noUnit.moment':
    'Il momento non ha unità, e accanto a «{text}» potrebbe non essere in kNm. Scegliere l’unità.',
  'table.twoUnits':
    'Per la colonna sono date unità diverse: {units}. Indicarne una sola, nell’intestazione.',
  'table.tooGreat': '«{text}» supera {most} {unit}. Controllare l’unità.',
  'table.badKmod':
    '«{text}» non è un k_mod. Dare più di 0 e al massimo {most}, o lasciare la cella vuota.',
  'table.notADuration':
    '«{text}» non è una durata del carico. Scrivere permanente, lunga, media, breve, breve/istantanea o istantanea.',
  'table.shifted':
    'Le celle non corrispondono all’intestazione. Un numero o un nome può essere stato diviso: separare le celle con punto e virgola o tabulazioni.',
  'table.aboveHeader':
    'Sembra un carico, ma sta sopra l’intestazione. Spostare la riga sotto, o escluderla.',
  'table.leftOut.title': 'titolo',
  'table.leftOut.units': 'unità',
  'table.leftOut.header': 'intestazione ripetuta',
  'table.leftOut.remark': 'testo senza forze',
  'table.leftOut.sum': 'riepilogo di altre righe',
  'table.leftOut.extreme': 'massimo o minimo di altre righe',
  'table.leftOut.node': 'altro nodo',
  'table.leftOut.skipped': 'per scelta',
  'table.badSustained':
    '«{text}» non è un α_sus. Dare una quota da 0 a 1, o lasciare la cella vuota.',

  'import.title': 'Importa carichi',
  'import.pasted': 'Celle incollate',
  'import.reading': 'Lettura della tabella…',
  'import.unreadable': 'Impossibile leggere il file. Aprirlo di nuovo.',
  'import.sheet': 'Foglio',
  'import.encoding': 'Codifica',
  'import.automatic': 'Automatico',
  'import.column': 'Colonna',
  'import.columnOf': 'Colonna di {force}',
  'import.noColumn': 'Nessuna colonna',
  'import.zero': 'Nessuna: vale 0',
  'import.sign': 'Segno',
  'import.signOf': 'Segno di {force}',
  'import.signKept': 'Invariato',
  'import.signTurned': 'Invertito',
  'import.unit': 'Unità',
  'import.unitOf': 'Unità di {force}',
  'import.allDurations': 'Durata per tutte',
  'import.nodeColumn': 'Colonna del nodo',
  'import.allNodes': 'Tutti i nodi',
  'import.decimal': 'Separatore decimale',
  'import.point': 'Punto',
  'import.comma': 'Virgola',
  'import.view.all': 'Tutte ({count})',
  'import.view.leftOut': 'Escluse ({count})',
  'import.view.problems': 'Con errori ({count})',
  'import.preview': 'Righe della tabella',
  'import.becomes': 'Importata come',
  'import.take': 'Importa la riga {number}',
  'import.leftOut': 'Esclusa: {why}',
  'import.ready': 'Righe da importare: {count}',
  'import.faulty': 'Righe con errori: {count}. Correggerle o deselezionarle.',
  'import.append': 'Accoda le righe',
  'import.replace': 'Sostituisci tutte',
  'table.foreignUnit':
    'Le forze sono in «{unit}», unità che non viene letta. Esportare di nuovo la tabella in kN o convertirne i valori.',
  'table.otherColumns':
    'Questa riga sta sotto un’intestazione priva delle colonne scelte. Correggere l’intestazione o escludere la riga.',
  'table.lacksColumn':
    'Nessuna parte della tabella ha tutte le colonne scelte. Sceglierle di nuovo.',
  'table.noNode': 'La riga non ha un nodo. Indicarlo o escludere la riga.',
  'table.twoNodes':
    'Più colonne possono indicare il nodo e non concordano: {columns}. Sceglierne una.',
  'table.tooManyForces':
    'Più di {most} altre colonne contengono forze o momenti. Eliminare quelle che non agiscono su questo collegamento.',
  'table.noAction': 'Scegliere l’azione di questo caso.',
  'table.notAnAction':
    '«{text}» non indica l’azione. Sceglierla, oppure scrivere permanente, da Cat. A a Cat. H, neve, snow-high o vento.',
  'table.casesOfNodes': 'I casi di più nodi verrebbero sommati. Scegliere un nodo.',
  'table.untaken':
    'Il collegamento non trasmette queste forze della tabella, che restano nel risultato come da verificare: {forces}',
  'table.greatest': '{name} fino a {figure}',
  'table.mixedKinds':
    'La colonna «{column}» mescola {kinds}, tutti presi come valori di progetto. Filtrare le righe se alcune non lo sono.',
  'table.leftOut.table': 'altra tabella',
  'table.leftOut.station': 'tra i nodi di un’asta',
  'table.leftOut.filter': 'fuori dal filtro',
  'table.profile.plain': 'Letta come tabella semplice',
  'table.profile.members': 'Letta come sollecitazioni di aste',
  'table.profile.program': 'Riconosciuta come tabella di {program}',
  'table.signs.onStructure':
    'Di norma le sue reazioni agiscono sulla struttura: un peso è positivo lungo un asse rivolto in alto.',
  'table.signs.onSupport':
    'Di norma le sue forze agiscono sull’appoggio: un peso è positivo lungo un asse rivolto in basso.',
  'table.signs.tension':
    'Di norma la trazione è positiva e il taglio cambia segno da un estremo all’altro dell’asta.',
  'table.signs.compression':
    'Di norma la compressione è positiva e il taglio cambia segno da un estremo all’altro dell’asta.',
  'table.signs.memberEnds':
    'Di norma le sue forze agiscono sugli estremi dell’asta: la compressione è positiva all’inizio e negativa alla fine.',
  'import.casesTitle': 'Importa i casi di carico',
  'import.appendCases': 'Aggiungi i casi',
  'import.replaceCases': 'Sostituisci tutti i casi',
  'import.resultant': 'Risultante con',
  'import.resultantOf': 'Risultante per {force}',
  'import.size': 'Modulo',
  'import.sizeTurned': 'Modulo, negativo',
  'import.severalSheets': 'Più fogli…',
  'import.sheetPattern': 'Fogli di nome ({count})',
  'import.filter': 'Filtra le righe per',
  'import.allRows': 'Tutte le righe',
  'import.filterText': 'Testo (* qualsiasi)',
  'import.saved': 'Schema salvato',
  'import.last': 'Ultima importazione',
  'import.saveAs': 'Salva come',
  'import.save': 'Salva questo schema',
  'import.forget': 'Elimina questo schema',
  'import.notSaved': 'Il browser non ha spazio per salvarlo.',
  'import.arrows': '{row}, come agirà. Controllare le frecce.',
  'import.noArrows': 'La prima riga apparirà qui come frecce.',
  'import.target': 'Righe destinate a',
  'import.thisJoint': 'Questo collegamento',
  'import.byNodes': 'Collegamenti, per nodo',
  'import.forcesOf': 'Forze di',
  'import.mapOther':
    'Servono anche le colonne delle forze di {type}. Scegliere quel tipo in «Forze di».',
  'import.view.nodes': 'Nodi ({count})',
  'import.nodesOf': 'Nodi di {name}',
  'import.keepsRows': 'Nessun nodo. Elencarli come 1-12, 15',
  'import.takeRest': 'Prendi i restanti ({count})',
  'import.share': 'Assegna le righe ai collegamenti',
  'table.tooManyNodes': 'La tabella ha più di {most} nodi. Esportare solo quelli dei collegamenti.',
  'table.rowsStay': 'Le righe di progetto del collegamento restano e rientrano nella verifica.',
  'table.casesStay': 'I casi di carico del collegamento restano e rientrano nella verifica.',
};
