import {
  assumption,
  atLeast,
  external,
  notCovered,
  siteCondition,
  subject,
  type Findings,
} from '@/calc/engine/findings';
import { derive } from '@/calc/engine/formula/quantity';
import { limit, measured } from '@/calc/engine/inputs';
import { screwPathRules } from '@/calc/engine/screw-paths';
import type { Situation } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { ec5 } from '@/catalog/source';
import { idsOf } from '@/geometry/assembly';
import { depthOf, isClt, isEccentric } from '@/model/connections/idefix-dwd/products';
import { SIDES, type IdefixDwd } from '@/model/connections/idefix-dwd/schema';
import { message } from '@/model/message';
import { serviceClassScope } from '../gofix/screws';
import { screwDataOf } from './screws';

const DISTANCES = ec5('Tab. 8.6');
/** The approval asks for more than 0. */
const LEAST_THREAD = 1;
/** In screw diameters: how far the timber is assumed to run on along the joint. */
export const RUN_ON = 10;

export function placementRules({ joint, assembly }: Situation<IdefixDwd>): Findings {
  const { d } = screwDataOf(joint);
  return [
    screwPathRules(assembly, idefixEta('E.1')),
    atLeast(
      subject('edge-distance', DISTANCES, idsOf(assembly.fasteners)),
      measured(assembly, 'edge-distance'),
      derive('a_2,CG,min', 'mm')`4 * ${d}`,
    ),
    idsOf(assembly.measures).includes('end-distance') &&
      atLeast(
        subject('end-distance', DISTANCES, idsOf(assembly.fasteners)),
        measured(assembly, 'end-distance'),
        derive('a_1,CG,min', 'mm')`10 * ${d}`,
      ),
    isEccentric(joint) &&
      atLeast(
        subject('dwd-crossing', idefixEta('E.2.2'), ['second']),
        measured(assembly, 'lef-a'),
        limit(LEAST_THREAD),
      ),
  ];
}

export function conditions({ joint }: Situation<IdefixDwd>): Findings {
  const { arrangement, diameter, serviceClass, stainless } = joint;
  const panels = SIDES.filter((side) => isClt(joint, side));
  const depth = depthOf(joint);
  return [
    serviceClassScope(serviceClass, stainless),
    // (2) grows with the depth without limit, as though the body could not tilt.
    depth > diameter &&
      notCovered(
        subject('dwd-depth', idefixEta('E.2.1 (2)', 'assumed'), ['connector']),
        message('dwd.scope.depth', { most: diameter }),
      ),
    siteCondition(
      message(joint.depth === undefined ? 'dwd.assumption.depth' : 'dwd.assumption.depthEntered', {
        depth,
      }),
      'depth',
    ),
    assumption(message('dwd.assumption.screwLength'), 'screwLength'),
    siteCondition(
      message('dwd.assumption.runsOn', { distance: RUN_ON * screwDataOf(joint).d.value }),
    ),
    arrangement !== 'centric' && siteCondition(message('dwd.assumption.layout'), 'arrangement'),
    panels.length === 1 && assumption(message('dwd.assumption.mixed')),
    external(message('dwd.external.members')),
  ];
}
