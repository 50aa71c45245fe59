import { BOLT_RESISTANCES, boltFigures } from '@/calc/codes/ec3/bolts';
import { atLeast, atMost, capacity, notCovered, subject, values } from '@/calc/engine/findings';
import { assuming, derive, given, least, type Quantity } from '@/calc/engine/formula/quantity';
import { fromDatum, limit, measured, unlessEntered } from '@/calc/engine/inputs';
import type { Checks } from '@/calc/engine/verifier';
import { REBAR } from '@/catalog/bolts';
import {
  GLUE_LINE_TABLE,
  LONGEST_GLUED_ANCHORAGE,
  ROD_GLUE_STRENGTH,
  THICKEST_GLUED_ROD,
} from '@/catalog/connections/notch/figures';
import { citing, ec5German } from '@/catalog/source';
import { idsOf } from '@/geometry/assembly';
import type { Rods } from '@/model/connections/notch/schema';
import { message } from '@/model/message';
import type { Beam } from './beam';
import { crackForce, longNose, reinforcementRule } from './crack';
import { rowRules } from './row';

/** An entered strength is that of a short anchorage, and falls with the length as the table's does. */
function glueStrength({ fk1k: value }: Rods, lad: Quantity): Quantity {
  const short = unlessEntered(fromDatum('f_k1,k,250', ROD_GLUE_STRENGTH, 'N/mm²'), {
    field: 'reinforcement.fk1k',
    value,
  });
  const fk1k = derive('f_k1,k', 'N/mm²', GLUE_LINE_TABLE);
  if (lad.value <= 250) return fk1k`${short}`;
  const tabulated = derive('f_k1,k,tab', 'N/mm²', GLUE_LINE_TABLE);
  const long =
    lad.value <= 500 ? tabulated`5.25 - 0.005 * ${lad}` : tabulated`3.5 - 0.0015 * ${lad}`;
  return fk1k`${long} * ${short} / ${ROD_GLUE_STRENGTH.value}`;
}

const LEAST_ANCHORAGE = ec5German('NCI NA.11.2', 'assumed');

const leastAnchorage = (d: Quantity): Quantity =>
  assuming(
    derive('l_ad,min', 'mm', LEAST_ANCHORAGE)`max(0.5 * ${d} ^ 2, 10 * ${d})`,
    message('notch.assumption.rodAnchorage'),
  );

/** A rod that yields lets the crack open, so yielding counts as failure. */
function steelResistance({ d, steel }: Rods, n: Quantity, gammaM2: Quantity): Quantity {
  if (steel === REBAR.name) {
    const fyk = given('f_yk', REBAR.fyk, 'N/mm²', citing('EN 1992-1-1')('3.2.2'));
    const diameter = given('d_r', d, 'mm');
    return derive('F_t,Rd', 'kN')`${n} * ${fyk} * pi / 4 * ${diameter} ^ 2 / ${gammaM2} / 1000`;
  }
  const { As, fub, fyb } = boltFigures({ d, boltClass: steel });
  return derive('F_t,Rd', 'kN', BOLT_RESISTANCES)`${n} * min(${fyb}, 0.9 * ${fub}) * ${As}
    / ${gammaM2} / 1000`;
}

export function verifyRods(beam: Beam, rods: Rods): Checks<'V'> {
  const { assembly, factors } = beam;
  const bars = idsOf(assembly.fasteners);
  const rule = reinforcementRule('NA.2');
  const glue = subject('rod-glue', rule, bars);
  const [n, d] = [given('n', rods.count, ''), given('d_r', rods.d, 'mm')];
  const lad = measured(assembly, 'lad');
  const fk1k = glueStrength(rods, lad);
  const isTabulated = lad.value <= LONGEST_GLUED_ANCHORAGE;
  const steel = steelResistance(rods, n, factors.gammaM2);

  return {
    always: [
      rowRules(beam, rods),
      atLeast(subject('anchorage', LEAST_ANCHORAGE, bars), lad, leastAnchorage(d)),
      atMost(subject('rod-diameter', rule, bars), d, limit(THICKEST_GLUED_ROD)),
      !isTabulated &&
        notCovered(glue, message('notch.scope.anchorage', { most: LONGEST_GLUED_ANCHORAGE })),
    ],
    underLoad: (load) => {
      const F = crackForce(beam, load);
      const fk1d = load.design.timber(fk1k);
      // As a force and not a stress, so that a rod with no anchorage has no resistance.
      const bond = derive('F_k1,Rd', 'kN', rule)`${n} * pi * ${d} * ${lad} * ${fk1d} / 1000`;
      return [
        values({ Ft90d: F }),
        isTabulated && capacity(glue, F, bond),
        capacity(subject('rod-steel', steel.source ?? rule, bars), F, steel),
        isTabulated && longNose(beam, load, least('F_Rd', 'kN', [bond, steel]), bars),
      ];
    },
  };
}
