import { ec5 } from '@/catalog/source';
import type { Assembly } from '@/geometry/assembly';
import { message } from '@/model/message';
import type { NamedSide } from '@/model/radial/products';
import { timberOf } from '@/model/timber';
import { splitting } from '../ec5/dowels';
import { capacity, subject, type Findings } from '../engine/findings';
import type { LoadCase } from '../engine/verifier';
import { assuming, derive, given } from '../formula/quantity';
import { measured } from '../inputs';

/** Tension loads the near edge and compression the far one. F_2/3 may load either. */
export function splittingChecks(
  assembly: Assembly,
  { prefix, member }: NamedSide,
  load: LoadCase<'F1' | 'F23'>,
): Findings {
  // Its cross layers hold CLT together.
  if (timberOf(member.grade).kind === 'clt') return undefined;
  const b = measured(assembly, `${prefix}b`);
  const h = measured(assembly, `${prefix}h`);
  const beta = measured(assembly, `${prefix}grain-angle`);
  const about = subject(prefix ? 'radial-second-splitting' : 'splitting', ec5('8.1.4'), [
    `${prefix}member`,
  ]);

  return (['near', 'far'] as const).map((edge) => {
    const hasF1 = load.sign('F1') === (edge === 'near' ? 1 : -1);
    const isLoaded = (hasF1 && beta.value > 0) || (load.sign('F23') !== 0 && beta.value < 90);
    const he = measured(assembly, `${prefix}he-${edge}`);
    // Nothing is left to split off where the fan reaches the other edge.
    if (!isLoaded || he.value >= h.value) return undefined;
    const F1 = hasF1 ? load.size('F1') : given('F_1,d', 0, 'kN');
    const action = derive(
      'F_90,Ed',
      'kN',
    )`${F1} * sin(${beta}) + ${load.size('F23')} * cos(${beta})`;
    const F90 = assuming(splitting({ b, h, he }), message('radial.assumption.splitting'));
    return capacity(about, action, load.design.timber(F90));
  });
}
