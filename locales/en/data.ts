export const data = {
  'data.title': 'Data and their standing',
  'data.lead':
    'Treenail did not read these data from their documents. A confirmation is the word of the person named, and changes no result.',
  'data.count': 'Data not read from their documents: {count}, of which confirmed: {confirmed}.',
  'data.citedOnly': '{document} (cited, not read; see “Data and their standing”)',
  'data.datum': 'Figure or rule',
  'data.origin': 'Origin',
  'data.standing': 'Standing',
  'data.joints': 'Joint no.',
  'data.mark.second-hand': 'Second-hand',
  'data.mark.assumed': 'Assumed',
  'data.meaning.second-hand': 'Said to come from the document named, and not checked against it.',
  'data.meaning.assumed': 'Assumed; the document named does not confirm it, or was not at hand.',
  'data.meaning.confirmed':
    'Confirmed by the person named, against their own copy of the document.',
  'data.confirmedBy': 'Confirmed by {by} on {date}. Edition: {edition}',
  'data.confirmedFigure':
    '{symbol} = {figure} was confirmed by {by} against {document} (edition: {edition}).',
  'data.lapsedFigure': 'The confirmation by {by} was of {figure}, and has lapsed.',
  'data.lapsed': 'The confirmation by {by} was of another form of it, and has lapsed.',
  'data.confirm': 'Confirm…',
  'data.ask': 'Compare it with your own copy of {place}.',
  'data.edition': 'Edition of your copy',
  'data.by': 'Your name',
  'data.agrees': 'It agrees with my copy',
  'data.withdraw': 'Take back',
  'data.offer': 'Confirmed before by {by} on {date}. Edition: {edition}',
  'data.adopt': 'Use here',
  'data.adoptAll': 'Use all {count} earlier confirmations',
  'data.reportHint':
    'What you confirm here also goes to the editor, if that still shows this project unchanged. Otherwise the editor offers it to you.',
} as const;
