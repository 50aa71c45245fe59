import { depthFactor } from '@/calc/codes/ec5/beams';
import { NET_SECTION, netTension, THICKEST_WITHOUT_HOLE } from '@/calc/codes/ec5/net-section';
import { strengthOf } from '@/calc/codes/ec5/timber';
import { capacity, interaction, subject, type Findings } from '@/calc/engine/findings';
import { derive, given, product, type Quantity } from '@/calc/engine/formula/quantity';
import { timberDesignValue } from '@/calc/engine/level';
import { ec5 } from '@/catalog/source';
import type { Frame } from '@/geometry/connections/dowelled/plan';
import { isDriven, timberHoleOf } from '@/model/connections/dowelled/sizes';
import type { Fastened, Wood } from './fastened';
import { isBent, sectionMoment, type Loading } from './loading';
import type { Piece } from './pieces';

/** The holes of the weakest section: their number, and the sum of their squared distances from the axis. */
export type Holes = Record<'count' | 'spread', number>;

/** Those within `reach` of a section belong to it (5.2(4)). */
export function holesNear({ points }: Frame, reach: number): Holes {
  const worst = { count: 0, spread: 0 };
  for (const section of new Set(points.map(([u]) => u))) {
    const offsets = new Set<number>();
    for (const point of points) if (Math.abs(point[0] - section) <= reach) offsets.add(point[1]);
    const spread = [...offsets].reduce((sum, v) => sum + v * v, 0);
    worst.count = Math.max(worst.count, offsets.size);
    worst.spread = Math.max(worst.spread, spread);
  }
  return worst;
}

export type Section = Record<'A' | 'W', Quantity>;

export function netSectionOf(
  t: Quantity,
  h: Quantity,
  hole: Quantity,
  { count, spread }: Holes,
): Section {
  const [A, W] = [derive('A_net', 'mm²'), derive('W_net', 'mm³')];
  if (count === 0) return { A: A`${t} * ${h}`, W: W`${t} * ${h} ^ 2 / 6` };
  const [n, squares] = [given('n_0', count, ''), given('Σz²', spread, 'mm²')];
  return {
    A: A`${t} * max(0, ${h} - ${n} * ${hole})`,
    W: W`${t} * max(0, ${h} ^ 3 - ${n} * ${hole} ^ 3 - 12 * ${hole} * ${squares}) / (6 * ${h})`,
  };
}

export function timberSections(
  fastened: Fastened,
  wood: Wood,
  pieces: Piece[],
  leastSpacing: number,
): (Piece & Section)[] {
  const { fastener } = fastened.joint;
  const isUndrilled =
    isDriven(fastener) && !fastener.predrilled && fastener.d <= THICKEST_WITHOUT_HOLE;
  const holes = isUndrilled ? { count: 0, spread: 0 } : holesNear(wood.frame, leastSpacing / 2);
  const hole = given('d_0', timberHoleOf(fastener), 'mm');
  return pieces.map((piece) => ({ ...piece, ...netSectionOf(piece.t, wood.h, hole, holes) }));
}

export function netSectionCheck(
  { joint: { fastener }, factors }: Fastened,
  { timber, h, parts, frame }: Wood,
  { A, W, share, isOneSided }: Piece & Section,
  loading: Loading,
  kmod: Quantity,
): Findings {
  const strength = (name: 'fc0k' | 'fmk'): Quantity =>
    timberDesignValue(strengthOf(timber, name), kmod, factors.gammaM(timber.kind));
  const isUnheld = fastener.kind === 'dowel' || (fastener.kind === 'nail' && fastener.predrilled);
  // In a piece that runs on, what presses one side of the group may as well pull the other.
  const isPressed = loading.is('pressed') && frame.end !== undefined;
  const NRd = isPressed
    ? derive('F_c,net,Rd', 'kN', ec5('6.1.4'))`${strength('fc0k')} * ${A} / 1000`
    : netTension({ timber, area: A, isOneSided, isUnheld, kmod, factors });
  const NEd = derive('N_p,d', 'kN')`${share} * abs(${loading.N})`;
  const isAxial = loading.is('pulled') || loading.is('pressed');
  if (!isBent(loading))
    return isAxial && capacity(subject('timber-section', NET_SECTION, parts), NEd, NRd);

  const kh = depthFactor(timber, h, false, frame.id);
  const fmd = kh ? product('f_m,h,d', 'N/mm²', [kh, strength('fmk')]) : strength('fmk');
  const MRd = derive('M_net,Rd', 'kNm', ec5('6.1.6'))`${fmd} * ${W} / 10 ^ 6`;
  const MEd = derive('M_p,d', 'kNm')`${share} * ${sectionMoment(loading)}`;
  const source = ec5(isPressed ? '5.2, 6.2.4 (6.19)' : '5.2, 6.2.3 (6.17)');
  const about = subject('timber-section', source, parts);
  return isAxial
    ? interaction(about, derive('η', '', source)`${NEd} / ${NRd} + ${MEd} / ${MRd}`)
    : capacity(about, MEd, MRd);
}
