import { capacity, subject, type Findings } from '@/calc/engine/findings';
import { assuming, derive, type Quantity } from '@/calc/engine/formula/quantity';
import type { LoadCase } from '@/calc/engine/verifier';
import { ec5German, type Source } from '@/catalog/source';
import { message } from '@/model/message';
import type { Beam } from './beam';

export const reinforcementRule = (paragraph: string): Source =>
  ec5German(`NCI NA.6.8.3 (${paragraph})`);

/** The force across the grain that reinforcement must carry at the notch corner. */
export const crackForce = ({ alpha }: Beam, load: LoadCase<'V'>): Quantity =>
  derive('F_t,90,d', 'kN', reinforcementRule('NA.1'))`1.3 * ${load.size('V')}
    * (3 * (1 - ${alpha}) ^ 2 - 2 * (1 - ${alpha}) ^ 3)`;

/** Up to this x/h, the 1.3 in the crack force allows for the lever of the support force. */
const SHORT_NOSE = 0.4;

/** For a longer nose: the reinforcement, which resists `resistance`, under a force that grows with x. */
export function longNose(
  beam: Beam,
  load: LoadCase<'V'>,
  resistance: Quantity,
  parts: string[],
): Findings {
  const { alpha, x, h } = beam;
  if (x.value <= SHORT_NOSE * h.value) return [];
  const source = ec5German('NCI NA.6.8.3', 'assumed');
  const factor = assuming(
    derive('k_nose', '', source)`(0.9 + 0.5 * (2 * ${alpha} - 1) ^ 2) * (1 + 2 * ${x} / ${h})`,
    message('notch.assumption.longNose'),
  );
  const force = derive('F_t,90,nose,d', 'kN', source)`${factor} * ${load.size('V')}
    * (3 * (1 - ${alpha}) ^ 2 - 2 * (1 - ${alpha}) ^ 3)`;
  return capacity(subject('long-nose', source, parts), force, resistance);
}
