import { LEAST_LASTING_REACH } from '@/calc/codes/ec5/german-splitting';
import { strengthOf } from '@/calc/codes/ec5/timber';
import { atLeast, capacity, note, subject, values, type Findings } from '@/calc/engine/findings';
import { assuming, derive, type Quantity } from '@/calc/engine/formula/quantity';
import { limit, measured } from '@/calc/engine/inputs';
import type { LoadCase, Situation } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import type { DwdForce } from '@/catalog/connections/idefix-dwd/products';
import { isClt } from '@/model/connections/idefix-dwd/products';
import { SIDES, type IdefixDwd, type Side } from '@/model/connections/idefix-dwd/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { screwDataOf } from './screws';

/* Tension across the grain of a solid member, by the table in E.2.3. */

const TABLE = idefixEta('E.2.3');
const NEEDS_NO_PROOF = 0.7;

function resistance(
  { joint, assembly, factors }: Situation<IdefixDwd>,
  side: Side,
  kmod: Quantity,
): Quantity {
  const [a, h] = [measured(assembly, 'reach-b'), measured(assembly, `${side}-h`)];
  const ks = derive(
    'k_s',
    '',
    TABLE,
  )`max(1, 0.7 + 1.4 * ${measured(assembly, 'tip-spread')} / ${h})`;
  const kr = assuming(
    derive(
      'k_r',
      '',
      TABLE,
    )`2 / (1 + ((${h} - ${a}) / (${h} - ${measured(assembly, 'reach-a')})) ^ 2)`,
    message('dwd.assumption.pairs'),
  );
  const tef = derive('t_ef', 'mm', TABLE)`min(${measured(assembly, `${side}-b`)},
    ${measured(assembly, 'lef-b')} / sqrt(2), 6 * ${screwDataOf(joint).d})`;
  const ft90k = strengthOf(timberOf(joint[side].grade), 'ft90k');
  return derive('R_t,90,d', 'kN', TABLE)`${kmod} / ${factors.gammaConnection} * ${ks} * ${kr}
    * (6.5 + 18 * ${a} ^ 2 / ${h} ^ 2) * (${tef} * ${h}) ^ 0.8 * ${ft90k} / 1000`;
}

/** The solid members that F_t pulls across their grain, and how far the screws reach into each. */
const pulledAcross = ({
  joint,
  assembly,
}: Situation<IdefixDwd>): { side: Side; ratio: Quantity }[] =>
  SIDES.filter((side) => !isClt(joint, side) && measured(assembly, `${side}-grain`).value < 90).map(
    (side) => ({
      side,
      ratio: derive(
        'a/h',
        '',
        TABLE,
      )`${measured(assembly, 'reach-b')} / ${measured(assembly, `${side}-h`)}`,
    }),
  );

/** For a centric connector. */
export const sidesAtRisk = (situation: Situation<IdefixDwd>): Side[] =>
  pulledAcross(situation).flatMap(({ side, ratio }) => (ratio.value <= NEEDS_NO_PROOF ? side : []));

export function splittingChecks(
  situation: Situation<IdefixDwd>,
  load: LoadCase<DwdForce>,
): Findings {
  const pulled = pulledAcross(situation);
  // Which side is the weaker does not depend on k_mod.
  const strengthAt = (side: Side): number => resistance(situation, side, limit(1, '')).value;
  const atRisk = pulled
    .filter(({ ratio }) => ratio.value <= NEEDS_NO_PROOF)
    .toSorted((a, b) => strengthAt(a.side) - strengthAt(b.side))
    .map((member) => ({ ...member, Rd: resistance(situation, member.side, load.kmod) }));
  return [
    values({ Rt90d: atRisk[0]?.Rd }),
    load.sign('Ft') > 0 && [
      atRisk.map(({ side, ratio, Rd }) => [
        capacity(subject('splitting', TABLE, [side]), load.positive('Ft'), Rd),
        load.isLasting() &&
          atLeast(subject('dwd-reach', TABLE, [side]), ratio, limit(LEAST_LASTING_REACH, '')),
      ]),
      atRisk.length < pulled.length && note(message('dwd.note.noSplitting')),
    ],
  ];
}
