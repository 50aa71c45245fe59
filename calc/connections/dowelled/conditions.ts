import { WEAKEST_WIRE } from '@/calc/codes/ec5/dowels';
import { leastUndrilledThickness, safeEdgeDistance } from '@/calc/codes/ec5/fastener-distances';
import { DENSEST_UNDRILLED } from '@/calc/codes/ec5/nail-distances';
import { densityOf } from '@/calc/codes/ec5/timber';
import {
  atLeast,
  atMost,
  notCovered,
  subject,
  type Finding,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given, type Quantity } from '@/calc/engine/formula/quantity';
import { limit, measured } from '@/calc/engine/inputs';
import type { AnnexName } from '@/catalog/annexes';
import { LEAST_WASHER } from '@/catalog/connections/dowelled/fasteners';
import { ec5, ec5Austrian, ec5German, type Source } from '@/catalog/source';
import type { Frame } from '@/geometry/connections/dowelled/plan';
import type { Bolt, Driven } from '@/model/connections/dowelled/schema';
import { isDriven, timberHoleOf, washerOf } from '@/model/connections/dowelled/sizes';
import { flatten, present } from '@/model/lists';
import { message, type Message } from '@/model/message';
import { planesOf, type Fastened } from './fastened';
import { isApproved, strengthOfSteel, THICKEST_AS_NAIL } from './fastener';

/* What holds whatever the loads are: whether it can be built, and whether the rules cover it. */

const LAYOUT = ec5('8.1.2');
/** The annexes that ask for two dowels and four shear planes. */
const LEAST_DOWELS: Partial<Record<AnnexName, Source>> = {
  AT: ec5Austrian(undefined, 'second-hand'),
  DE: ec5German('NCI 8.6', 'assumed'),
};
/** In mm. */
const DIAMETERS = { nail: 8, approvedScrew: 14, thinnestDowel: 6, thickest: 30 };

const measuresIn = (fastened: Fastened, { id }: Frame, names: string[]): Quantity[] =>
  present(names.map((name) => fastened.measure(`${id}-${name}`)));

const spacingsOf = (fastened: Fastened): Quantity[] =>
  measuresIn(fastened, fastened.member.frame, ['a1', 'a2']);

/** The rules that a joint breaks where it cannot be built at all. Nothing else is then worked out. */
export function misfitsOf(fastened: Fastened): Finding[] {
  const { joint, woods, fasteners } = fastened;
  const hole = given('d_0', timberHoleOf(joint.fastener), 'mm');
  const clear = derive('a_clear', 'mm')`${hole} + 1`;
  const inside = derive('a_clear', 'mm')`${hole} / 2 + 1`;
  const broken = (
    id: 'fasteners-apart' | 'fasteners-inside',
    measures: Quantity[],
    least: Quantity,
  ): Findings =>
    measures.map(
      (measure) =>
        measure.value < least.value &&
        atLeast({ ...subject(id, LAYOUT, fasteners), isOnSeveral: true }, measure, least),
    );
  return flatten([
    broken('fasteners-apart', spacingsOf(fastened), clear),
    broken(
      'fasteners-inside',
      woods.flatMap(({ frame }) => measuresIn(fastened, frame, ['end', 'upper', 'lower'])),
      inside,
    ),
    broken('fasteners-inside', present([fastened.measure('penetration')]), limit(1)),
  ]);
}

function uncoveredSize({ joint: { fastener } }: Fastened): Message | false {
  const { kind, d } = fastener;
  if (kind === 'nail')
    return d > DIAMETERS.nail && message('dowelled.scope.nail', { most: DIAMETERS.nail });
  const least = DIAMETERS.thinnestDowel;
  const most = isApproved(fastener) ? DIAMETERS.approvedScrew : DIAMETERS.thickest;
  if (kind === 'dowel')
    return (d <= least || d >= most) && message('dowelled.scope.dowel', { least, most });
  return d > most && message('dowelled.scope.thick', { most });
}

