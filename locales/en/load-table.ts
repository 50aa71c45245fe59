export const loadTable = {
  'table.tooLarge':
    'The table is too large. The limits are {lines} rows, {columns} columns and {cells} cells.',
  'table.unpacksTooLarge':
    'The workbook is too large. The limit is {megabytes} MB, unpacked. Save the sheet as .csv.',
  'table.damaged':
    'The file is damaged or is not an .xlsx workbook. Save it again as .xlsx or .csv.',
  'table.oldWorkbook':
    'This is an old .xls workbook, or one with a password. Save it as .xlsx or .csv, without a password.',
  'table.longRow': 'Row {row} is too long. Shorten its text, and close any open quotation mark.',
  'table.openQuote': 'Row {row} has a quotation mark that is not closed. Close it or remove it.',
  'table.noRows': 'The table has no load rows.',
  'table.noForce': 'Choose the column of at least one force.',
  'table.noDuration': 'The table gives no load duration. Choose one for all rows.',
  'table.atCell': 'Row {row}, column {column}: {reason}',
  'table.atRow': 'Row {row}: {reason}',
  'table.empty': 'The cell is empty. Write 0 if there is no force, or leave the row out.',
  'table.emptyDuration': 'The cell is empty. Write the load duration in it.',
  'table.emptyUnit': 'The row gives no unit. Write it in the column of units.',
  'table.fault':
    '“{text}” is an error, or a formula without a result. Mend it and save the workbook again.',
  'table.notANumber': '“{text}” is not a number. Correct it, or leave the row out.',
  'table.twoWays':
    '“{text}” can be read two ways: with decimals or with thousands. Choose the decimal mark.',
  'table.otherMark':
    '“{text}” does not have the chosen decimal mark. Correct it, or choose the other.',
  'table.notAForce':
    '“{unit}” is not a force in N, daN, kN or MN. Choose another column, or convert this one.',
  'table.unknownUnit': '“{unit}” does not tell the unit. Choose N, daN, kN or MN.',
  'table.notAMoment':
    '“{unit}” is not a moment in kNm, Nm or the like. Choose another column, or convert this one.',
  'table.unknownMomentUnit': '“{unit}” does not tell the unit of the moment. Choose it.',
  'table.otherKind.force': 'The column holds a moment, and no force. Choose another column.',
  'table.otherKind.moment': 'The column holds a force, and no moment. Choose another column.',
  'table.noUnit.force':
    'The force has no unit, and beside “{text}” it need not be kN. Choose its unit.',
  'table.noUnit.moment':
    'The moment has no unit, and beside “{text}” it need not be kNm. Choose its unit.',
  'table.twoUnits': 'The column is given different units: {units}. State only one, in its heading.',
  'table.tooGreat': '“{text}” is more than {most} {unit}. Check the unit.',
  'table.badKmod':
    '“{text}” is no k_mod. Give more than 0 and at most {most}, or leave the cell empty.',
  'table.notADuration':
    '“{text}” is not a load duration. Write permanent, long, medium, short, short/instantaneous or instantaneous.',
  'table.shifted':
    'The cells do not line up with the header. A number or a name may have been split: separate the cells with semicolons or tabs.',
  'table.aboveHeader':
    'This looks like a load, but stands above the header. Move it below, or leave the row out.',
  'table.leftOut.title': 'title',
  'table.leftOut.units': 'units',
  'table.leftOut.header': 'repeated header',
  'table.leftOut.remark': 'text without forces',
  'table.leftOut.sum': 'summary of other rows',
  'table.leftOut.extreme': 'maximum or minimum of other rows',
  'table.leftOut.node': 'another node',
  'table.leftOut.skipped': 'your choice',
  'table.badSustained': '“{text}” is no α_sus. Give a share from 0 to 1, or leave the cell empty.',

  'import.title': 'Import loads',
  'import.pasted': 'Pasted cells',
  'import.reading': 'Reading the table…',
  'import.unreadable': 'The file could not be read. Open it again.',
  'import.sheet': 'Sheet',
  'import.encoding': 'Encoding',
  'import.automatic': 'Automatic',
  'import.column': 'Column',
  'import.columnOf': 'Column of {force}',
  'import.noColumn': 'No column',
  'import.zero': 'None: take 0',
  'import.sign': 'Sign',
  'import.signOf': 'Sign of {force}',
  'import.signKept': 'As written',
  'import.signTurned': 'Reversed',
  'import.unit': 'Unit',
  'import.unitOf': 'Unit of {force}',
  'import.allDurations': 'Duration of all rows',
  'import.nodeColumn': 'Node column',
  'import.allNodes': 'All nodes',
  'import.decimal': 'Decimal mark',
  'import.point': 'Point',
  'import.comma': 'Comma',
  'import.view.all': 'All ({count})',
  'import.view.leftOut': 'Left out ({count})',
  'import.view.problems': 'With errors ({count})',
  'import.preview': 'Rows of the table',
  'import.becomes': 'Imported as',
  'import.take': 'Import row {number}',
  'import.leftOut': 'Left out: {why}',
  'import.ready': 'Rows to import: {count}',
  'import.faulty': 'Rows with errors: {count}. Correct them or untick them.',
  'import.append': 'Append rows',
  'import.replace': 'Replace all rows',
  'table.foreignUnit':
    'The forces are in “{unit}”, which is not read. Export the table again in kN, or convert its figures.',
  'table.otherColumns':
    'This row stands under a header that lacks the chosen columns. Mend the header, or leave the row out.',
  'table.lacksColumn': 'No part of the table has all the chosen columns. Choose them again.',
  'table.noNode': 'The row has no node. Write it in, or leave the row out.',
  'table.twoNodes': 'Several columns can name the node, and they disagree: {columns}. Choose one.',
  'table.tooManyForces':
    'More than {most} further columns hold forces or moments. Delete those that do not act on this joint.',
  'table.noAction': 'Choose the action of this case.',
  'table.notAnAction':
    '“{text}” does not tell the action. Choose it, or write permanent, imposed-A to imposed-H, snow, snow-high or wind.',
  'table.casesOfNodes': 'The cases of several nodes would be added up. Choose one node.',
  'table.untaken':
    'The joint does not take these forces of the table, so they stay in the result as not verified: {forces}',
  'table.greatest': '{name} up to {figure}',
  'table.mixedKinds':
    'Column “{column}” mixes {kinds}, and all are taken as design values. Filter the rows if some are not.',
  'table.leftOut.table': 'another table',
  'table.leftOut.station': 'between the nodes of a member',
  'table.leftOut.filter': 'not in the filter',
  'table.profile.plain': 'Read as a plain table',
  'table.profile.members': 'Read as internal forces of members',
  'table.profile.program': 'Recognised as a table of {program}',
  'table.signs.onStructure':
    'Its reactions usually act on the structure, so a weight is positive along an axis that points up.',
  'table.signs.onSupport':
    'Its forces usually act on the support, so a weight is positive along an axis that points down.',
  'table.signs.tension':
    'Tension is usually positive, and shear changes its sign from one end of a member to the other.',
  'table.signs.compression':
    'Compression is usually positive, and shear changes its sign from one end of a member to the other.',
  'table.signs.memberEnds':
    'Its forces usually act on the member’s ends, so compression is positive at the start and negative at the end.',
  'import.casesTitle': 'Import load cases',
  'import.appendCases': 'Append cases',
  'import.replaceCases': 'Replace all cases',
  'import.resultant': 'Resultant with',
  'import.resultantOf': 'Resultant for {force}',
  'import.size': 'Size',
  'import.sizeTurned': 'Size, negative',
  'import.severalSheets': 'Several sheets…',
  'import.sheetPattern': 'Sheets named ({count})',
  'import.filter': 'Filter rows by',
  'import.allRows': 'All rows',
  'import.filterText': 'Text (* for any)',
  'import.saved': 'Saved mapping',
  'import.last': 'Last import',
  'import.saveAs': 'Save mapping as',
  'import.save': 'Save this mapping',
  'import.forget': 'Delete this mapping',
  'import.notSaved': 'The browser has no room for it.',
  'import.arrows': '{row}, as it will act. Check the arrows.',
  'import.noArrows': 'The first row will show here as arrows.',
  'import.target': 'Rows go to',
  'import.thisJoint': 'This joint',
  'import.byNodes': 'Joints, by node',
  'import.forcesOf': 'Forces of',
  'import.mapOther':
    'The forces of {type} need their columns too. Choose that type under “Forces of”.',
  'import.view.nodes': 'Nodes ({count})',
  'import.nodesOf': 'Nodes of {name}',
  'import.keepsRows': 'No nodes. List them as 1-12, 15',
  'import.takeRest': 'Take the rest ({count})',
  'import.share': 'Give the joints their rows',
  'table.tooManyNodes': 'The table has more than {most} nodes. Export only those of the joints.',
  'table.rowsStay': 'The joint’s own design rows stay, and are verified too.',
  'table.casesStay': 'The joint’s load cases stay, and are verified too.',
} as const;

type LoadTable = typeof loadTable;

declare module '@/model/message' {
  interface Vocabulary extends LoadTable {}
}
