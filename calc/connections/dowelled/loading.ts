import { alternating } from '@/calc/codes/ec5/alternating';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Forces } from '@/calc/engine/verifier';
import type { Frame } from '@/geometry/connections/dowelled/plan';
import type { DowelledForce } from '@/model/connections/dowelled/schema';
import type { Unit } from '@/model/units';
import type { Fastened } from './fastened';
import { nameOf, type Figure, type Trait } from './reading';
import { byForce, sidesOfJoint, type Side } from './sharing';

type Signed = Record<DowelledForce, Quantity>;

/** What one load case does to one piece, at one group. Its forces have their signs. */
export interface Loading extends Signed {
  frame: Frame;
  is: (trait: Trait) => boolean;
  figure: (name: Figure, symbol: string, unit: Unit) => Quantity;
}

/** The loading of each piece at one group. */
export type Group = (frame: Frame) => Loading;

const signedForces = (load: Forces<DowelledForce>, isAlternating: boolean): Signed =>
  byForce((force) => {
    const { symbol, unit } = load.size(force);
    const own = load.figure(force, symbol, unit);
    if (!isAlternating) return own;
    return alternating(
      `${force}_alt,d`,
      own,
      load.figure(`opposing ${force}`, `${force}_opp,d`, unit),
    );
  });

function onMember({ assembly }: Fastened, { N, V, M }: Signed, side: Side): Signed {
  if (side === 'near') return { N, V, M };
  return {
    N,
    V: derive('V_far,d', 'kN')`-1 * ${V}`,
    M: derive('M_far,d', 'kNm')`${M} + ${V} * ${measured(assembly, 'plate-far')} / 1000`,
  };
}

function onOther({ id, angle = 0 }: Frame, { N, V, M }: Signed): Signed {
  const index = id === 'plate' ? 's' : '1';
  const [along, across] = [derive(`N_${index},d`, 'kN'), derive(`V_${index},d`, 'kN')];
  const moment = derive(`M_${index},d`, 'kNm')`-1 * ${M}`;
  // At a right angle each force goes one way alone, so no check seems to carry the other.
  switch (angle) {
    case 0:
      return { N, V, M: moment };
    case 90:
      return { N: along`${V}`, V: across`-1 * ${N}`, M: moment };
    case -90:
      return { N: along`-1 * ${V}`, V: across`${N}`, M: moment };
    case 180:
      return { N: along`-1 * ${N}`, V: across`-1 * ${V}`, M: moment };
  }
  const theta = given('θ', angle, '°');
  return {
    N: along`${N} * cos(${theta}) + ${V} * sin(${theta})`,
    V: across`${V} * cos(${theta}) - ${N} * sin(${theta})`,
    M: moment,
  };
}

/** The far group fares as the near one does, unless V acts. */
export function groupsOf(
  fastened: Fastened,
  load: Forces<DowelledForce>,
  isAlternating = false,
): Group[] {
  const { member, other } = fastened.plan;
  const sides = sidesOfJoint(fastened).filter((side) => side === 'near' || load.acts('V'));
  return sides.map((side) => {
    const actions = onMember(fastened, signedForces(load, isAlternating), side);
    const loadingOf = (frame: Frame, signed: Signed): Loading => {
      const name = nameOf(isAlternating ? `${side} alternating` : side)(frame.id);
      return {
        ...signed,
        frame,
        is: (trait) => load.has(name(trait)),
        figure: (figure, symbol, unit) => load.figure(name(figure), symbol, unit),
      };
    };
    const [first, second] = [loadingOf(member, actions), loadingOf(other, onOther(other, actions))];
    return (frame) => (frame === member ? first : second);
  });
}

export const isLoaded = ({ is }: Loading): boolean =>
  is('pulled') || is('pressed') || is('sheared') || is('turned');

export const isCrossed = ({ is }: Loading): boolean => is('upper') || is('lower');

/** Whether a moment acts, and the fasteners have a lever against it. */
export const isTurning = ({ Ip }: Fastened, { is }: Loading): boolean =>
  is('turned') && Ip.value > 0;

const placeOf = (symbol: string, value: number): Quantity => given(symbol, value, 'mm');

/** The greatest share of any fastener along its piece, and across it. */
export function greatestShares(
  fastened: Fastened,
  loading: Loading,
): Record<'along' | 'across', Quantity> {
  const { n, Ip } = fastened;
  const { N, V, M, frame } = loading;
  const share = (symbol: string, force: Quantity, lever: Quantity): Quantity =>
    isTurning(fastened, loading)
      ? derive(symbol, 'kN')`abs(${force}) / ${n} + 1000 * abs(${M}) * ${lever} / ${Ip}`
      : derive(symbol, 'kN')`abs(${force}) / ${n}`;
  return {
    along: share('F_x,max,d', N, placeOf('z_max', frame.reach[1])),
    across: share('F_z,max,d', V, placeOf('x_max', frame.reach[0])),
  };
}

/** What tears a block out of the piece's end. Under a moment every row is taken to pull as the outermost does. */
export function tearingForce(fastened: Fastened, loading: Loading, symbol: string): Quantity {
  const { n, Ip } = fastened;
  const { N, M, frame } = loading;
  const define = derive(symbol, 'kN');
  return isTurning(fastened, loading)
    ? define`max(0, ${N} + ${n} * 1000 * abs(${M}) * ${placeOf('z_max', frame.reach[1])} / ${Ip})`
    : define`max(0, ${N})`;
}

/**
 * The greatest in any section through the group. It is bounded instead where N bends such a section
 * too, and where the piece runs on, so that its own forces are not known.
 */
export function sectionMoment({ V, M, frame, figure }: Loading): Quantity {
  const define = derive('M_net,d', 'kNm');
  return frame.isSquare && frame.end !== undefined
    ? define`abs(${figure('moment-share', 'k_M', '')} * ${M} - ${V} * ${figure('shear-lever', 'x_V', 'mm')} / 1000)`
    : define`abs(${M}) + abs(${V}) * ${placeOf('x_max', frame.reach[0])} / 1000`;
}

export const isBent = ({ is, frame }: Loading): boolean =>
  is('turned') || (is('sheared') && frame.reach[0] > 0);
