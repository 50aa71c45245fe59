import { crackWidth, reachRule, splitting, SPLITTING } from '@/calc/codes/ec5/splitting';
import { capacity, subject, values, type Findings } from '@/calc/engine/findings';
import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Level } from '@/calc/engine/level';
import type { LoadCase } from '@/calc/engine/verifier';
import type { Beam } from './beam';

/* The whole force is taken as the shear force on one side of the fitting. */

/** A crack parallel to the face, at the tips of the screws. */
export function splittingAtTips({ assembly, factors }: Beam, load: LoadCase<'Ft'>): Findings {
  const [h, he] = [measured(assembly, 'h'), measured(assembly, 'he')];
  // Screws that reach the far face leave no timber to split off.
  if (he.value >= h.value) return [];
  const b = crackWidth(measured(assembly, 'b'), he, measured(assembly, 'tip-spread'));
  const F90Rk = splitting({ b, h, he });
  const F90Rd = load.design.timber(F90Rk);
  return [
    values({ he, F90Rk, F90Rd }),
    capacity(subject('splitting', SPLITTING, ['member']), load.positive('Ft'), F90Rd),
    load.sign('Ft') > 0 && reachRule({ h, he }, 'member', load, factors),
  ];
}

/** A crack square to the face and as deep as the screws, from F_v across the grain. */
export function splittingTowardsEdge({ assembly }: Beam, Fv: Quantity, design: Level): Findings {
  const beta = measured(assembly, 'shear-angle');
  if (beta.value === 0) return [];
  const [b, be] = [measured(assembly, 'b'), measured(assembly, 'be')];
  const F90Rk = splitting({ b: measured(assembly, 'he'), h: b, he: be });
  return capacity(
    subject('splitting-in-shear', SPLITTING, ['member']),
    derive('F_v,90,d', 'kN')`${Fv} * sin(${beta})`,
    design.timber(F90Rk),
  );
}
