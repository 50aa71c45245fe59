import { stressArea } from '@/calc/codes/ec3/bolts';
import { washerBearing } from '@/calc/codes/ec5/dowels';
import type { Rope } from '@/calc/codes/ec5/johansen';
import { densityOf } from '@/calc/codes/ec5/timber';
import { derive, given, greatest, least, type Quantity } from '@/calc/engine/formula/quantity';
import { measured, withStanding } from '@/calc/engine/inputs';
import { ec3Joints, ec5 } from '@/catalog/source';
import type { Bolt, Driven } from '@/model/connections/dowelled/schema';
import { drivenSizesOf, plateSizesOf, washerOf } from '@/model/connections/dowelled/sizes';
import { present } from '@/model/lists';
import { holdsTips, type Fastened, type Wood } from './fastened';
import { declared, shapeOf, strengthOfSteel } from './fastener';

/* What a fastener holds along its axis. That counts only towards its rope effect. */

type Nail = Extract<Driven, { kind: 'nail' }>;
type Screw = Extract<Driven, { kind: 'screw' }>;

/** 8.2.2(2). */
const SHARES = { bolt: 0.25, smooth: 0.15, ringed: 0.5, screw: 1 };

const FAX = { symbol: 'f_ax,k', unit: 'N/mm²' } as const;
const FHEAD = { symbol: 'f_head,k', unit: 'N/mm²' } as const;

/** The density for which a screw's figures are declared, and the greatest that is counted. */
const RHO_A = withStanding(given('ρ_a', 350, 'kg/m³', ec5('8.7.2(5)', 'assumed')));
const DENSEST = 440;

function boltHold(fastened: Fastened, bolt: Bolt): Quantity {
  const { joint, assembly, member, second, woods, d } = fastened;
  const { arrangement, plate } = joint;
  const size = washerOf(bolt);
  const washer = {
    d,
    width: given('d_w', size.diameter, 'mm'),
    hole: given('d_w,0', size.hole, 'mm'),
  };
  const underWashers = arrangement === 'timber-double' && second ? [second] : woods;
  const outerPlate = arrangement !== 'plates-slotted' &&
    plate && {
      d,
      width: derive('d_w,s', 'mm', ec5('8.5.2(3)'))`12 * ${measured(assembly, 'plate-t')}`,
      hole: given('d_0', Math.max(plateSizesOf(joint, plate).hole, bolt.d + 1), 'mm'),
    };
  const tension = derive('F_t,Rk', 'kN', ec3Joints('Tab. 3.4'))`0.9 * ${strengthOfSteel(fastened)}
    * ${stressArea(bolt.d)} / 1000`;
  const holds = [
    tension,
    outerPlate && { ...washerBearing(member.timber, outerPlate), symbol: 'F_c,90,s,Rk' },
    ...(arrangement === 'plates-outer' ? [] : underWashers).map(({ timber, index }) => ({
      ...washerBearing(timber, washer),
      symbol: `F_c,90${index},Rk`,
    })),
  ];
  return least('F_ax,Rk', 'kN', holds, ec5('8.5.2'));
}

const tipWoodOf = (fastened: Fastened): Wood =>
  fastened.woods.find((wood) => holdsTips(fastened, wood)) ?? fastened.member;

const threadInside = (fastened: Fastened, fastener: Driven): Quantity =>
  derive('l_ef', 'mm')`min(${measured(fastened.assembly, 'penetration')},
    ${shapeOf(fastened, fastener, 'thread')})`;

/** A ringed nail without declared figures takes those of a smooth one. */
function nailHold(fastened: Fastened, nail: Nail): Quantity {
  const { assembly, second, d } = fastened;
  const source = ec5('8.3.2');
  const isSmooth = nail.shank === 'smooth';
  const rhoOf = ({ timber, index }: Wood): Quantity => densityOf(timber, `ρ_k${index}`);
  const usual = (wood: Wood): Quantity =>
    derive(`f_ax${wood.index},k`, 'N/mm²', ec5('8.3.2 (8.25)'))`20 * ${rhoOf(wood)} ^ 2 / 10 ^ 6`;
  const own = (
    name: 'faxk' | 'fheadk',
    like: typeof FAX | typeof FHEAD,
    wood: Wood,
  ): Quantity | undefined => {
    const figure = isSmooth ? undefined : declared(fastened, name, like, undefined);
    // It is declared for 350 kg/m³.
    return (
      figure && derive(`${like.symbol},ρ`, 'N/mm²')`${figure} * min(1, ${rhoOf(wood)} / 350) ^ 2`
    );
  };

  const tip = tipWoodOf(fastened);
  const length = isSmooth ? measured(assembly, 'penetration') : threadInside(fastened, nail);
  const short = derive('k_pen', '', ec5('8.3.2(7)'));
  const kpen = isSmooth
    ? short`max(0, min(1, ${length} / (4 * ${d}) - 2))`
    : short`max(0, min(1, ${length} / (2 * ${d}) - 3))`;
  const fax = own('faxk', FAX, tip) ?? usual(tip);
  const point = derive('F_ax,p,Rk', 'kN', source)`${kpen} * ${fax} * ${d} * ${length} / 1000`;

  const underHead = (wood: Wood): Quantity => {
    const fhead =
      own('fheadk', FHEAD, wood) ??
      derive(FHEAD.symbol, 'N/mm²', ec5('8.3.2 (8.26)'))`70 * ${rhoOf(wood)} ^ 2 / 10 ^ 6`;
    const [define, dh] = [derive('F_ax,h,Rk', 'kN', source), shapeOf(fastened, nail, 'head')];
    return isSmooth
      ? define`(${usual(wood)} * ${d} * ${wood.b} + ${fhead} * ${dh} ^ 2) / 1000`
      : define`${fhead} * ${dh} ^ 2 / 1000`;
  };
  const dry = least(
    nail.wet ? 'F_ax,dry,Rk' : 'F_ax,Rk',
    'kN',
    [point, second && underHead(second)],
    source,
  );
  return nail.wet ? derive('F_ax,Rk', 'kN', ec5('8.3.2(8)'))`2 / 3 * ${dry}` : dry;
}

