import { BOLT_STEEL } from '@/catalog/bolts';
import {
  DENSITY_LIMIT,
  FORKS,
  MIXED_PAIR,
  radialEta,
  RADIALS,
  radialScrew,
  TIP_COVER,
} from '@/catalog/radial';
import { ec5 } from '@/catalog/source';
import { message, type Message } from '@/model/message';
import {
  boltClassOf,
  boltToEdge,
  foldedAngle,
  isMixedPair,
  sidesOf,
  type NamedSide,
} from '@/model/radial/products';
import type { Radial } from '@/model/radial/schema';
import { timberOf } from '@/model/timber';
import {
  assumption,
  atLeast,
  notCovered,
  note,
  subject,
  values,
  type Findings,
} from '../engine/findings';
import type { Situation } from '../engine/verifier';
import { derive, given } from '../formula/quantity';
import { limit, measured } from '../inputs';
import { screwPathRules } from '../screw-paths';

const DISTANCES = ec5('Tab. 8.6');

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

function sideRules({ joint, assembly }: Situation<Radial>, side: NamedSide): Findings {
  const { prefix } = side;
  const connector = RADIALS[side.model];
  const { screw, length } = radialScrew(side.screw);
  const { kind, rhok } = timberOf(side.member.grade);
  const member = [`${prefix}member`];
  const d = given('d', screw.d, 'mm');
  const pipe = given('b_RADIAL', connector.length, 'mm', radialEta('B.1'));
  const spread = 2 * connector.stagger;
  const spacing = joint.count > 1 ? measured(assembly, 'spacing') : undefined;
  const edge = derive('a_2,CG,min', 'mm', DISTANCES)`4 * ${d}`;
  const bmin = derive(
    'b_min',
    'mm',
  )`max(${pipe}, 2 * ${edge} + ${spread}) + ${joint.count - 1} * ${spacing ?? 0}`;
  return [
    !prefix && values({ bmin, hmin: measured(assembly, 'least-height') }),
    atLeast(
      subject('member-width', radialEta('3.7'), member),
      measured(assembly, `${prefix}b`),
      bmin,
    ),
    atLeast(
      subject('edge-distance', DISTANCES, member),
      measured(assembly, `${prefix}edge-distance`),
      edge,
    ),
    spacing &&
      atLeast(
        subject('spacing', DISTANCES, member),
        spacing,
        derive('s_min', 'mm')`max(${pipe}, 5 * ${d} + ${spread})`,
      ),
    atLeast(
      subject('screw-length', radialEta({ annex: 'A' }), [`${prefix}connector-1`]),
      given('L', length, 'mm'),
      limit(connector.shortestScrew),
    ),
    kind === 'hardwood' &&
      notCovered(subject('material', radialEta('2'), member), message('scope.screwsInHardwood')),
    assumption(message('radial.assumption.runsOn', { distance: 10 * screw.d })),
    side.edge === undefined &&
      foldedAngle(side) < 90 &&
      assumption(
        message(prefix ? 'radial.assumption.secondEdge' : 'radial.assumption.edge', {
          distance: boltToEdge(side),
        }),
        `${side.path}edge`,
      ),
    kind === 'clt' && assumption(message('radial.assumption.clt')),
    spread > 0 && assumption(message('radial.assumption.stagger', { stagger: connector.stagger })),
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
    sidesOf(joint).map((side) => sideRules(situation, side)),
    joint.serviceClass === 3 &&
      (isWeatherproof
        ? assumption(message('radial.assumption.coating'))
        : notCovered(
            subject('service-class', radialEta('3.6.2'), ['connector-1']),
            message('radial.scope.serviceClass'),
          )),
    assumption(message('radial.assumption.fan')),
    assumption(message('radial.assumption.fit')),
  ];
}
