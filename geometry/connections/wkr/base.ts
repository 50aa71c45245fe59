import type { Fastener, Measure, Part } from '@/geometry/assembly';
import { dimension, extentOf, lengthOf, reachOf, toFace, toNearestSide } from '@/geometry/measure';
import { penetrationOf, threadInside, tipOf } from '@/geometry/passage';
import { timberPart } from '@/geometry/timber';
import { bothWays, negate, X, Y, Z, type Vec3 } from '@/geometry/vector';
import { anchorOf, baseWidthOf } from '@/model/connections/wkr/products';
import type { Wkr } from '@/model/connections/wkr/schema';
import { present } from '@/model/lists';
import { message } from '@/model/message';
import { baseBlock, DIMENSION_GAP } from '../bracket/installation';

/** A cut-out of what the bracket stands on, with its top at Z = 0. */
export function basePart(joint: Wkr, member: Part): Part {
  const { base } = joint;
  const width = baseWidthOf(joint);
  const depth = base.kind === 'concrete' ? (base.h ?? anchorOf(base).leastSlab) : base.h;
  const solids = [baseBlock(member, { depth, width })];
  const runsOn = width === undefined ? bothWays(X, Y) : bothWays(Y);
  const common = {
    id: 'base',
    name: message('part.base'),
    role: 'support',
    solids,
    runsOn,
  } as const;
  return base.kind === 'timber'
    ? timberPart({ ...common, grade: base.grade, grain: Y, upward: Z, through: Z })
    : { ...common, material: base.kind };
}

export function baseMeasures({ base }: Wkr, part: Part, fastener: Fastener): Measure[] {
  const right = reachOf(part, X);
  const front = -reachOf(part, negate(Y));
  const entry = penetrationOf(fastener, part).from;
  const beside: Vec3 = [-right - DIMENSION_GAP, 0, 0];
  const isScrewed = base.kind === 'timber' && base.screw !== undefined;
  const thickness = { concrete: 'h_slab', timber: 'h_base', steel: 't' }[base.kind];
  return present([
    dimension('base-h', thickness, extentOf(part, [right, front, 0], Z), {
      offset: [DIMENSION_GAP, 0, 0],
      drivenBy: 'base.h',
      prominent: true,
    }),
    base.kind === 'timber' &&
      dimension('base-b', 'b_base', extentOf(part, [0, front, -reachOf(part, negate(Z))], X), {
        offset: [0, 0, -DIMENSION_GAP],
        drivenBy: 'base.b',
        prominent: true,
      }),
    base.kind === 'concrete' &&
      dimension('embedment', 'h_nom', lengthOf(penetrationOf(fastener, part)), {
        offset: beside,
        drivenBy: typeof base.anchor === 'string' ? undefined : 'base.anchor.embedment',
      }),
    base.kind === 'timber' &&
      dimension('base-edge', 'a_2,c', toNearestSide(part, [entry], X), {
        offset: [0, front - entry[1] - DIMENSION_GAP, 0],
      }),
    isScrewed &&
      dimension('base-he', 'h_e,base', lengthOf(penetrationOf(fastener, part)), { offset: beside }),
    isScrewed &&
      dimension('lef', 'l_ef', lengthOf(threadInside(fastener, part)), { offset: beside }),
    (isScrewed || base.kind === 'concrete') &&
      dimension('tip-cover', 'c_tip', toFace(part, tipOf(fastener), negate(Z)), { offset: beside }),
  ]);
}
