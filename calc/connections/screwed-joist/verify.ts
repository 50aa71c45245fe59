import {
  assumption,
  external,
  notCovered,
  siteCondition,
  subject,
  type Findings,
} from '@/calc/engine/findings';
import { derive } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { LoadPath } from '@/calc/engine/load-path';
import type { Checks, Forces, Situation, Verifier } from '@/calc/engine/verifier';
import {
  articleNamed,
  THICKEST_UNDRILLED_IN_LVL,
} from '@/catalog/connections/screwed-joist/screws';
import { idsOf } from '@/geometry/assembly';
import { HEADER_RUN } from '@/geometry/connections/screwed-joist/assemble';
import { isLvl, type ScrewedJoist } from '@/model/connections/screwed-joist/schema';
import { message } from '@/model/message';
import { screwRules, uncoveredTimber } from './rules';
import { APPROVALS, readRow, screwChecks } from './screws';
import { contactCheck, contactForce, notchCheck, splittingCheck, type Way } from './timber';

type Joist = Situation<ScrewedJoist>;

const INPUTS = [
  'member',
  'support',
  'arrangement',
  'screw',
  'count',
  'angle',
  'entry',
  'sink',
  'spacing',
];

function pathOf(situation: Joist, load: Forces<'V'>): LoadPath {
  const { joint, assembly } = situation;
  const carried = { inputs: INPUTS, forces: [load.size('V')] };
  return [
    { ...carried, id: 'joist-end', parts: ['member'], checks: ['joist-notch'] },
    { ...carried, id: 'screws', parts: idsOf(assembly.fasteners), checks: ['screws'] },
    { ...carried, id: 'splitting', parts: ['support'], checks: ['splitting'] },
    joint.arrangement === 'parallel' && {
      ...carried,
      id: 'contact',
      parts: ['member', 'support'],
      forces: [contactForce(situation, load)],
      checks: ['contact-support'],
    },
  ];
}

function conditions({ joint, assembly }: Joist): Findings {
  const { d } = articleNamed(joint.screw).size;
  return [
    assumption(message('joist.assumption.unconfirmed')),
    siteCondition(message('joist.site.tight')),
    siteCondition(message('joist.site.header', { run: HEADER_RUN * d })),
    siteCondition(message('joist.site.alone')),
    d > THICKEST_UNDRILLED_IN_LVL &&
      [joint.member, joint.support].some(isLvl) &&
      siteCondition(message('joist.site.predrilled')),
    joint.serviceClass === 3 &&
      notCovered(
        subject('service-class', APPROVALS, idsOf(assembly.fasteners)),
        message('joist.scope.exposed'),
      ),
    external(message('joist.external.members')),
  ];
}

function waysOf({ eitherWay }: ScrewedJoist, sign: number): Way[] {
  if (eitherWay && sign !== 0) return ['down', 'up'];
  return [sign < 0 ? 'up' : 'down'];
}

function capacities(situation: Joist): Checks<'V'> {
  const { joint, assembly } = situation;
  const screws = screwChecks(situation);
  const isParallel = joint.arrangement === 'parallel';
  const isJoined = ['lef-joist', 'lef-header'].every((id) => measured(assembly, id).value > 0);
  return {
    always: screws.always,
    underLoad: (load) => {
      const ways = waysOf(joint, load.sign('V'));
      if (isParallel && ways.includes('up')) {
        return notCovered(subject('load-direction', APPROVALS), message('joist.scope.reversed'));
      }
      const torsion = derive(
        'T_d',
        'kNmm',
      )`${load.size('V')} * ${measured(assembly, 'header-b')} / 2`;
      return [
        screws.underLoad(load),
        isJoined && [
          ways.map((way) => [
            notchCheck(situation, load, way),
            splittingCheck(situation, load, way),
          ]),
          isParallel && contactCheck(situation, load),
        ],
        external(message('joist.external.torsion'), torsion),
      ];
    },
  };
}

export const verifyScrewedJoist: Verifier<ScrewedJoist, 'V'> = (situation) => {
  const uncovered = uncoveredTimber(situation);
  const checks = uncovered.length > 0 ? undefined : capacities(situation);
  return {
    always: [uncovered, checks?.always, screwRules(situation), conditions(situation)],
    underLoad: (load) => checks?.underLoad(load),
    path: (load) => pathOf(situation, load),
    read: (row, rows) => readRow(row, rows, situation.joint.serviceClass),
  };
};
