export const offline = {
  'offline.ready': 'A new version of Treenail is ready.',
  'offline.reload': 'Reload',
  'offline.later': 'Later',
  'offline.outdated':
    'The calculation has been changed, so the results on this page may no longer hold. Reload it.',
  'offline.stored':
    'This is a stored copy of Treenail, because the site did not answer. It may lack later corrections to the calculation.',
  'offline.storedOn': 'It was stored on {date}.',
  'site.missing':
    'There is no page at this address. If it came as a link, ask the sender for it again.',
  'offline.unsaved': 'Your work is not saved. Save it as a file first.',
  'revised.verdict': 'The verdict has changed since this link was made.',
  'revised.joint':
    '{name}: today “{today}”. The link was made with “{then}”, which no longer holds.',
  'revised.advice':
    'Only today’s result counts, so tell the sender. The link was made with Treenail {engine}, and calculated afresh with {own}.',
  'revised.sameVerdicts':
    'This link was made with Treenail {engine}, and calculated afresh with {own}. No verdict has changed, but figures may differ from those that the sender saw.',
} as const;
