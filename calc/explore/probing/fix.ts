import { brokenRules, type Check, type JointResult } from '@/calc/engine/result';
import type { ChoiceField, NumberField, Option, ToggleField } from '@/model/fields';
import type { Message } from '@/model/message';
import { withValueAt } from '@/model/path';
import { withChoice } from '@/project/form';
import type { Joint } from '@/project/joint';

/** One value for a number, or for several sizes of one part; another option of a list; or a tick. */
export type Fix =
  | {
      kind: 'size';
      fields: NumberField[];
      value: number;
      /** Of timber that was rounded to a stock size: the size that would just do. */
      limit?: number;
    }
  | { kind: 'listed'; fields: [ChoiceField]; option: Option }
  | { kind: 'ticked'; fields: [ToggleField] };

/** With the names of the checks that then no longer pass, and of the parts that are then open. */
export type Offer = Fix & { brings: Message[] };

export function withFix(joint: Joint, fix: Fix): Joint {
  switch (fix.kind) {
    case 'listed':
      return withChoice(joint, fix.fields[0], fix.option);
    case 'ticked':
      return withChoice(joint, fix.fields[0], { value: true });
    case 'size':
      return fix.fields.reduce((next, { path }) => withValueAt(next, path, fix.value), joint);
  }
}

export const remediableChecks = ({ checks }: JointResult): Check[] =>
  checks.filter(({ status, remedies }) => remedies && status !== 'pass');

export const mayHaveFixes = (result: JointResult): boolean =>
  brokenRules(result).length + remediableChecks(result).length > 0;
