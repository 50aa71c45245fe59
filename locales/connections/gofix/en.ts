export const words = {
  'gofix.stainless': 'Stainless screws',
  'gofix.invalid.ftensk':
    'This figure is for stainless screws. Tension does not govern those of carbon steel.',
  'idefix.scope.material':
    '{kind} is not covered. Here the approval takes solid softwood and glulam.',
  'idefix.scope.materialOrClt':
    '{kind} is not covered. Here the approval takes solid softwood, glulam and CLT.',
} as const;
