import {
  besideCentralPlate,
  besideThickPlate,
  besideThinPlate,
  betweenThickPlates,
  betweenThinAndThick,
  betweenThinPlates,
  governingMode,
  leastOfModes,
  plateClassOf,
  timberInDoubleShear,
  timberInSingleShear,
  type Bedding,
  type Mode,
  type Rope,
  type Shank,
  type SteelModes,
} from '@/calc/codes/ec5/johansen';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { ec5 } from '@/catalog/source';
import { plateSizesOf } from '@/model/connections/dowelled/sizes';
import { remembering } from '@/model/remembering';
import { holdsTips, planesOf, type Fastened, type Wood } from './fastened';
import { bearingDiameter, embedmentOf, yieldMomentOf } from './fastener';

/** Some like shear planes of one fastener. */
export interface Planes {
  count: number;
  /** The timber that bears beside them: the member's, where there are two. */
  bedding: Bedding;
  /** Their modes: one list, or those for a thin and for a thick plate. */
  families: Mode[][];
  /** Of one of them. */
  FvRk: Quantity;
}

/** One fastener, loaded in one direction. */
export interface Capacity {
  /** The outer ones, and then those between slotted plates. */
  planes: Planes[];
  /** Over all its planes. */
  FvRk: Quantity;
}

/** The angle between a force and the grain of each timber. */
export type Angles = (wood: Wood) => Quantity;

export interface Lateral extends Shank {
  at: (angles: Angles, symbol?: string) => Capacity;
  /** At angles that are read from the load rows. Load cases that read the same ones share it. */
  atFigures: (angles: Angles) => Capacity;
  /** Loaded along the grain of one timber. */
  along: (wood: Wood) => Capacity;
  /** Loaded at a known angle to the member, where that is the only timber. */
  atAngle: (degrees: number) => Capacity;
}

/** The length of fastener that bears in one piece. */
export function bearingLength(fastened: Fastened, wood: Wood): Quantity {
  const { joint, assembly } = fastened;
  if (holdsTips(fastened, wood)) return measured(assembly, 'penetration');
  return joint.arrangement === 'plates-slotted' ? measured(assembly, 'side') : wood.b;
}

const ofFamily = (count: number, bedding: Bedding, modes: Mode[], symbol: string): Planes => ({
  count,
  bedding,
  families: [modes],
  FvRk: leastOfModes(symbol, modes),
});

function againstPlates(
  { joint, assembly, d }: Fastened,
  [count, bedding]: [number, Bedding],
  [thin, thick]: [SteelModes, SteelModes],
  shank: Shank,
  symbol: string,
): Planes {
  const ts = measured(assembly, 'plate-t');
  const hole = joint.plate ? plateSizesOf(joint, joint.plate).hole : NaN;
  const kind = plateClassOf(ts.value, d.value, hole - d.value);
  if (kind !== 'between') {
    return ofFamily(count, bedding, (kind === 'thin' ? thin : thick)(bedding, shank), symbol);
  }
  const [ofThin, ofThick] = [thin(bedding, shank), thick(bedding, shank)];
  const FvRk = betweenThinAndThick(symbol, {
    thin: leastOfModes('F_v,thin,Rk', ofThin),
    thick: leastOfModes('F_v,thick,Rk', ofThick),
    ts,
    d,
  });
  return { count, bedding, families: [ofThin, ofThick], FvRk };
}

const BESIDE: [SteelModes, SteelModes] = [besideThinPlate, besideThickPlate];
const BETWEEN: [SteelModes, SteelModes] = [betweenThinPlates, betweenThickPlates];

function shearPlanes(
  fastened: Fastened,
  shank: Shank,
  beddingOf: (wood: Wood) => Bedding,
): Planes[] {
  const { joint, assembly, member, second } = fastened;
  const [count, own, symbol] = [planesOf(fastened), beddingOf(member), 'F_v,1,Rk'];
  if (second) {
    const modes = count === 1 ? timberInSingleShear : timberInDoubleShear;
    return [ofFamily(count, own, modes(beddingOf(second), own, shank), symbol)];
  }
  if (joint.arrangement !== 'plates-slotted') {
    const isBeside = count === 1 || holdsTips(fastened, member);
    return [againstPlates(fastened, [count, own], isBeside ? BESIDE : BETWEEN, shank, symbol)];
  }
  const outer = ofFamily(2, own, besideCentralPlate(own, shank), symbol);
  if (count === 2) return [outer];
  const inner = { ...own, t: measured(assembly, 'inner') };
  return [outer, againstPlates(fastened, [count - 2, inner], BETWEEN, shank, 'F_v,2,Rk')];
}

function overAll([outer, inner]: Planes[], symbol: string): Quantity {
  if (!outer) throw new Error('A fastener has a shear plane');
  const define = derive(symbol, 'kN', ec5('8.1.3'));
  if (inner) return define`${outer.count} * ${outer.FvRk} + ${inner.count} * ${inner.FvRk}`;
  return outer.count > 1 ? define`${outer.count} * ${outer.FvRk}` : { ...outer.FvRk, symbol };
}

export const angleOf = ({ index }: Wood, degrees: number): Quantity =>
  given(index ? `α_${index.slice(1)}` : 'α', degrees, '°');

export function lateralOf(fastened: Fastened, rope: Rope | undefined): Lateral {
  const d = bearingDiameter(fastened);
  const shank = { d, Myk: yieldMomentOf(fastened), rope };
  const embedment = remembering((wood: Wood) => embedmentOf(fastened, wood, d));
  const at = (angles: Angles, symbol = 'F_v,Rk'): Capacity => {
    const planes = shearPlanes(fastened, shank, (wood) => ({
      fh: embedment(wood)(angles(wood)),
      t: bearingLength(fastened, wood),
    }));
    return { planes, FvRk: overAll(planes, symbol) };
  };
  const turn = fastened.joint.second?.angle ?? 0;
  const acute = Math.min(turn, 180 - turn);
  return {
    ...shank,
    at,
    atFigures: remembering(at, (angles) =>
      fastened.woods.map((wood) => angles(wood).column).join(),
    ),
    along: remembering((led: Wood) =>
      at((wood) => angleOf(wood, wood === led ? 0 : acute), 'F_v,0,Rk'),
    ),
    atAngle: (degrees) => at((wood) => angleOf(wood, degrees)),
  };
}

/** Whether all planes are crushed, all bend the fastener, or they differ (8.1.3(2)). */
export function natureOf({ planes }: Capacity): 'crushed' | 'bent' | 'mixed' {
  const modes = planes.flatMap(({ families }) => families.map(governingMode));
  if (modes.every(({ isEmbedment }) => isEmbedment)) return 'crushed';
  return modes.some(({ isEmbedment }) => isEmbedment) ? 'mixed' : 'bent';
}
