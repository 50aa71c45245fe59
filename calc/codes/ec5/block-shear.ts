import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import { ec5 } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import type { Dowel } from './dowels';
import type { Factors } from './factors';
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

/** F_bs,Rk of one piece, with the lesser of the shear areas of a block and of a plug. */
export function blockShear(timber: Timber, block: Block, { blockTension }: Factors): Quantity {
  const { length, along, width, across, hole, t, tef } = block;
  const Lt = derive('L_net,t', 'mm', ec5('(A.5)'))`max(0, ${width} - (${across} - 1) * ${hole})`;
  const Lv = derive(
    'L_net,v',
    'mm',
    ec5('(A.4)'),
  )`2 * max(0, ${length} - (${along} - 0.5) * ${hole})`;
  const At = derive('A_net,t', 'mm²', ec5('(A.2)'))`${Lt} * ${t}`;
  const Av = derive(
    'A_net,v',
    'mm²',
    ec5('(A.3)'),
  )`min(${Lv} * ${t}, ${Lv} / 2 * (${Lt} + 2 * ${tef}))`;
  const [ft0k, fvk] = [strengthOf(timber, 'ft0k'), strengthOf(timber, 'fvk')];
  return derive('F_bs,Rk', 'kN', ec5('(A.1)'))`max(${blockTension} * ${At} * ${ft0k},
    0.7 * ${Av} * ${fvk}) / 1000`;
}
