export const search = {
  'search.rival.timberBase': 'AKR was not tried: it has no values on a timber base.',
  'search.rival.noHeight':
    'AKR was not tried: it needs the height e of F_4/5, which this joint does not give.',
  'search.rival.lateral': 'WKR was not tried: it cannot take F_2/3.',
  'search.rival.height': 'WKR was not tried: it has no values for F_4/5 at a height e.',
  'search.rival.twist': 'WKR was not tried: it needs the timber to be held against twisting.',
  'search.rival.locked': 'The other maker was not tried: a lock keeps this one.',
  'search.akrOnColumn':
    'On a column, an AKR is offered only with a pattern that you have ticked as allowed by the maker’s drawing. The search never ticks it for you.',
  'search.ownAnchor':
    'Your own anchor has no resistance entered, so it is tried only when you lock it.',
  'search.cutShort':
    'Some sizes were given up after many layouts had failed. A lock narrows the search.',
  'search.find': 'Find a design',
  'search.close': 'Close the search',
  'search.running': 'Trying the catalogue…',
  'search.sizing': 'Nothing fits this member. Looking for the least that would do…',
  'search.cancel': 'Cancel',
  'search.again': 'Search again',
  'search.cancelled': 'The search was cancelled.',
  'search.void': 'The joint has changed, so the designs no longer apply.',
  'search.failed': 'The search could not run. The joint is unchanged.',
  'search.found':
    'Designs whose checks pass: {count}. Complete ones first, then least hardware first.',
  'search.foundLayouts': 'Designs whose checks pass: {count}. Fewest fasteners first.',
  'search.inSection': '{section}: {label}',
  'search.needsMember': 'Nothing fits this member. The least that would do is {b} × {h} mm.',
  'search.noMember': 'Nothing fits, and no larger member that was tried helps.',
  'search.needsEdges':
    'Nothing fits this near the edges. With {distance} mm to each, a design does.',
  'search.moved': 'With the least edge distance',
  'search.someRows':
    'This project holds only some of its load rows. A row that was left out may govern another design.',
  'search.keep': 'Keep',
  'search.maker': 'Maker',
  'search.present': 'Present design',
  'search.ranked': 'Design {number}',
  'search.nearest': 'Comes closest',
  'search.least': 'With the least member',
  'search.take': 'Take',
  'search.obstacles': 'What stands in the way',
  'search.unlike': '{product} does not leave this to you.',
  'search.unlikeAnother': 'Another design here does not leave this to you.',
  'search.assumed': 'Assumed: {count}',
  'search.preview': 'Preview: {product}',
  'search.previewOnly': 'Your joint is unchanged.',
} as const;
