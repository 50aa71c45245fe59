import { expect } from 'vitest';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { english } from '@/project/english';
import { jointFields, withChoice } from '@/project/form';
import { parseJoint } from '@/project/joint';
import { parseProject } from '@/project/project';
import { verifyJoint } from '@/project/verify';
import { LAYOUTS } from './layouts';

/** Verifies a joint as it would stand in a file, and gives short ways to read the result. */
export function verified(input, annex: unknown = 'EN') {
  const parsed = parseProject({ format: 1, annex, joints: [input] });
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.problems));
  const { assembly, result } = verifyJoint(parsed.value.joints[0], parsed.value.annex);
  const check = (id) => result.checks.find((candidate) => candidate.id === id);
  return {
    ...result,
    assembly,
    check,
    value: (name) => result.values[name]?.value,
    measure: (id) => assembly.measures.find((measure) => measure.id === id)?.value,
    statusOf: (id) => check(id)?.status,
    utilisationOf: (id) => check(id)?.utilisation,
    assumed: result.assumptions.map(({ text }) => english.text(text)).join('\n'),
    openIds: result.open.map(({ id }) => id),
    openForces: (item) =>
      result.open.find(({ id }) => id === item)?.forces.map(({ quantity }) => quantity.value),
    elsewhere: (key) =>
      result.external
        .find(({ text }) => text.key === key)
        ?.forces.map(({ quantity }) => quantity.value),
  };
}

/** The paths that a joint is refused for. */
export function refusedAt(input) {
  const parsed = parseJoint(input);
  return parsed.ok ? [] : parsed.problems.map(({ path }) => path);
}

/** A printed figure is good to its last digit, or to 0.3 %, since its inputs were rounded too. */
export function expectPrinted(actual, printed: string) {
  const lastDigit = 0.5001 * 10 ** -(printed.split('.')[1]?.length ?? 0);
  const tolerance = Math.max(lastDigit, 0.003 * Number(printed));
  expect(Math.abs(actual - Number(printed)), `${actual} for ${printed}`).toBeLessThanOrEqual(
    tolerance,
  );
}

/** Every joint that one choice or toggle leads to. Of the many grades, a few stand for all. */
function neighboursOf(joint) {
  return jointFields(joint).flatMap((field) => {
    if (field.kind === 'toggle') {
      return [true, false].map((value) => withChoice(joint, field, { value }));
    }
    if (field.kind !== 'choice') return [];
    return field.options
      .filter(({ id }) => !/^(C|D|GL)\d/.test(id) || ['C16', 'D40', 'GL32h'].includes(id))
      .map((option) => withChoice(joint, field, option));
  });
}

const formShape = (joint) =>
  jointFields(joint)
    .map((field) =>
      field.path.includes('.') || field.kind !== 'choice' ? field.path : field.selected,
    )
    .join();

/** The example of a type, and all that a few choices lead to. */
export function variantsOf(type) {
  const queue = [CONNECTIONS[type].example];
  const typed = type === 'dowelled' ? LAYOUTS : [];
  const found = new Map([...queue, ...typed].map((joint) => [JSON.stringify(joint), joint]));
  const seenPaths = new Set();
  for (const joint of queue) {
    for (const next of neighboursOf(joint)) {
      found.set(JSON.stringify(next), next);
      const fresh = formShape(next)
        .split(',')
        .filter((path) => !seenPaths.has(path));
      fresh.forEach((path) => seenPaths.add(path));
      if (fresh.length > 0) queue.push(next);
    }
  }
  return [...found.values()];
}

export const EVERY_TYPE = JOINT_TYPES;
