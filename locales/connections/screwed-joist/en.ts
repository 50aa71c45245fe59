export const words = {
  'joist.title': 'Joist on inclined screws',
  'joist.purpose': 'A joist hung on a header by fully threaded screws, crossed or parallel.',
  'joist.force': 'The joist’s support force, positive when it presses down.',
  'joist.product.crossed': '{count} × 2 {screw}, crossed',
  'joist.product.parallel': '{count} × {screw}, parallel',
  'joist.part.joist': 'Joist',
  'joist.part.header': 'Header',
  'joist.section.screws': 'Screws',
  'joist.arrangement': 'Arrangement',
  'joist.arrangement.crossed': 'Crossed pairs',
  'joist.arrangement.parallel': 'Parallel',
  'joist.eitherWay': 'Shear acts both ways',
  'joist.eitherWayHelp':
    'Each force is then checked both as pressing down and as lifting, whatever its sign.',
  'joist.pairs': 'Pairs',
  'joist.angle': 'Angle',
  'joist.entry': 'Entry point',
  'joist.entryHelp':
    'From the joint to where a screw enters the top. Left empty, half of the screw lies in each member.',
  'joist.sink': 'Head sunk by',
  'joist.sinkHelp': 'Along the screw. In a deep joist it brings the screws nearer to the middle.',
  'joist.core': 'Core',
  'joist.yieldStrength': 'Yield strength',
  'joist.setting.sunk': 'head sunk {sink} mm along the screw',
  'check.joist-notch': 'Joist’s end as a notch',
  'check.screw-angle': 'Angle of the screws',
  'check.thread-length': 'Thread in each member',
  'check.cross-spacing': 'Spacing within a pair',
  'check.member-depth': 'Depth of the members',
  'check.entry-inside': 'Screws enter the header’s top',
  'joist.headerBearing': 'Bearing on the header',
  'joist.scope.clt': 'CLT is not covered: its layers are not known.',
  'joist.scope.dense':
    'Timber above {most} kg/m³ must be predrilled, and no figures for that are at hand.',
  'joist.scope.exposed':
    'These screws are of carbon steel, and are covered in service classes 1 and 2.',
  'joist.scope.reversed':
    'Parallel screws are covered only in tension, under a load that presses down. Crossed pairs take both ways.',
  'joist.assumption.unconfirmed':
    'The rules for inclined screws and their buckling are recalled from the screws’ approvals. No published figure confirms this joint’s result.',
  'joist.assumption.notch':
    'The joist is taken to be notched up to the middle of the thread that lies furthest from its loaded edge.',
  'joist.assumption.crack':
    'The header splits where the screws cross the joint, over no more width than their thread spans.',
  'joist.site.tight': 'The joist lies tight against the header, with their tops flush.',
  'joist.site.header': 'The header runs on for at least {run} mm past the outer screws.',
  'joist.site.alone':
    'No other joist hangs on the header at this place. One opposite could meet these screws, and would add to the splitting.',
  'joist.site.predrilled': 'The LVL is predrilled for these screws, no wider than their core.',
  'joist.external.members': 'The spans of the joist and the header, and what holds them sideways.',
  'joist.external.torsion': 'The torsion of the header.',
} as const;

type English = typeof words;

declare module '@/model/message' {
  interface Vocabulary extends English {}
}
