import type { Check, JointResult } from '@/calc/engine/result';
import type { Field, NumberField } from '@/model/fields';
import { valueAt } from '@/model/path';
import type { Joint } from '@/project/joint';
import { onlyUnder } from '@/project/rows';
import { buildableValues } from './buildable';
import { keepsEnteredFigures, resultWith, type Standing } from './consequences';
import { mendingFields, parentOf } from './design-fields';
import { remediableChecks, type Fix } from './fix';
import { roundValuesFrom } from './round-values';
import type { Search } from './stepwise';
import { isFault } from './trials';

/*
 * Fixes for the checks that name their remedies. A resistance need not grow with a size, so values
 * are tried in turn, outwards from the present one, and none is found by halving.
 */

/** Undefined for an empty field that no figure stands in for, such as an edge that is far. */
function sizeIn(joint: Joint, { path, whenEmpty }: NumberField): number | undefined {
  const value = valueAt(joint, path) ?? whenEmpty;
  return typeof value === 'number' ? value : undefined;
}

/** Each list holds the changes of one kind, the least first. Last come sister sizes together. */
function changesOf(joint: Joint, fields: Field[]): Fix[][] {
  const sizes = fields.flatMap((field) => {
    const now = field.kind === 'number' && sizeIn(joint, field);
    return now ? [{ field, now }] : [];
  });
  const alone = fields.map((field): Fix[] => {
    if (field.kind === 'choice') {
      return field.options.map((option) => ({ kind: 'listed', fields: [field], option }));
    }
    const size = sizes.find((each) => each.field === field);
    if (!size) return [];
    const among = buildableValues(joint, [size.field]);
    return [1, -1]
      .flatMap((way) => roundValuesFrom(size.now, way, among))
      .map((value) => ({ kind: 'size', fields: [size.field], value }));
  });
  // The sizes of one part within another, such as the edges of a base.
  const holders = sizes.map(({ field }) => parentOf(field.path)).filter(parentOf);
  const together = [...new Set(holders)].map((holder): Fix[] => {
    const sisters = sizes.filter(({ field }) => parentOf(field.path) === holder);
    const among = buildableValues(
      joint,
      sisters.map(({ field }) => field),
    );
    const values = roundValuesFrom(Math.min(...sisters.map(({ now }) => now)), 1, among);
    return values
      .map((value) => ({
        kind: 'size' as const,
        fields: sisters.filter(({ now }) => now < value).map(({ field }) => field),
        value,
      }))
      .filter((fix) => fix.fields.length > 1);
  });
  return [...alone, ...together];
}

const statusIn = ({ checks }: JointResult, id: string): Check['status'] =>
  checks.find((check) => check.id === id)?.status ?? 'pass';

/** No check is mended by being left to others. Where one had no answer, its parts now need one. */
function evades(after: JointResult, before: JointResult, checks: Check[]): boolean {
  const unanswered = checks.flatMap(({ status, parts }) => (status === 'not-covered' ? parts : []));
  return after.open.some(
    ({ id, parts }) =>
      !before.open.some((item) => item.id === id) ||
      parts.some((part) => unanswered.includes(part)),
  );
}

const bringsFault = (after: JointResult, before: JointResult): boolean =>
  after.checks.some((check) => isFault(check) && check.status !== statusIn(before, check.id));

const harmsNothing = (after: JointResult, before: JointResult): boolean =>
  after.checks.every(({ id, status }) => status === 'pass' || status === statusIn(before, id));

/** One change that mends them all, if there is any, or else the first that mends each. */
function* mendTogether(start: Standing, checks: Check[], changes: Fix[]): Search<Map<string, Fix>> {
  const { joint, annex, result: before } = start;
  const governing = new Set(checks.map(({ row = 0 }) => row));
  const critical = onlyUnder(
    joint,
    before.loads.filter((_, row) => governing.has(row)),
  );
  const [harmless, lastResort] = [new Map<string, Fix>(), new Map<string, Fix>()];
  const mendedIn = (after?: JointResult): Check[] =>
    after ? checks.filter(({ id }) => statusIn(after, id) === 'pass') : [];
  const isNews = (mended: Check[]): boolean =>
    mended.length === checks.length || mended.some(({ id }) => !harmless.has(id));

  for (const fix of changes) {
    yield;
    if (!keepsEnteredFigures(joint, fix)) continue;
    if (!isNews(mendedIn(resultWith(critical, annex, fix)))) continue;
    const after = resultWith(joint, annex, fix);
    if (!after || evades(after, before, checks) || bringsFault(after, before)) continue;
    const [mended, isHarmless] = [mendedIn(after), harmsNothing(after, before)];
    if (isHarmless && mended.length === checks.length) {
      return new Map(checks.map(({ id }) => [id, fix]));
    }
    for (const { id, status } of mended) {
      // Where there was no answer, even an overload is a step on.
      const list = isHarmless ? harmless : status === 'not-covered' && lastResort;
      if (list && !list.has(id)) list.set(id, fix);
    }
  }
  return new Map([...lastResort, ...harmless]);
}

/** By the id of each such check that does not pass, a change that mends it under all the rows. */
export function* searchRemedies(start: Standing): Search<Map<string, Fix>> {
  const fields = mendingFields(start.joint);
  const checks = remediableChecks(start.result);
  const fixes = new Map<string, Fix>();
  for (const kind of new Set(checks.map(({ remedies }) => String(remedies)))) {
    const alike = checks.filter(({ remedies }) => String(remedies) === kind);
    const paths = alike[0]?.remedies ?? [];
    const named = paths.flatMap((path) => fields.filter((field) => field.path === path));
    const found = yield* mendTogether(start, alike, changesOf(start.joint, named).flat());
    found.forEach((fix, id) => fixes.set(id, fix));
  }
  return fixes;
}
