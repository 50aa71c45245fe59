import type { Fastener } from '@/geometry/assembly';
import type { Annex } from '@/model/annex';
import type { ChoiceField, Field, NumberField, ToggleField } from '@/model/fields';
import { valueAt, withValueAt } from '@/model/path';
import { assemble } from '@/project/assemble';
import { connectionOf, parseJoint, type Joint } from '@/project/joint';
import { buildableValues, stockOf } from './buildable';
import { keepsEnteredFigures } from './consequences';
import { mendingFields, parentOf } from './design-fields';
import { withFix, type Fix } from './fix';
import { presentValue } from './limits';
import type { Search } from './stepwise';
import { onStep, survey } from './survey';
import { trialOf, type Trial } from './trials';

/* The changes of one field, or of two, that mend a rule. Each has been tried on the engine. */

/** The most welcome first. */
export const MEANS = [
  'length',
  'position',
  'tick',
  'pattern',
  'positions',
  'side',
  'sides',
] as const;
export type Means = (typeof MEANS)[number];

export interface Change {
  fix: Fix;
  means: Means;
  trial: Trial;
  /** How far it goes, in a measure that only changes of one means share. */
  extent: number;
  /** The ids of the rules that it mends. */
  mends: string[];
}

export const changesTimber = ({ means }: Change): boolean => means === 'side' || means === 'sides';

export interface Start {
  joint: Joint;
  annex: Annex;
  trial: Trial;
  /** The ids of the broken rules. */
  broken: string[];
}

const clears = (trial: Trial, id: string, now: Trial): boolean =>
  trial.faults.every((fault) => fault !== id && now.faults.includes(fault));

/** A size may not get round a rule by making it lapse. */
const meets = (trial: Trial | undefined, id: string, now: Trial): trial is Trial =>
  trial !== undefined && trial.margins.has(id) && clears(trial, id, now);

/** Far enough to get off a stretch on which another face is the nearest. */
const PROBE = { mm: 100, degrees: 15 };

/** Past its limit, so many stock sizes or round values are tried. */
const MOST_ROUNDINGS = 3;

function meansOf(isTimber: boolean, { length }: NumberField[]): Means {
  if (isTimber) return length > 1 ? 'sides' : 'side';
  return length > 1 ? 'positions' : 'position';
}

/** For each rule, the first round value past its limit. Only timber is never offered at the limit. */
function* sizeChanges(start: Start, fields: NumberField[]): Search<Change[]> {
  const { joint, annex, trial: now, broken } = start;
  const [field] = fields;
  const values = fields.flatMap((each) => presentValue(joint, annex, each) ?? []);
  if (!field || values.length < fields.length) return [];
  const present = Math.max(...values);
  const trialAt = (value: number): Trial | undefined =>
    trialOf(withFix(joint, { kind: 'size', fields, value }), annex);
  const extentOf = (value: number): number =>
    values.reduce((sum, from) => sum + Math.abs(value - from), 0);

  const bearsOnAFault = (value: number): boolean => {
    const margins = trialAt(onStep(value, field.step))?.margins;
    return !margins || now.faults.some((id) => margins.get(id) !== now.margins.get(id));
  };
  yield;
  const probe = field.unit === '°' ? PROBE.degrees : PROBE.mm;
  if (![present + probe, present * 0.7].some(bearsOnAFault)) return [];

  const samples = yield* survey(field, present, trialAt);
  samples.sort((a, b) => extentOf(a.value) - extentOf(b.value));
  const limitOf = (id: string, others: string[] = []): number | undefined =>
    samples.find(
      ({ trial }) => meets(trial, id, now) && others.every((other) => clears(trial, other, now)),
    )?.value;
  const isTimber = fields.some((each) => stockOf(joint, each));
  const buildable = buildableValues(joint, fields);
  const changes: Change[] = [];
  for (const id of broken) {
    const limit = limitOf(id);
    if (limit === undefined) continue;
    const beyond =
      limit < Math.min(...values)
        ? buildable.filter((value) => value <= limit).reverse()
        : buildable.filter((value) => value >= limit);
    const rounded = limit > 0 || field.unit === '°' ? beyond.slice(0, MOST_ROUNDINGS) : [];
    for (const value of isTimber ? rounded : [...rounded, limit]) {
      const trial = trialAt(value);
      yield;
      if (!meets(trial, id, now)) continue;
      const mends = broken.filter((each) => clears(trial, each, now));
      const exact = limitOf(id, mends);
      const hint = isTimber && exact !== value && { limit: exact };
      const fix: Fix = { kind: 'size', fields, value, ...hint };
      const means = meansOf(isTimber, fields);
      changes.push({ fix, means, trial, extent: extentOf(value), mends });
      break;
    }
  }
  return changes;
}

