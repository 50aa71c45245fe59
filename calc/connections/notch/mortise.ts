import {
  BEARING_ACROSS,
  bearingAcrossGrain,
  effectiveBearingLength,
} from '@/calc/codes/ec5/bearing';
import { germanFindings, type CrossFastening } from '@/calc/codes/ec5/hanging';
import { splitting, SPLITTING } from '@/calc/codes/ec5/splitting';
import { capacity, subject, type Findings } from '@/calc/engine/findings';
import { assuming, derive } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { LoadCase } from '@/calc/engine/verifier';
import type { Mortised } from '@/model/connections/notch/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import type { Beam } from './beam';

const PARTS = ['support'];

/** The tenon presses on the floor of its mortise, and hangs on the timber below that. */
export function mortiseChecks(beam: Beam, { grade }: Mortised, load: LoadCase<'V'>): Findings {
  const { assembly, factors, b } = beam;
  const timber = timberOf(grade);
  const [V, lz] = [load.size('V'), measured(assembly, 'lz')];
  const section = {
    b: assuming(lz, message('notch.assumption.mortise')),
    h: measured(assembly, 'mortised-h'),
    he: measured(assembly, 'mortised-he'),
  };
  const area = derive('A_ef', 'mm²')`${effectiveBearingLength(b)} * ${lz}`;
  const floor = bearingAcrossGrain({ timber, area, kmod: load.kmod, factors });
  const F90Rd = load.design.timber(splitting(section));
  const fastening = (): CrossFastening => ({ tef: derive('t_ef', 'mm')`${section.b}` });
  return [
    capacity(subject('mortise-bearing', BEARING_ACROSS, PARTS), V, floor),
    timber.kind !== 'hardwood' &&
      capacity(subject('mortise-splitting', SPLITTING, PARTS), V, F90Rd),
    load.sign('V') > 0 &&
      germanFindings({ ...section, part: 'support', timber, force: V, fastening }, load, factors),
  ];
}
