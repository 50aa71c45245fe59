import type { LoadPath } from '@/calc/engine/load-path';
import type { Forces, Situation } from '@/calc/engine/verifier';
import type { DwdForce } from '@/catalog/connections/idefix-dwd/products';
import { isClt } from '@/model/connections/idefix-dwd/products';
import { SIDES, type IdefixDwd } from '@/model/connections/idefix-dwd/schema';
import { message } from '@/model/message';
import { sidesAskew } from './net-section';
import { sidesAtRisk } from './splitting';

const inputs = ['arrangement', 'diameter', 'screwLength', 'depth', 'member', 'second'];

export function dwdPath(situation: Situation<IdefixDwd>, load: Forces<DwdForce>): LoadPath {
  const [Ft, Fv] = [load.positive('Ft'), load.size('Fv')];
  const askew = sidesAskew(situation);
  const panels = SIDES.filter((side) => isClt(situation.joint, side));
  const atRisk = situation.joint.arrangement === 'centric' ? sidesAtRisk(situation) : [];
  return [
    {
      id: 'connector',
      parts: ['connector'],
      inputs,
      forces: [Fv, Ft, load.size('Fax')],
      checks: ['dwd-shear', 'dwd-tension', 'dwd-axial'],
    },
    atRisk.length > 0 && {
      id: 'splitting',
      parts: atRisk,
      inputs,
      forces: [Ft],
      checks: ['splitting'],
    },
    panels.length > 0 && {
      id: 'panel-section',
      parts: panels,
      inputs,
      forces: [Ft],
      text: message('open.cltSection'),
    },
    askew.length > 0 && [
      { id: 'net-section', parts: askew, inputs, forces: [Ft], checks: ['net-section'] },
      // F_v pulls across their grain. Annex E does not check that.
      {
        id: 'splitting-in-shear',
        parts: askew,
        inputs,
        forces: [Fv],
        text: message('dwd.open.acrossGrain'),
      },
    ],
    {
      id: 'contact',
      parts: [...SIDES],
      inputs,
      forces: [load.negative('Ft', 'F_c,d')],
      text: message('open.contact'),
    },
  ];
}
