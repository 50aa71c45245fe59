export const exchange = {
  'link.damaged': 'This link is damaged, so it cannot be opened. Ask the sender for a new one.',
  'link.cut':
    'This link is cut short: its end is missing. Copy the whole link, or ask the sender for a new one.',
  'link.newer': 'This link was made by a newer version of Treenail. Open it in that version.',
  'link.foreign': 'This is not a Treenail link, or its beginning is damaged.',
  'link.empty': 'This link holds no project: the part after the # is missing.',
  'link.tooLarge': 'The project is too large for a link. The limit is {megabytes} MB, unpacked.',

  'file.tooLarge': 'The file is too large. The limit is {megabytes} MB.',
  'file.empty': 'The file is empty.',
  'file.notText': 'The file is not text in UTF-8 or UTF-16. Save it as UTF-8 text.',
  'file.encoding':
    'Line {line} has a character that is not valid {encoding}. Save the file as UTF-8.',
  'file.syntax': 'The file is not valid JSON at line {line}, column {column}, near: {excerpt}',
  'file.endsEarly': 'The file is not valid JSON: it ends too early, at line {line}.',
  'file.repeatedKey': 'This key is given twice, the second time at line {line}. Remove one.',
  'project.tooMuch':
    'This is more than a project can hold. The limits are {joints} joints, and {rows} load rows in each.',
  'file.tooManyKeys': 'The file is not a project: it has more than {most} different keys.',
  'file.tooDeep': 'The file is not a project: its brackets are nested more than {most} deep.',

  'summary.total': 'Joints that pass: {passing} of {count}',
  'summary.incomplete': 'Joints whose checks pass, but that are not fully verified: {count}',
} as const;
