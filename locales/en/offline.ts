export const offline = {
  'offline.ready': 'A new version of Treenail is ready.',
  'offline.reload': 'Reload',
  'offline.later': 'Later',
  'offline.otherTabs': 'Close Treenail’s other tabs first, so that nothing changes under them.',
  'offline.unsaved': 'Your work is not saved. Save it as a file first.',
  'revised.verdict': 'The verdict has changed since this link was made.',
  'revised.joint':
    '{name}: today “{today}”. The link was made with “{then}”, which no longer holds.',
  'revised.advice':
    'Only today’s result counts, so tell the sender. The link was made with Treenail {engine}, and calculated afresh with {own}.',
  'revised.sameVerdicts':
    'This link was made with Treenail {engine}, and calculated afresh with {own}. No verdict has changed, but figures may differ from those that the sender saw.',
} as const;
