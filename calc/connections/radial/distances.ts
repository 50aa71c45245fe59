import { nailDistances } from '@/calc/codes/ec5/nail-distances';
import { atLeast, siteCondition, subject, values, type Findings } from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Situation } from '@/calc/engine/verifier';
import { radialEta, RADIALS, radialScrew } from '@/catalog/connections/radial/products';
import { citing, ec5 } from '@/catalog/source';
import { idsOf, type Assembly } from '@/geometry/assembly';
import type { NamedSide } from '@/model/connections/radial/products';
import type { Radial } from '@/model/connections/radial/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';

const AXIAL = ec5('Tab. 8.6');
const LATERAL = ec5('Tab. 8.2');
const LVL_EDGE = citing('LVL Handbook Europe')('Tab. 5.1');

const diameterOf = ({ screw }: NamedSide): Quantity => given('d', radialScrew(screw).screw.d, 'mm');
const isLvl = ({ member }: NamedSide): boolean => timberOf(member.grade).kind === 'lvl';

const screwsOf = ({ fasteners }: Assembly, { prefix }: NamedSide): string[] =>
  idsOf(fasteners).filter((id) => id.startsWith(`${prefix}screw-`));

function endRule({ assembly }: Situation<Radial>, side: NamedSide): Findings {
  const { prefix, path, endDistance } = side;
  const [factor, source] = isLvl(side) ? [12, LVL_EDGE] : [10, AXIAL];
  const least = derive('a_1,CG,min', 'mm', source)`${factor} * ${diameterOf(side)}`;
  const room = { distance: least.value };
  if (endDistance === undefined) {
    return siteCondition(message('radial.assumption.runsOn', room), `${path}endDistance`);
  }
  const about = subject('end-distance', source, screwsOf(assembly, side));
  return [
    atLeast(about, measured(assembly, `${prefix}end-distance`), least),
    siteCondition(message('radial.assumption.alone', room)),
  ];
}

/** What the screws of one side need where they are loaded along their axes alone. */
export function axialDistanceRules(situation: Situation<Radial>, side: NamedSide): Findings {
  const { joint, assembly } = situation;
  const { prefix } = side;
  const connector = RADIALS[side.model];
  const member = [`${prefix}member`];
  const d = diameterOf(side);
  const pipe = given('b_RADIAL', connector.length, 'mm', radialEta('B.1'));
  const spread = 2 * connector.stagger;
  const spacing = joint.count > 1 ? measured(assembly, 'spacing') : undefined;
  const edge = derive('a_2,CG,min', 'mm', AXIAL)`4 * ${d}`;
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
      subject('edge-distance', AXIAL, screwsOf(assembly, side)),
      measured(assembly, `${prefix}edge-distance`),
      edge,
    ),
    spacing &&
      atLeast(
        subject('spacing', AXIAL, screwsOf(assembly, side)),
        spacing,
        derive('s_min', 'mm')`max(${pipe}, 5 * ${d} + ${spread})`,
      ),
    endRule(situation, side),
  ];
}

/** F_4/5 shears the screws towards a side of the member. The edge of LVL splits like dense timber. */
export function lateralDistanceRule(
  { joint, assembly }: Situation<Radial>,
  side: NamedSide,
): Findings {
  const d = diameterOf(side);
  const rhok = isLvl(side) ? Infinity : timberOf(side.member.grade).rhok;
  const least = joint.predrilled
    ? derive('a_4,t,min', 'mm', LATERAL)`7 * ${d}`
    : nailDistances(d.value, rhok).a4t;
  const about = subject('edge-distance-in-shear', LATERAL, screwsOf(assembly, side));
  return [
    atLeast(about, measured(assembly, `${side.prefix}side-distance`), least),
    joint.predrilled && siteCondition(message('radial.assumption.predrilled'), 'predrilled'),
  ];
}
