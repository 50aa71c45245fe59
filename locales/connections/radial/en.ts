export const words = {
  'radial.title': 'Rothoblaas RADIAL',
  'radial.purpose': 'Bolts a beam or panel to timber, steel or concrete, through a fan of screws.',

  'radial.connector': 'Connector',
  'radial.screws': 'Screws',
  'radial.count': 'Side by side',
  'radial.coating': 'Protection',
  'radial.coating.electroplated': 'Electroplated',
  'radial.coating.hot-dip': 'Hot-dip, 55 µm',
  'radial.coating.stainless': 'Stainless steel',
  'radial.evo': 'EVO screws',
  'radial.evoHelp': 'Coated for service class 3.',
  'radial.predrilled': 'Predrilled',
  'radial.predrilledHelp': 'Under F_4/5, predrilled screws need a smaller edge distance.',
  'radial.grainAngle': 'Angle to the grain',
  'radial.grainAngleHelp':
    'Between the grain and direction 1: 0° in end grain, 90° in side grain. In CLT, take the layer in which the screws lie.',
  'radial.edge': 'Bolt to edge',
  'radial.edgeHelp':
    'Along the cut face. Left empty it is half the height, or less where that centres a leaning fan.',
  'radial.endDistanceHelp':
    'Along the grain, from the bolt to the nearer end of the member that is not the cut face.',
  'radial.joinedTo': 'Joined to',
  'radial.joinedTo.steel': 'Steel',
  'radial.joinedTo.concrete': 'Concrete',
  'radial.joinedTo.radial': 'A second RADIAL',
  'radial.joinedTo.fork': 'A fork',
  'radial.joinedTo.spaced': 'Spaced RADIAL',
  'radial.fork': 'Fork',
  'radial.gap': 'Gap',
  'radial.bolt': 'Bolt class',
  'radial.second': 'Second connector',
  'radial.secondFigures': 'Maker’s figures, second connector',
  'radial.member': 'Member',
  'radial.secondMember': 'Second member',
  'radial.turnbuckle': 'Turnbuckle',
  'radial.article.connector': '{model} ({coating})',

  'radial.force.F1': 'Square to the face: + tension, − compression',
  'radial.force.F23': 'Shear in the plane of the screws, either way',
  'radial.force.F45': 'Shear along the bolt, either way',

  'check.radial-1t': 'Tension',
  'check.radial-1c': 'Compression',
  'check.radial-23': 'Shear in direction 2/3',
  'check.radial-45': 'Shear in direction 4/5',
  'check.radial-second-1t': 'Second connector in tension',
  'check.radial-second-1c': 'Second connector in compression',
  'check.radial-second-23': 'Second connector, direction 2/3',
  'check.radial-second-45': 'Second connector, direction 4/5',
  'check.radial-second-combined': 'Second connector, forces combined',
  'check.radial-second-splitting': 'Splitting of the second member',
  'check.radial-partner': 'What it is joined to',
  'check.radial-bolt': 'Bolt of class 10.9',
  'check.radial-side-splitting': 'Splitting towards a side face',
  'check.radial-second-side-splitting': 'Second member, splitting towards a side face',
  'check.radial-second-net-section': 'Net section of the second member',

  'radial.scope.pair': 'Annex C joins {model} directly only to {mates}.',
  'radial.scope.fork':
    'Forks 90/5 and 90/6 are for RADIAL90, and forks 60/4 and 60/5 for RADIAL60D. RADIAL60S has none.',
  'radial.scope.spaced':
    'A rod between two forks takes tension alone. A direct joint also covers compression, F_2/3 and F_4/5.',
  'radial.scope.serviceClass':
    'Service class 3 is covered with EVO screws and a connector that is stainless or hot-dip galvanised to 55 µm.',
  'radial.scope.forkLoad':
    'A fork has a value in tension alone. A direct joint also covers compression, F_2/3 and F_4/5.',

  'radial.assumption.fan':
    'The screws are assumed to lie at 12°, 36° and 60° to either side of direction 1. Four screws are the inner ones.',
  'radial.assumption.fit': 'The recess fits the half pipe to within 1 mm.',
  'radial.assumption.runsOn':
    'Along the grain, the timber runs on for at least {distance} mm beyond the screw tips, and no other connector lies within that.',
  'radial.assumption.alone':
    'Along the grain, no other connector lies within {distance} mm of the screw tips.',
  'radial.assumption.predrilled': 'The holes for the screws are predrilled.',
  'radial.assumption.edge': 'The bolt is assumed to lie {distance} mm from the edge of the member.',
  'radial.assumption.secondEdge':
    'The bolt is assumed to lie {distance} mm from the edge of the second member.',
  'radial.assumption.stagger':
    'The screws of RADIAL60S are assumed to stand {stagger} mm to either side of its middle.',
  'radial.assumption.planes': 'The number of the bolt’s shear planes is assumed to be {planes}.',
  'radial.assumption.lateral':
    'In direction 4/5, every screw counts as the weakest one, without the rope effect.',
  'radial.assumption.splitting':
    'Splitting takes h_e to the furthest screw tip, and all of the force across the grain as the shear force.',
  'radial.assumption.clt': 'In CLT, all screws lie in a layer with the given angle to the grain.',
  'radial.assumption.coating': 'The coating of the screws suits the site.',
  'radial.assumption.sideSplitting':
    'Under F_4/5, the crack is assumed to be as wide as the fan of screws.',
  'radial.note.density': 'The density counts up to {most} kg/m³.',

  'radial.open.bracket': 'The steel bracket with its bolt hole, and what carries it.',
  'radial.open.anchors': 'The anchors of the bracket, and the concrete around them.',
  'radial.open.fork': 'The rod or bolt that holds the fork, and what it is fixed to.',
  'radial.open.rods': 'The rods and turnbuckles, for which the approval has no values.',
  'radial.external.member': 'The timber away from the joint.',

  'radial.invalid.screw': '{model} takes screws of Ø{d}.',
  'radial.invalid.edge': 'The bolt would lie outside the member.',
} as const;

type English = typeof words;

declare module '@/model/message' {
  interface Vocabulary extends English {}
}
