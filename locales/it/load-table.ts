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
  'table.badSustained':
    '«{text}» non è un α_sus. Dare una quota da 0 a 1, o lasciare la cella vuota.',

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
};
