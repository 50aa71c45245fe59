import type { Job, Role, Sense, Task } from '@/calc/engine/job';
import { message, type Message } from '@/model/message';
import { forceIn, type CharacteristicCase, type LoadRow } from '@/model/schema';
import { connectionOf, type Joint } from '@/project/joint';
import { everyType } from '@/project/registry';

/* Carries a joint's task over to the other types that do its job. Nothing may be lost on the way. */

/** Its types are compared even where no others are asked for. */
const ALWAYS_COMPARED: Job = 'holdDown';

/** All that a joint keeps when its type changes, beside its loads. */
const KEPT = ['name', 'position', 'remark', 'serviceClass', 'nodes', 'combination'] as const;

type AnyType = ReturnType<typeof connectionOf>;
type Loading = LoadRow | CharacteristicCase;

export interface Rival {
  title: Message;
  /** Or why it is not tried. */
  starts: Joint[] | Message;
  /** What it does otherwise than the joint, where the user had not chosen. */
  changes: Message[];
}

/** One job that a joint does, and how another type does it. */
interface Match {
  task: Task;
  own: Role<Joint>;
  other: Role<Joint>;
}

const symbolOf = (joint: Joint, force: string): string =>
  connectionOf(joint).forces.find(({ name }) => name === force)?.symbol ?? force;

const forcesOf = (joint: Joint): string[] => connectionOf(joint).forces.map(({ name }) => name);

function loadedForces(joint: Joint): string[] {
  const loading: Loading[] = [...joint.loads, ...(joint.cases ?? [])];
  return forcesOf(joint).filter((name) => loading.some((row) => forceIn(row, name) !== 0));
}

const takes = (taker: Sense, { means }: Sense): boolean =>
  taker.means === means || (taker.means === 'horizontal' && means !== 'pull');

/** For each force of the rival: the force that it is taken from, and the factor on it. */
type Sources = Map<string, { from: string; factor: number }>;

function sourcesFor(joint: Joint, { own, other }: Match, made: Joint): Sources | Message {
  const sources: Sources = new Map();
  const takers = Object.entries(other.senses(made));
  for (const force of loadedForces(joint)) {
    const [sense, symbol] = [own.senses(joint)[force], symbolOf(joint, force)];
    const found = sense && takers.find(([name, one]) => takes(one, sense) && !sources.has(name));
    if (!found) return message('search.lost.force', { symbol });
    const [name, { sign }] = found;
    if (sign === 'either') sources.set(name, { from: force, factor: 1 });
    else if (sense.sign === 'either') return message('search.lost.sense', { symbol });
    else sources.set(name, { from: force, factor: sign * sense.sign });
  }
  return sources;
}

function carried(joint: Joint, made: Joint, sources: Sources): Partial<Joint> {
  const [dropped, added] = [forcesOf(joint), forcesOf(made)];
  const renamed = (row: Loading): object => ({
    ...Object.fromEntries(Object.entries(row).filter(([key]) => !dropped.includes(key))),
    ...Object.fromEntries(
      added.map((name) => {
        const source = sources.get(name);
        // Adding 0 turns −0 into 0.
        return [name, source ? source.factor * forceIn(row, source.from) + 0 : 0];
      }),
    ),
  });
  return {
    ...Object.fromEntries(KEPT.flatMap((key) => (joint[key] ? [[key, joint[key]]] : []))),
    loads: joint.loads.map(renamed),
    ...(joint.cases && { cases: joint.cases.map(renamed) }),
  } as Partial<Joint>;
}

const FACTS = Object.keys({
  member: true,
  support: true,
  skew: true,
  rise: true,
  layer: true,
  gap: true,
  edges: true,
  isSill: true,
  lever: true,
  isFreeToTwist: true,
  endDistance: true,
  shearAngle: true,
} satisfies Record<keyof Task, true>) as (keyof Task)[];

const lostFacts = (task: Task, kept: Task | undefined): (keyof Task)[] =>
  FACTS.filter(
    (fact) =>
      task[fact] !== undefined &&
      (task[fact] === 'other' || JSON.stringify(task[fact]) !== JSON.stringify(kept?.[fact])),
  );

const factName = (fact: keyof Task): Message => message(`search.fact.${fact}`);

function startsFor(joint: Joint, match: Match): Omit<Rival, 'title'> {
  const { task, own, other } = match;
  const refused = (reason: Message): Omit<Rival, 'title'> => ({ starts: reason, changes: [] });
  const loaded = loadedForces(joint).flatMap((force) => own.senses(joint)[force] ?? []);
  const joints = other.jointsFor?.(task, loaded) ?? [];
  if ('key' in joints) return refused(joints);
  const starts: Joint[] = [];
  const changed = new Set<keyof Task>();
  for (const made of joints) {
    const sources = sourcesFor(joint, match, made);
    if ('key' in sources) return refused(sources);
    const start = { ...made, ...carried(joint, made, sources) } as Joint;
    for (const fact of lostFacts(task, other.taskOf(start))) {
      if (!own.unchosen?.(joint).includes(fact)) {
        return refused(message('search.lost.fact', { fact: factName(fact) }));
      }
      changed.add(fact);
    }
    starts.push(start);
  }
  return { starts, changes: [...changed].map(factName) };
}

const matchesWith = (joint: Joint, { example, range }: AnyType): Match[] =>
  example.type === joint.type
    ? []
    : connectionOf(joint).range.jobs.flatMap((own) => {
        const other = range.jobs.find(({ job }) => job === own.job);
        const task = other && own.taskOf(joint);
        return task ? { task, own, other } : [];
      });

export const hasRivals = (joint: Joint): boolean =>
  everyType().some((type) => matchesWith(joint, type).length > 0);

/** Of two jobs that both types do, the first that the joint's type lists decides. */
export const rivalsOf = (joint: Joint, anyType = false): Rival[] =>
  everyType().flatMap((type) => {
    const match = matchesWith(joint, type).find(
      ({ own }) => anyType || own.job === ALWAYS_COMPARED,
    );
    return match ? { title: match.other.title ?? type.title, ...startsFor(joint, match) } : [];
  });
