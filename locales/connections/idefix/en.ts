import { words as gofix } from '../gofix/en';

export const words = {
  ...gofix,
  'idefix.title': 'SIHGA IdeFix IF',
  'idefix.purpose': 'A hidden, bolted connector for the end of a joist, a column or a tie.',
  'idefix.force.tension': 'Along the member: + tension, − compression',
  'idefix.force.shear': 'Shear, in the direction of the member’s height',

  'idefix.joist': 'Joist',
  'idefix.header': 'Header',
  'idefix.tie': 'Tie',
  'idefix.post': 'Post',
  'idefix.plate': 'Steel plate',
  'idefix.support': 'Support',
  'idefix.article.squareWasher': '{diameter} × {diameter} × {thickness}, hole Ø{hole}',

  'idefix.arrangement': 'Arrangement',
  'idefix.arrangement.header-joist': 'Joist to header',
  'idefix.arrangement.column-beam': 'Column to beam',
  'idefix.arrangement.tension': 'Tie to post',
  'idefix.arrangement.side-grain': 'In side grain',
  'idefix.arrangement.steel': 'Timber to steel',
  'idefix.rows': 'Rows',
  'idefix.columns': 'Columns',
  'idefix.rowSpacing': 'Row spacing',
  'idefix.columnSpacing': 'Column spacing',
  'idefix.skew': 'Skew',
  'idefix.skewHelp': 'In plan. A joist that is square to its header has 0°.',
  'idefix.offset': 'Raised by',
  'idefix.offsetHelp': 'How far its axis lies above that of the support. Negative is below.',
  'idefix.header.offsetHelp': 'How far its axis lies above that of the header. Negative is below.',
  'idefix.washer.round': 'Round',
  'idefix.washer.square': 'Square plate',
  'idefix.washerSize': 'Washer size',
  'idefix.washerHelp':
    'Its diameter or side. It counts up to a circle of 4 bolt diameters, and needs the thickness in the parts list.',

  'check.connector-tension': 'Connector in tension',
  'check.connector-shear': 'Connector in shear',
  'check.support-shear': 'Shear at the support',
  'check.support-splitting': 'Splitting of the support',
  'check.washer-bearing': 'Bearing under the washer',
  'check.support-edge-distance': 'Edge distance in the support',
  'check.support-thickness': 'Thickness of the support',
  'check.member-thickness': 'Thickness of the member',
  'check.washer-fit': 'Washers bear in full',
  'check.skew': 'Skew',
  'check.support-net-section': 'Net section of the support',
  'idefix.header.subject': 'The header',
  'idefix.header.shear': 'Shear at the header',
  'idefix.header.bearing': 'Bearing on the header',
  'idefix.header.edgeDistance': 'Edge distance in the header',
  'idefix.header.thickness': 'Thickness of the header',
  'idefix.header.splitting': 'Splitting of the header',
  'idefix.beam.subject': 'The beam',
  'idefix.beam.shear': 'Shear at the beam',
  'idefix.beam.bearing': 'Bearing on the beam',
  'idefix.beam.edgeDistance': 'Edge distance in the beam',
  'idefix.beam.thickness': 'Thickness of the beam',
  'idefix.beam.netSection': 'Net section of the beam',
  'idefix.post.subject': 'The post',
  'idefix.post.shear': 'Shear at the post',
  'idefix.post.bearing': 'Bearing on the post',
  'idefix.post.edgeDistance': 'Edge distance in the post',
  'idefix.post.thickness': 'Thickness of the post',
  'idefix.post.netSection': 'Net section of the post',
  'idefix.plate.shear': 'Shear at the steel plate',
  'idefix.support.subject': 'The support',

  'idefix.scope.steel': 'Only an IdeFix IFK may be bolted to steel.',
  'idefix.scope.skew': 'A skew of up to {most}° is covered.',

  'idefix.assumption.bolt':
    'The bolt is M{d}, as the maker’s literature says. The approval does not match bolts to sizes.',
  'idefix.assumption.screws':
    'Where the screws leave the body is assumed. Neighbouring connectors are turned so that their screws pass each other.',
  'idefix.assumption.washer':
    'The washer is {diameter} mm wide, as is said of DIN 440. This was not checked against the standard.',
  'idefix.assumption.support':
    '{support} is held against rotation, has no gap or wane at the joint, and runs at least {distance} mm past the bolts.',
  'idefix.assumption.plate': 'The plate is of S235 or better, with normal round holes.',
  'idefix.assumption.skew':
    'The connector is square to the header. All screws count like one that leans straight towards the grain.',
  'idefix.assumption.alongBeam': 'The shear force acts along the beam, not across it.',
  'idefix.assumption.sideGrain':
    'The beam runs at least {distance} mm past the connectors, so that k_2 = 1.',
  'idefix.assumption.splittingAtTips':
    'Splitting under tension is checked at the screw tips, over a width of e_d each side of the connectors.',

  'idefix.note.turn':
    'As drawn, screws of neighbouring connectors meet. The spacing is approved: turn the connectors until their screws pass.',

  'idefix.external.members': 'The members away from the joint, with the bolt holes.',
  'idefix.external.eccentricity':
    '{support} under the eccentricity moment, unless a force within 20 % of this one balances it from the other side.',
  'idefix.open.plate': 'Bending of the steel plate, any prying, and its own fixing.',

  'idefix.invalid.skew': 'Only a joist on a header can be skewed.',
  'idefix.invalid.offset': 'Only a joist on a header, or a beam in side grain, can be raised.',
  'idefix.signedShear': 'Shear acts one way',
  'idefix.signedShearHelp':
    'A positive F_v then presses down and a negative one lifts. Otherwise each may do both, and the support is checked for splitting from its worse edge.',
  'idefix.header.signedShearHelp':
    'A positive F_v then presses down and a negative one lifts. Otherwise each may do both, and the header is checked for splitting from its worse edge.',
} as const;

type English = typeof words;

declare module '@/model/message' {
  interface Vocabulary extends English {}
}
