import {
  assumption,
  notCovered,
  note,
  siteCondition,
  subject,
  type Findings,
} from '@/calc/engine/findings';
import { akrBrochure } from '@/catalog/connections/akr/brackets';
import { articleOf, lowestRowOf, patternOf, steelOf } from '@/model/connections/akr/products';
import type { Akr } from '@/model/connections/akr/schema';
import { message, type Message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { layoutAssumptions } from '../bracket/layout';

/* Where the brochure's values end, and what they rest on. */

/** Why it gives no resistance in any direction. */
export function uncoveredJoint(joint: Akr): Message | undefined {
  const { pattern, screw, member, columnPattern } = joint;
  if (!patternOf(joint).values) return message('akr.scope.pattern', { pattern });
  if (screw && timberOf(member.grade).kind === 'hardwood') return message('scope.screwsInHardwood');
  if (member.orientation === 'column' && !columnPattern) return message('akr.scope.column');
  return undefined;
}

const standsOff = ({ gap, HB }: Akr): boolean => gap > 0 || HB > 0;

export function uncoveredLateral(joint: Akr): Message | undefined {
  if (standsOff(joint)) return message('akr.scope.standOff');
  return joint.restrained ? undefined : message('akr.scope.lateralTwist');
}

export function uncoveredTransverse(joint: Akr): Message | undefined {
  if (standsOff(joint)) return message('akr.scope.standOff');
  return articleOf(joint).hole === 'slot' ? message('akr.scope.slot') : undefined;
}

function corrosion(joint: Akr): Findings {
  if (joint.serviceClass !== 3 || steelOf(joint).forServiceClass3) return [];
  const about = subject('service-class', akrBrochure('Tab. 1'), ['bracket']);
  return notCovered(about, message('akr.scope.serviceClass'));
}

export function conditions(joint: Akr): Findings {
  const { pattern, nail, screw, member, maker } = joint;
  const row = maker.lowestRow === undefined ? 'lowestRow' : 'lowestRowEntered';
  return [
    corrosion(joint),
    layoutAssumptions(joint),
    siteCondition(
      message(`akr.assumption.${row}`, { height: lowestRowOf(joint) }),
      'maker.lowestRow',
    ),
    member.orientation === 'column' &&
      joint.columnPattern &&
      assumption(message('akr.assumption.column', { pattern }), 'columnPattern'),
    screw && assumption(message('akr.assumption.screw', { length: screw.length, nail }), 'nail'),
    joint.restrained && assumption(message('bracket.assumption.restrained'), 'restrained'),
    siteCondition(message('akr.assumption.noWane')),
    joint.gap > 0 && note(message('akr.note.gap')),
  ];
}
