import {
  assumption,
  capacity,
  interaction,
  notCovered,
  note,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { assuming, derive, given, least, type Quantity } from '@/calc/engine/formula/quantity';
import { fromDatum } from '@/calc/engine/inputs';
import type { LoadPath } from '@/calc/engine/load-path';
import type { AnchorTable, Forces, LoadCase, Situation, Verifier } from '@/calc/engine/verifier';
import { wkrSheet } from '@/catalog/connections/wkr/brackets';
import { fastenerOf, isBonded, patternOf, patternsFor } from '@/model/connections/wkr/products';
import type { Wkr } from '@/model/connections/wkr/schema';
import { message, type Message } from '@/model/message';
import { column } from '../anchorage/table';
import { splittingBehindNails, timberUnderUplift } from '../bracket/brittle';
import { contactChecks } from '../bracket/contact';
import { layoutAssumptions } from '../bracket/layout';
import { nailingRules, type Nailing } from '../bracket/nailing';
import { contactPath, memberBeyond, nailedPath } from '../bracket/path';
import { isSheared, type Base, type BaseForces } from './base';
import { concreteBase } from './concrete-base';
import { steelBase } from './steel-base';
import { timberBase } from './timber-base';
import { layerRule, nailingOf, timberSide, type TimberSide } from './timber-side';
import { TRANSVERSE_TABLE, transverseResistance } from './transverse';

type Force = 'F1' | 'F45';

const PRINCIPLES = wkrSheet({ heading: 'principles' });
const UPLIFT = subject('uplift', PRINCIPLES, ['bracket', 'base-fastener']);
const TRANSVERSE = subject('transverse', TRANSVERSE_TABLE, ['bracket']);
const COMBINED = subject('combined', { ...PRINCIPLES, standing: 'assumed' }, ['bracket']);

interface Bracket extends Situation<Wkr> {
  nailing: Nailing;
  side: TimberSide;
  base: Base;
  kt: Quantity;
}

function baseOf(situation: Situation<Wkr>, kt: Quantity): Base {
  const { base } = situation.joint;
  if (base.kind === 'concrete') return concreteBase(situation, base, kt);
  return base.kind === 'timber' ? timberBase(situation, base, kt) : steelBase(situation, base, kt);
}

/** Why the sheet gives no resistance at all for this installation. */
function uncoveredInstallation({ joint, nailing, base }: Bracket): Message | undefined {
  const suited = patternsFor(joint);
  if (suited.length === 0) return message('wkr.scope.noPattern', { model: joint.model });
  if (!suited.includes(joint.pattern)) {
    return message('wkr.scope.pattern', { patterns: suited.join(', ') });
  }
  if (nailing.timber.kind === 'hardwood' && fastenerOf(joint).kind === 'screw') {
    return message('scope.screwsInHardwood');
  }
  if (joint.gap > 0 && !(isBonded(joint) && patternOf(joint).headWithGap))
    return message('wkr.scope.gap');
  return base.uncovered;
}

function conditions({ joint }: Bracket): Findings {
  const { serviceClass, gap } = joint;
  return [
    serviceClass === 3 &&
      notCovered(
        subject('service-class', wkrSheet(), ['bracket']),
        message('wkr.scope.serviceClass'),
      ),
    layoutAssumptions(joint),
    assumption(message('bracket.assumption.restrained')),
    gap > 0 && note(message('wkr.note.gap')),
  ];
}

function transverse(bracket: Bracket, load: LoadCase<Force>, F: Quantity, R1d: Quantity): Findings {
  const { joint, side } = bracket;
  const table = patternOf(joint).transverse;
  if (joint.gap > 0) return notCovered(TRANSVERSE, message('wkr.scope.transverseWithGap'));
  if (!table) return notCovered(TRANSVERSE, message('wkr.scope.transverse'));

  const direction = load.sign('F45') > 0 ? 4 : 5;
  const Rk = transverseResistance(joint, table, direction, side);
  const Rd = load.design.timber(Rk, `R_${direction},d`);
  const total = derive('η', '')`${load.positive('F1')} / ${R1d} + ${F} / ${Rd}`;
  return [
    values({ [`R${direction}k_timber`]: Rk, [`R${direction}d`]: Rd }),
    capacity(TRANSVERSE, F, Rd),
    load.sign('F1') > 0 &&
      interaction(COMBINED, assuming(total, message('wkr.assumption.combined'))),
  ];
}

const transverseForce = (load: Forces<Force>): Quantity =>
  load.size('F45', load.sign('F45') < 0 ? 'F_5,d' : 'F_4,d');

/** F_5 also pries the foot up about its heel. */
function baseForces({ joint, kt }: Pick<Bracket, 'joint' | 'kt'>, load: Forces<Force>): BaseForces {
  const [F1, F45] = [load.positive('F1'), transverseForce(load)];
  const lever = patternOf(joint).transverse?.lever;
  const tension =
    load.sign('F45') < 0 && lever
      ? derive('F_ax,Ed', 'kN', TRANSVERSE_TABLE)`${kt} * ${F1}
          + ${F45} * ${fromDatum('l_BL', lever, 'mm')} / 25`
      : derive('F_ax,Ed', 'kN', wkrSheet('k_t'))`${kt} * ${F1}`;
  return { tension, shear: derive('F_v,Ed', 'kN')`${F45}` };
}

function underLoad(bracket: Bracket, load: LoadCase<Force>): Findings {
  const { nailing, side, base } = bracket;
  const { design } = load;
  const limits = [design.timber(side.R1k), ...base.upliftLimits(load)];
  const R1d = least('R_1,d', 'kN', limits, PRINCIPLES);
  const [F1, F45] = [load.positive('F1'), transverseForce(load)];
  const forces = baseForces(bracket, load);
  return [
    values({ R1d, Fbolt_ax: forces.tension, Fbolt_v: isSheared(load) ? forces.shear : undefined }),
    capacity(UPLIFT, F1, R1d),
    isSheared(load) && transverse(bracket, load, F45, R1d),
    load.sign('F1') > 0 && timberUnderUplift(nailing, F1, load),
    load.sign('F45') < 0 && splittingBehindNails(nailing, F45, load),
    memberBeyond([load.sign('F1') > 0 && F1, isSheared(load) && F45]),
    base.underForces(forces, load),
    load.sign('F1') < 0 && contactChecks(nailing, base.ground, load),
  ];
}

function loadPath(bracket: Bracket, load: Forces<Force>): LoadPath {
  const { nailing, base } = bracket;
  return [
    nailedPath(nailing, {
      uplift: load.positive('F1'),
      transverse: transverseForce(load),
      away: load.negative('F45', 'F_5,d'),
    }),
    base.path(baseForces(bracket, load), load),
    contactPath(nailing, base.ground, load),
  ];
}

const pryingFactor = (joint: Wkr): Quantity =>
  given('k_t', joint.gap > 0 ? 1 : patternOf(joint).kt, '', wkrSheet('k_t'));

export function wkrAnchorTable({ joint }: Situation<Wkr>): AnchorTable<Force> | undefined {
  if (joint.base.kind !== 'concrete') return undefined;
  return {
    legend: message('wkr.table'),
    columns: (load) => {
      const { tension, shear } = baseForces({ joint, kt: pryingFactor(joint) }, load);
      return [column('N_Ed', tension), column('V_y,Ed', shear, load.sign('F45'))];
    },
  };
}

export const verifyWkr: Verifier<Wkr, Force> = (situation) => {
  const { joint } = situation;
  const kt = pryingFactor(joint);
  const nailing = nailingOf(situation);
  const side = timberSide(joint, nailing);
  const bracket: Bracket = { ...situation, nailing, side, base: baseOf(situation, kt), kt };
  const uncovered = uncoveredInstallation(bracket);
  const Kser = derive('K_1,ser', 'kN/mm', wkrSheet('K_1,ser'))`${side.R1k} / 4`;
  return {
    always: [
      values({ R1k_timber: side.R1k, kdens: side.kdens, kF: side.kF, kt, Kser }),
      uncovered && notCovered(UPLIFT, uncovered),
      layerRule(joint, nailing),
      nailingRules(nailing),
      conditions(bracket),
      bracket.base.always,
    ],
    underLoad: (load) =>
      uncovered ? load.acts('F45') && notCovered(TRANSVERSE, uncovered) : underLoad(bracket, load),
    path: (load) => loadPath(bracket, load),
  };
};
