export const report = {
  'report.button': 'Report',
  'report.stale':
    'A field is unfinished. The report holds the last valid values, not what you typed.',
  'report.openAnyway': 'Open the report anyway',
  'report.heldGone':
    'This project is too large for a link, and the editor that held it was closed or reloaded. Open the report from the editor again.',

  'report.extent': 'Joints in the report',
  'report.wholeProject': 'Whole project',
  'report.volume': 'Joints {first} to {last}',
  'report.form': 'Form',
  'report.form.short': 'Short form',
  'report.form.full': 'Full form',
  'report.print': 'Print or save as PDF',
  'report.preparing': 'The report is still being prepared, and is not complete.',

  'report.title': 'Verification of timber connections',
  'report.client': 'Client',
  'report.date': 'Date',
  'report.program': 'Program',
  'report.page': 'Page {page} of {pages}',
  'report.designAid':
    'Treenail is a design aid, independent of the makers of the products. The engineer who signs remains responsible for the design, the assumptions and all that is left to verify.',
  'report.oneOfMany': 'This report covers one of the project’s {count} joints.',
  'report.volumeOnly': 'The summary covers all joints. Only joints {first} to {last} follow it.',
  'report.scan': 'Scan the code to open the model and its results.',

  'report.summary': 'Summary',
  'report.allPass': 'All {count} joints pass',
  'report.failing': 'Joints that fail: {count} of {total}',
  'report.uncovered': 'Joints that are not covered: {count} of {total}',
  'report.onConditions':
    'A pass holds on the joint’s assumptions, and does not include the structure beyond the joint.',
  'report.conditions':
    'Assumptions: {assumed}. To verify beyond the joint: {external}. Checks switched off: {off}.',
  'report.number': 'No.',
  'report.joint': 'Joint',
  'report.connection': 'Connection',
  'report.governingCheck': 'Governing check',
  'report.result': 'Result',

  'report.yes': 'Yes',
  'report.no': 'No',
  'report.leftEmpty': '* Left empty in the form. What is shown applies.',
  'report.picture': '3D picture of the joint',
  'report.drawings': 'Drawings',
  'report.scale': 'Scale {scale} when printed on A4 at 100 %. Dimensions in mm.',
  'report.noDrawings': 'The drawings could not be made.',

  'report.ownKmod': '* Entered by the user.',
  'report.rowsLeftOut': 'Only the governing rows are listed. Rows left out: {count} of {total}.',

  'report.checks': 'Checks',
  'report.check': 'Check',
  'report.comparison': 'Comparison and source',
  'report.working': 'Calculation',
  'report.workingFull':
    'Each check is worked out at its governing row. Figures are rounded only when they are printed.',
  'report.workingShort':
    'Only the governing check and those that fail are worked out. The full form has them all.',
  'report.degrees': 'Angles are in degrees.',
  'report.from': 'From {check}',
  'report.switchedOff': 'Checks switched off',

  'report.pieces': 'Pieces',
  'report.part': 'Part',
  'report.article': 'Article',
  'report.documents': 'Documents followed',
  'report.editions':
    'The Eurocodes are those of the first generation. Where another document has no date here, its edition is not known. Check that each is still in force.',
  'report.incomplete': 'Joints with a part that is not verified: {count} of {total}',

  'details.title': 'Title block',
  'details.open': 'Title block and office…',
  'details.description': 'These details head the report, the drawings and the client’s view.',
  'details.number': 'Project number',
  'details.revision': 'Revision',
  'details.issued': 'Date of issue',
  'details.badDate': 'This date is incomplete or does not exist, so the project has none.',
  'details.checker': 'Checker',
  'details.position': 'Position',
  'details.remark': 'Remark',
  'details.remarkHint': 'Shown in the report and to the client',
  'details.office': 'Office',
  'details.office.name': 'Name',
  'details.office.address': 'Address',
  'details.office.phone': 'Phone',
  'details.office.email': 'E-mail',
  'details.office.kept': 'This browser keeps the office for your next project.',
  'details.office.use': 'Put in my office',
  'details.office.keep': 'Keep as my office',
  'details.office.notKept':
    'The browser’s storage is blocked or full, so the office stays in this project alone.',
  'details.logo': 'Logo of the office',
  'details.logo.choose': 'Choose a logo…',
  'details.logo.remove': 'Remove the logo',
  'details.logo.unreadable':
    '“{file}” is damaged, or is not a picture that this browser can read. Choose a PNG, JPEG or SVG.',
  'details.logo.tooLarge': '“{file}” is larger than {most} MB. Choose a smaller picture.',
  'details.logo.blank':
    '“{file}” would show nothing on white paper. Choose a dark version of the logo.',

  'details.positioned': 'Pos. {position} · {name}',
  'report.prepared': 'Prepared',
  'report.checked': 'Checked',
  'report.signature': 'Date and signature',
  'report.continued': '(continued)',
  'report.contents': 'Contents',
  'report.bothPass': 'Both joints pass',
} as const;
