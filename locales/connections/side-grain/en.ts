export const words = {
  'sideGrain.section.position': 'Position',
  'sideGrain.faceWidth': 'Width of face',
  'sideGrain.depth': 'Depth',
  'sideGrain.endDistanceHelp': 'From the axis of the connector to the nearer end of the beam.',
  'sideGrain.shearAngle': 'Shear to grain',
  'sideGrain.shearAngleHelp':
    'The direction of F_v in the face: 0° along the grain, 90° across it.',
  'sideGrain.tension': 'Pull out of the face. A negative force goes through contact.',
  'sideGrain.lateral': 'Force along the face, in either sense.',

  'check.end-distance-in-shear': 'End distance under a lateral force',

  'sideGrain.assumption.end':
    'The connector sits in the middle of the face, at least {distance} mm from either end of the beam.',
  'sideGrain.assumption.alongGrain': 'F_v acts along the grain.',
  'sideGrain.assumption.predrilled': 'The holes are predrilled, since ρ_k is above 500 kg/m³.',
  'sideGrain.external.member': 'The timber member itself, and any torsion from the connector.',
  'sideGrain.open.contact':
    'Bearing under the connector, whose area is not known, and what pushes on it.',
} as const;
