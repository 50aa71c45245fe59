import { steelStrengths, type PlateSteel, type Room } from '@/calc/codes/ec3/plates';
import { given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Plate } from '@/model/connections/dowelled/schema';
import { plateSizesOf } from '@/model/connections/dowelled/sizes';
import type { Lateral } from './capacity';
import type { Fastened } from './fastened';
import { holesNear, netSectionOf, type Section } from './net-section';
import { steelShares } from './pieces';

/** The plate that is worked hardest, as the model has it. */
export interface Steel extends PlateSteel, Record<'t' | 'h' | 'd0', Quantity> {
  /** Along the plate and across it, each with the number of holes that way. */
  along: Room & { count: Quantity };
  across: Room & { count: Quantity };
  net: Section;
  shares: Record<'plate' | 'plane', Quantity>;
}

export function steelOf(fastened: Fastened, lateral: Lateral, plate: Plate): Steel {
  const { joint, assembly, factors, plan } = fastened;
  const { lines } = plan.other;
  const [t, h] = [measured(assembly, 'plate-t'), measured(assembly, 'plate-h')];
  const d0 = given('d_0', plateSizesOf(joint, plate).hole, 'mm');
  return {
    ...steelStrengths(plate.grade),
    gammaM0: factors.gammaM0,
    gammaM2: factors.gammaM2,
    t,
    h,
    d0,
    along: {
      e: measured(assembly, 'plate-end'),
      p: fastened.measure('plate-a1'),
      count: given('n_1', lines[0]?.length ?? 1, ''),
    },
    across: {
      e: measured(assembly, 'plate-lower'),
      p: fastened.measure('plate-a2'),
      count: given('n_2', lines.length, ''),
    },
    net: netSectionOf(t, h, d0, holesNear(plan.other, 0)),
    shares: steelShares(fastened, lateral),
  };
}
