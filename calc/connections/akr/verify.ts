import {
  capacity,
  interaction,
  notCovered,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import type { LoadPath } from '@/calc/engine/load-path';
import type { Forces, LoadCase, Situation, Verification, Verifier } from '@/calc/engine/verifier';
import { akrBrochure } from '@/catalog/connections/akr/brackets';
import { fastenerOf, patternOf, steelOf } from '@/model/connections/akr/products';
import type { Akr } from '@/model/connections/akr/schema';
import { timberOf } from '@/model/timber';
import { strengthOf } from '../anchorage/fastening';
import { slabConditions, unknownAnchorRules } from '../anchorage/rules';
import { columnAcrossGrain, splittingBehindNails, timberUnderUplift } from '../bracket/brittle';
import { contactChecks, type Ground } from '../bracket/contact';
import { nailingRules, overlapRule, type Nailing } from '../bracket/nailing';
import { contactPath, memberBeyond, nailedPath } from '../bracket/path';
import { actionsOf, type Force } from './actions';
import { verifyAnchors } from './anchors';
import { boltForces, boltPath } from './bolts';
import { densityFactor, lateralResistance, table, upliftResistance } from './resistances';
import { conditions, uncoveredJoint, uncoveredLateral } from './scope';
import { transverse, transverseSubject, type Direction, type Loaded } from './transverse';

const UPLIFT = subject('uplift', table(2), ['bracket']);
const LATERAL = subject('lateral', table(3), ['bracket']);
const COMBINED = subject('combined', akrBrochure(), ['bracket']);

interface Bracket extends Situation<Akr> {
  nailing: Nailing;
  kdens: Quantity;
  ground: Ground;
  /** Absent where the anchors or bolts are verified elsewhere. */
  anchorage?: Verification<Force>;
}

function uplift(loaded: Loaded, nailing: Nailing, load: LoadCase<Force>): Direction {
  const { joint, actions, design } = loaded;
  const isLifted = load.sign('F1') > 0 || (joint.brackets === 2 && load.acts('F45'));
  const R1k = upliftResistance(loaded);
  const R1d = design.timber(R1k);
  return {
    values: values({ R1k, R1d, F1star: actions.F1star }),
    check: [
      capacity(UPLIFT, actions.uplift, R1d),
      isLifted && timberUnderUplift(nailing, actions.uplift, load),
    ],
    ratio: isLifted ? derive('η_1', '')`${actions.uplift} / ${R1d}` : undefined,
  };
}

function lateral(loaded: Loaded, nailing: Nailing, load: LoadCase<Force>): Direction {
  const { joint, actions, design } = loaded;
  const acts = load.acts('F23');
  const uncovered = uncoveredLateral(joint);
  if (uncovered) return { check: acts && notCovered(LATERAL, uncovered) };
  const R23k = lateralResistance(loaded);
  const R23d = design.timber(R23k);
  return {
    values: values({ R23k, R23d }),
    check: acts && [
      capacity(LATERAL, actions.F23, R23d),
      columnAcrossGrain(nailing, actions.F23, load),
    ],
    ratio: acts ? derive('η_2/3', '')`${actions.F23} / ${R23d}` : undefined,
  };
}

/** As in the brochure's example, the term of F_2/3 is not squared. No sum leaves out a force. */
function combined(up: Direction, along: Direction, across: Direction): Findings {
  const loaded = [along, across].filter(({ check }) => check);
  if (loaded.some(({ ratio }) => !ratio) || (loaded.length === 0 && !up.ratio)) return [];
  const term = ({ ratio }: Direction, symbol: string): Quantity => ratio ?? given(symbol, 0, '');
  const total = derive(
    'η',
    '',
    akrBrochure(),
  )`(${term(up, 'η_1')} + ${term(across, 'η_4/5')}) ^ 2 + ${term(along, 'η_2/3')}`;
  return interaction(COMBINED, total);
}

function underLoad(bracket: Bracket, load: LoadCase<Force>): Findings {
  const { joint, assembly, nailing, kdens, ground, anchorage } = bracket;
  const { kmod, design, acts, sign } = load;
  const uncovered = uncoveredJoint(joint);
  const refusals = uncovered && [
    acts('F23') && notCovered(LATERAL, uncovered),
    acts('F45') && notCovered(transverseSubject(joint.brackets, sign('F45')), uncovered),
  ];
  const tabulated = patternOf(joint).values;
  if (!tabulated) return refusals;

  const actions = actionsOf(bracket, load);
  const loaded: Loaded = { joint, values: tabulated, kdens, kmod, assembly, actions, design };
  const directions = [
    uplift(loaded, nailing, load),
    lateral(loaded, nailing, load),
    transverse(loaded, sign('F45')),
  ] as const;
  return [
    directions.map((direction) => direction.values),
    refusals ?? [directions.map(({ check }) => check), combined(...directions)],
    joint.brackets === 1 && sign('F45') < 0 && splittingBehindNails(nailing, actions.F45, load),
    memberBeyond([
      sign('F1') > 0 && actions.F1,
      acts('F23') && actions.F23,
      acts('F45') && actions.F45,
    ]),
    values(boltForces(actions, sign('F45') < 0)),
    anchorage?.underLoad(load),
    sign('F1') < 0 && contactChecks(nailing, ground, load),
  ];
}

function loadPath(bracket: Bracket, load: Forces<Force>): LoadPath {
  const { joint, nailing, ground, anchorage } = bracket;
  const actions = actionsOf(bracket, load);
  return [
    nailedPath(nailing, {
      uplift: actions.uplift,
      lateral: actions.F23,
      transverse: actions.F45,
      away: joint.brackets === 1 ? load.negative('F45', 'F_5,d') : undefined,
    }),
    anchorage?.path(load) ?? boltPath(bracket, actions, load),
    contactPath(nailing, ground, load),
  ];
}

export const verifyAkr: Verifier<Akr, Force> = (situation) => {
  const { joint, assembly, factors } = situation;
  const nailing: Nailing = {
    assembly,
    factors,
    brackets: joint.brackets,
    member: joint.member,
    timber: timberOf(joint.member.grade),
    nail: fastenerOf(joint),
    plateThickness: steelOf(joint).thickness,
  };
  const kdens = densityFactor(joint);
  const uncovered = uncoveredJoint(joint);
  const { base } = joint;
  const isOnConcrete = base.kind === 'concrete';
  const ground: Ground = isOnConcrete
    ? { kind: 'concrete', fck: strengthOf(base) }
    : { kind: 'steel' };
  const anchorage = isOnConcrete ? verifyAnchors(situation) : undefined;
  const bracket: Bracket = { ...situation, nailing, kdens, ground, anchorage };
  return {
    always: [
      values({ kdens }),
      uncovered && notCovered(UPLIFT, uncovered),
      nailingRules(nailing),
      joint.brackets === 2 && overlapRule(nailing),
      conditions(joint),
      isOnConcrete && [
        slabConditions(base, assembly),
        anchorage?.always ?? unknownAnchorRules(base, assembly),
      ],
    ],
    underLoad: (load) => underLoad(bracket, load),
    path: (load) => loadPath(bracket, load),
  };
};
