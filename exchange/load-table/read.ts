import { abridged } from '@/model/abridged';
import { present } from '@/model/lists';
import { message, type Message } from '@/model/message';
import { LIMITS, type CharacteristicCase, type LoadRow } from '@/model/schema';
import type { Block } from './blocks';
import { decimalOf, unitOf } from './cells';
import { omitted, placed, unread, type Entry } from './entry';
import { lineReader } from './line';
import { mainBlock, sourcesOf, type Mapping } from './mapping';
import { walker } from './places';
import { planFor, type Plan } from './plan';
import { isLoadLike, remarkFinder } from './remarks';
import { isSkipped, selector } from './selection';
import { summariesAmong } from './summaries';

export interface Reading {
  /** One for each line but the first header. */
  entries: Entry[];
  /** That of the block that tells what the table is. */
  plan?: Plan;
  /** Not to be used while `isSound` is false. Only one of the two lists is filled. */
  rows: LoadRow[];
  cases: CharacteristicCase[];
  /** All that have loads, wanted or not. */
  nodes: string[];
  /** Of the table as a whole, or of a whole column. */
  problems: Message[];
  isSound: boolean;
}

const mayBeLoad = ({ isStation }: Entry): boolean => isStation !== undefined;

const faulty = (entry: Entry, reason: Message): Entry => ({
  ...entry,
  row: undefined,
  loadCase: undefined,
  problems: [...entry.problems, { reason }],
});

function headEntries(plan: Plan, isFirst: boolean): Entry[] {
  const { captions, header, unitsRow } = plan.block;
  return present([
    ...captions.map((line) =>
      isLoadLike(line, plan)
        ? faulty(unread(line, plan), message('table.aboveHeader'))
        : omitted(line, plan, 'title'),
    ),
    !isFirst && header && omitted(header, plan, 'header'),
    unitsRow && omitted(unitsRow, plan, 'units'),
  ]);
}

function readLines(plans: Plan[], main: Plan, mapping: Mapping): Entry[] {
  const decimal = decimalOf(
    plans.filter((plan) => plan === main || !plan.isOtherTable),
    mapping.decimal,
  );
  const walk = walker(plans.some(({ block }) => block.sheet !== main.block.sheet));
  const entries: Entry[] = [];
  for (const plan of plans) {
    for (const entry of headEntries(plan, plan === plans[0])) entries.push(entry);
    walk.enter(plan);
    const [remarkIn, read] = [remarkFinder(plan), lineReader(plan, mapping, decimal)];
    const isOther = plan.isOtherTable && !main.isOtherTable;
    for (const line of plan.block.body) {
      // A program lists other results too. In a typed table, other columns may be a slip.
      const leftOut = isOther && main.block.profile.program ? 'table' : remarkIn(line);
      if (leftOut) {
        walk.pass(line, plan);
        entries.push(omitted(line, plan, leftOut));
      } else if (isOther) {
        entries.push(faulty(unread(line, plan), message('table.otherColumns')));
      } else {
        entries.push(read(line, walk.placeOf(line, plan)));
      }
    }
  }
  return entries;
}

function planProblems(plan: Plan, mapping: Mapping): Message[] {
  const { at, sources, rivalNodes, untaken } = plan;
  const ofUnits = sources.flatMap(({ source, parts }) =>
    parts.flatMap((part) => {
      const unit = unitOf(part, source.unit);
      const reasons = unit.ok ? [] : unit.problems;
      return reasons.map(({ reason }) => placed({ column: part.column.index, reason }, plan));
    }),
  );
  const isTimed = mapping.asCases || at.duration !== undefined || mapping.duration;
  const rivals = abridged(rivalNodes.map(({ heading }) => heading));
  return present([
    ...ofUnits,
    sources.some(({ source, parts }) => parts.length < source.columns.length) &&
      message('table.lacksColumn'),
    !isTimed && message('table.noDuration'),
    mapping.nodes && rivals !== '' && message('table.twoNodes', { columns: rivals }),
    untaken.length > LIMITS.untakenForces &&
      message('table.tooManyForces', { most: LIMITS.untakenForces }),
  ]);
}

/** A reason that holds for many blocks is told once, at the first. */
function distinctProblems(problems: Message[]): Message[] {
  const keyOf = ({ key, params }: Message): string => JSON.stringify([key, { ...params, row: 0 }]);
  return [...new Map(problems.toReversed().map((one) => [keyOf(one), one])).values()].reverse();
}

/** Every line becomes a load, is left out for a stated reason, or has a problem. */
export function readTable(blocks: Block[], mapping: Mapping): Reading {
  const plans = blocks.map((block) => planFor(block, mapping));
  const usable = plans.filter(({ isOtherTable }) => !isOtherTable);
  const telling = mainBlock(usable.length > 0 ? usable.map(({ block }) => block) : blocks, mapping);
  const plan = plans.find(({ block }) => block === telling);
  const lines = plan ? readLines(plans, plan, mapping) : [];

  const loads = lines.filter(mayBeLoad);
  const hasNodes = plans.some(({ at, rivalNodes }) => at.node !== undefined || rivalNodes[0]);
  // Only the lack of a node tells a model's sums from loads that follow a caption about sums.
  const summaries = summariesAmong(loads, ({ section }) =>
    section === 'sum' && !hasNodes ? undefined : section,
  );
  const whyUnwanted = selector(mapping);
  const entries = lines.map((entry): Entry => {
    if (entry.leftOut) return entry;
    const unwanted = mayBeLoad(entry) && (summaries.get(entry) ?? whyUnwanted(entry));
    const leftOut = isSkipped(entry, mapping) ? 'skipped' : unwanted;
    if (leftOut) return omitted(entry.line, entry.plan, leftOut);
    const isAstray =
      mayBeLoad(entry) && mapping.nodes && !entry.node && entry.plan.rivalNodes.length === 0;
    return isAstray ? faulty(entry, message('table.noNode')) : entry;
  });

  const taken = entries.filter(({ leftOut }) => !leftOut);
  const loaded = new Set([...present([plan]), ...taken.map((entry) => entry.plan)]);
  const named = loads.flatMap((entry) => (summaries.has(entry) ? [] : entry.node || []));
  const nodes = [...new Set(named.map((node) => node.slice(0, LIMITS.nameLength)))];
  const problems = present([
    ...[...loaded].flatMap((one) =>
      one === plan || !one.isOtherTable ? planProblems(one, mapping) : [],
    ),
    sourcesOf(mapping).length === 0 && message('table.noForce'),
    taken.length === 0 && message('table.noRows'),
    mapping.asCases &&
      new Set(taken.flatMap(({ node }) => node || [])).size > 1 &&
      message('table.casesOfNodes'),
  ]);
  return {
    entries,
    plan,
    rows: taken.flatMap(({ row }) => row ?? []),
    cases: taken.flatMap(({ loadCase }) => loadCase ?? []),
    nodes,
    problems: distinctProblems(problems),
    isSound: problems.length === 0 && taken.every(({ row, loadCase }) => row ?? loadCase),
  };
}
