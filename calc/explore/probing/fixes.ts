import { brokenRules, type Check } from '@/calc/engine/result';
import type { Assembly } from '@/geometry/assembly';
import type { Annex } from '@/model/annex';
import { remembering } from '@/model/remembering';
import type { Joint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';
import { changesTimber, MEANS, pairedChanges, singleChanges, type Change } from './changes';
import { faultsBrought, HARM, harmOf, resultWith, type Standing } from './consequences';
import type { Fix, Offer } from './fix';
import { searchRemedies } from './remedies';
import type { Search } from './stepwise';
import { trialOf, withSampledLoads, type Trial } from './trials';

/** Two rules that pull one field opposite ways would send the user back and forth. */
const worsensAnother = ({ trial }: Change, now: Trial): boolean =>
  now.faults.some((id) => (trial.margins.get(id) ?? Infinity) < (now.margins.get(id) ?? -Infinity));

/**
 * What keeps the timber comes first, and then timber of a stock size. Within each, what mends the
 * most rules, then the field of the rule's own measure, the most welcome means and the least change.
 */
function ranked(changes: Change[], rule: Check, { measures }: Assembly, now: Trial): Change[] {
  const own = measures.find(({ id }) => id === rule.measures[0])?.drivenBy;
  const isOwn = ({ fix: { fields } }: Change): boolean =>
    fields.length === 1 && fields[0]?.path === own;
  const rankOf = (change: Change): number => (isOwn(change) ? -1 : MEANS.indexOf(change.means));
  const found = changes.filter(({ mends }) => mends.includes(rule.id));
  const peaceful = found.filter((change) => !worsensAnother(change, now));
  return (peaceful.length > 0 ? peaceful : found).sort(
    (a, b) =>
      Number(changesTimber(a)) - Number(changesTimber(b)) ||
      b.mends.length - a.mends.length ||
      rankOf(a) - rankOf(b) ||
      a.extent - b.extent,
  );
}

/** The first that does no harm, or else the first of those that do the least. */
function* leastHarmful(
  changes: Change[],
  harmBy: (change: Change) => number,
): Search<Change | undefined> {
  let best: { change?: Change; harm: number } = { harm: HARM.cannotBeBuilt };
  for (const change of changes) {
    const harm = harmBy(change);
    yield;
    if (harm < best.harm) best = { change, harm };
    if (harm === HARM.none) break;
  }
  return best.change;
}

function* mendRules(standing: Standing, assembly: Assembly): Search<Map<string, Fix>> {
  const { joint, annex, result } = standing;
  const fixes = new Map<string, Fix>();
  const rules = brokenRules(result);
  const sampled = withSampledLoads(joint, annex);
  const trial = trialOf(sampled, annex);
  if (rules.length === 0 || !trial) return fixes;

  const start = { joint: sampled, annex, trial, broken: rules.map(({ id }) => id) };
  const harmBy = remembering(({ fix }: Change) => harmOf(standing, fix));
  const singles = yield* singleChanges(start);
  let pairs: Change[] | undefined;
  const larger: Change[] = [];
  for (const rule of rules) {
    let best = yield* leastHarmful(ranked(singles, rule, assembly, trial), harmBy);
    if (!best || harmBy(best) !== HARM.none) {
      pairs ??= yield* pairedChanges(start);
      best = yield* leastHarmful(ranked([...singles, ...pairs], rule, assembly, trial), harmBy);
    }
    if (best) fixes.set(rule.id, best.fix);
    if (best && changesTimber(best) && harmBy(best) === HARM.none) larger.push(best);
  }
  // Where one rule needs other timber anyway, that is the fix for all that it mends.
  for (const { fix, mends } of larger.sort((a, b) => a.mends.length - b.mends.length)) {
    for (const id of mends) fixes.set(id, fix);
  }
  return fixes;
}

/**
 * By the id of each check, the change that mends it: a broken rule, or one that names remedies.
 * Each is verified under all the rows, and says what else it then brings.
 */
export function* searchFixes(joint: Joint, annex: Annex): Search<Map<string, Offer>> {
  const { assembly, result } = verifyJoint(joint, annex);
  const standing = { joint, annex, result };
  const fixes = new Map([
    ...(yield* mendRules(standing, assembly)),
    ...(yield* searchRemedies(standing)),
  ]);
  const resultOf = remembering((fix: Fix) => resultWith(joint, annex, fix));
  const offers = new Map<string, Offer>();
  for (const [id, fix] of fixes) {
    const after = resultOf(fix);
    yield;
    if (!after || after.checks.some((check) => check.id === id && check.status !== 'pass'))
      continue;
    offers.set(id, { ...fix, brings: faultsBrought(after, result) });
  }
  return offers;
}