/** Why the rules give no capacity at all, if they give none. */
export function outOfScope(fastened: Fastened): Finding[] {
  const { joint, woods, fasteners } = fastened;
  const size = uncoveredSize(fastened);
  const about = subject('fastener-kind', ec5('8.3 – 8.7'), fasteners);
  return flatten([
    woods.map(
      ({ timber, parts }) =>
        timber.kind === 'clt' &&
        notCovered(subject('material', ec5('8.2'), parts), message('dowelled.scope.clt')),
    ),
    size && notCovered(about, size),
    joint.arrangement === 'plates-slotted' &&
      isDriven(joint.fastener) &&
      notCovered(about, message('dowelled.scope.slotted')),
  ]);
}

function predrillingRules(fastened: Fastened, fastener: Driven): Findings {
  const { woods, d, fasteners } = fastened;
  const about = subject('predrilling', ec5('8.3.1.1(2), 10.4.5'), fasteners);
  return [
    !isApproved(fastener) && atMost(about, d, limit(THICKEST_AS_NAIL)),
    woods.map(({ timber, b, parts, frame }) => {
      const rhok = densityOf(timber);
      const edge = measured(fastened.assembly, `${frame.id}-lower`).value;
      const mayCrack = fastener.splitProne && edge < safeEdgeDistance(d.value, timber.rhok);
      const thickness = {
        ...subject('least-thickness', ec5('8.3.1.2(6), (7)'), parts),
        isOnSeveral: true,
      };
      return [
        atMost(about, rhok, limit(DENSEST_UNDRILLED, 'kg/m³')),
        fastener.kind === 'screw' &&
          timber.kind === 'hardwood' &&
          notCovered(about, message('dowelled.scope.undrilledHardwood')),
        atLeast(thickness, b, leastUndrilledThickness(d, rhok, mayCrack)),
      ];
    }),
  ];
}

function drivenRules(fastened: Fastened, fastener: Driven): Findings {
  const { assembly, d, fasteners } = fastened;
  const source = ec5('8.3.1.2');
  const diameters = fastener.kind === 'nail' && fastener.shank === 'smooth' ? 8 : 6;
  return [
    atLeast(
      subject('point-penetration', source, fasteners),
      measured(assembly, 'penetration'),
      derive('t_pen,min', 'mm', source)`${diameters} * ${d}`,
    ),
    atLeast(subject('tip-inside', source, fasteners), measured(assembly, 'tip'), limit(0)),
    fastener.kind === 'nail' &&
      fastener.Myk === undefined &&
      atLeast(
        subject('wire', ec5('8.3.1.1(4)'), fasteners),
        strengthOfSteel(fastened),
        limit(WEAKEST_WIRE, 'N/mm²'),
      ),
    atLeast(
      subject('least-number', ec5('8.3.1.1(9)', 'assumed'), fasteners),
      fastened.n,
      limit(2, ''),
    ),
    !fastener.predrilled && predrillingRules(fastened, fastener),
  ];
}

function washerRules(fastened: Fastened, bolt: Bolt): Findings {
  const source = ec5('10.4.3(2)', 'second-hand');
  const washer = given('d_w', washerOf(bolt).diameter, 'mm');
  const least = derive('d_w,min', 'mm', source)`${LEAST_WASHER.diameter} * ${fastened.d}`;
  return [
    atLeast(subject('washer-size', source), washer, least),
    spacingsOf(fastened).map((spacing) =>
      atLeast({ ...subject('washer-room', LAYOUT), isOnSeveral: true }, spacing, washer),
    ),
  ];
}

const dowelRules = (fastened: Fastened, source: Source): Findings => {
  const about = { ...subject('least-dowels', source), isOnSeveral: true };
  const planes = derive('n_sp,all', '')`${fastened.n} * ${planesOf(fastened)}`;
  return [atLeast(about, fastened.n, limit(2, '')), atLeast(about, planes, limit(4, ''))];
};

export function fastenerRules(fastened: Fastened): Findings {
  const { joint, factors } = fastened;
  const { fastener, arrangement } = joint;
  if (isDriven(fastener)) return drivenRules(fastened, fastener);
  if (fastener.kind === 'bolt')
    return arrangement !== 'plates-outer' && washerRules(fastened, fastener);
  const source = LEAST_DOWELS[factors.base];
  return source && dowelRules(fastened, source);
}
