import { DENSEST_UNDRILLED } from '@/calc/codes/ec5/nail-distances';
import {
  atLeast,
  notCovered,
  subject,
  within,
  type CheckId,
  type Finding,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given } from '@/calc/engine/formula/quantity';
import { limit, measured } from '@/calc/engine/inputs';
import type { Situation } from '@/calc/engine/verifier';
import { articleNamed, LEAST, LEAST_IN_LVL } from '@/catalog/connections/screwed-joist/screws';
import { citing, ec5, type Source } from '@/catalog/source';
import { idsOf } from '@/geometry/assembly';
import { isLvl, leastSpacingOf, type ScrewedJoist } from '@/model/connections/screwed-joist/schema';
import { flatten } from '@/model/lists';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { APPROVALS } from './screws';

const TABLE = ec5('Tab. 8.6', 'second-hand');
const LVL_TABLE = citing('LVL Handbook Europe')('Tab. 5.1', 'second-hand');
const LEAST_THREAD = 6;
const ANGLES = { least: 30, most: 60 };

export function screwRules({ joint, assembly }: Situation<ScrewedJoist>): Findings {
  const screws = idsOf(assembly.fasteners);
  const d = given('d', articleNamed(joint.screw).size.d, 'mm');
  const rule = (
    id: CheckId,
    source: Source,
    symbol: string,
    factor: number,
    ...measures: string[]
  ): Findings =>
    measures.map((measure) =>
      atLeast(
        { ...subject(id, source, screws), isOnSeveral: true },
        measured(assembly, measure),
        derive(symbol, 'mm', source)`${factor} * ${d}`,
      ),
    );
  return [
    within(subject('screw-angle', APPROVALS, screws), measured(assembly, 'angle'), [
      limit(ANGLES.least, '°'),
      limit(ANGLES.most, '°'),
    ]),
    rule('thread-length', ec5('8.7.2(3)'), 'l_ef,min', LEAST_THREAD, 'lef-joist', 'lef-header'),
    joint.count > 1 &&
      rule(
        'spacing',
        isLvl(joint.support) ? LVL_TABLE : TABLE,
        'a_1,min',
        leastSpacingOf(joint),
        'spacing',
      ),
    joint.arrangement === 'crossed' &&
      rule('cross-spacing', APPROVALS, 'a_cross,min', LEAST.cross, 'cross'),
    rule(
      'end-distance',
      APPROVALS,
      'a_1,CG,min',
      (isLvl(joint.member) ? LEAST_IN_LVL : LEAST).end,
      'end',
    ),
    rule('edge-distance', TABLE, 'a_2,CG,min', LEAST.edge, 'edge', 'header-edge'),
    rule('member-depth', TABLE, 't_min', LEAST.depth, 'h', 'header-h'),
    rule('entry-inside', APPROVALS, 'a_entry,min', 1, 'entry-room'),
    atLeast(subject('tip-inside', ec5('8.7.2'), screws), measured(assembly, 'tip'), limit(0)),
  ];
}

/** Why the screws' figures do not hold in this timber, if they do not. */
export function uncoveredTimber({ joint }: Situation<ScrewedJoist>): Finding[] {
  return flatten(
    (['member', 'support'] as const).map((part) => {
      const { kind, rhok } = timberOf(joint[part].grade);
      const about = subject('material', ec5('8.7.2'), [part]);
      if (kind === 'hardwood') return notCovered(about, message('scope.screwsInHardwood'));
      if (kind === 'clt') return notCovered(about, message('joist.scope.clt'));
      return (
        rhok > DENSEST_UNDRILLED &&
        notCovered(about, message('joist.scope.dense', { most: DENSEST_UNDRILLED }))
      );
    }),
  );
}
