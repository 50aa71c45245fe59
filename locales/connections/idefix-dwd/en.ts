import { words as gofix } from '../gofix/en';

export const words = {
  ...gofix,
  'dwd.title': 'SIHGA IdeFix DWD',
  'dwd.purpose': 'Joins two panels or timbers from one face, side by side or at a corner.',

  'dwd.clamp': 'Clamping screw',
  'dwd.member': 'First member',
  'dwd.second': 'Second member',
  'dwd.arrangement': 'Arrangement',
  'dwd.arrangement.centric': 'Centric',
  'dwd.arrangement.eccentric': 'Eccentric',
  'dwd.arrangement.edge': 'CLT, narrow face',
  'dwd.arrangement.corner': 'CLT corner, centric',
  'dwd.arrangement.corner-eccentric': 'CLT corner, eccentric',
  'dwd.arrangement.inclined': 'CLT corner, inclined',
  'dwd.depth': 'Depth of the body',
  'dwd.widthHelp': 'From the joint to the far edge.',
  'dwd.grainAngle': 'Grain to the joint',
  'dwd.grainAngleHelp': '0° is along the joint. In CLT, the grain of the outer layer.',
  'dwd.force.Fv': 'Shear along the joint',
  'dwd.force.Ft': 'Across the joint: + pulls it open',
  'dwd.force.Fax': 'Along the connector’s axis',

  'check.dwd-shear': 'Shear along the joint',
  'check.dwd-tension': 'Tension across the joint',
  'check.dwd-axial': 'Force along the connector',
  'check.dwd-arrangement': 'Arrangement',
  'check.dwd-crossing': 'Screws cross the joint',
  'check.dwd-reach': 'Reach of the screws under lasting tension',
  'check.dwd-depth': 'Depth of the connector',

  'dwd.scope.cltOnly':
    'This arrangement is covered between two CLT panels. Other timber takes a centric or an eccentric connector.',
  'dwd.scope.depth':
    'The body is assumed to be no deeper than it is wide. A depth of up to {most} mm is covered.',
  'dwd.scope.Fv':
    'In the narrow face, only a force along the connector is covered. Every other arrangement takes shear along the joint.',
  'dwd.scope.Ft':
    'Tension across the joint is covered only for a centric connector between members that lie side by side.',
  'dwd.scope.Fax':
    'A force along the connector is covered only in CLT: in the narrow face, or centric at a corner.',

  'dwd.assumption.depth': 'The steel body is assumed to reach h_DWD = {depth} mm into the timber.',
  'dwd.assumption.depthEntered':
    'The steel body reaches h_DWD = {depth} mm into the timber, as entered by the user.',
  'dwd.assumption.screwLength':
    'The approval names no screw lengths. This one is assumed to be supplied.',
  'dwd.assumption.runsOn':
    'Along the joint, the timber runs on for at least {distance} mm beyond the screws, and no other connector lies within that.',
  'dwd.assumption.layout':
    'The arrangement is modelled from the approval’s text. Compare it with the maker’s drawing.',
  'dwd.assumption.mixed':
    'Between CLT and solid timber, the lower of the approval’s values for the two is assumed to hold.',
  'dwd.assumption.sum': 'The resistances of the body and of the screws are assumed to add.',
  'dwd.assumption.axial': 'Along the connector, four screws are assumed to carry F_ax/√2 each.',
  'dwd.assumption.loadAngle':
    'The angle between load and screw is taken in plan or in space, whichever gives less.',
  'dwd.assumption.pairs': 'In k_r, the two pairs of screws stand for the printed 6.',
  'dwd.assumption.combined':
    'The ratios of forces in different directions are assumed to add linearly.',

  'dwd.external.members': 'Both members, with the recess for the connector.',
  'dwd.open.acrossGrain': 'Splitting of a member whose grain does not run along the joint.',
  'dwd.note.noSplitting':
    'Where the screws reach beyond 0.7 of a member’s width, splitting needs no check.',
} as const;

type English = typeof words;

declare module '@/model/message' {
  interface Vocabulary extends English {}
}
