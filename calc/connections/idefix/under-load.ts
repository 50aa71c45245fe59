import { BOLT_RESISTANCES, boltInteraction, boltShear, boltTension } from '@/calc/codes/ec3/bolts';
import { squaredInteraction } from '@/calc/codes/ec5/interaction';
import { splitting, SPLITTING, type CrossSection } from '@/calc/codes/ec5/splitting';
import {
  capacity,
  external,
  interaction,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { derive, least, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { Resistance } from '@/calc/engine/level';
import type { Forces, LoadCase } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { ec5 } from '@/catalog/source';
import { message } from '@/model/message';
import { alongSupportChecks } from './along-support';
import { SHEAR_CLAUSE, TENSION_CLAUSE, type ConnectorResistances } from './connector';
import { contactChecks, netSectionCheck } from './end-grain';
import type { Group, Support } from './group';
import { germanAtTips, germanInSupport, supportSection, supportSplitting } from './splitting';
import { STEEL_CLAUSE } from './steel-support';
import { aboutSupport, theSupport } from './support-words';

export type Force = 'Ft' | 'Fv';

export interface Resistances {
  connector: ConnectorResistances;
  support: Support;
  modeB: Resistance;
  splitting: Quantity;
  atTips?: CrossSection;
}

/** On the whole group: along the bolts, across them, and across the grain. */
export type Actions = Record<'axial' | 'lateral' | 'Fv', Quantity>;

const COMBINED = idefixEta('A.1.5');

/** The force in a skewed joist, whether it pulls or pushes, also slides it along the header. */
export function actionsOf({ joint, assembly }: Group, load: Forces<Force>): Actions {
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

/** The members, and the torsion of the one that carries the other. */
function beyondTheJoint({ joint, assembly }: Group, load: LoadCase<Force>, Fv: Quantity): Findings {
  const members = external(message('idefix.external.members'), load.positive('Ft'), Fv);
  if (joint.arrangement === 'steel') return members;
  const thickness = measured(assembly, 'support-thickness');
  const Mec = derive('M_ec,d', 'kNmm', idefixEta('3.7'))`${Fv} * ${thickness} / 2`;
  return [
    values({ Mec }),
    members,
    load.acts('Fv') &&
      external(message('idefix.external.eccentricity', { support: theSupport(joint) }), Mec),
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
  const atTips = resistances.atTips && design.timber(splitting(resistances.atTips, 'F_90,t,Rk'));
  const a = all('F_a,all,Rd', connector.shear(design));
  const b = all('F_b,all,Rd', modeB(design));
  const c = design.timber(resistances.splitting);
  const crossed = supportSection(group, load);
  const inSupport = crossed && design.timber(supportSplitting(crossed));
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
      aboutSupport(joint, 'support-shear', isOnSteel ? STEEL_CLAUSE : SHEAR_CLAUSE, ids.bolts),
      lateral,
      b,
    ),
    capacity(subject('splitting', SHEAR_CLAUSE, ['member']), Fv, c),
    inSupport &&
      capacity(aboutSupport(joint, 'support-splitting', SPLITTING, ['support']), Fv, inSupport),
    interaction(
      subject('combined', COMBINED, ids.connectors),
      squaredInteraction({ Ft: axial, FtRd: FaxRd, Fv: lateral, FvRd }),
    ),
    boltChecks(group, boltPull, lateral),
    load.sign('Ft') > 0 &&
      (resistances.atTips
        ? germanAtTips(group, resistances.atTips, axial, load)
        : netSectionCheck(group, load)),
    load.acts('Fv') && crossed && germanInSupport(group, crossed, Fv, load),
    load.acts('Fv') && !crossed && !isOnSteel && alongSupportChecks(group, load),
    load.sign('Ft') < 0 && contactChecks(group, load),
    beyondTheJoint(group, load, Fv),
  ];
}