function tried(
  { joint, annex, trial: now, broken }: Start,
  fix: Fix,
  means: Means,
  extent: number,
): Change[] {
  const trial = trialOf(withFix(joint, fix), annex);
  return trial
    ? [{ fix, means, trial, extent, mends: broken.filter((id) => clears(trial, id, now)) }]
    : [];
}

/** One more, or any fewer. */
function* countChanges(start: Start, field: NumberField): Search<Change[]> {
  const present = presentValue(start.joint, start.annex, field) ?? 0;
  const changes: Change[] = [];
  for (let value = present + 1; value >= 1; value -= 1) {
    if (value === present) continue;
    const fix: Fix = { kind: 'size', fields: [field], value };
    const found = tried(start, fix, 'pattern', Math.abs(value - present));
    changes.push(...found);
    yield;
    if (value < present && found[0]?.mends.length === start.broken.length) break;
  }
  return changes;
}

/** By how much the lengths differ, or 0 where the fasteners differ in more than their length. */
function changeOfLength(before: Fastener[], after: Fastener[]): number {
  if (before.length !== after.length) return 0;
  const changes = before.map(({ id, d, kind, length }, index) => {
    const other = after[index];
    const isAlike = other?.id === id && other.d === d && other.kind === kind;
    return isAlike ? Math.abs(other.length - length) : NaN;
  });
  return Math.max(0, ...changes) || 0;
}

/** What the search for a design varies, and what a form adds to that. The rest is the task. */
function isMeans(joint: Joint, { path, mayMend }: Field): boolean {
  const { connectors, fastenings } = connectionOf(joint).range;
  return mayMend ?? [...connectors, ...fastenings].some((axis) => axis.path === path);
}

/**
 * Any list may offer another length of the same fastener. An option that adds or takes away a
 * whole part would do more than the fix says.
 */
function* listedChanges(start: Start, field: ChoiceField): Search<Change[]> {
  const { joint } = start;
  const { fasteners, parts } = assemble(joint);
  const isFree = isMeans(joint, field);
  const selected = field.options.findIndex(({ id }) => id === field.selected);
  const changes: Change[] = [];
  for (const [index, option] of field.options.entries()) {
    const fix: Fix = { kind: 'listed', fields: [field], option };
    const parsed = parseJoint(withValueAt(joint, field.path, option.value));
    const chosen = parseJoint(withFix(joint, fix));
    // A choice that drags other fields along does more than the fix would say.
    if (!parsed.ok || JSON.stringify(parsed) !== JSON.stringify(chosen)) continue;
    if (index === selected || !keepsEnteredFigures(joint, fix)) continue;
    const other = assemble(parsed.value);
    const lengthened = changeOfLength(fasteners, other.fasteners);
    if (lengthened > 0 && (isFree || JSON.stringify(other.parts) === JSON.stringify(parts))) {
      changes.push(...tried(start, fix, 'length', lengthened));
    } else if (isFree && ['string', 'number'].includes(typeof option.value)) {
      changes.push(...tried(start, fix, 'pattern', Math.abs(index - selected)));
    }
    yield;
  }
  return changes;
}

const tickChanges = (start: Start, field: ToggleField): Change[] =>
  valueAt(start.joint, field.path)
    ? []
    : tried(start, { kind: 'ticked', fields: [field] }, 'tick', 0);

const isLength = (field: Field): field is NumberField =>
  field.kind === 'number' && field.unit === 'mm';

function* changesOf(start: Start, field: Field): Search<Change[]> {
  if (field.kind === 'choice') return yield* listedChanges(start, field);
  const isFree = isMeans(start.joint, field);
  if (field.kind === 'toggle') return isFree ? tickChanges(start, field) : [];
  if (field.kind !== 'number') return [];
  if (field.unit === 'mm' || (isFree && field.unit === '°'))
    return yield* sizeChanges(start, [field]);
  return isFree && field.unit === '' && field.step === 1 ? yield* countChanges(start, field) : [];
}

/** Such as the two sides of a post, of which neither mends an edge distance alone. */
const pairsOf = (sizes: NumberField[]): NumberField[][] =>
  sizes.flatMap((first, index) =>
    sizes
      .slice(index + 1)
      .filter(({ path }) => parentOf(path) !== '' && parentOf(path) === parentOf(first.path))
      .map((second) => [first, second]),
  );

export function* singleChanges(start: Start): Search<Change[]> {
  const changes: Change[] = [];
  for (const field of mendingFields(start.joint)) changes.push(...(yield* changesOf(start, field)));
  return changes;
}

export function* pairedChanges(start: Start): Search<Change[]> {
  const changes: Change[] = [];
  for (const pair of pairsOf(mendingFields(start.joint).filter(isLength))) {
    changes.push(...(yield* sizeChanges(start, pair)));
  }
  return changes;
}
