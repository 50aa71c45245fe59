import { boltEmbedmentAcross, boltYieldMoment, washerBearing } from '@/calc/codes/ec5/dowels';
import { densityOf } from '@/calc/codes/ec5/timber';
import {
  atLeast,
  atMost,
  siteCondition,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { assuming, derive, given, least, sum, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { ec5 } from '@/catalog/source';
import type { Timber } from '@/catalog/timber';
import { washerOf } from '@/model/connections/idefix/products';
import { crossesSupport } from '@/model/connections/idefix/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { SUPPORT_RUN_ON } from './along-support';
import { bodyEmbedment, SHEAR_CLAUSE, withRopeEffect } from './connector';
import type { Group, Support } from './group';
import { aboutSupport, theSupport } from './support-words';

function washerWidth({ joint }: Group): Quantity {
  const { diameter } = washerOf(joint);
  const width = given('D', diameter, 'mm');
  if (joint.washerSize !== undefined) return width;
  return assuming(width, message('idefix.assumption.washer', { diameter }), 'washerSize');
}

/** The approval prints the mode with two hinges. A thin support fails sooner, with one or none. */
function boltEmbedment({ assembly, size, bolt, d, lever: e }: Group, timber: Timber): Quantity {
  const fh = boltEmbedmentAcross(timber, d, densityOf(timber, 'ρ_k,H'));
  const My = boltYieldMoment(bolt.boltClass, d);
  const t = derive(
    't',
    'mm',
  )`max(0, ${measured(assembly, 'support-thickness')} - ${size.projection})`;
  const twoHinges = derive('F_bolt,2', 'kN', SHEAR_CLAUSE)`${fh} * ${d}
    * (sqrt(${e} ^ 2 + 4 * ${My} / (${d} * ${fh})) - ${e}) / 1000`;
  const thin = derive('F_bolt,1', 'kN', ec5('8.2.3 (8.10)'))`${fh} * ${d} * min(${t},
    sqrt((${t} + 2 * ${e}) ^ 2 + ${t} ^ 2 + 4 * ${My} / (${d} * ${fh})) - ${t} - 2 * ${e}) / 1000`;
  return least('F_v,Rk,bolt', 'kN', [twoHinges, thin]);
}

function rules(group: Group, width: Quantity): Findings {
  const { joint, assembly, size, d, spacings, ids } = group;
  const edge = measured(assembly, 'support-edge');
  const diameters = crossesSupport(joint.arrangement) ? 4 : 3;
  // The first measure is the one that turns red.
  const tightestFirst = [derive('D_edge', 'mm')`2 * ${edge}`, ...spacings].sort(
    (a, b) => a.value - b.value,
  );
  const room = least('D_max', 'mm', tightestFirst);
  return [
    atLeast(
      aboutSupport(joint, 'support-edge-distance', ec5('Tab. 8.4'), ids.bolts),
      edge,
      derive('a_4,min', 'mm', ec5('Tab. 8.4'))`${diameters} * ${d}`,
    ),
    size.supportEmbedment > 0 &&
      atLeast(
        aboutSupport(joint, 'support-thickness', ec5('8.9(2)'), ['support']),
        measured(assembly, 'support-thickness'),
        derive('t_min', 'mm', ec5('8.9(2)'))`2.25 * ${size.supportEmbedment}`,
      ),
    atMost(subject('washer-fit', ec5('10.4.3(2)'), ids.washers), width, room),
    siteCondition(
      message('idefix.assumption.support', {
        support: theSupport(joint),
        distance: SUPPORT_RUN_ON * size.bolt,
      }),
    ),
  ];
}

export function timberSupport(group: Group, k1 = given('k_1', 1, '', SHEAR_CLAUSE)): Support {
  const { joint, size } = group;
  const timber = timberOf(joint.support.grade);
  const width = washerWidth(group);
  const washer = washerBearing(timber, {
    width,
    isSquare: joint.washerShape === 'square',
    hole: given('d_0', washerOf(joint).hole, 'mm'),
    d: group.d,
  });
  const bolt = boltEmbedment(group, timber);
  const sunken =
    size.supportEmbedment > 0
      ? bodyEmbedment('F_Rk,sunken', {
          rhok: densityOf(timber, 'ρ_k,H'),
          dc: given('d_c', size.diameter, 'mm'),
          depth: given('l_e,h', size.supportEmbedment, 'mm', idefixEta('Tab. 2')),
          factor: k1,
          k3Symbol: 'k_3,H',
        })
      : undefined;
  const bearing = sum('F_b,Rk', 'kN', [sunken, bolt], SHEAR_CLAUSE);
  return {
    always: [
      values({ Fv_sunken: sunken, Fv_bolt: bolt, Fc90_washer: washer }),
      rules(group, width),
    ],
    washer,
    head: (design) => design.timber(washer),
    shear: (anchorage) => withRopeEffect('b', bearing, anchorage),
  };
}
