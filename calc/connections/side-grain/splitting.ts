import { COUNTED_DEPTH, GERMAN_SPLITTING } from '@/calc/codes/ec5/german-splitting';
import {
  germanCheck,
  germanFindings,
  groupLength,
  pulledDepth,
  type CrossFastening,
} from '@/calc/codes/ec5/hanging';
import { crackWidth, splitting, SPLITTING } from '@/calc/codes/ec5/splitting';
import { capacity, subject, values, type Findings } from '@/calc/engine/findings';
import { derive } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { LoadCase } from '@/calc/engine/verifier';
import { X, Y } from '@/geometry/vector';
import type { Beam } from './beam';

/* The whole force is taken as the shear force on one side of the fitting. */

/** A crack parallel to the face, at the tips of the screws. */
export function splittingAtTips(beam: Beam, load: LoadCase<'Ft'>): Findings {
  const { assembly, factors, timber } = beam;
  const [h, he] = [measured(assembly, 'h'), measured(assembly, 'he')];
  // Screws that reach the far face leave no timber to split off.
  if (he.value >= h.value) return [];
  const b = crackWidth(measured(assembly, 'b'), he, measured(assembly, 'tip-spread'));
  const F90Rk = splitting({ b, h, he });
  const F90Rd = load.design.timber(F90Rk);
  const force = load.positive('Ft');
  const fastening = (): CrossFastening => {
    const screws = assembly.fasteners.filter(({ id }) => beam.screws.includes(id));
    return { tef: pulledDepth(b, screws, Y), ar: groupLength(h, screws, X) };
  };
  return [
    values({ he, F90Rk, F90Rd }),
    capacity(subject('splitting', SPLITTING, ['member']), force, F90Rd),
    load.sign('Ft') > 0 &&
      germanFindings({ part: 'member', timber, force, h, he, fastening }, load, factors),
  ];
}

/** A crack square to the face and as deep as the screws, from F_v across the grain. */
export function splittingTowardsEdge(beam: Beam, load: LoadCase<'Fv'>): Findings {
  const { assembly, factors, timber, d } = beam;
  const beta = measured(assembly, 'shear-angle');
  if (beta.value === 0) return [];
  const [b, h, he] = [measured(assembly, 'he'), measured(assembly, 'b'), measured(assembly, 'be')];
  const force = derive('F_v,90,d', 'kN')`${load.size('Fv')} * sin(${beta})`;
  const fastening = (): CrossFastening => ({
    tef: derive('t_ef', 'mm', GERMAN_SPLITTING)`min(${b}, ${COUNTED_DEPTH.screw} * ${d})`,
  });
  return [
    capacity(
      subject('splitting-in-shear', SPLITTING, ['member']),
      force,
      load.design.timber(splitting({ b, h, he })),
    ),
    germanCheck({ part: 'member', timber, force, h, he, fastening }, load, factors),
  ];
}
