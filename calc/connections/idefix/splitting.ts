import { splitting, type CrossSection } from '@/calc/codes/ec5/splitting';
import { assuming, derive, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Forces } from '@/calc/engine/verifier';
import { crossesSupport } from '@/model/connections/idefix/schema';
import { message } from '@/model/message';
import type { Group } from './group';

/** Mode c. */
export const memberSplitting = ({ assembly }: Group): Quantity =>
  splitting({
    b: measured(assembly, 'b'),
    h: measured(assembly, 'h'),
    he: measured(assembly, 'he'),
  });

/** Where F_v acts across the grain of a timber support. Its sign counts only if the user says so. */
export function supportSection(
  { joint, assembly }: Group,
  load?: Forces<'Fv'>,
): CrossSection | undefined {
  if (!crossesSupport(joint.arrangement)) return undefined;
  const isLifted = joint.signedShear && load?.sign('Fv') === -1;
  return {
    b: measured(assembly, 'support-thickness'),
    h: measured(assembly, 'support-width'),
    he: measured(assembly, isLifted ? 'support-he-lifted' : 'support-he'),
  };
}

export const supportSplitting = (section: CrossSection): Quantity =>
  splitting(section, 'F_90,H,Rk');

/** In side grain F_t pulls across the grain, and the timber can split at the screws' tips. */
export function sectionAtTips({ assembly, joint, size }: Group): CrossSection {
  const spacing = joint.rows > 1 ? measured(assembly, 'row-spacing') : 0;
  const width = derive('b_ef', 'mm')`min(${measured(assembly, 'h')},
    ${joint.rows} * 2 * ${size.edgeDistance}, ${joint.rows - 1} * ${spacing} + 2 * ${size.edgeDistance})`;
  return {
    b: assuming(width, message('idefix.assumption.splittingAtTips')),
    h: measured(assembly, 'b'),
    he: measured(assembly, 'tip-depth'),
  };
}
