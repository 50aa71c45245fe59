import {
  assumption,
  atLeast,
  notCovered,
  note,
  siteCondition,
  subject,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given, least } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { screwPathRules } from '@/calc/engine/screw-paths';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { ec5 } from '@/catalog/source';
import { flatten } from '@/model/lists';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { materialScope, serviceClassScope } from '../gofix/screws';
import type { Group } from './group';

const DISTANCES = idefixEta('Fig. 14');

/** Beyond this, the screws of one side turn past the grain. */
const GREATEST_SKEW = 45;

function distances({ joint, assembly, size, spacings, ids }: Group): Findings {
  return [
    atLeast(
      subject('edge-distance', DISTANCES, ids.connectors),
      measured(assembly, 'ed'),
      given('e_d,min', size.edgeDistance, 'mm', DISTANCES),
    ),
    spacings.length > 0 &&
      atLeast(
        subject('spacing', DISTANCES, ids.connectors),
        least('c_d', 'mm', spacings),
        given('c_d,min', size.spacing, 'mm', DISTANCES),
      ),
    joint.arrangement === 'side-grain' &&
      atLeast(
        subject('member-thickness', ec5('8.9(2)'), ['member']),
        measured(assembly, 'b'),
        derive('t_min', 'mm', ec5('8.9(2)'))`2.25 * ${size.embedment}`,
      ),
  ];
}

/** From c_d on, the approval vouches that the screws can pass: a clash is only our assumed turn. */
function screwPaths({ assembly, size, spacings }: Group): Findings {
  const rules = flatten(screwPathRules(assembly, DISTANCES));
  const isSpaced = spacings.every(({ value }) => value >= size.spacing);
  if (!isSpaced || measured(assembly, 'screw-clearance').value >= 0) return rules;
  return [
    rules.filter((rule) => rule.kind !== 'check' || rule.subject.id !== 'screw-clearance'),
    note(message('idefix.note.turn')),
  ];
}

/** The scope, the rules and the assumptions that hold whatever the loads are. */
export function conditions(group: Group): Findings {
  const { arrangement, member, support, serviceClass, stainless, skew } = group.joint;
  const timbers = arrangement === 'steel' ? [member] : [member, support];
  return [
    materialScope(timbers.map(({ grade }) => timberOf(grade))),
    serviceClassScope(serviceClass, stainless),
    skew > GREATEST_SKEW &&
      notCovered(
        subject('skew', idefixEta('Fig. 12'), ['member']),
        message('idefix.scope.skew', { most: GREATEST_SKEW }),
      ),
    distances(group),
    screwPaths(group),
    siteCondition(message('idefix.assumption.bolt', { d: group.size.bolt })),
    siteCondition(message('idefix.assumption.screws')),
    skew > 0 && assumption(message('idefix.assumption.skew')),
    arrangement === 'column-beam' && assumption(message('idefix.assumption.alongBeam')),
    arrangement === 'side-grain' &&
      siteCondition(message('idefix.assumption.sideGrain', { distance: 7 * group.size.bolt })),
  ];
}