/** Where (8.38) holds: its diameters, and its ratios of core to thread. */
function hasUsualThread({ joint }: Fastened, screw: Screw): boolean {
  const ratio = drivenSizesOf(joint, screw).core / screw.d;
  return screw.d >= 6 && screw.d <= 12 && ratio > 0.6 - 1e-9 && ratio < 0.75 + 1e-9;
}

function threadHold(
  fastened: Fastened,
  screw: Screw,
  wood: Wood,
  lef: Quantity,
  symbol: string,
): Quantity | undefined {
  const { d } = fastened;
  if (lef.value < 6 * d.value) return undefined;
  const rho = densityOf(wood.timber, `ρ_k${wood.index}`);
  const fax = declared(fastened, 'faxk', FAX, undefined);
  if (fax) {
    return derive(symbol, 'kN', ec5('8.7.2 (8.40a)'))`${fax} * ${d} * ${lef}
      * (min(${rho}, ${DENSEST}) / ${RHO_A}) ^ 0.8 / 1000`;
  }
  if (!hasUsualThread(fastened, screw)) return undefined;
  return derive(symbol, 'kN', ec5('8.7.2 (8.38)'))`0.52 * sqrt(${d}) * ${lef} ^ 0.9 * ${rho} ^ 0.8
    * min(${d} / 8, 1) / 1000`;
}

function headHold(fastened: Fastened, screw: Screw, wood: Wood): Quantity | undefined {
  const length = given('l', drivenSizesOf(fastened.joint, screw).length, 'mm');
  const thread = shapeOf(fastened, screw, 'thread');
  const lef = derive('l_ef,h', 'mm')`${wood.b} + ${thread} - ${length}`;
  const fhead = declared(fastened, 'fheadk', FHEAD, undefined);
  const holds = present([
    threadHold(fastened, screw, wood, lef, 'F_ax,h,Rk'),
    fhead &&
      derive(
        'F_head,Rk',
        'kN',
        ec5('8.7.2 (8.40b)'),
      )`${fhead} * ${shapeOf(fastened, screw, 'head')} ^ 2
        * (min(${densityOf(wood.timber, `ρ_k${wood.index}`)}, ${DENSEST}) / ${RHO_A}) ^ 0.8 / 1000`,
  ]);
  return holds.length > 1 ? greatest('F_ax,1,Rk', 'kN', holds) : holds[0];
}

/** Its rules hold in softwood and glulam. */
function screwHold(fastened: Fastened, screw: Screw): Quantity | undefined {
  const { second, woods, n } = fastened;
  if (woods.some(({ timber }) => timber.kind === 'hardwood' || timber.kind === 'lvl'))
    return undefined;
  const point = threadHold(
    fastened,
    screw,
    tipWoodOf(fastened),
    threadInside(fastened, screw),
    'F_ax,p,Rk',
  );
  const head = second && headHold(fastened, screw, second);
  if (!point || (second && !head)) return undefined;
  const ofCore = derive(
    'f_tens,k',
    'kN',
    ec3Joints('Tab. 3.4', 'assumed'),
  )`0.9 * ${strengthOfSteel(fastened)} * pi / 4
    * ${shapeOf(fastened, screw, 'core')} ^ 2 / 1000`;
  const steel = declared(fastened, 'ftensk', ofCore, ofCore);
  const one = least('F_ax,one,Rk', 'kN', [point, head, steel], ec5('8.7.2'));
  return derive('F_ax,Rk', 'kN', ec5('8.7.2 (8.41)'))`${one} * ${n} ^ 0.9 / ${n}`;
}

/** Undefined where the fastener has none, or nothing is known of it. */
export function ropeOf(fastened: Fastened): Rope | undefined {
  const { fastener } = fastened.joint;
  if (!fastener.rope) return undefined;
  const of = (FaxRk: Quantity | undefined, share: number): Rope | undefined =>
    FaxRk && FaxRk.value > 0 ? { FaxRk, share } : undefined;
  switch (fastener.kind) {
    case 'dowel':
      return undefined;
    case 'bolt':
      return of(boltHold(fastened, fastener), SHARES.bolt);
    case 'screw':
      return of(screwHold(fastened, fastener), SHARES.screw);
    case 'nail':
      // The figures of 8.3.2 are those of a nail that has made its own hole.
      if (fastener.predrilled && fastener.shank === 'smooth') return undefined;
      return of(nailHold(fastened, fastener), SHARES[fastener.shank]);
  }
}
