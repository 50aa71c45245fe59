import type { CheckId } from '@/calc/engine/findings';
import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import type { Link, LinkId, LoadPath } from '@/calc/engine/load-path';
import type { Forces } from '@/calc/engine/verifier';
import type { DowelledForce, Plate } from '@/model/connections/dowelled/schema';
import { isSingleLap } from '@/model/connections/dowelled/sizes';
import { message } from '@/model/message';
import { canSplit, shearForce } from './across-grain';
import type { Fastened, Wood } from './fastened';
import { groupsOf, isBent, isCrossed, tearingForce, type Group, type Loading } from './loading';
import { bucklingLength, canBuckle } from './plate-sections';

const GROUP = ['arrangement', 'fastener', 'layout'];

function timberLinks(fastened: Fastened, wood: Wood, loading: Loading): LoadPath {
  const { joint } = fastened;
  const isMember = wood === fastened.member;
  const link = (id: LinkId, checks: CheckId[], forces: Link['forces']): Link => ({
    id,
    parts: wood.parts,
    inputs: [...GROUP, wood.frame.id],
    forces,
    checks,
  });
  const shear = isCrossed(loading) && shearForce(fastened, loading);
  const isAxial = loading.is('pulled') || loading.is('pressed');
  const hasBlock = joint.plate && wood.frame.end !== undefined && loading.is('towards-end');
  return [
    link(
      isMember ? 'net-section' : 'second-net-section',
      ['timber-section'],
      [isAxial && loading.N, isBent(loading) && loading.V, isBent(loading) && loading.M],
    ),
    link('group-shear', ['group-shear'], [shear]),
    canSplit(fastened, wood) &&
      link(isMember ? 'splitting' : 'second-splitting', ['splitting'], [shear]),
    hasBlock && link('timber-block', ['block-shear'], [tearingForce(fastened, loading, 'F_bs,Ed')]),
  ];
}

function plateLinks(
  fastened: Fastened,
  described: Plate,
  loading: Loading,
  forces: Quantity[],
): LoadPath {
  const { joint, plates } = fastened;
  const { far } = described;
  const plate = { parts: plates, inputs: [...GROUP, 'plate', 'member.h'], forces };
  return [
    { ...plate, id: 'steel-plate', checks: ['plate-tension', 'plate-bending'] },
    {
      ...plate,
      id: 'plate-far-end',
      // What was verified for tension says nothing of buckling.
      forces: [...forces, loading.is('pressed') && derive('N_c,d', 'kN')`abs(${loading.N})`],
      checks: far && [far.kind === 'welded' ? 'weld' : 'fastener'],
      text: far ? undefined : message('dowelled.open.farEnd'),
    },
    canBuckle(loading) &&
      bucklingLength(fastened, described) && {
        ...plate,
        id: 'plate-buckling',
        checks: ['plate-buckling'],
      },
    joint.fastener.kind === 'dowel' &&
      joint.arrangement !== 'plates-slotted' && {
        ...plate,
        id: 'plate-hold',
        text: message('dowelled.open.loosePlates'),
      },
  ];
}

/** The two pieces of a single lap do not lie in one line, so a force along either bends it sideways. */
function lapLink({ joint, woods, plates, plan }: Fastened, group: Group): LoadPath {
  const axial = [plan.member, plan.other]
    .map(group)
    .filter(({ is }) => is('pulled') || is('pressed'));
  return (
    isSingleLap(joint) &&
    !joint.held && {
      id: 'lap-offset',
      parts: [...woods.flatMap(({ parts }) => parts), ...plates],
      inputs: ['arrangement', 'member', 'second', 'plate'],
      forces: axial.map(({ N, is }) => derive(is('pulled') ? 'N_t,d' : 'N_c,d', 'kN')`abs(${N})`),
      text: message('dowelled.open.lap'),
    }
  );
}

export const wholeForces = (load: Forces<DowelledForce>): Quantity[] =>
  (['N', 'V', 'M'] as const).map((force) => load.size(force));

export const fastenerLink = ({ fasteners }: Fastened, load: Forces<DowelledForce>): Link => ({
  id: 'fasteners',
  parts: fasteners,
  inputs: [...GROUP, 'member', 'second', 'plate'],
  forces: wholeForces(load),
  checks: ['fastener', 'moment'],
});

export function dowelledPath(fastened: Fastened, load: Forces<DowelledForce>): LoadPath {
  const { joint, woods, plan } = fastened;
  return [
    fastenerLink(fastened, load),
    groupsOf(fastened, load).map((group) => [
      lapLink(fastened, group),
      woods.map((wood) => timberLinks(fastened, wood, group(wood.frame))),
      joint.plate && plateLinks(fastened, joint.plate, group(plan.other), wholeForces(load)),
    ]),
  ];
}
