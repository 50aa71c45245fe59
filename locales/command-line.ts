/** The command line speaks English alone, so these words are in no language's chunk. */
export const commandLine = {
  'cli.about': 'Lay out timber connections in 3D, verify them to Eurocode 5 and share them.',
  'cli.serve': 'serve the site on 127.0.0.1 (the default command)',
  'cli.serve.port': 'the port; 0 takes any free one',
  'cli.check': 'verify a project; exit 0: all checks pass, 1: not all do, 2: invalid input',
  'cli.check.json': 'print the whole result as JSON',
  'cli.suggest.joint': 'the joint, by its name or number (default: the first)',
  'cli.link': 'print the link to a project',
  'cli.link.base':
    'the address of the site (default: TREENAIL_PUBLIC_ADDRESS, or else this computer)',
  'cli.link.ways':
    'To reach a client, send one file ("treenail export FILE OUT.html"), or host Treenail ("treenail site FOLDER") and give its address with --base or in TREENAIL_PUBLIC_ADDRESS.',
  'cli.link.long':
    'This link has {length} characters. Some mail and chat programs cut a link above {most}: "treenail export FILE OUT.html" writes one file to send instead.',
  'cli.source': 'a project file or a link',
  'cli.repeated': '--{flag} is given twice. Give it once.',
  'cli.serving': 'Treenail is running at {address}',
  'cli.badPort': 'A port is a whole number from 0 to {most}.',
  'cli.busyPort': 'Port {port} is in use. Choose another with --port.',
  'cli.cannotListen': 'Port {port} cannot be opened ({cause}). Choose another with --port.',
  'cli.site': 'write the site for a static host; it works under any path',
  'cli.site.folder': 'a new or empty folder, or one that this command wrote before',
  'cli.site.written':
    'Wrote the site to {folder}. It works at the root of a host or under any path.',
  'cli.site.unnamed': 'Name the folder for the site.',
  'cli.site.notFolder': '{folder} is not a folder. Nothing was written.',
  'cli.site.occupied':
    '{folder} holds files that "treenail site" did not write. Nothing was written: name a new or empty folder.',
  'cli.site.foreign':
    '{file} is not as "treenail site" wrote it. Nothing was written: move it away, or name a new folder.',
  'cli.site.cannotWrite': 'The site could not be written to {folder} ({cause}).',
  'cli.noBuild': 'There is no built site in {folder}. Run "npm run build" first.',
  'cli.badBase': 'Give an address that starts with http:// or https://.',
  'cli.noFile': 'There is no such file.',
  'cli.isFolder': 'This is a folder, not a file.',
  'cli.unreadable': 'The file cannot be read ({cause}).',

  'cli.check.joint': 'verify only this joint, by its name or number',
  'cli.check.anchorForces': 'print the forces on the anchors, row by row, with tabs between them',
  'cli.anchorForces': 'Joint {name}. {legend}',
  'cli.noAnchors': 'No joint here has both anchors in concrete and a load row.',
  'cli.check.strict': 'exit 1 also where a part of a joint is not verified',
  'cli.loads': 'take the load rows from a .csv, .txt or .xlsx file',
  'cli.loads.map': 'the column of each force: -FZ reverses it, FX&FY is a resultant, |Vz| a size',
  'cli.loads.duration': 'the load duration, where no column gives it',
  'cli.loads.node': 'take only the rows of this node',
  'cli.loads.sheet': 'the sheet of a workbook, or several, such as CO*',
  'cli.loads.skip': 'leave out these rows, such as 4,17-20',
  'cli.loads.unit': 'the unit of forces, where the table states none (else kN)',
  'cli.loads.momentUnit': 'the unit of moments, where the table states none (else kNm, beside kN)',
  'cli.loads.decimal': 'the decimal mark, where the table leaves it open',
  'cli.loads.encoding': 'the encoding of a text file',
  'cli.badMap': 'Give pairs of a force and a column, such as V=-FZ,name=Case.',
  'cli.badMapKey': '--map cannot take “{key}”. It takes each of these once: {keys}',
  'cli.badDuration': 'Give one of these: {choices}',
  'cli.badSkip': 'Give row numbers, such as 4,17-20.',
  'cli.needsLoads': '--{flag} works only with --loads.',
  'cli.noJoint':
    'No single joint is called “{name}”. Give a number from 1, or one of these: {joints}',
  'cli.oneJoint': 'Only “{name}” is verified, of {count} joints in the project.',
  'cli.whichJoint':
    'The project has several joints. Give each its "nodes", or name the one that the loads are for with --joint: {joints}',
  'cli.noColumn': 'The table has no column “{name}”. Its columns are: {columns}',
  'cli.twoColumns': 'Several columns are called “{name}”. Give --map the number of one: {numbers}',
  'cli.needsMap':
    'No column is plainly {force}. Name it with --map {force}=COLUMN, or {force}=-COLUMN to reverse its sign, or {force}=0 if there is none. The columns are: {columns}',
  'cli.whichSheet': 'Choose a sheet with --sheet, or several with a pattern such as CO*: {sheets}',
  'cli.noSheets': '--sheet works only with a workbook.',
  'cli.noNode': 'The table has no node “{node}”. Its nodes are: {nodes}',
  'cli.noNodeColumn': 'The table has no column of nodes. Name it with --map node=COLUMN.',
  'cli.withFlag': '{text} ({flag})',
  'cli.moreProblems': 'Further problems of this kind: {count}, in rows {rows}',
  'cli.sheetRead': 'The rows are those of sheet “{name}”.',
  'cli.plainSource': '{force} is {taken}, with plain numbers in {unit}.',
  'cli.turnedSource': '{force} is {taken} with its sign reversed, with plain numbers in {unit}.',
  'cli.noSource': '{force} has no column, and is 0 in every row.',
  'cli.unitColumn':
    '{force} takes the unit of each row from column “{column}”, where it gives one.',
  'cli.durationUnused': 'The table gives its own load durations, so --duration is not used.',
  'cli.allNodes':
    'The table has {count} nodes, and the rows of each are taken. Choose one with --node.',
  'cli.leftOut': 'Row {row} is left out ({why}): {text}',
  'cli.loads.cases': 'the rows are characteristic cases, with a column of actions',
  'cli.loads.only': 'take only the rows with this cell; * stands for any text',
  'cli.badOnly': 'Give a column and its text, such as "Case Type=Combination".',
  'cli.link.joint': 'the joint that --loads is for, by its name or number',
  'cli.sameColumn': '“{text}” names one column twice.',
  'cli.needsSign':
    'Column “{column}” comes from an analysis, and its sign may not be that of the joint’s {force}. {meaning} Give --map {force}={column} or {force}=-{column}.',
  'cli.inSheet': 'Sheet “{sheet}”: {text}',
  'cli.sheetsRead': 'The rows are those of these sheets: {names}',
  'cli.source.plain': 'column “{column}”',
  'cli.source.size': 'the size of column “{column}”',
  'cli.source.resultant': 'the resultant of columns “{column}”',
  'cli.manyLeftOut': '{count} rows are left out ({why}): rows {rows}. The first: {text}',
  'cli.ownRows': 'These joints list no nodes, and keep their own rows: {joints}',

  'cli.suggest': 'find designs for one joint; exit 0: found, 1: nothing fits, 2: invalid input',
  'cli.suggest.json': 'print the designs as a project file',
  'cli.suggest.lock': 'the fields that must not change',
  'cli.suggest.anyType': 'also offer the other types that do the same job',
  'cli.suggest.maxUtilisation': 'the greatest utilisation of a design, such as 0.8',
  'cli.suggest.badUtilisation': 'Give a number above 0 and up to 1, such as 0.8.',
  'cli.suggest.limited': 'No design with a utilisation above {most} is offered.',
  'cli.suggest.incomplete':
    'Incomplete designs are left out, since a complete one fits: {products}.',
  'cli.suggest.badLock': 'The search does not vary "{path}". These can be locked: {paths}.',
  'cli.suggest.firstOnly':
    'These designs are for the first of {count} joints. Choose another with --joint.',
  'cli.suggest.tooLarge':
    'Design {number} is left out: the project file would be too large to open.',

  'cli.export':
    'write a drawing, a model, the parts list, all of them for every joint, or the whole project as one page',
  'cli.export.out': 'the file to write, ending in {extensions}',
  'cli.export.joint':
    'the joint, by its name or number (default: the first, or all in a parts list or a page)',
  'cli.export.lang': 'the language of the file (default: en, and for a page its reader’s)',
  'cli.export.badExtension': '{file}: the name must end in one of {extensions}.',
  'cli.export.firstOnly':
    'Only {name}, the first of {count} joints, is exported. Choose another with --joint, or write a .zip for all.',
  'cli.export.noViewer': '{file} is missing or damaged. Install or build Treenail again.',
  'cli.export.noFolder': '{file}: its folder does not exist.',
  'cli.export.unwritable': '{file}: it cannot be written ({cause}).',
  'cli.summary.utilisation': 'utilisation {utilisation}',
  'cli.summary.least': 'at least {limit}',
  'cli.summary.most': 'at most {limit}',
  'cli.summary.open': '{id}: {text}',
} as const;

type CommandLine = typeof commandLine;

declare module '@/model/message' {
  interface Vocabulary extends CommandLine {}
}
