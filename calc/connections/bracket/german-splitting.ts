import { COUNTED_DEPTH, GERMAN_SPLITTING } from '@/calc/codes/ec5/german-splitting';
import { groupLength, pulledDepth, type CrossFastening } from '@/calc/codes/ec5/hanging';
import type { CrossSection } from '@/calc/codes/ec5/splitting';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Fastener } from '@/geometry/assembly';
import { dot, X, Z, type Vec3 } from '@/geometry/vector';
import type { Nailing } from './nailing';

/* A bracket's nails as the German form of splitting counts them. */

/** Those of one bracket. */
export const frontNails = ({ assembly }: Nailing): Fastener[] =>
  assembly.fasteners.filter(({ id }) => /^nail-\d+$/.test(id));

const axesOf = ({ member }: Nailing): Record<'grain' | 'across', Vec3> =>
  member.orientation === 'column' ? { grain: Z, across: X } : { grain: X, across: Z };

/** `away` points from the loaded edge to the other. */
export function nailsInShear(
  nailing: Nailing,
  { b, h, he }: CrossSection,
  away: Vec3,
): CrossFastening {
  const { assembly, nail, brackets } = nailing;
  const depth = nail.kind === 'nail' ? COUNTED_DEPTH.nailThroughSteel : COUNTED_DEPTH.screw;
  const tef = derive('t_ef', 'mm', GERMAN_SPLITTING)`min(${b},
    ${brackets} * ${measured(assembly, 'penetration')}, ${brackets * depth} * ${given('d', nail.d, 'mm')})`;
  const nails = frontNails(nailing);
  const levels = [...new Set(nails.map(({ head }) => dot(head, away)))];
  return {
    tef,
    rows: levels.map((level) => h.value - he.value + Math.max(...levels) - level),
    ar: groupLength(h, nails, axesOf(nailing).grain),
  };
}

export function nailsInTension(nailing: Nailing, b: Quantity, h: Quantity): CrossFastening {
  const [nails, { grain, across }] = [frontNails(nailing), axesOf(nailing)];
  return { tef: pulledDepth(b, nails, across), ar: groupLength(h, nails, grain) };
}
