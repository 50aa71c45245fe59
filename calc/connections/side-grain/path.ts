import type { LoadPath } from '@/calc/engine/load-path';
import type { Forces } from '@/calc/engine/verifier';
import type { SideGrainForce } from '@/model/connections/side-grain/schema';
import { message } from '@/model/message';
import type { Beam } from './beam';
const INPUTS = ['member', 'pattern', 'screwLength', 'endDistance', 'shearAngle'];

/** From the beam through the screws into the fitting. */
export function fittingPath({ joint, screws }: Beam, load: Forces<SideGrainForce>): LoadPath {
  const [Ft, Fv] = [load.positive('Ft'), load.size('Fv')];
  return [
    {
      id: 'splitting',
      parts: ['member'],
      inputs: INPUTS,
      forces: [Ft, joint.shearAngle > 0 && Fv],
      checks: ['splitting', 'splitting-in-shear'],
    },
    {
      id: 'connector',
      parts: ['connector', ...screws],
      inputs: INPUTS,
      forces: [Ft, Fv],
      checks: ['tension', 'lateral'],
    },
    {
      id: 'contact',
      parts: ['connector', 'member'],
      inputs: [...INPUTS, 'boltDiameter', 'boltClass'],
      forces: [load.negative('Ft', 'F_c,d')],
      text: message('sideGrain.open.contact'),
    },
  ];
}
