import { SEVERITY, type JointResult } from '@/calc/engine/result';
import type { Annex } from '@/model/annex';
import type { Message } from '@/model/message';
import { valueAt } from '@/model/path';
import { jointFields } from '@/project/form';
import type { Joint } from '@/project/joint';
import { onlyUnder } from '@/project/rows';
import { verifyJoint } from '@/project/verify';
import { designFields } from './design-fields';
import { withFix, type Fix } from './fix';
import { parseEditedJoint } from './trials';

/* What a fix does besides mending. */

/** A joint as it stands. */
export interface Standing {
  joint: Joint;
  annex: Annex;
  result: JointResult;
}

/** Undefined where it cannot be built. */
export function resultWith(joint: Joint, annex: Annex, fix: Fix): JointResult | undefined {
  const parsed = parseEditedJoint(withFix(joint, fix));
  return parsed.ok ? verifyJoint(parsed.value, annex).result : undefined;
}

/** A choice of another product takes the figures that were entered for this one with it. */
export function keepsEnteredFigures(joint: Joint, fix: Fix): boolean {
  const [chosen, fixed] = [designFields(joint), withFix(joint, fix)];
  return jointFields(joint).every((field) => {
    const entered = field.kind === 'number' ? valueAt(joint, field.path) : undefined;
    return (
      entered === undefined || chosen.includes(field) || valueAt(fixed, field.path) === entered
    );
  });
}

/** The names of the checks whose status is worse than it was, and of the parts that are newly open. */
export const faultsBrought = (after: JointResult, before: JointResult): Message[] => [
  ...after.checks
    .filter(({ id, status }) => {
      const earlier = before.checks.find((check) => check.id === id)?.status ?? 'pass';
      return SEVERITY[status] > SEVERITY[earlier];
    })
    .map(({ title }) => title),
  ...after.open
    .filter(({ id }) => !before.open.some((item) => item.id === id))
    .map(({ name }) => name),
];

/** A share of a utilisation that is too small to matter. */
const SLIGHT = 0.02;

const addsToOverload = (after: JointResult, before: JointResult): boolean =>
  after.checks.some(({ id, status, utilisation }) => {
    const earlier = before.checks.find((check) => check.id === id)?.utilisation ?? Infinity;
    return status === 'fail' && (utilisation ?? 0) > (1 + SLIGHT) * earlier;
  });

export const HARM = { none: 0, addsToOverload: 1, eachFault: 2, cannotBeBuilt: Infinity } as const;

/** The rows that govern now are tried first, which spares most fixes a long table. */
export function harmOf({ joint, annex, result: before }: Standing, fix: Fix): number {
  const harmUnder = (loaded: Joint): number => {
    const after = resultWith(loaded, annex, fix);
    if (!after) return HARM.cannotBeBuilt;
    const added = addsToOverload(after, before) ? HARM.addsToOverload : HARM.none;
    return HARM.eachFault * faultsBrought(after, before).length + added;
  };
  const governing = [...new Set(before.checks.map(({ row = 0 }) => row))];
  const rows = governing.flatMap((row) => before.loads[row] ?? []);
  const isPart = rows.length < before.loads.length;
  return (isPart && harmUnder(onlyUnder(joint, rows))) || harmUnder(joint);
}
