import { effectiveBolts, effectiveNails, slipModulus } from '@/calc/codes/ec5/groups';
import { meanDensityOf } from '@/calc/codes/ec5/timber';
import { capacity, notCovered, subject, values, type Findings } from '@/calc/engine/findings';
import { derive, given, greatest, type Quantity } from '@/calc/engine/formula/quantity';
import type { Level } from '@/calc/engine/level';
import { ec5 } from '@/catalog/source';
import { message } from '@/model/message';
import { angleOf, type Lateral } from './capacity';
import { failureOf } from './failure';
import { planesOf, type Fastened, type Wood } from './fastened';
import { countsAsNail } from './fastener';
import { isLoaded, isTurning, type Group, type Loading } from './loading';
import { cornersOf } from './sharing';

const LATERAL = ec5('8.2');
const ROWS = ec5('8.1.2(4), (5)');

/** By its index, the force on each fastener that may be the worst off. */
export function cornerForces(fastened: Fastened, loading: Loading): Map<number, Quantity> {
  const { n, Ip, plan } = fastened;
  const { N, V, M } = loading;
  const define = derive('F_v,Ed', 'kN');
  if (!isTurning(fastened, loading))
    return new Map([[0, define`sqrt(${N} ^ 2 + ${V} ^ 2) / ${n}`]]);
  return new Map(
    cornersOf(fastened).map((corner) => {
      const [x = 0, z = 0] = plan.points[corner] ?? [];
      const Fx = derive(
        'F_x,d',
        'kN',
      )`${N} / ${n} - 1000 * ${M} * ${given('z_i', z + 0, 'mm')} / ${Ip}`;
      const Fz = derive(
        'F_z,d',
        'kN',
      )`${V} / ${n} + 1000 * ${M} * ${given('x_i', x + 0, 'mm')} / ${Ip}`;
      return [corner, define`sqrt(${Fx} ^ 2 + ${Fz} ^ 2)`];
    }),
  );
}

export function effectiveNumber(fastened: Fastened, { frame }: Wood): Quantity {
  const { joint, d } = fastened;
  const a1 = fastened.measure(`${frame.id}-a1`);
  if (!a1) return given('n_ef', 1, '');
  const row = { n: given('n_row', frame.lines[0]?.length ?? 1, ''), a1, d };
  return countsAsNail(joint.fastener)
    ? effectiveNails(row, joint.fastener.predrilled)
    : effectiveBolts(row);
}

function rowCheck(fastened: Fastened, wood: Wood, loading: Loading, FvRd: Quantity): Findings {
  const { n, Ip, fasteners } = fastened;
  const { N, M, frame } = loading;
  const [outer = []] = frame.lines;
  const count = given('n_row', outer.length, '');
  const offAxis = Math.abs(outer.reduce((sum, index) => sum + (frame.points[index]?.[1] ?? 0), 0));
  const z = given('z_row', offAxis / outer.length, 'mm');
  const define = derive('F_row,Ed', 'kN');
  const force = isTurning(fastened, loading)
    ? define`${count} * (abs(${N}) / ${n} + 1000 * abs(${M}) * ${z} / ${Ip})`
    : define`${count} * abs(${N}) / ${n}`;
  const resistance = derive('F_row,Rd', 'kN', ROWS)`${effectiveNumber(fastened, wood)} * ${FvRd}`;
  return capacity(subject('row', ROWS, [...wood.parts, ...fasteners]), force, resistance);
}

export function fastenerChecks(
  fastened: Fastened,
  lateral: Lateral,
  group: Group,
  design: Level,
): Findings {
  const { member, woods, fasteners, Ip } = fastened;
  const loading = group(member.frame);
  const about = subject('fastener', LATERAL, fasteners);
  const forces = cornerForces(fastened, loading);
  return [
    [...forces].map(([corner, force]) => {
      const borne = lateral.atFigures((wood) =>
        group(wood.frame).figure(`corner-${corner}`, angleOf(wood, 0).symbol, '°'),
      );
      return capacity(
        { ...about, failureAt: (valueOf) => failureOf(fastened, borne, valueOf) },
        force,
        design.timber(borne.FvRk),
      );
    }),
    loading.is('turned') &&
      Ip.value === 0 &&
      capacity(
        subject('moment', LATERAL, fasteners),
        derive('M_Ed', 'kNm')`abs(${loading.M})`,
        given('M_Rd', 0, 'kNm'),
      ),
    isLoaded(loading) &&
      loading.is('mixed') &&
      notCovered(
        subject('failure-modes', ec5('8.1.3(2)'), fasteners),
        message('dowelled.scope.mixed'),
      ),
    woods.map(
      (wood) =>
        group(wood.frame).is('along') &&
        rowCheck(fastened, wood, group(wood.frame), design.timber(lateral.along(wood).FvRk)),
    ),
  ];
}

export const greatestForce = (fastened: Fastened, groups: Group[]): Quantity =>
  greatest(
    'F_max,d',
    'kN',
    groups.flatMap((group) => [...cornerForces(fastened, group(fastened.member.frame)).values()]),
  );

/** Of one group, for the engineer's model of the structure. */
export function stiffness(fastened: Fastened, { d }: Lateral): Findings {
  const { joint, member, second, n, Ip } = fastened;
  const [one, other] = [member, second].map(
    (wood) => wood && meanDensityOf(wood.timber, `ρ_mean${wood.index}`),
  );
  if (!one) return [];
  const rhom = other ? derive('ρ_m', 'kg/m³', ec5('7.1 (7.1)'))`sqrt(${one} * ${other})` : one;
  const { fastener } = joint;
  const plane = slipModulus(rhom, d, fastener.kind === 'nail' && !fastener.predrilled);
  const planes = given('n_sp', planesOf(fastened), '');
  const Kser = second
    ? derive('K_ser', 'kN/mm', ec5('7.1'))`${n} * ${planes} * ${plane}`
    : derive('K_ser', 'kN/mm', ec5('7.1(3)'))`2 * ${n} * ${planes} * ${plane}`;
  const Kphi = derive('K_φ,ser', 'kNm/rad')`${Kser} / ${n} * ${Ip} / 1000`;
  const ultimate = ec5('2.2.2 (2.1)');
  return values({
    Kser,
    Ku: derive('K_u', 'kN/mm', ultimate)`2 / 3 * ${Kser}`,
    Kphi,
    KphiU: derive('K_φ,u', 'kNm/rad', ultimate)`2 / 3 * ${Kphi}`,
  });
}
