import { blockCapacity, effectiveDepth, netLengths, shearArea } from '@/calc/codes/ec5/block-shear';
import { governingMode } from '@/calc/codes/ec5/johansen';
import { derive, given, least, sum, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { ec5 } from '@/catalog/source';
import type { Plane } from '@/geometry/assembly';
import { stackOf } from '@/geometry/connections/dowelled/stack';
import { negate, X, Y, Z } from '@/geometry/vector';
import { timberHoleOf } from '@/model/connections/dowelled/sizes';
import { present } from '@/model/lists';
import type { Lateral, Planes } from './capacity';
import { holdsTips, sidesOf, type Fastened } from './fastened';

/** The timber that the fasteners of steel plates tear out of the member's end (annex A). */
export interface TimberBlock {
  FbsRk: Quantity;
  bodies: Plane[][];
}

/** Between thin and thick, the lesser. Undefined where the whole thickness shears. */
function depthOf({ families, bedding }: Planes, { d, Myk }: Lateral): Quantity | undefined {
  const depths = present(
    families.map((modes) =>
      effectiveDepth(governingMode(modes), { fhk: bedding.fh, t: bedding.t, d, Myk }),
    ),
  );
  return depths.length > 1 ? least('t_ef,min', 'mm', depths) : depths[0];
}

/** Each as thick as the fasteners reach into its piece. */
function bodiesOf(fastened: Fastened, reach: number): Plane[][] {
  const { joint, plan, member } = fastened;
  const [length, width] = plan.member.reach;
  const halfWidth = Math.max(width, timberHoleOf(joint.fastener) / 2);
  const layers = stackOf(joint).layers.filter(({ frame }) => frame === 'member');
  const stretches = layers.flatMap(({ from, to }) => {
    if (!holdsTips(fastened, member)) return [{ from, to }];
    return [
      { from, to: from + reach },
      { from: to - reach, to },
    ].slice(0, sidesOf(fastened));
  });
  return stretches.map(({ from, to }) => [
    { normal: X, reach: length },
    { normal: negate(X), reach: -(plan.member.end ?? 0) },
    { normal: Z, reach: halfWidth },
    { normal: negate(Z), reach: halfWidth },
    { normal: Y, reach: to },
    { normal: negate(Y), reach: -from },
  ]);
}

/** Undefined between timbers, and in a member that runs on. */
export function timberBlockOf(fastened: Fastened, lateral: Lateral): TimberBlock | undefined {
  const { joint, assembly, member, factors } = fastened;
  const { rows, columns } = joint.layout;
  if (!joint.plate || member.frame.end === undefined) return undefined;
  const [along, across] = [given('n_row', columns, ''), given('n_r', rows, '')];
  const [a1, a2, a3] = [
    fastened.measure('member-a1'),
    fastened.measure('member-a2'),
    measured(assembly, 'member-end'),
  ];
  const lengths = netLengths({
    length: a1 ? derive('l_block', 'mm')`${a3} + (${along} - 1) * ${a1}` : a3,
    width: a2 ? derive('h_block', 'mm')`(${across} - 1) * ${a2}` : given('h_block', 0, 'mm'),
    along,
    across,
    hole: given('d_0', timberHoleOf(joint.fastener), 'mm'),
  });
  const { planes } = lateral.along(member);
  const pieces = planes.map((each, index) => {
    const { t } = each.bedding;
    const isBetweenPlates =
      index > 0 || (joint.arrangement === 'plates-outer' && sidesOf(fastened) === 1);
    const count = isBetweenPlates ? each.count / 2 : each.count;
    const area = shearArea(lengths, t, depthOf(each, lateral), `A_v,${index + 1}`);
    const all = (symbol: string, one: Quantity): Quantity =>
      count > 1 ? derive(symbol, one.unit)`${count} * ${one}` : one;
    return { t: all(`t_${index + 1},all`, t), area: all(`A_v,${index + 1},all`, area) };
  });
  const thickness = sum(
    't_block',
    'mm',
    pieces.map(({ t }) => t),
  );
  const At = derive('A_net,t', 'mm²', ec5('(A.2)'))`${lengths.Lt} * ${thickness}`;
  const Av = sum(
    'A_net,v',
    'mm²',
    pieces.map(({ area }) => area),
    ec5('(A.3)'),
  );
  return {
    FbsRk: blockCapacity(member.timber, At, Av, factors),
    bodies: bodiesOf(fastened, planes[0]?.bedding.t.value ?? 0),
  };
}
