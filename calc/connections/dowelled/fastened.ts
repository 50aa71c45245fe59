import { given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Situation } from '@/calc/engine/verifier';
import type { Timber } from '@/catalog/timber';
import { idsOf, idsStarting } from '@/geometry/assembly';
import { planOf, type Frame, type Plan } from '@/geometry/connections/dowelled/plan';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import { isDriven, isOpposed, isSingleLap } from '@/model/connections/dowelled/sizes';
import { timberOf } from '@/model/timber';

/** The member, or the second member or the pair of side pieces. */
export interface Wood {
  frame: Frame;
  timber: Timber;
  /** Of one piece, with its slots. */
  b: Quantity;
  h: Quantity;
  parts: string[];
  /** Its number in the equations of EN 1995-1-1, as a part of a subscript. */
  index: string;
}

/** A joint with all that its checks read from the model. */
export interface Fastened extends Situation<Dowelled> {
  plan: Plan;
  member: Wood;
  second?: Wood;
  woods: Wood[];
  d: Quantity;
  /** The number of fasteners in the group, and the sum of their squared radii. */
  n: Quantity;
  Ip: Quantity;
  fasteners: string[];
  plates: string[];
  /** A measure that the model has only for some layouts. */
  measure: (id: string) => Quantity | undefined;
}

export function fastenedOf(situation: Situation<Dowelled>): Fastened {
  const { joint, assembly } = situation;
  const plan = planOf(joint);
  const woodOf = (frame: Frame, grade: Dowelled['member']['grade'], index: string): Wood => ({
    frame,
    timber: timberOf(grade),
    b: measured(assembly, `${frame.id}-b`),
    h: measured(assembly, `${frame.id}-h`),
    parts: idsOf(assembly.parts).filter((id) => id.startsWith(frame.id)),
    index,
  });
  const member = woodOf(plan.member, joint.member.grade, joint.second ? ',2' : '');
  const second = joint.second && woodOf(plan.other, joint.second.grade, ',1');
  const polar = plan.points.reduce((total, [x, z]) => total + x * x + z * z, 0);
  return {
    ...situation,
    plan,
    member,
    second,
    woods: second ? [member, second] : [member],
    d: given('d', joint.fastener.d, 'mm'),
    n: given('n', plan.points.length, ''),
    Ip: given('I_p', polar, 'mm²'),
    fasteners: idsOf(assembly.fasteners),
    plates: joint.plate ? idsStarting(assembly, 'plate') : [],
    measure: (id) =>
      assembly.measures.some((each) => each.id === id) ? measured(assembly, id) : undefined,
  };
}

/** Whether its nails or screws end in this timber. */
export const holdsTips = ({ joint, member, second }: Fastened, wood: Wood): boolean =>
  isDriven(joint.fastener) && wood === (joint.arrangement === 'timber-double' ? second : member);

export function planesOf({ joint }: Fastened): number {
  const { arrangement, plate } = joint;
  if (arrangement === 'plates-slotted') return 2 * (plate?.count ?? 1);
  return isSingleLap(joint) ? 1 : 2;
}

/** How many fasteners lie at one point of the plan. */
export const sidesOf = ({ joint }: Fastened): number => (isOpposed(joint) ? 2 : 1);
