import type { loadTable as english } from '../en/load-table';
import type { Translation } from '../language';

export const loadTable: Translation<typeof english> = {
  'table.sort': 'Prima le peggiori',
  'table.sortHint': 'Ordina le righe per sfruttamento. Il progetto mantiene il proprio ordine.',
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
  'table.twoUnits':
    'Per la colonna sono date unità diverse: {units}. Indicarne una sola, nell’intestazione.',
  'table.tooGreat': '«{text}» supera {most} kN. Controllare l’unità.',
  'table.badKmod':
    '«{text}» non è un k_mod. Dare più di 0 e al massimo {most}, o lasciare la cella vuota.',
  'table.notADuration':
    '«{text}» non è una durata del carico. Scrivere permanente, lunga, media, breve, breve/istantanea o istantanea.',
  'table.shifted':
    'Le celle non corrispondono all’intestazione. Un numero o un nome può essere stato diviso: separare le celle con punto e virgola o tabulazioni.',
  'table.aboveHeader':
    'Sembra un carico, ma sta sopra l’intestazione. Spostare la riga sotto, o escluderla.',
  'table.unused':
    'Queste colonne contengono forze non importate, e quindi non verificate: {columns}',
  'table.leftOut.title': 'titolo',
  'table.leftOut.units': 'unità',
  'table.leftOut.header': 'intestazione ripetuta',
  'table.leftOut.remark': 'testo senza forze',
  'table.leftOut.sum': 'riepilogo di altre righe',
  'table.leftOut.extreme': 'massimo o minimo di altre righe',
  'table.leftOut.node': 'altro nodo',
  'table.leftOut.skipped': 'per scelta',

  'import.open': 'Importa',
  'import.hint':
    'Apri un file .csv, .txt o .xlsx. Si può anche trascinarlo sulla pagina o incollare celle nella tabella.',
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
  'import.node': 'Nodo',
  'import.allNodes': 'Tutti i nodi',
  'import.decimal': 'Separatore decimale',
  'import.point': 'Punto',
  'import.comma': 'Virgola',
  'import.guessed': 'Colonna e segno della forza sono supposti. Controllarli sul proprio modello.',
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

  'cli.check.joint': 'verifica solo questo collegamento, per nome o numero',
  'cli.loads': 'prende le righe di carico da un file .csv, .txt o .xlsx',
  'cli.loads.map': 'la colonna di ogni forza; un meno inverte il segno',
  'cli.loads.duration': 'la durata del carico, se nessuna colonna la dà',
  'cli.loads.node': 'prende solo le righe di questo nodo',
  'cli.loads.sheet': 'il foglio di una cartella di lavoro',
  'cli.loads.skip': 'esclude queste righe, ad esempio 4,17',
  'cli.loads.unit': 'l’unità, se la tabella non la indica (altrimenti kN)',
  'cli.loads.decimal': 'il separatore decimale, se la tabella lo lascia in dubbio',
  'cli.loads.encoding': 'la codifica di un file di testo',
  'cli.badMap': 'Dare coppie di forza e colonna, ad esempio V=-FZ,name=Case.',
  'cli.badMapKey': '--map non accetta «{key}». Accetta una volta ciascuno di questi: {keys}',
  'cli.badDuration': 'Dare una di queste: {choices}',
  'cli.badSkip': 'Dare numeri di riga, ad esempio 4,17.',
  'cli.needsLoads': '--{flag} funziona solo con --loads.',
  'cli.noJoint':
    'Nessun singolo collegamento si chiama «{name}». Dare un numero da 1, o uno di questi: {joints}',
  'cli.oneJoint': 'È verificato solo «{name}», su {count} collegamenti del progetto.',
  'cli.whichJoint':
    'Il progetto ha più collegamenti. Indicare con --joint quello a cui vanno i carichi: {joints}',
  'cli.noColumn': 'La tabella non ha la colonna «{name}». Le colonne sono: {columns}',
  'cli.twoColumns': 'Più colonne si chiamano «{name}». Dare a --map il numero di una: {numbers}',
  'cli.needsMap':
    'Nessuna colonna è chiaramente la forza {force}. Indicarla con --map {force}=COLONNA, con {force}=-COLONNA per invertire il segno, o con {force}=0 se manca. Le colonne sono: {columns}',
  'cli.whichSheet': 'Scegliere con --sheet uno di questi fogli: {sheets}',
  'cli.noSheets': '--sheet funziona solo con una cartella di lavoro.',
  'cli.noNode': 'La tabella non ha il nodo «{node}». I nodi sono: {nodes}',
  'cli.noNodeColumn': 'La tabella non ha una colonna dei nodi. Indicarla con --map node=COLONNA.',
  'cli.withFlag': '{text} ({flag})',
  'cli.moreProblems': 'Altri problemi: {count}',
  'cli.sheetRead': 'Le righe sono quelle del foglio «{name}».',
  'cli.plainSource': '{force} è la colonna «{column}», con i numeri semplici in {unit}.',
  'cli.turnedSource':
    '{force} è la colonna «{column}» con segno invertito, con i numeri semplici in {unit}.',
  'cli.noSource': '{force} non ha colonna e vale 0 in ogni riga.',
  'cli.unitColumn':
    '{force} prende l’unità di ogni riga dalla colonna «{column}», dove è indicata.',
  'cli.durationUnused': 'La tabella dà le proprie durate, quindi --duration non è usato.',
  'cli.allNodes': 'Sono prese le righe di tutti i {count} nodi. Sceglierne uno con --node.',
  'cli.leftOut': 'La riga {row} è esclusa ({why}): {text}',
};
