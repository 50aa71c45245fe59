import type { Parsed } from '@/model/problems';
import { english } from '@/project/english';

export interface ProjectProblem {
  /** Such as `joints.0.hef`; empty for the input as a whole. */
  path: string;
  message: string;
}

export class InvalidProjectError extends Error {
  override readonly name = 'InvalidProjectError';
  readonly problems: ProjectProblem[];

  constructor(problems: ProjectProblem[]) {
    super(problems.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join('\n'));
    this.problems = problems;
  }
}

export function accepted<Value>(parsed: Parsed<Value>): Value {
  if (parsed.ok) return parsed.value;
  throw new InvalidProjectError(
    parsed.problems.map(({ path, reason }) => ({ path, message: english.text(reason) })),
  );
}
