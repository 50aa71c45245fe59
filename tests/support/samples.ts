import type { Parsed } from '@/model/problems';
import { english } from '@/project/english';
import { parseProject, type Project } from '@/project/project';

export const notchWith = (changes: object = {}) => ({
  type: 'notch',
  name: 'J1',
  serviceClass: 1,
  member: { grade: 'C24', b: 100, h: 220 },
  shape: 'bottom',
  hef: 160,
  x: 70,
  loads: [{ name: 'LC1', duration: 'medium', V: 6 }],
  ...changes,
});

export const barn = (changes: object = {}) => ({
  format: 1,
  title: 'Scheune Süd',
  annex: 'EN',
  joints: [notchWith()],
  ...changes,
});

/** Each problem as "path: reason", or nothing where the input was accepted. */
export const problemsOf = (parsed: Parsed<unknown>) =>
  parsed.ok
    ? ''
    : parsed.problems.map(({ path, reason }) => `${path}: ${english.text(reason)}`).join('\n');

export function projectOf(input: unknown): Project {
  const parsed = parseProject(input);
  if (!parsed.ok) throw new Error(problemsOf(parsed));
  return parsed.value;
}

/** The notch as it is read, with its defaults filled in. */
export const beam = (changes: object = {}) =>
  projectOf(barn({ joints: [notchWith(changes)] })).joints[0];
