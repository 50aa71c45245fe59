import { derive, given, greatest, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Capacity, Lateral } from './capacity';
import { holdsTips, planesOf, sidesOf, type Fastened, type Wood } from './fastened';

/* How the force is shared over the thickness: in step with what each shear plane bears. */

/** Some like thicknesses of one timber. */
export interface Piece {
  count: number;
  t: Quantity;
  /** The share of the whole force that one of them takes. */
  share: Quantity;
  isOneSided: boolean;
}

/** The greatest share that some planes take, along the grain or across it. */
function shareOf(lateral: Lateral, symbol: string, outer: number, inner: number): Quantity {
  const under = ({ planes: [first, second], FvRk }: Capacity, angle: number): Quantity => {
    // The capacities stand in the fasteners' own check, so only their figures are repeated here.
    const figure = (name: string, { value }: Quantity): Quantity =>
      given(`F_v,${name},${angle}`, value, 'kN');
    const [one, other] = [figure('1', first?.FvRk ?? FvRk), figure('2', second?.FvRk ?? FvRk)];
    const define = derive(`${symbol},${angle}`, '');
    const all = figure('all', FvRk);
    if (outer === 0) return define`${inner} * ${other} / ${all}`;
    return inner === 0 ? define`${one} / ${all}` : define`(${one} + ${other}) / ${all}`;
  };
  return greatest(
    symbol,
    '',
    [0, 90].map((angle) => under(lateral.atAngle(angle), angle)),
  );
}

const evenShare = (symbol: string, count: number): Quantity => given(symbol, 1 / count, '');

export function piecesOf(fastened: Fastened, lateral: Lateral, wood: Wood): Piece[] {
  const { joint, assembly, member } = fastened;
  const planes = planesOf(fastened);
  if (joint.arrangement !== 'plates-slotted') {
    const count = wood === member ? 1 : planes;
    const isOneSided = planes === 1 || wood !== member;
    return [{ count, t: wood.b, share: evenShare('k_p', count), isOneSided }];
  }
  const outer = { count: 2, t: measured(assembly, 'side'), isOneSided: true };
  if (planes === 2) return [{ ...outer, share: evenShare('k_p', 2) }];
  const inner = { count: planes / 2 - 1, t: measured(assembly, 'inner'), isOneSided: false };
  return [
    { ...outer, share: shareOf(lateral, 'k_p', 1, 0) },
    { ...inner, share: shareOf(lateral, 'k_p', 0, 2) },
  ];
}

/** Of all the pieces, less their slots. */
export function wholeThickness([first, second]: Piece[]): Quantity {
  if (!first) throw new Error('A timber has a piece');
  const define = derive('b_net', 'mm');
  if (second) return define`${first.count} * ${first.t} + ${second.count} * ${second.t}`;
  return first.count > 1 ? define`${first.count} * ${first.t}` : first.t;
}

/** As much of that as the fasteners bear on. */
export function fastenedThickness(fastened: Fastened, wood: Wood, pieces: Piece[]): Quantity {
  if (!holdsTips(fastened, wood)) return wholeThickness(pieces);
  const penetration = measured(fastened.assembly, 'penetration');
  const count = wood === fastened.member ? sidesOf(fastened) : 2;
  return count > 1 ? derive('b_pen', 'mm')`${count} * ${penetration}` : penetration;
}

/** The greatest share of one plate, and of one shear plane. */
export function steelShares(
  fastened: Fastened,
  lateral: Lateral,
): Record<'plate' | 'plane', Quantity> {
  const [plates, planes] = [fastened.plates.length, planesOf(fastened)];
  if (planes <= 2) return { plate: evenShare('k_s', plates), plane: evenShare('k_sp', planes) };
  const plane = greatest('k_sp', '', [
    shareOf(lateral, 'k_sp,1', 1, 0),
    shareOf(lateral, 'k_sp,2', 0, 1),
  ]);
  if (plates === 2) return { plate: evenShare('k_s', plates), plane };
  const plate = greatest('k_s', '', [
    shareOf(lateral, 'k_s,1', 1, 1),
    shareOf(lateral, 'k_s,2', 0, 2),
  ]);
  return { plate, plane };
}
