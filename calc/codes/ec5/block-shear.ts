import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import { ec5 } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import type { Dowel } from './dowels';
import type { Factors } from './factors';
import type { Mode } from './johansen';
import { strengthOf } from './timber';

export const BLOCK_SHEAR = ec5({ annex: 'A' });

/** The timber that a group of fasteners can tear out towards a loaded end. */
export interface Block {
  /** From that end to the furthest fastener, and the number of fasteners in that length. */
  length: Quantity;
  along: Quantity;
  /** Between the outer rows, and the number of rows. */
  width: Quantity;
  across: Quantity;
  hole: Quantity;
  /** The thickness of the piece, or the penetration of a fastener that ends in it. */
  t: Quantity;
  /** How deep the fasteners bear. */
  tef: Quantity;
}

/** t_ef behind a thick plate: the lesser of the modes with one hinge and with two. */
export const depthBehindThickPlate = ({ fhk, t, d, Myk }: Dowel): Quantity =>
  derive('t_ef', 'mm', ec5('(A.7)'))`min(sqrt(2 * ${t} ^ 2 + 4 * ${Myk} / (${fhk} * ${d})) - ${t},
    2 * sqrt(${Myk} / (${fhk} * ${d})))`;

/** t_ef in a mode of failure. Undefined where the whole thickness shears. */
export function effectiveDepth(mode: Mode, { fhk, t, d, Myk }: Dowel): Quantity | undefined {
  const { letter, equation } = mode;
  const define = derive(`t_ef,${letter}`, 'mm', ec5(equation === '8.9' ? '(A.6)' : '(A.7)'));
  switch (letter) {
    case 'a':
      return define`0.4 * ${t}`;
    case 'b':
      return define`1.4 * sqrt(${Myk} / (${fhk} * ${d}))`;
    case 'd':
    case 'g':
      return define`${t} * (sqrt(2 + 4 * ${Myk} / (${fhk} * ${d} * ${t} ^ 2)) - 1)`;
    case 'e':
    case 'h':
      return define`2 * sqrt(${Myk} / (${fhk} * ${d}))`;
    default:
      return undefined;
  }
}

type Lengths = Record<'Lt' | 'Lv', Quantity>;

export const netLengths = ({
  length,
  along,
  width,
  across,
  hole,
}: Omit<Block, 't' | 'tef'>): Lengths => ({
  Lt: derive('L_net,t', 'mm', ec5('(A.5)'))`max(0, ${width} - (${across} - 1) * ${hole})`,
  Lv: derive('L_net,v', 'mm', ec5('(A.4)'))`2 * max(0, ${length} - (${along} - 0.5) * ${hole})`,
});

/** Of one piece: the lesser of a block's and of a plug's, where a plug can form. */
export function shearArea(
  { Lt, Lv }: Lengths,
  t: Quantity,
  tef: Quantity | undefined,
  symbol = 'A_net,v',
): Quantity {
  const define = derive(symbol, 'mm²', ec5('(A.3)'));
  return tef ? define`min(${Lv} * ${t}, ${Lv} / 2 * (${Lt} + 2 * ${tef}))` : define`${Lv} * ${t}`;
}

export function blockCapacity(
  timber: Timber,
  At: Quantity,
  Av: Quantity,
  { blockTension }: Factors,
): Quantity {
  const [ft0k, fvk] = [strengthOf(timber, 'ft0k'), strengthOf(timber, 'fvk')];
  return derive('F_bs,Rk', 'kN', ec5('(A.1)'))`max(${blockTension} * ${At} * ${ft0k},
    0.7 * ${Av} * ${fvk}) / 1000`;
}

/** F_bs,Rk of one piece. */
export function blockShear(timber: Timber, block: Block, factors: Factors): Quantity {
  const lengths = netLengths(block);
  const At = derive('A_net,t', 'mm²', ec5('(A.2)'))`${lengths.Lt} * ${block.t}`;
  return blockCapacity(timber, At, shearArea(lengths, block.t, block.tef), factors);
}
