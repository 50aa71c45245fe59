import { assuming, derive, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { LoadPath } from '@/calc/engine/load-path';
import type { Forces, Situation } from '@/calc/engine/verifier';
import type { PostBase } from '@/model/connections/post-base/schema';
import { message } from '@/model/message';

type Load = Forces<'N' | 'H'>;

export function footMoment({ assembly }: Situation<PostBase>, load: Load): Quantity {
  const moment = derive('M_d', 'kNmm')`${load.size('H')} * ${measured(assembly, 'height')}`;
  return load.sign('H') === 0 ? moment : assuming(moment, message('postBase.assumption.moment'));
}

/** From the column down. The approval ends above the foot plate. */
export function postBasePath(situation: Situation<PostBase>, load: Load): LoadPath {
  const [pressing, uplift] = [load.positive('N', 'N_c,d'), load.negative('N', 'N_t,d')];
  const [H, M] = [load.size('H'), footMoment(situation, load)];
  const column = { parts: ['column'], inputs: ['model', 'member'] };
  const foot = { parts: ['stand'], inputs: ['model'] };
  return [
    { ...column, id: 'contact', forces: [pressing], checks: ['compression'] },
    { ...column, id: 'net-section', forces: [uplift], checks: ['net-section'] },
    { ...column, id: 'splitting', forces: [H], checks: ['splitting'] },
    {
      ...column,
      id: 'connector',
      parts: ['head'],
      forces: [uplift, H],
      checks: ['uplift', 'head-shear'],
    },
    {
      id: 'stand',
      parts: ['rod', 'stand'],
      inputs: ['model', 'height', 'held', 'maker'],
      forces: [pressing, uplift, H],
      checks: ['compression', 'rod-combined', 'rod-bending'],
    },
    {
      ...foot,
      id: 'foot-plate',
      forces: [pressing, uplift, H, M],
      text: message('postBase.open.footPlate'),
    },
    { ...foot, id: 'anchors', forces: [uplift, H, M], text: message('postBase.open.anchors') },
  ];
}
