import type { Quantity } from '@/calc/engine/formula/quantity';
import type { Link, LoadPath } from '@/calc/engine/load-path';
import type { Forces, Situation } from '@/calc/engine/verifier';
import { idsOf, idsStarting } from '@/geometry/assembly';
import { OPTIONAL_CHECKS, type Notch } from '@/model/connections/notch/schema';
import { message } from '@/model/message';

const CUT = ['member', 'shape', 'hef', 'x', 'slope', 'tenon'];

/** What a user can switch off still belongs to the joint. */
function optionalLinks({ tenon }: Notch, forces: Quantity[]): Link[] {
  return OPTIONAL_CHECKS.filter((id) => !(tenon && id === 'bearing')).map((id) => ({
    id,
    parts: id === 'bearing' ? ['member', 'support'] : ['member'],
    inputs: id === 'bearing' ? [...CUT, 'bearing'] : CUT,
    forces,
    checks: [id],
    text: message('notch.open.unchecked', { check: message(`check.${id}`) }),
  }));
}

function mortiseLinks({ tenon }: Notch, forces: Quantity[]): LoadPath {
  const mortise = { parts: ['support'], inputs: CUT, forces };
  return (
    tenon && [
      {
        ...mortise,
        id: 'mortise',
        checks: ['mortise-splitting'],
        text: message(tenon.mortised ? 'notch.open.hardwoodMortise' : 'notch.open.mortise'),
      },
      tenon.mortised && { ...mortise, id: 'contact', checks: ['mortise-bearing'] },
    ]
  );
}

export function notchPath({ joint, assembly }: Situation<Notch>, load: Forces<'V'>): LoadPath {
  const { reinforcement, serviceClass } = joint;
  const pressing = [load.positive('V')];
  const reinforcing = [...idsStarting(assembly, 'plate'), ...idsOf(assembly.fasteners)];
  const isGlued = reinforcement !== undefined && reinforcement.kind !== 'screws';
  return [
    {
      id: 'notch-corner',
      parts: ['member', ...reinforcing],
      inputs: [...CUT, 'reinforcement'],
      forces: [load.size('V')],
      checks: ['notch-shear', 'tenon', 'plate-glue', 'rod-glue', 'screw-axial'],
    },
    isGlued &&
      serviceClass === 3 && {
        id: 'glue-line',
        parts: reinforcing,
        inputs: [...CUT, 'reinforcement'],
        forces: pressing,
        text: message('notch.open.exposedGlue'),
      },
    optionalLinks(joint, pressing),
    mortiseLinks(joint, pressing),
  ];
}
