import type { Dowelled } from '@/model/connections/dowelled/schema';
import { plateSizesOf } from '@/model/connections/dowelled/sizes';
import type { Frame } from './plan';

/** One thickness of timber or steel that the fasteners meet. */
export interface Layer {
  /** The id of its part. A slotted member has several layers. */
  part: string;
  frame: Frame['id'];
  /** Its front and back, in Y. */
  from: number;
  to: number;
}

export interface Stack {
  /** From the front to the back. */
  layers: Layer[];
  front: number;
  back: number;
}

/** A part and its thickness. One without a name is the play in a slot. */
type Leaf = readonly [part: string | undefined, thickness: number];

function leavesOf(joint: Dowelled): Leaf[] {
  const { arrangement, member, second, plate } = joint;
  const middle: Leaf = ['member', member.b];
  if (!plate) {
    const side = (part: string): Leaf => [part, second?.b ?? 0];
    const single = [side('second'), middle];
    return arrangement === 'timber-single' ? single : [...single, side('second-back')];
  }
  const steel = (number: number): Leaf => [`plate-${number}`, plate.t];
  if (arrangement === 'plate-side') return [steel(1), middle];
  if (arrangement === 'plates-outer') return [steel(1), middle, steel(2)];
  const { side, inner, slot } = plateSizesOf(joint, plate);
  const play: Leaf = [undefined, (slot - plate.t) / 2];
  const slots = Array.from({ length: plate.count }, (_, index): Leaf[] => [
    play,
    steel(index + 1),
    play,
    ['member', index < plate.count - 1 ? inner : side],
  ]);
  return [['member', side], ...slots.flat()];
}

function frameOf(part: string): Frame['id'] {
  if (part === 'member') return part;
  return part.startsWith('plate') ? 'plate' : 'second';
}

/** The member is centred on Y = 0. */
export function stackOf(joint: Dowelled): Stack {
  const leaves = leavesOf(joint);
  const [part, thickness] = leaves[0] ?? [];
  const front = -joint.member.b / 2 - (part === 'member' ? 0 : (thickness ?? 0));
  let back = front;
  const layers = leaves.flatMap(([part, thickness]): Layer[] => {
    const from = back;
    back += thickness;
    return part ? [{ part, frame: frameOf(part), from, to: back }] : [];
  });
  return { layers, front, back };
}
