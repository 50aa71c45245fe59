export const words = {
  'dowelled.title': 'Dowelled joint',
  'dowelled.purpose':
    'Your own layout of dowels, bolts, nails or screws, in timber or with steel plates.',
  'dowelled.product': '{kind} {size}, {rows} × {columns}',
  'dowelled.force.N': 'Along the member, at the centroid of the group. Tension is positive.',
  'dowelled.force.V': 'Across the member, at the centroid of the group. Upwards is positive.',
  'dowelled.force.M':
    'On the member, about the centroid of the group. Anticlockwise is positive, seen from the front with the member running to the right.',

  'dowelled.section.sides': 'Side pieces',
  'dowelled.section.layout': 'Layout',
  'dowelled.section.fastener': 'Fastener',
  'dowelled.arrangement': 'Joined by',
  'dowelled.arrangement.plates-slotted': 'Slotted-in plates',
  'dowelled.arrangement.plates-outer': 'Two outer plates',
  'dowelled.arrangement.plate-side': 'One side plate',
  'dowelled.arrangement.timber-double': 'Timber, double shear',
  'dowelled.arrangement.timber-single': 'Timber, single shear',
  'dowelled.depth': 'Depth',
  'dowelled.angle': 'Angle',
  'dowelled.angleHelp': 'Between the two grains. 0 is a splice, and 90 a corner or a crossing.',
  'dowelled.rows': 'Rows',
  'dowelled.columns': 'In each row',
  'dowelled.along': 'Along the grain',
  'dowelled.across': 'Across the grain',
  'dowelled.runsOn': 'runs on',
  'dowelled.skew': 'Follow both grains',
  'dowelled.skewHelp':
    'The columns run along the second member, so the group is a parallelogram. Otherwise it is a rectangle.',

  'dowelled.kind.dowel': 'Dowel',
  'dowelled.kind.bolt': 'Bolt',
  'dowelled.kind.nail': 'Nail',
  'dowelled.kind.screw': 'Screw',
  'dowelled.size.round': 'Ø{d}',
  'dowelled.size.metric': 'M{d}',
  'dowelled.steel': 'Steel',
  'dowelled.strength': '{fu}\u00a0N/mm²',
  'dowelled.tensileStrength': 'Tensile strength',
  'dowelled.ownSize': 'Own size and steel',
  'dowelled.washerHole': 'Washer’s hole',
  'dowelled.shank': 'Shank',
  'dowelled.shank.smooth': 'Smooth',
  'dowelled.shank.ringed': 'Ringed',
  'dowelled.predrilled': 'Predrilled',
  'dowelled.splitProne': 'Species splits easily',
  'dowelled.splitProneHelp':
    'Spruce, fir and Douglas fir do, and need twice the thickness unless they are predrilled. Pine does not.',
  'dowelled.wet': 'Driven into wet timber',
  'dowelled.rope': 'Rope effect',
  'dowelled.ropeHelp':
    'Adds a quarter of what the fastener holds along its axis, up to the limit for its kind.',
  'dowelled.yieldMoment': 'Yield moment',
  'dowelled.approved': 'Self-tapping, approved',
  'dowelled.approvedHelp':
    'It then bears with its outer diameter, and follows the rules of nails. Enter its yield moment under the maker’s figures.',
  'dowelled.held': 'Held sideways',
  'dowelled.heldHelp':
    'Sheathing, a purlin or a like joint on the other face keeps the lap from bending out of its plane.',
  'dowelled.head': 'Head',
  'dowelled.core': 'Core',
  'dowelled.thread': 'Threaded length',
  'dowelled.faxk': 'Withdrawal',
  'dowelled.fheadk': 'Pull-through',

  'dowelled.slot': 'Slot',
  'dowelled.side': 'Outer timber',
  'dowelled.hole': 'Hole',
  'dowelled.toEdge': 'To the edge',
  'dowelled.direction': 'Leaves by',
  'dowelled.direction.end': 'The end',
  'dowelled.direction.below': 'The lower edge',
  'dowelled.direction.above': 'The upper edge',
  'dowelled.far': 'Far end',
  'dowelled.far.unknown': 'Not described',
  'dowelled.far.welded': 'Welded',
  'dowelled.far.mirrored': 'In a like member',
  'dowelled.gap': 'Gap',
  'dowelled.throat': 'Weld throat',

  'dowelled.part.member': 'Member',
  'dowelled.part.second': 'Second member',
  'dowelled.part.plate': 'Steel plate',
  'dowelled.article.plate': '{t} × {depth} × {length}, {grade}',
  'dowelled.article.openPlate': '{t} × {depth}, {grade}, length to suit',
  'dowelled.article.fastener': '{size} × {length}, {steel}',
  'dowelled.article.smooth': '{article}, smooth, head ≥ Ø{head}',
  'dowelled.article.ringed': '{article}, ringed over ≥ {thread}, head ≥ Ø{head}',
  'dowelled.article.screw': '{article}, thread ≥ {thread}, core ≥ Ø{core}, head ≥ Ø{head}',

  'dowelled.invalid.tooMany': 'That makes {count} fasteners. A group holds at most {most}.',
  'dowelled.invalid.stray': 'This arrangement has no such part.',
  'dowelled.invalid.count': 'Only slotted-in plates have a number.',
  'dowelled.invalid.slots': 'The slots take {slots} mm, which leaves no timber.',
  'dowelled.invalid.side': 'Outer pieces of {side} mm leave no timber between the slots.',
  'dowelled.invalid.noEnd': 'The plates leave by the member’s end, so the member must have one.',
  'dowelled.invalid.mirrored':
    'Only plates that leave by the member’s end can lie in a like member.',

  'check.row': 'Row along the grain',
  'check.moment': 'Moment on a single fastener',
  'check.failure-modes': 'Compatible failure modes',
  'check.fastener-kind': 'Kind of fastener',
  'check.fastener-shear': 'Fastener’s steel in shear',
  'check.fasteners-apart': 'Holes must not overlap',
  'check.fasteners-inside': 'Fasteners must lie inside the timber',
  'check.spacing-along': 'Spacing along the grain',
  'check.spacing-across': 'Spacing across the grain',
  'check.point-penetration': 'Penetration of the point',
  'check.predrilling': 'May be left undrilled',
  'check.least-thickness': 'Thickness without predrilling',
  'check.wire': 'Strength of the wire',
  'check.washer-size': 'Size of the washers',
  'check.washer-room': 'Room for the washers',
  'check.least-dowels': 'Least number of dowels and shear planes',
  'check.timber-section': 'Net section of the timber',
  'check.group-shear': 'Shear in the timber',
  'check.long-group': 'Splitting of a long group without reinforcement',
  'check.plate-bearing': 'Bearing in the plate',
  'check.plate-shear': 'Shear in the plate',
  'check.plate-bending': 'Plate under N, V and M',
  'check.plate-tearing': 'Block tearing of the plate',
  'check.plate-buckling': 'Buckling of the plate',
  'check.plate-edge': 'Edge distance in the plate',
  'check.plate-spacing': 'Spacing in the plate',
  'check.slot-width': 'Width of the slots',
  'check.plate-hole': 'Play in the plate’s holes',
  'check.head-size': 'Head covers the hole',
  'check.weld': 'Fillet welds',

  'dowelled.open.farEnd':
    'The plate beyond the timber: its bending and buckling, and its welds or bolts. Describe its far end, and Treenail checks it. The forces act at the centroid of the group.',
  'dowelled.open.lap':
    'The two pieces lie side by side, so a force along them bends them out of their plane. Verify that, or say that the lap is held sideways.',
  'check.least-number': 'Least number of fasteners',
  'dowelled.open.loosePlates':
    'Dowels have no head, so nothing keeps a plate on the timber. Use bolts, or show what holds it.',

  'dowelled.scope.clt':
    'CLT is not covered: its embedment strength and its distances come from its approval.',
  'dowelled.scope.mixed':
    'Some shear planes crush their timber while others bend the fastener, and such capacities may not be added. Thicker pieces of timber or thinner fasteners let all of them bend it.',
  'dowelled.scope.nail': 'Nails are covered up to Ø{most}.',
  'dowelled.scope.dowel': 'Dowels are covered above Ø{least} and below Ø{most}.',
  'dowelled.scope.thick': 'Fasteners are covered up to Ø{most}.',
  'dowelled.scope.slotted': 'Slotted-in plates are covered with dowels and bolts.',
  'dowelled.scope.undrilledHardwood': 'Screws in hardwood are covered where it is predrilled.',
  'dowelled.scope.shortWeld':
    'A fillet weld carries load only where it is at least 30 mm and 6 throats long.',

  'dowelled.assumption.shape':
    '{symbol} = {value} mm is assumed, and the parts list asks for at least that.',
  'dowelled.assumption.welded':
    'The plate buckles as a strut of twice its free length, from the weld to the nearest fasteners.',
  'dowelled.assumption.mirrored':
    'The plate buckles as a strut between the two groups. Both members are held sideways at the splice.',
  'dowelled.assumption.length':
    'No length is given, so the fasteners are {length} mm long: all the room there is.',
  'dowelled.assumption.approved':
    'The screw’s approval lets it bear with its outer diameter, at the distances of nails, and in this timber without predrilling if it is not predrilled.',
  'dowelled.site.held': 'The lap is held, so that it cannot bend out of its plane.',
  'dowelled.site.clamped': 'Dowels do not hold the pieces together. Clamp them with further bolts.',
  'dowelled.site.weld':
    'Weld each plate over its full depth, with a fillet of a = {a} mm on both faces.',
  'dowelled.note.slip': 'The play of the bolts in their holes adds to the slip that K_ser gives.',
  'dowelled.note.noRope':
    'No rope effect is counted, since what this fastener holds along its axis is too little or not known.',
  'dowelled.external.members': 'The members beyond the group, and what holds them sideways.',
  'dowelled.external.runsOn':
    'A member that runs on: the forces that pass the joint, on its section less the holes and slots.',
  'dowelled.external.fire':
    'Not covered: fire, fatigue, earthquakes, forces out of the joint’s plane, and cracks from shrinkage across a deep group.',
  'dowelled.external.support': 'The steel member that the plates are welded to.',
} as const;

type English = typeof words;

declare module '@/model/message' {
  interface Vocabulary extends English {}
}
