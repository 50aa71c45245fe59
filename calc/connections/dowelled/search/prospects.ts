import { ALTERNATING_SHARE, opposingForce } from '@/calc/codes/ec5/alternating';
import { given } from '@/calc/engine/formula/quantity';
import { timingOf } from '@/calc/engine/timing';
import type { LayoutTask } from '@/calc/engine/range';
import type { Check, JointResult } from '@/calc/engine/result';
import type { Dowelled } from '@/model/connections/dowelled/schema';
import { remembering } from '@/model/remembering';
import { forceIn, type LoadRow } from '@/model/schema';
import { byForce, type Actions } from '../sharing';
import { breaksDistance, fastenerBound, type Load } from './bounds';
import { OF_OBSTACLES, OF_OVERLOADS, type Demands } from './demands';
import { atGroups, type Draft, type Pattern, type Sample } from './sketch';
import { NOISE } from './steps';

/** What one check that did not pass tells of every other layout of the same fastener. */
interface Lesson {
  isObstacle: boolean;
  /** No more than the check's utilisation there. Above 1 where an obstacle remains. */
  at: (draft: Draft) => number;
}

const UNLOADED = { N: 0, V: 0, M: 0 };
const OBSTRUCTED = 2;

const alternatingIn = (
  row: LoadRow,
  rows: readonly LoadRow[],
  { serviceClass }: Dowelled,
): Actions =>
  byForce(
    (force) =>
      forceIn(row, force) - ALTERNATING_SHARE * opposingForce(row, rows, force, serviceClass),
  );

/** Several checks are made again under the one name `alternating`. Their actions tell them apart. */
function underlying({ comparison }: Check): string {
  if (comparison.kind !== 'capacity') return '';
  if (comparison.action.symbol === 'F_bs,Ed') return 'block-shear';
  if (comparison.action.symbol !== 'V_max,d') return '';
  return comparison.resistance.symbol === 'F_90,long,Rd' ? 'long-group' : 'splitting';
}

function lessonFrom(failed: Draft, check: Check, load: Actions | undefined): Lesson | undefined {
  const { id, utilisation, comparison, parts } = check;
  const isObstacle = comparison.kind === 'rule' || comparison.kind === 'scope';
  const demands: Demands | undefined = (isObstacle ? OF_OBSTACLES : OF_OVERLOADS)[
    id === 'alternating' ? underlying(check) : id
  ];
  if (!demands || (!isObstacle && (utilisation === null || !load))) return undefined;
  const piece = parts.includes('second') && !parts.includes('member') ? 1 : 0;
  const demandsOf = (draft: Draft): number[] =>
    atGroups(draft, load ?? UNLOADED).flatMap((actions) => demands(draft, actions, piece));
  const known = demandsOf(failed);
  if (!known.some((demand) => demand > 0)) return undefined;
  return {
    isObstacle,
    at: (draft) => {
      const share = demandsOf(draft).reduce((least, demand, index) => {
        const before = known[index] ?? 0;
        return before > 0 ? Math.min(least, demand / before) : least;
      }, Infinity);
      if (isObstacle) return share >= 1 ? OBSTRUCTED : 0;
      return share * (utilisation ?? 0);
    },
  };
}

/** Which layouts cannot pass. It never rules out one that can, and knows more with each that is built. */
export interface Prospects {
  /** Whatever its end distances are. */
  isOverloaded: (pattern: Pattern) => boolean;
  isHopeless: (draft: Draft) => boolean;
  /** Its obstacles and its overload, as far as they are known. */
  shortfallOf: (draft: Draft) => [number, number];
  learn: (draft: Draft, result: JointResult) => void;
}

/** As `some`, but what applies moves to the front, since it is likely to apply to the next layout. */
function isAny<Item>(items: Item[], applies: (item: Item) => boolean): boolean {
  const index = items.findIndex(applies);
  if (index > 0) items.unshift(...items.splice(index, 1));
  return index >= 0;
}

export function prospectsFor({ joint, rows, factors }: LayoutTask<Dowelled>): Prospects {
  const forcesIn = (row: LoadRow): Actions => byForce((force) => forceIn(row, force));
  const watched: Load[] = [];
  const watch = remembering(
    (row: LoadRow): Load => {
      const { design } = timingOf(row, joint.serviceClass, factors);
      const factor = design.timber(given('R_k', 1, 'kN')).value;
      const load = {
        ...forcesIn(row),
        duration: row.duration,
        factor,
        alternating: alternatingIn(row, rows, joint),
      };
      watched.push(load);
      return load;
    },
    (row) => JSON.stringify([forcesIn(row), row.duration, row.kmod, row.node]),
  );
  for (const force of ['N', 'V', 'M']) {
    const size = (row: LoadRow): number => Math.abs(forceIn(row, force));
    if (rows.length > 0) watch(rows.reduce((most, row) => (size(row) > size(most) ? row : most)));
  }

  const boundFor = remembering(fastenerBound);
  const lessonsFor = remembering<Sample, Lesson[]>(() => []);
  const isOver = (utilisation: number): boolean => utilisation > 1 + NOISE;
  const fastenersAt = (draft: Draft, load: Load): number => {
    const { pattern } = draft;
    const bound = boundFor(pattern.sample);
    const groups = [load, load.alternating].flatMap((actions) => atGroups(draft, actions));
    return Math.max(...groups.map((actions) => bound(pattern, load, actions)));
  };

  return {
    isOverloaded: (pattern) =>
      isAny(watched, (load) => isOver(boundFor(pattern.sample)(pattern, load, load.alternating))),
    isHopeless: (draft) =>
      isAny(lessonsFor(draft.pattern.sample), ({ at }) => isOver(at(draft))) ||
      isAny(watched, (load) => breaksDistance(draft, load) || isOver(fastenersAt(draft, load))),
    shortfallOf: (draft) => {
      const lessons = lessonsFor(draft.pattern.sample);
      const isObstructed =
        lessons.some(({ isObstacle, at }) => isObstacle && isOver(at(draft))) ||
        watched.some((load) => breaksDistance(draft, load));
      const overloads = [
        ...watched.map((load) => fastenersAt(draft, load)),
        ...lessons.map(({ isObstacle, at }) => (isObstacle ? 0 : at(draft))),
      ];
      return [isObstructed ? 1 : 0, Math.max(0, ...overloads)];
    },
    learn: (draft, { checks, loads }) => {
      for (const check of checks.filter(({ status }) => status !== 'pass')) {
        const row = check.row === undefined ? undefined : loads[check.row];
        const load = row && watch(row);
        const actions = row && check.id === 'alternating' ? alternatingIn(row, loads, joint) : load;
        const lesson = lessonFrom(draft, check, actions);
        if (lesson) lessonsFor(draft.pattern.sample).unshift(lesson);
      }
    },
  };
}
