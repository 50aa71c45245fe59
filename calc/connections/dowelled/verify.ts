import { ALTERNATES, ALTERNATING } from '@/calc/codes/ec5/alternating';
import {
  assumption,
  external,
  note,
  siteCondition,
  subject,
  values,
  type Findings,
} from '@/calc/engine/findings';
import type { Checks, LoadCase, Timing, Verifier } from '@/calc/engine/verifier';
import type { Duration } from '@/catalog/annexes';
import type { Dowelled, DowelledForce, Plate } from '@/model/connections/dowelled/schema';
import { isDriven, isSingleLap, roomForLength } from '@/model/connections/dowelled/sizes';
import { flatten } from '@/model/lists';
import { message } from '@/model/message';
import { remembering } from '@/model/remembering';
import { lateralOf, type Lateral } from './capacity';
import { fastenerRules, misfitsOf, outOfScope } from './conditions';
import { distanceTableOf, leastDistances, loadedDistances } from './distances';
import { fastenedOf, type Fastened } from './fastened';
import { effectiveNumber, fastenerChecks, greatestForce, stiffness } from './fastener-checks';
import { isApproved } from './fastener';
import { groupsOf, type Group } from './loading';
import { dowelledPath, fastenerLink, wholeForces } from './path';
import { bearingChecks, fastenerShearCheck, holeRules, tearingCheck } from './plate-holes';
import { freeLengthChecks, sectionChecks } from './plate-sections';
import { readerOf } from './reading';
import { ropeOf } from './rope';
import { steelOf } from './steel';
import { timberChecks } from './timber';

type Load = LoadCase<DowelledForce>;

const PULLING_OUT: Duration[] = ['permanent', 'long'];

/** By how long a load acts: a smooth nail holds no lasting pull, so it has no rope effect then (8.3.2(1)). */
export function lateralsOf(fastened: Fastened): (duration: Timing['duration']) => Lateral {
  const { fastener } = fastened.joint;
  const isSmooth = fastener.kind === 'nail' && fastener.shank === 'smooth';
  const lateral = remembering((hasRope: boolean) =>
    lateralOf(fastened, hasRope ? ropeOf(fastened) : undefined),
  );
  return (duration) => lateral(!isSmooth || !PULLING_OUT.includes(duration()));
}

function plateChecks(fastened: Fastened, lateral: Lateral, plate: Plate): Checks<DowelledForce> {
  const steel = steelOf(fastened, lateral, plate);
  return {
    always: holeRules(fastened, steel),
    underLoad: (load) => {
      const groups = groupsOf(fastened, load);
      return [
        fastenerShearCheck(fastened, steel, greatestForce(fastened, groups)),
        groups
          .map((group) => group(fastened.plan.other))
          .map((loading) => [
            bearingChecks(fastened, steel, loading),
            sectionChecks(fastened, steel, loading),
            tearingCheck(fastened, steel, loading),
            freeLengthChecks(fastened, steel, plate, loading),
          ]),
        plate.far?.kind === 'welded' &&
          external(message('dowelled.external.support'), ...wholeForces(load)),
      ];
    },
  };
}

function remarks({ joint, woods }: Fastened, { rope }: Lateral): Findings {
  const { fastener, second, plate } = joint;
  return [
    external(message('dowelled.external.members')),
    woods.some(({ frame }) => frame.end === undefined) &&
      external(message('dowelled.external.runsOn')),
    external(message('dowelled.external.fire')),
    fastener.kind === 'dowel' && second && siteCondition(message('dowelled.site.clamped')),
    joint.held && isSingleLap(joint) && siteCondition(message('dowelled.site.held'), 'held'),
    isDriven(fastener) &&
      fastener.length === undefined &&
      assumption(
        message('dowelled.assumption.length', { length: roomForLength(joint) }),
        'fastener.length',
      ),
    isApproved(fastener) &&
      assumption(message('dowelled.assumption.approved'), 'fastener.approved'),
    fastener.kind === 'bolt' && note(message('dowelled.note.slip')),
    fastener.kind !== 'dowel' && fastener.rope && !rope && note(message('dowelled.note.noRope')),
    plate?.far?.kind === 'welded' &&
      siteCondition(message('dowelled.site.weld', { a: plate.far.a }), 'plate.far.a'),
  ];
}

/** The capacities of the connection, as against the sections of its members. */
const WEAKENED = ['fastener', 'row', 'block-shear', 'splitting'];

/** All of them under one name, so that each keeps its figure for the forces as they are. */
const asAlternating = (findings: Findings): Findings =>
  flatten(findings).map(
    (found) =>
      found.kind === 'check' &&
      found.comparison.kind === 'capacity' &&
      WEAKENED.includes(found.subject.id) && {
        ...found,
        subject: subject('alternating', ALTERNATING, found.subject.parts),
      },
  );

export const verifyDowelled: Verifier<Dowelled, DowelledForce> = (situation) => {
  const fastened = fastenedOf(situation);
  const { joint, member } = fastened;
  const tables = fastened.woods.map((wood) => ({ wood, table: distanceTableOf(fastened, wood) }));
  const distances = tables.map(({ wood, table }) => leastDistances(fastened, wood, table));
  const rules = [distances, fastenerRules(fastened)];
  const obstacles = [...misfitsOf(fastened), ...outOfScope(fastened)];
  if (obstacles.length > 0) {
    return {
      always: [obstacles, rules],
      underLoad: () => [],
      path: (load) => fastenerLink(fastened, load),
    };
  }

  const lateralUnder = lateralsOf(fastened);
  const usual = lateralUnder(() => 'short');
  const timbersFor = remembering((lateral: Lateral) =>
    tables.map((each) => ({ ...each, checks: timberChecks(fastened, lateral, each.wood) })),
  );
  const plates = joint.plate && plateChecks(fastened, usual, joint.plate);

  const underLoad = (load: Load): Findings => {
    const lateral = lateralUnder(load.duration);
    const groups = groupsOf(fastened, load);
    const timbers = timbersFor(lateral);
    const capacities = (group: Group): Findings => [
      fastenerChecks(fastened, lateral, group, load.design),
      timbers.map(({ wood, checks }) => checks.underLoad(group(wood.frame), load)),
    ];
    return [
      values({ FvRk0: lateral.along(member).FvRk, Fmax: greatestForce(fastened, groups) }),
      groups.map((group) => [
        capacities(group),
        timbers.map(({ wood, table }) => loadedDistances(fastened, wood, table, group(wood.frame))),
      ]),
      load.has(ALTERNATES) && asAlternating(groupsOf(fastened, load, true).map(capacities)),
      plates?.underLoad(load),
    ];
  };

  return {
    always: [
      values({ FvRk0: usual.along(member).FvRk, nef: effectiveNumber(fastened, member) }),
      timbersFor(usual).map(({ checks }) => checks.always),
      stiffness(fastened, usual),
      rules,
      plates?.always,
      remarks(fastened, usual),
    ],
    underLoad,
    path: (load) => dowelledPath(fastened, load),
    read: readerOf(fastened, usual),
  };
};
