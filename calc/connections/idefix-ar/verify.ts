import { BOLT_RESISTANCES, boltInteraction, boltShear, boltTension } from '@/calc/codes/ec3/bolts';
import { thinPlateShear } from '@/calc/codes/ec5/dowels';
import {
  assumption,
  capacity,
  external,
  interaction,
  note,
  siteCondition,
  subject,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given } from '@/calc/engine/formula/quantity';
import type { Level } from '@/calc/engine/level';
import type { LoadCase, Situation, Verifier } from '@/calc/engine/verifier';
import { idefixEta } from '@/catalog/connections/gofix/screws';
import { AR, AR_PATTERNS, type ArPattern } from '@/catalog/connections/idefix-ar/products';
import type { IdefixAr } from '@/model/connections/idefix-ar/schema';
import type { SideGrainForce } from '@/model/connections/side-grain/schema';
import { message } from '@/model/message';
import { timberOf } from '@/model/timber';
import { verifySideGrain, type Resistances, type ScrewCapacities } from '../side-grain/verify';

const TENSION = idefixEta('F.1');
const LATERAL = idefixEta('F.2');

function resistances(pattern: ArPattern, screw: ScrewCapacities, { suffix }: Level): Resistances {
  const { Fax, Fla, alpha } = screw;
  const n = given('n', pattern.count, '');
  const nV = given('n_V', pattern.inShear, '', idefixEta('Tab. F.1'));
  const axial = derive(`F_ax,R${suffix}`, 'kN', TENSION);
  const lateral = derive(`F_la,R${suffix}`, 'kN', LATERAL);
  if (pattern.angle === 90) {
    return { axial: axial`${n} ^ 0.9 * ${Fax}`, lateral: lateral`${nV} * ${Fla}` };
  }
  return {
    axial: axial`${n} ^ 0.9 * ${Fax} * sin(${alpha}) + ${n} * ${Fla} * cos(${alpha})`,
    lateral: lateral`${nV} * (${Fax} * cos(${alpha}) + ${Fla} * sin(${alpha}))`,
  };
}

function boltChecks(
  { joint, factors }: Situation<IdefixAr>,
  load: LoadCase<SideGrainForce>,
): Findings {
  const bolt = { d: joint.boltDiameter, boltClass: joint.boltClass };
  const [Ft, FtRd] = [load.positive('Ft'), boltTension(bolt, factors.gammaM2)];
  const [Fv, FvRd] = [load.size('Fv'), boltShear(bolt, factors.gammaM2)];
  const total = boltInteraction({ Ft, FtRd, Fv, FvRd });
  return [
    capacity(subject('bolt-tension', BOLT_RESISTANCES, ['bolt']), Ft, FtRd),
    load.acts('Fv') && [
      capacity(subject('bolt-shear', BOLT_RESISTANCES, ['bolt']), Fv, FvRd),
      load.sign('Ft') > 0 &&
        interaction(subject('bolt-combined', BOLT_RESISTANCES, ['bolt']), total),
      assumption(message('idefixAr.assumption.noMoment')),
    ],
  ];
}

const conditions = ({ screwLength, member }: IdefixAr): Findings => [
  screwLength !== AR.publishedLength &&
    assumption(
      message('idefixAr.assumption.length', { length: screwLength, named: AR.publishedLength }),
      'screwLength',
    ),
  timberOf(member.grade).kind === 'clt' && assumption(message('idefixAr.assumption.clt')),
  siteCondition(message('idefixAr.assumption.thread')),
  note(message('idefixAr.note.schematic')),
];

export const verifyIdefixAr: Verifier<IdefixAr, SideGrainForce> = (situation) =>
  verifySideGrain(situation, {
    d: AR.d,
    sources: {
      tension: TENSION,
      lateral: LATERAL,
      combined: idefixEta('F.3'),
      edge: idefixEta('Fig. 51'),
    },
    materials: ['clt'],
    screwShear: thinPlateShear,
    resistances: (screw, level) => resistances(AR_PATTERNS[situation.joint.pattern], screw, level),
    always: () => conditions(situation.joint),
    underLoad: (load) => [
      boltChecks(situation, load),
      external(message('idefixAr.external.load'), load.positive('Ft'), load.size('Fv')),
    ],
    path: (load) => ({
      id: 'bolts',
      parts: ['bolt'],
      inputs: ['boltDiameter', 'boltClass'],
      forces: [load.positive('Ft'), load.size('Fv')],
      checks: ['bolt-tension', 'bolt-shear'],
    }),
  });
