import { AKR_HOLES, AKR_LEGS } from '@/catalog/connections/akr/brackets';
import { BRACKET_BOLT, BRACKET_PLATE } from '@/catalog/connections/bracket/plate';
import type { Assembly, Fastener, LoadPoint, Measure, Part } from '@/geometry/assembly';
import { between, dimension, reachOf, shortest, toFace } from '@/geometry/measure';
import { tipOf } from '@/geometry/passage';
import { ALL_STAINLESS } from '@/geometry/protection';
import { bothWays, negate, X, Y, Z } from '@/geometry/vector';
import {
  articleOf,
  canTwist,
  fastenerOf,
  lowestRowOf,
  steelOf,
} from '@/model/connections/akr/products';
import type { Akr } from '@/model/connections/akr/schema';
import { present } from '@/model/lists';
import { message } from '@/model/message';
import { boltThroughSteel, stud, type HoldDown } from '../bracket/hold-down';
import { legHoles, type HoleLayout } from '../bracket/holes';
import {
  baseBlock,
  contactMeasures,
  DIMENSION_GAP,
  installationMeasures,
  layerPart,
  nearTopOf,
  transversePoint,
  upliftPoint,
} from '../bracket/installation';
import { nailedMember, nailingMeasures } from '../bracket/member';
import { plateFasteners } from '../bracket/nails';
import { bracketPart, type AnglePlate } from '../bracket/plate';
import { layOutHoles } from './holes';
import { oppositeSide, type Side } from './opposite';

/** The base and its anchors are verified elsewhere, so these sizes serve the drawing alone. */
const DRAWN = { concrete: 110, steel: 12, embedment: 80 };
const BOLT_HOLE_PITCH = 60;

function plateOf(joint: Akr, { holes }: HoleLayout): AnglePlate {
  const { size, hole } = articleOf(joint);
  const boltHeights = Array.from(
    { length: AKR_LEGS[size].boltHoles },
    (_, index) => lowestRowOf(joint) + index * BOLT_HOLE_PITCH,
  );
  return {
    height: size,
    thickness: steelOf(joint).thickness,
    level: joint.gap,
    legHoles: legHoles(
      holes,
      boltHeights.filter((z) => z + BRACKET_PLATE.boltHole < size),
    ),
    anchorHole: AKR_HOLES[hole],
    footHoles: [-18, 18].map((x) => ({ centre: [x, -72], diameter: BRACKET_PLATE.nailHole })),
    flanged: true,
  };
}

function holdDown({ base }: Akr, plate: AnglePlate): HoldDown {
  const article = `M${BRACKET_BOLT}`;
  const { fastener, hardware } =
    base.kind === 'steel'
      ? boltThroughSteel(plate, { name: message('part.bolt'), article }, DRAWN.steel)
      : stud(plate, { name: message('part.anchor'), article }, -DRAWN.embedment);
  return { fastener: { ...fastener, assumed: ['entry', 'length'] }, hardware };
}

const basePart = ({ base, brackets }: Akr, member: Part): Part => ({
  id: 'base',
  name: message('part.base'),
  role: 'support',
  material: base.kind,
  solids: [baseBlock(member, { depth: DRAWN[base.kind], brackets })],
  runsOn: bothWays(X, Y),
  schematic: true,
});

function loadPoints(joint: Akr, member: Part): Record<'F1' | 'F23' | 'F45', LoadPoint> {
  const transverse = transversePoint(member);
  const middle = reachOf(member, Y) / 2;
  return {
    F1: upliftPoint(member, canTwist(joint) ? joint.f : undefined),
    F23: {
      force: 'F23',
      point: [reachOf(member, X), middle, nearTopOf(member)],
      direction: X,
      outward: X,
    },
    F45: joint.e === undefined ? transverse : { ...transverse, point: [0, 0, joint.e] },
  };
}

function leverMeasures(joint: Akr, member: Part): Measure[] {
  const { F1, F45 } = loadPoints(joint, member);
  const right = reachOf(member, X);
  return present([
    joint.e !== undefined &&
      dimension('e', 'e', between([0, 0, 0], F45.point), {
        offset: [right + 2 * DIMENSION_GAP, 0, 0],
        drivenBy: 'e',
        prominent: true,
      }),
    canTwist(joint) &&
      dimension('f', 'f', between([0, 0, F1.point[2]], F1.point), {
        offset: [right + DIMENSION_GAP, 0, 0],
        drivenBy: 'f',
        prominent: true,
      }),
  ]);
}

/** From the tips to the face that the other bracket is nailed to: t − t_pen. */
function tipClearance(nails: Fastener[], member: Part): Measure {
  const reading = shortest(nails.map((nail) => toFace(member, tipOf(nail), Y)));
  const offset = -reachOf(member, negate(X)) - DIMENSION_GAP - reading.from[0];
  return dimension('tip-clearance', 'c_tip', reading, { offset: [offset, 0, 0] });
}

export function assembleAkr(joint: Akr): Assembly {
  const layout = layOutHoles(joint);
  const { used, highest } = layout;
  const plate = plateOf(joint, layout);
  const bracket = bracketPart(joint.model, joint.pattern, plate);
  const member = nailedMember(joint.member, joint.HB, Math.max(reachOf(bracket, Z), joint.e ?? 0));
  const nails = plateFasteners(fastenerOf(joint), plate, used);
  const { fastener, hardware } = holdDown(joint, plate);
  const front: Side = { parts: [bracket, ...hardware], fasteners: [...nails, fastener] };
  const isPair = joint.brackets === 2;
  const sides = present([front, isPair && oppositeSide(front, reachOf(member, Y))]);
  return {
    parts: present([
      member,
      basePart(joint, member),
      joint.HB > 0 && layerPart(joint.HB, member),
      ...sides.flatMap(({ parts }) => parts),
    ]),
    fasteners: sides.flatMap(({ fasteners }) => fasteners),
    measures: present([
      ...installationMeasures(joint.gap, member, used[0] ?? highest),
      ...nailingMeasures({
        member: joint.member,
        part: member,
        nails,
        highest: [highest[0], 0, joint.gap + highest[1]],
      }),
      ...contactMeasures(joint.member, member),
      ...leverMeasures(joint, member),
      isPair && tipClearance(nails, member),
    ]),
    loads: Object.values(loadPoints(joint, member)),
    concealed: false,
    protection: articleOf(joint).steel === 'stainless' ? ALL_STAINLESS : { connector: 'hot-dip' },
  };
}
