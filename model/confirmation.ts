import * as z from 'zod';
import { isReference } from './by-others';
import { message } from './message';
import { listOf, name } from './schema';

/* An engineer's word that a datum agrees with their own copy of its document. It decides nothing. */

const MOST_CONFIRMATIONS = 1000;
const LONGEST_STATEMENT = 2000;

const words = name.refine(isReference, { params: { reason: message('invalid.missing') } });

const confirmationSchema = z.strictObject({
  /** Which datum, such as `EN 338:2016 | C24 | f_v,k`. */
  id: z.string().max(LONGEST_STATEMENT),
  /** What it stated then: a figure, or the text of a formula or rule. */
  value: z.union([z.number(), z.string().max(LONGEST_STATEMENT)]),
  edition: words,
  by: words,
  date: z.iso.date(),
});
export type Confirmation = z.output<typeof confirmationSchema>;

export const confirmationsSchema = listOf(
  confirmationSchema,
  MOST_CONFIRMATIONS,
  message('invalid.tooManyEntries', { most: MOST_CONFIRMATIONS }),
);

export type Statement = Pick<Confirmation, 'id' | 'value'>;

const isOf = (statement: Statement, { id, value }: Statement): boolean =>
  statement.id === id && statement.value === value;

export const confirmationOf = (
  statement: Statement,
  confirmations: readonly Confirmation[] = [],
): Confirmation | undefined => confirmations.findLast((each) => isOf(statement, each));

/** The confirmation of a datum that now states something else. */
export const lapsedConfirmationOf = (
  statement: Statement,
  confirmations: readonly Confirmation[] = [],
): Confirmation | undefined =>
  confirmationOf(statement, confirmations)
    ? undefined
    : confirmations.findLast(({ id }) => id === statement.id);

/** What an engineer does about one datum. Without a confirmation, they take theirs back. */
export interface Decision {
  statement: Statement;
  confirmation?: Confirmation;
}

/** Undefined where none is left. A full list loses its oldest. */
export function withDecisions(
  confirmations: readonly Confirmation[] | undefined,
  decisions: Decision[],
): Confirmation[] | undefined {
  const kept = (confirmations ?? []).filter(
    (each) => !decisions.some(({ statement }) => isOf(statement, each)),
  );
  const all = [...kept, ...decisions.flatMap(({ confirmation }) => confirmation ?? [])];
  return all.length > 0 ? all.slice(-MOST_CONFIRMATIONS) : undefined;
}
