export const words = {
  'check.anchor-steel': 'Anchor steel in tension',
  'check.anchor-pull-out': 'Pull-out or bond',
  'check.anchor-cone': 'Concrete cone',
  'check.anchor-splitting': 'Splitting of the concrete',
  'check.anchor-pry-out': 'Pry-out',
  'check.anchor-edge': 'Concrete edge failure',
  'check.anchor-concrete-combined': 'Concrete, forces combined',
  'check.slab-thickness': 'Slab thickness',
  'check.anchor-embedment': 'Embedment of the anchor',
  'check.anchor-shear': 'Anchor steel in shear',
  'check.anchor-steel-combined': 'Anchor steel, forces combined',
  'check.anchor-edge-distance': 'Edge distance of the anchor',
  'check.anchor-spacing': 'Spacing of the anchors',
  'check.anchor-inside': 'Anchor ends inside the slab',
  'check.anchor-seismic': 'Anchors under seismic action',
  'check.seat-connector': 'Foot lies within the concrete’s edges',

  'anchorage.symbol': '{symbol}',
  'anchorage.open.missing':
    '{checks}. Missing from the anchor’s approval: {figures}. Enter what is missing under an own anchor, or verify this elsewhere, with any interaction of tension and shear.',
  'anchorage.open.lapsed':
    'The anchor’s figures were entered for h_ef = {embedment} mm in {h} mm of concrete. Read them again for this depth and thickness, and say so beside the embedment.',
  'anchorage.external.bars': 'The bars that take the splitting force need at least this area.',

  'anchorage.scope.seismic':
    'Seismic action needs the approval’s C1 or C2 figures and further rules, and is not covered. Static loads in cracked or uncracked concrete are.',
  'anchorage.scope.leverArm':
    'Shear with a lever arm is not covered within {reach} mm of an edge. Set the plate on the concrete, or on mortar no thicker than half the anchor’s diameter.',
  'anchorage.scope.manyAnchors':
    'Within {reach} mm of an edge, shear is covered for 1, 2 or 2 × 2 anchors alone, since their holes have clearance.',
  'anchorage.scope.tooClose':
    'Edge failure is covered for anchors that lie at least {least} mm apart.',
  'anchorage.scope.hole':
    'This anchor takes shear through a hole of at most Ø{widest}, and the steel’s is Ø{hole}. A filled hole is not covered.',

  'anchorage.side.front': 'front',
  'anchorage.side.back': 'back',
  'anchorage.side.left': 'left',
  'anchorage.side.right': 'right',
  'anchorage.assumption.far':
    'To confirm: no edge of the concrete and no other anchor is near on these sides: {sides}.',
  'anchorage.assumption.farConfirmed':
    'No edge of the concrete and no other anchor is near on these sides, as confirmed by the user: {sides}.',
  'anchorage.assumption.concrete':
    'The concrete is {strength}, {state}, and at least {h} mm thick.',
  'anchorage.assumption.uncracked':
    'The concrete stays uncracked over the anchors’ whole depth, as stated by the user.',
  'anchorage.assumption.wideBars':
    'The bars lie at least 150 mm apart, or 100 mm if they are no thicker than Ø10.',
  'anchorage.assumption.bars':
    'Bars take the splitting force and keep cracks to 0.3 mm, so splitting is not checked.',
  'anchorage.assumption.listed':
    'The figures of {anchor} are second-hand: check them against {document}, which was not at hand.',
  'anchorage.assumption.bond':
    'The anchor is set in a dry or wet hole, not a flooded one. The concrete stays below 24 °C in the long term, and 40 °C in the short.',
  'anchorage.assumption.entered':
    'The anchor’s figures are as entered by the user, and hold for h_ef = {hef} mm in {h} mm of {strength}, {state}.',
  'anchorage.assumption.brittle': 'The anchors’ steel is taken as brittle, with k_7 = 0.8.',
  'anchorage.assumption.static':
    'The anchors take static loads alone. Seismic action, fatigue, fire, and torsion that shears them in opposed directions are not covered.',
} as const;
