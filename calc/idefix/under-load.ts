import { idefixEta } from '@/catalog/idefix/gofix';
import { ec5 } from '@/catalog/source';
import { message } from '@/model/message';
import { contact } from '../contact';
import { BOLT_RESISTANCES, boltInteraction, boltShear, boltTension } from '../ec3/bolts';
import { squaredInteraction } from '../ec5/interaction';
import {
  capacity,
  external,
  interaction,
  subject,
  values,
  type Findings,
} from '../engine/findings';
import type { LoadCase } from '../engine/verifier';
import { derive, least, type Quantity } from '../formula/quantity';
import { measured } from '../inputs';
import type { Resistance } from '../level';
import { SHEAR_CLAUSE, TENSION_CLAUSE, type ConnectorResistances } from './connector';
import type { Group, Support } from './group';
import { STEEL_CLAUSE } from './steel-support';
import { hasOwnWasher } from './timber-support';

export type Force = 'Ft' | 'Fv';

export interface Resistances {
  connector: ConnectorResistances;
  support: Support;
  modeB: Resistance;
  splitting: Quantity;
  splittingAtTips?: Quantity;
}

/** On the whole group: along the bolts, across them, and across the grain. */
type Actions = Record<'axial' | 'lateral' | 'Fv', Quantity>;

const COMBINED = idefixEta('A.1.5');
const SPLITTING = ec5('8.1.4');

/** The force in a skewed joist, whether it pulls or pushes, also slides it along the header. */
function actionsOf({ joint, assembly }: Group, load: LoadCase<Force>): Actions {
  const [Ft, Fv] = [load.positive('Ft'), load.size('Fv')];
  if (joint.skew === 0) return { axial: Ft, lateral: Fv, Fv };
  const skew = measured(assembly, 'skew');
  const inJoist = load.sign('Ft') < 0 ? load.size('Ft', 'F_c,d') : Ft;
  return {
    axial: derive('F_ax,Ed', 'kN')`${Ft} * cos(${skew})`,
    lateral: derive('F_la,Ed', 'kN')`sqrt(${Fv} ^ 2 + (${inJoist} * sin(${skew})) ^ 2)`,
    Fv,
  };
}

function boltChecks(
  { bolt, factors, count, ids }: Group,
  tension: Quantity,
  lateral: Quantity,
): Findings {
  const shear = derive('F_v,bolt,d', 'kN')`${lateral} / ${count}`;
  const FtRd = { ...boltTension(bolt, factors.gammaM2), symbol: 'F_t,bolt,Rd' };
  const FvRd = { ...boltShear(bolt, factors.gammaM2), symbol: 'F_v,bolt,Rd' };
  return [
    capacity(subject('bolt-tension', BOLT_RESISTANCES, ids.bolts), tension, FtRd),
    interaction(
      subject('bolt-combined', BOLT_RESISTANCES, ids.bolts),
      boltInteraction({ Ft: tension, FtRd, Fv: shear, FvRd }),
    ),
  ];
}

/** A washer holds the bolt under tension, and under shear for the rope effect. */
function washerElsewhere(
  group: Group,
  load: LoadCase<Force>,
  pull: Quantity,
  rope: Quantity,
): Findings {
  const isPulled = load.sign('Ft') > 0;
  const isSheared = load.sign('Fv') !== 0 || (group.joint.skew > 0 && load.sign('Ft') !== 0);
  return (
    (isPulled || isSheared) &&
    external(message('external.washer'), isPulled && pull, isSheared && rope)
  );
}

function elsewhere(group: Group, load: LoadCase<Force>, { axial, Fv }: Actions): Findings {
  const { joint, assembly } = group;
  const members = external(message('idefix.external.members'), load.positive('Ft'), Fv);
  if (joint.arrangement === 'steel') {
    return [members, external(message('idefix.external.plate'), axial, Fv), contact(load, 'Ft')];
  }
  const thickness = measured(assembly, 'support-thickness');
  const Mec = derive('M_ec,d', 'kNmm', idefixEta('3.7'))`${Fv} * ${thickness} / 2`;
  return [
    values({ Mec }),
    members,
    load.sign('Fv') !== 0 && external(message('idefix.external.eccentricity'), Mec),
    contact(load, 'Ft'),
  ];
}

export function underLoad(group: Group, resistances: Resistances, load: LoadCase<Force>): Findings {
  const { joint, ids, all } = group;
  const { connector, support, modeB } = resistances;
  const { design } = load;
  const actions = actionsOf(group, load);
  const { axial, lateral, Fv } = actions;
  const boltPull = derive('F_t,bolt,d', 'kN')`${axial} / ${group.count}`;
  const isOnSteel = joint.arrangement === 'steel';

  const FtRd = all('F_t,Rd', connector.tension(design));
  const head = all('F_head,Rd', support.head(design));
  const atTips = resistances.splittingAtTips && design.timber(resistances.splittingAtTips);
  const a = all('F_a,all,Rd', connector.shear(design));
  const b = all('F_b,all,Rd', modeB(design));
  const c = design.timber(resistances.splitting);
  const inSupport = support.splitting && design.timber(support.splitting);
  const FvRd = least('F_v,Rd', 'kN', [a, b, c, inSupport], SHEAR_CLAUSE);
  // The rope effect draws on the washer too, so the washer belongs in the interaction.
  const FaxRd = least('F_t,min,Rd', 'kN', [FtRd, !isOnSteel && head, atTips]);

  const underHead = isOnSteel
    ? subject('plate-punching', BOLT_RESISTANCES, ['support'])
    : subject('washer-bearing', ec5('8.5.2(2)'), ids.washers);
  return [
    values({ FtRd, FvRd }),
    capacity(subject('connector-tension', TENSION_CLAUSE, ids.connectors), axial, FtRd),
    capacity(underHead, axial, head),
    atTips && capacity(subject('splitting-at-tips', SPLITTING, ['member']), axial, atTips),
    capacity(subject('connector-shear', SHEAR_CLAUSE, ids.connectors), lateral, a),
    capacity(
      subject('support-shear', isOnSteel ? STEEL_CLAUSE : SHEAR_CLAUSE, ids.bolts),
      lateral,
      b,
    ),
    capacity(subject('splitting', SHEAR_CLAUSE, ['member']), Fv, c),
    inSupport && capacity(subject('support-splitting', SPLITTING, ['support']), Fv, inSupport),
    interaction(
      subject('combined', COMBINED, ids.connectors),
      squaredInteraction({ Ft: axial, FtRd: FaxRd, Fv: lateral, FvRd }),
    ),
    boltChecks(group, boltPull, lateral),
    elsewhere(group, load, actions),
    !isOnSteel &&
      hasOwnWasher(group) &&
      washerElsewhere(group, load, boltPull, connector.anchorage(design)),
  ];
}
