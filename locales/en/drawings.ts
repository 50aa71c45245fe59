export const drawings = {
  'drawing.front': 'Front view',
  'drawing.side': 'View from the left',
  'drawing.top': 'Top view',
  'drawing.table': 'Oblique or zero',
  'drawing.scale': 'Scale 1:{scale} on A3. Dimensions in mm.',
  'drawing.conventions': 'First-angle projection. Hidden edges are dashed.',
  'drawing.broken': 'A framed dimension marked ! breaks a rule.',
  'drawing.verdict': 'Verification: {verdict}',
} as const;
