import { strengthOf } from '@/calc/codes/ec5/timber';
import {
  assumption,
  atLeast,
  atMost,
  capacity,
  subject,
  values,
  within,
  type CheckId,
  type Findings,
} from '@/calc/engine/findings';
import { assuming, derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { limit, measured, unlessEntered } from '@/calc/engine/inputs';
import { timberDesignValue } from '@/calc/engine/level';
import type { Subject } from '@/calc/engine/result';
import type { Checks } from '@/calc/engine/verifier';
import { TENON_ALLOWANCE } from '@/catalog/connections/notch/figures';
import { ec5German } from '@/catalog/source';
import { message } from '@/model/message';
import type { Beam } from './beam';
import { mortiseChecks } from './mortise';

const CLAUSE = 'NCI NA.12.2';

function proportions({ assembly, b, h, nose: hz, x }: Beam, lz: Quantity): Findings {
  const about = (id: CheckId): Subject => subject(id, ec5German(CLAUSE, 'second-hand'), ['member']);
  const [hu, ho] = [measured(assembly, 'hu'), measured(assembly, 'ho')];
  const slenderness = derive('h/b', '')`${h} / ${b}`;
  return [
    assumption(message('notch.assumption.tenonLimits')),
    atMost(about('tenon-beam-height'), h, limit(300)),
    within(about('tenon-slenderness'), slenderness, [limit(1.5, ''), limit(2.5, '')]),
    within(about('tenon-length'), lz, [limit(15), limit(60)]),
    atLeast(about('tenon-height'), hz, derive('h_z,min', 'mm')`${h} / 6`),
    atMost(about('tenon-position'), hu, derive('h_u,max', 'mm')`min(${ho}, ${h} / 3)`),
    // The force cannot act nearer the shoulder than the middle of its bearing.
    within(about('tenon-lever'), x, [
      derive('x_min', 'mm')`${lz} / 2`,
      derive('x_max', 'mm')`min(0.4 * ${h}, ${lz})`,
    ]),
  ];
}

export function verifyTenon(beam: Beam): Checks<'V'> {
  const { joint, assembly, timber, b, bef, hef: he, nose: hz, alpha, kvBelow: kv } = beam;
  const lz = measured(assembly, 'lz');
  const beta = derive('β', '')`${hz} / ${he}`;
  // Also printed with 1 − β², by which a thinner tenon would carry more. This form gives less.
  const kz = assuming(
    derive('k_z', '', ec5German(CLAUSE, 'assumed'))`${beta} * (1 + 2 * (1 - ${beta}) ^ 2)
      * (2 - ${alpha})`,
    message('notch.assumption.kz'),
  );
  const allowance = unlessEntered(
    given('Δl_z', TENON_ALLOWANCE, 'mm', ec5German(CLAUSE, 'assumed')),
    {
      field: 'tenon.allowance',
      value: joint.tenon?.allowance,
    },
  );
  const lzef = derive(
    'l_z,ef',
    'mm',
    ec5German(CLAUSE, 'assumed'),
  )`min(${lz} + ${allowance}, 2 * ${lz})`;
  const FRk = derive('F_Rk', 'kN', ec5German(CLAUSE))`min(
    2 / 3 * ${bef} * ${he} * ${kz} * ${kv} * ${strengthOf(timber, 'fvk')},
    1.7 * ${b} * ${lzef} * ${strengthOf(timber, 'fc90k')}) / 1000`;

  return {
    always: [proportions(beam, lz), values({ kz, kv, FRk })],
    underLoad: (load) => {
      const mortised = joint.tenon?.mortised;
      const FRd = timberDesignValue(FRk, load.kmod, beam.gammaM);
      const about = subject('tenon', ec5German(CLAUSE), ['member']);
      return [
        values({ FRd }),
        capacity(about, load.size('V'), FRd),
        mortised && mortiseChecks(beam, mortised, load),
      ];
    },
  };
}
