import type { FastenerForce, ForceSharing, GroupForces } from '@/calc/engine/fastener-forces';
import { inRow, overRows } from '@/calc/engine/formula/columns';
import { FIGURE } from '@/calc/engine/formula/follows';
import { standIn } from '@/calc/engine/formula/quantity';
import { utilisationOf } from '@/calc/engine/judge';
import { inSpace } from '@/geometry/connections/dowelled/plan';
import { stackOf } from '@/geometry/connections/dowelled/stack';
import type { Vec2 } from '@/geometry/vector';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import { isDriven, spacingsOf } from '@/model/connections/dowelled/sizes';
import { angleOf } from './capacity';
import { misfitsOf, outOfScope } from './conditions';
import { fastenedOf } from './fastened';
import { actionsIn, actionsOf, angleOfShare, sharesOf, sidesOfJoint, type Side } from './sharing';
import { lateralsOf } from './verify';

/** An arrow leaves its own fastener in sight, and does not reach the next. */
function roomOf(joint: Dowelled): Omit<GroupForces, 'forces'> {
  const { a1, a2 } = spacingsOf(joint);
  const { layout, member, fastener } = joint;
  const step = Math.min(
    layout.columns > 1 ? a1 : Infinity,
    layout.rows > 1 ? a2 : Infinity,
    member.h / 2,
  );
  const clear = isDriven(fastener) ? 1.2 * fastener.d : fastener.d / 2;
  return { clear, room: Math.max(step - 2.5 * clear, step / 3) };
}

export const dowelledFastenerForces: ForceSharing<Dowelled> = (situation, row, timing) => {
  const fastened = fastenedOf(situation);
  if (misfitsOf(fastened).length > 0 || outOfScope(fastened).length > 0) return undefined;
  const { joint, plan, woods } = fastened;
  const { front, back } = stackOf(joint);
  // The fasteners take the place of the load rows, each with its own angles.
  const { FvRk } = lateralsOf(fastened)(timing.duration).at((wood) =>
    standIn(angleOf(wood, NaN), woods.indexOf(wood), FIGURE),
  );
  const FvRd = timing.design.timber(FvRk);

  const forcesAt = (side: Side): FastenerForce[] => {
    const actions = actionsOf(fastened, row, side);
    const shares = woods.map(({ frame }) =>
      sharesOf(fastened, frame.points, actionsIn(frame, actions)),
    );
    const angles = shares.map((inWood) => inWood.map(angleOfShare));
    const resistances = overRows((wood) => angles[wood] ?? NaN, plan.points.length)(FvRd);
    const isNear = side === 'near';
    return plan.points.map(([x, z], index) => {
      const [along, across] = shares[0]?.[index] ?? [0, 0];
      const point: Vec2 = [isNear ? x : -(plan.far ?? 0) - x, z];
      return {
        ends: [inSpace(point, front), inSpace(point, back)],
        force: inSpace([isNear ? along : -along, across]),
        utilisation: utilisationOf(Math.hypot(along, across), inRow(resistances, index)),
      };
    });
  };
  return { forces: sidesOfJoint(fastened).flatMap(forcesAt), ...roomOf(joint) };
};
