import {
  capacity,
  interaction,
  notCovered,
  subject,
  values,
  type CheckId,
  type Findings,
} from '@/calc/engine/findings';
import { assuming, derive, sum, type Quantity } from '@/calc/engine/formula/quantity';
import { CHARACTERISTIC, type Level } from '@/calc/engine/level';
import type { LoadPath } from '@/calc/engine/load-path';
import type { Forces, LoadCase, Situation, Verifier } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import {
  DWD_CLAUSES,
  DWD_FORCES,
  type DwdClauses,
  type DwdForce,
} from '@/catalog/connections/idefix-dwd/products';
import { isClt } from '@/model/connections/idefix-dwd/products';
import { SIDES, type IdefixDwd } from '@/model/connections/idefix-dwd/schema';
import { message } from '@/model/message';
import { remembering } from '@/model/remembering';
import { timberOf } from '@/model/timber';
import { materialScope } from '../gofix/screws';
import { netSectionChecks } from './net-section';
import { dwdPath } from './path';
import { conditions, placementRules } from './rules';
import { effectiveLength } from './screws';
import { alongConnector, alongJoint } from './shear';
import { splittingChecks } from './splitting';
import { acrossJoint } from './tension';

const PARTS = ['connector'];
const CHECKS: Record<DwdForce, CheckId> = { Fv: 'dwd-shear', Ft: 'dwd-tension', Fax: 'dwd-axial' };

type Resistances = Partial<Record<DwdForce | 'body' | 'screws', Quantity>>;

function resistancesAt(
  situation: Situation<IdefixDwd>,
  clauses: DwdClauses,
  level: Level,
): Resistances {
  const shear = clauses.Fv ? alongJoint(situation, level, clauses.Fv) : undefined;
  return {
    body: shear?.body,
    screws: shear?.screws,
    Fv: shear?.total,
    Ft: clauses.Ft ? acrossJoint(situation, level) : undefined,
    Fax: clauses.Fax ? alongConnector(situation, level, clauses.Fax) : undefined,
  };
}

function combined(loaded: { force: DwdForce; action: Quantity; Rd: Quantity }[]): Findings {
  if (loaded.length < 2) return false;
  const ratios = loaded.map(
    ({ force, action, Rd }) => derive(`η_${force.slice(1)}`, '')`${action} / ${Rd}`,
  );
  return interaction(
    subject('combined', idefixEta('E', 'assumed'), PARTS),
    assuming(sum('η', '', ratios), message('dwd.assumption.combined')),
  );
}

function underLoad(
  situation: Situation<IdefixDwd>,
  clauses: DwdClauses,
  design: Resistances,
  load: LoadCase<DwdForce>,
): Findings {
  const forces = DWD_FORCES.map((force) => ({
    force,
    about: subject(CHECKS[force], idefixEta(clauses[force] ?? 'E'), PARTS),
    acts: force === 'Ft' ? load.sign(force) > 0 : load.acts(force),
    action: force === 'Ft' ? load.positive(force) : load.size(force),
    Rd: design[force],
  }));
  return [
    values({ Rvd: design.Fv, Rtd: design.Ft, Raxd: design.Fax }),
    forces.map(({ force, about, acts, action, Rd }) =>
      Rd ? capacity(about, action, Rd) : acts && notCovered(about, message(`dwd.scope.${force}`)),
    ),
    combined(
      forces.flatMap(({ force, action, acts, Rd }) => (acts && Rd ? { force, action, Rd } : [])),
    ),
    design.Ft && [
      splittingChecks(situation, load),
      load.sign('Ft') > 0 && netSectionChecks(situation, load),
    ],
  ];
}

export const verifyIdefixDwd: Verifier<IdefixDwd, DwdForce> = (situation) => {
  const { joint } = situation;
  const solid = SIDES.filter((side) => !isClt(joint, side));
  const clauses = DWD_CLAUSES[joint.arrangement][solid.length > 0 ? 'solid' : 'clt'];
  const material = materialScope(
    SIDES.map((side) => timberOf(joint[side].grade)),
    ['clt'],
  );
  const always = [material, placementRules(situation), conditions(situation)];
  const path = (load: Forces<DwdForce>): LoadPath => dwdPath(situation, load);
  if (!clauses) {
    const about = subject('dwd-arrangement', idefixEta('E.3'), solid);
    return {
      always: [always, notCovered(about, message('dwd.scope.cltOnly'))],
      underLoad: () => false,
      path,
    };
  }
  const resistances = remembering((level: Level) => resistancesAt(situation, clauses, level));
  const { body, screws, Fv, Ft, Fax } = resistances(CHARACTERISTIC);
  const lengths = {
    lef_a: effectiveLength(situation, 'a'),
    lef_b: effectiveLength(situation, 'b'),
  };
  return {
    always: [
      values({ Rv0k: body, Rvaxk: screws, Rvk: Fv, Rtk: Ft, Raxk: Fax, ...lengths }),
      always,
    ],
    underLoad: (load) => underLoad(situation, clauses, resistances(load.design), load),
    path,
  };
};
