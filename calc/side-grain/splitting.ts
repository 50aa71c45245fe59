import { ec5 } from '@/catalog/source';
import { message } from '@/model/message';
import { splitting } from '../ec5/dowels';
import { capacity, subject, values, type Findings } from '../engine/findings';
import { assuming, derive, type Quantity } from '../formula/quantity';
import { measured } from '../inputs';
import type { Level } from '../level';
import type { Beam } from './beam';

/* The whole force is taken as the shear force on one side of the fitting. */

const SPLITTING = ec5('8.1.4');

/** The clause has fasteners across the whole width, which one fitting on a wide face has not. */
function crackWidth({ assembly }: Beam, he: Quantity): Quantity {
  const [b, spread] = [measured(assembly, 'b'), measured(assembly, 'tip-spread')];
  const width = derive('b_ef', 'mm')`min(${b}, ${spread} + 2 * ${he})`;
  return width.value < b.value ? assuming(width, message('sideGrain.assumption.crackWidth')) : b;
}

/** A crack parallel to the face, at the tips of the screws. */
export function splittingAtTips(beam: Beam, Ft: Quantity, design: Level): Findings {
  const [h, he] = [measured(beam.assembly, 'h'), measured(beam.assembly, 'he')];
  // Screws that reach the far face leave no timber to split off.
  if (he.value >= h.value) return [];
  const F90Rk = splitting({ b: crackWidth(beam, he), h, he });
  const F90Rd = design.timber(F90Rk);
  return [
    values({ he, F90Rk, F90Rd }),
    capacity(subject('splitting', SPLITTING, ['member']), Ft, F90Rd),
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
