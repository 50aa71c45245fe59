import { COUNTED_DEPTH, GERMAN_SPLITTING } from '@/calc/codes/ec5/german-splitting';
import {
  germanFindings,
  groupLength,
  pulledDepth,
  type CrossFastening,
} from '@/calc/codes/ec5/hanging';
import { splitting, type CrossSection } from '@/calc/codes/ec5/splitting';
import type { Findings } from '@/calc/engine/findings';
import { assuming, derive, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Forces, LoadCase } from '@/calc/engine/verifier';
import { Y, Z } from '@/geometry/vector';
import { crossesSupport } from '@/model/connections/idefix/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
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

type Load = Pick<LoadCase<string>, 'isLasting' | 'kmod'>;

export function germanAtTips(
  { joint, assembly, factors }: Group,
  section: CrossSection,
  force: Quantity,
  load: Load,
): Findings {
  const timber = timberOf(joint.member.grade);
  const fastening = (): CrossFastening => {
    const screws = assembly.fasteners.filter(({ kind }) => kind === 'screw');
    return { tef: pulledDepth(section.b, screws, Z), ar: groupLength(section.h, screws, Y) };
  };
  return germanFindings({ ...section, part: 'member', timber, force, fastening }, load, factors);
}

/** They are loaded from one face. */
function boltsInSupport({ joint, assembly, d }: Group, { b, h, he }: CrossSection): CrossFastening {
  const rowStep = joint.rows > 1 ? measured(assembly, 'row-spacing').value : 0;
  const bolts = assembly.fasteners.filter(({ kind }) => kind !== 'screw');
  return {
    tef: derive('t_ef', 'mm', GERMAN_SPLITTING)`min(${b}, ${COUNTED_DEPTH.bolt} * ${d})`,
    rows: Array.from({ length: joint.rows }, (_, row) => h.value - he.value + row * rowStep),
    ar: groupLength(h, bolts, Y),
  };
}

export function germanInSupport(
  group: Group,
  section: CrossSection,
  force: Quantity,
  load: Load,
): Findings {
  const { joint, factors } = group;
  const timber = timberOf(joint.support.grade);
  const fastening = (): CrossFastening => boltsInSupport(group, section);
  return germanFindings({ ...section, part: 'support', timber, force, fastening }, load, factors);
}
