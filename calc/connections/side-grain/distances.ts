import { DENSEST_UNDRILLED, nailDistances } from '@/calc/codes/ec5/nail-distances';
import {
  assumption,
  atLeast,
  siteCondition,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { derive, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { ec5 } from '@/catalog/source';
import { message } from '@/model/message';
import type { Beam } from './beam';

/* All distances run from the middle of a thread, with the fitting turned the worst way. */

const LATERAL_DISTANCES = ec5('Tab. 8.2');

function leastEndDistance({ assembly, timber, d }: Beam, isSheared: boolean): Quantity {
  const r = measured(assembly, 'thread-reach');
  if (!isSheared) return derive('a_end,min', 'mm', ec5('Tab. 8.6'))`${r} + 10 * ${d}`;
  const { a3t } = nailDistances(d.value, timber.rhok);
  return derive('a_end,min', 'mm', LATERAL_DISTANCES)`${r} + ${a3t}`;
}

function endRule(beam: Beam, isSheared: boolean): Findings {
  if (beam.joint.endDistance === undefined) {
    const distance = Math.ceil(leastEndDistance(beam, true).value);
    return siteCondition(message('sideGrain.assumption.end', { distance }), 'endDistance');
  }
  const least = leastEndDistance(beam, isSheared);
  const about = isSheared
    ? subject('end-distance-in-shear', LATERAL_DISTANCES, beam.screws)
    : subject('end-distance', ec5('Tab. 8.6'), beam.screws);
  return atLeast(about, measured(beam.assembly, 'end'), least);
}

/** What screws need that are loaded along their axes alone. */
export function axialDistanceRules(beam: Beam): Findings {
  const { assembly, timber, d, screws, edgeRule } = beam;
  const a4c = measured(assembly, 'a4c');
  const r = measured(assembly, 'thread-reach');
  const least = derive('a_4,c,min', 'mm', edgeRule)`4 * ${d}`;
  const bmin = derive('b_min', 'mm', edgeRule)`ceil(2 * (${r} + ${least}))`;
  return [
    values({ a4c, bmin }),
    atLeast(subject('member-width', edgeRule, ['member']), measured(assembly, 'b'), bmin),
    atLeast(subject('edge-distance', edgeRule, screws), a4c, least),
    endRule(beam, false),
    timber.rhok > DENSEST_UNDRILLED && siteCondition(message('sideGrain.assumption.predrilled')),
  ];
}

/** What they need besides under F_v. Its sense is not known, so either edge may be loaded. */
export function lateralDistanceRules(beam: Beam): Findings {
  const { joint, assembly, timber, d, screws } = beam;
  const { a4c } = nailDistances(d.value, timber.rhok);
  const beta = measured(assembly, 'shear-angle');
  const least = derive('a_4,t,min', 'mm', LATERAL_DISTANCES)`${a4c} + 5 * sin(${beta}) * ${d}`;
  const about = subject('edge-distance-in-shear', LATERAL_DISTANCES, screws);
  return [
    atLeast(about, measured(assembly, 'a4c'), least),
    endRule(beam, true),
    joint.shearAngle === 0 && assumption(message('sideGrain.assumption.alongGrain'), 'shearAngle'),
  ];
}
