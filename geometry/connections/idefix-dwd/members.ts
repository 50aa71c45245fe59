import type { Cut, Extrusion, Part } from '@/geometry/assembly';
import { arc, fromPlan, fromSide, rectangle } from '@/geometry/solids';
import { timberPart } from '@/geometry/timber';
import {
  add,
  bothWays,
  negate,
  scale,
  toDegrees,
  toRadians,
  X,
  Y,
  Z,
  type Vec2,
  type Vec3,
} from '@/geometry/vector';
import { depthOf } from '@/model/connections/idefix-dwd/products';
import type { IdefixDwd, Side } from '@/model/connections/idefix-dwd/schema';
import { present } from '@/model/lists';
import { message } from '@/model/message';
import { eccentricityOf, seatOf, SIGN_OF } from './connector';

/** How much of a member is drawn on either side of the connector, where it runs on. */
const RUN_ON = 130;

interface Pose {
  solids: Extrusion[];
  /** The direction of b, away from the connector. */
  through: Vec3;
  /** The direction of h, away from the joint. */
  away: Vec3;
  /** The direction of the joint in the member's plane, from which the grain is measured. */
  line: Vec3;
}

export interface PlacedMember extends Omit<Pose, 'solids'> {
  side: Side;
  part: Part;
  grain: Vec3;
  /** Of the cross layers, in CLT. */
  crossGrain: Vec3;
}

interface Block {
  halfLength: number;
  width: number;
  height: number;
}

/** A block beside the joint, with its top at Z = 0, less its share of the connector's recess. */
function recessed(joint: IdefixDwd, side: Side, { halfLength, width, height }: Block): Extrusion[] {
  const sign = SIGN_OF[side];
  const radius = joint.diameter / 2;
  const centre = -sign * eccentricityOf(joint);
  const turned = (outline: Vec2[]): Vec2[] => outline.map(([x, y]) => [sign * x, sign * y]);
  const whole = rectangle([-halfLength, 0], [halfLength, width]);
  // A recess that would cut the outline in two is not drawn. The screws then leave the timber.
  if (halfLength <= radius || width <= centre + radius)
    return [fromPlan(turned(whole), [-height, 0])];

  const start = toDegrees(Math.asin(-centre / radius));
  const notched = whole.toSpliced(1, 0, ...arc([0, centre], radius, 180 - start, start));
  const depth = Math.min(depthOf(joint), height);
  return present([
    fromPlan(turned(notched), [-depth, 0]),
    depth < height && fromPlan(turned(whole), [-height, -depth]),
  ]);
}

/** One leg of a mitred corner, whose inner edge is the joint line. The recess is drawn square. */
function mitred(joint: IdefixDwd, side: Side): Pose {
  const { b, h } = joint[side];
  const [through, away] = side === 'member' ? [negate(Z), negate(Y)] : [Y, Z];
  const slice = (outline: Vec2[], ends: Vec2): Extrusion =>
    fromSide(
      outline.map(([along, deep]) => (side === 'member' ? [-along, -deep] : [deep, along])),
      ends,
    );
  const radius = joint.diameter / 2;
  const [rim, floor] = [radius / Math.SQRT2, depthOf(joint) / Math.SQRT2];
  const back: Vec2[] = [
    [h, 0],
    [h, b],
    [-b, b],
  ];
  const whole: Vec2[] = [[0, 0], ...back];
  const notched: Vec2[] = [[-floor, floor], [rim - floor, rim + floor], [2 * rim, 0], ...back];
  const solids =
    rim + floor < b && 2 * rim < h
      ? [
          slice(whole, [-RUN_ON, -radius]),
          slice(notched, [-radius, radius]),
          slice(whole, [radius, RUN_ON]),
        ]
      : [slice(whole, [-RUN_ON, RUN_ON])];
  return { solids, through, away, line: X };
}

function poseOf(joint: IdefixDwd, side: Side): Pose {
  const { arrangement } = joint;
  const { b, h } = joint[side];
  const away = scale(Y, SIGN_OF[side]);
  if (arrangement === 'inclined') return mitred(joint, side);
  if (arrangement === 'edge') {
    const block = { halfLength: b / 2, width: h, height: depthOf(joint) + RUN_ON };
    return { solids: recessed(joint, side, block), through: X, away, line: Z };
  }
  if (side === 'second' && (arrangement === 'corner' || arrangement === 'corner-eccentric')) {
    const block = { halfLength: RUN_ON, width: b, height: h };
    return { solids: recessed(joint, side, block), through: Y, away: negate(Z), line: X };
  }
  const block = { halfLength: RUN_ON, width: h, height: b };
  return { solids: recessed(joint, side, block), through: negate(Z), away, line: X };
}

/** One bore, which the two members share. */
function recessOf(joint: IdefixDwd): Cut {
  const { centre, axis } = seatOf(joint);
  const assumed: Cut['assumed'] = joint.depth === undefined ? ['depth'] : [];
  return {
    mouth: centre,
    axis,
    shape: { diameter: joint.diameter },
    depth: depthOf(joint),
    assumed,
  };
}

export function placeMember(joint: IdefixDwd, side: Side): PlacedMember {
  const { grade, grainAngle } = joint[side];
  const { solids, through, away, line } = poseOf(joint, side);
  const inPlane = (degrees: number): Vec3 =>
    add(scale(line, Math.cos(toRadians(degrees))), scale(away, Math.sin(toRadians(degrees))));
  const [grain, crossGrain] = [inPlane(grainAngle), inPlane(grainAngle + 90)];
  const part = timberPart({
    id: side,
    name: message(`dwd.${side}`),
    role: 'member',
    grade,
    solids,
    grain,
    upward: crossGrain,
    through,
    removal: scale(Y, SIGN_OF[side]),
    runsOn: joint.arrangement === 'edge' ? [negate(line)] : bothWays(line),
    cuts: [recessOf(joint)],
  });
  return { side, part, grain, crossGrain, through, away, line };
}
