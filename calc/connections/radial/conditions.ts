import {
  assumption,
  atLeast,
  notCovered,
  note,
  siteCondition,
  subject,
  type Findings,
} from '@/calc/engine/findings';
import { given } from '@/calc/engine/formula/quantity';
import { limit } from '@/calc/engine/inputs';
import { screwPathRules } from '@/calc/engine/screw-paths';
import type { Situation } from '@/calc/engine/verifier';
import { BOLT_STEEL } from '@/catalog/bolts';
import {
  DENSITY_LIMIT,
  FORKS,
  MIXED_PAIR,
  radialEta,
  RADIALS,
  radialScrew,
  TIP_COVER,
} from '@/catalog/connections/radial/products';
import {
  boltClassOf,
  boltToEdge,
  foldedAngle,
  isMixedPair,
  sidesOf,
  type NamedSide,
} from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { message, type Message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { axialDistanceRules } from './distances';

/** Why annex C does not show this arrangement. */
function uncoveredPartner(joint: Radial): Message | undefined {
  const { model, joinedTo } = joint;
  if ('fork' in joinedTo) {
    const fits = sidesOf(joint).every((side) => side.model === FORKS[joinedTo.fork].fits);
    return fits ? undefined : message('radial.scope.fork');
  }
  const { mates } = RADIALS[model];
  if (joinedTo.kind !== 'radial' || mates.includes(joinedTo.model)) return undefined;
  return message('radial.scope.pair', { model, mates: mates.join(', ') });
}

function sideConditions(side: NamedSide): Findings {
  const { prefix } = side;
  const connector = RADIALS[side.model];
  const { length } = radialScrew(side.screw);
  const { kind, rhok } = timberOf(side.member.grade);
  const member = [`${prefix}member`];
  return [
    atLeast(
      subject('screw-length', radialEta({ annex: 'A' }), [`${prefix}connector-1`]),
      given('L', length, 'mm'),
      limit(connector.shortestScrew),
    ),
    kind === 'hardwood' &&
      notCovered(subject('material', radialEta('2'), member), message('scope.screwsInHardwood')),
    side.edge === undefined &&
      foldedAngle(side) < 90 &&
      siteCondition(
        message(prefix ? 'radial.assumption.secondEdge' : 'radial.assumption.edge', {
          distance: boltToEdge(side),
        }),
        `${side.path}edge`,
      ),
    kind === 'clt' && siteCondition(message('radial.assumption.clt')),
    connector.stagger > 0 &&
      siteCondition(message('radial.assumption.stagger', { stagger: connector.stagger })),
    rhok > DENSITY_LIMIT && note(message('radial.note.density', { most: DENSITY_LIMIT })),
  ];
}

/** The rules and the limits of scope that hold whatever the loads are. */
export function conditions(situation: Situation<Radial>): Findings {
  const { joint, assembly } = situation;
  const uncovered = uncoveredPartner(joint);
  const isWeatherproof = joint.coating !== 'electroplated' && joint.evo;
  return [
    uncovered &&
      notCovered(subject('radial-partner', radialEta({ annex: 'C' }), ['connector-1']), uncovered),
    isMixedPair(joint) &&
      atLeast(
        subject('radial-bolt', radialEta('B.1'), ['bolt-1']),
        given('f_ub', BOLT_STEEL[boltClassOf(joint)].fub, 'N/mm²'),
        limit(BOLT_STEEL[MIXED_PAIR.bolt].fub, 'N/mm²'),
      ),
    screwPathRules(assembly, radialEta('3.7'), TIP_COVER),
    sidesOf(joint).map((side) => [axialDistanceRules(situation, side), sideConditions(side)]),
    joint.serviceClass === 3 &&
      (isWeatherproof
        ? assumption(message('radial.assumption.coating'))
        : notCovered(
            subject('service-class', radialEta('3.6.2'), ['connector-1']),
            message('radial.scope.serviceClass'),
          )),
    siteCondition(message('radial.assumption.fan')),
    siteCondition(message('radial.assumption.fit')),
  ];
}
