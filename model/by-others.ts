import * as z from 'zod';
import { message } from './message';

/* What the engineer has verified outside Treenail. Both keys hold entries by the id of an open item. */

export const LONGEST_REFERENCE = 200;
const MOST_ENTRIES = 100;
const MOST_FORCES = 5000;

const id = z.string().max(LONGEST_REFERENCE);

const entriesOf = <Entry>(entry: z.ZodType<Entry>): z.ZodType<Record<string, Entry>> =>
  z.record(id, entry).refine((entries) => Object.keys(entries).length <= MOST_ENTRIES, {
    params: { reason: message('invalid.tooManyEntries', { most: MOST_ENTRIES }) },
  });

export const isReference = (words: string): boolean => /[\p{L}\p{N}]/u.test(words);

const reference = z
  .string()
  .max(LONGEST_REFERENCE)
  .refine(isReference, {
    params: { reason: message('invalid.noReference') },
  });

const basis = z.strictObject({
  /** A force that lasts longer has a lower k_mod or a higher α_sus, and is not covered by an equal one that is brief. */
  forces: z
    .array(
      z.strictObject({
        symbol: id,
        value: z.number().min(0),
        kmod: z.number().min(0),
        sustained: z.number().min(0).max(1),
      }),
    )
    .max(MOST_FORCES),
  /** By their paths, the inputs that describe the part. */
  inputs: entriesOf(z.union([id, z.number(), z.boolean()])),
});

/** An item as it was when it was verified. */
export type Basis = z.output<typeof basis>;

export const byOthersShape = {
  /** Where each item is verified. */
  byOthers: entriesOf(reference).optional(),
  byOthersBasis: entriesOf(basis).optional(),
};

export interface ByOthers {
  byOthers?: Record<string, string>;
  byOthersBasis?: Record<string, Basis>;
}

function without<Entry>(entries: Record<string, Entry> = {}, key: string): typeof entries {
  return Object.fromEntries(Object.entries(entries).filter(([other]) => other !== key));
}

export const withClosed = <Joint extends ByOthers>(
  joint: Joint,
  item: { id: string; basis: Basis },
  where: string,
): Joint => ({
  ...joint,
  byOthers: { ...joint.byOthers, [item.id]: where },
  byOthersBasis: { ...joint.byOthersBasis, [item.id]: item.basis },
});

export function withReopened<Joint extends ByOthers>(joint: Joint, itemId: string): Joint {
  const { byOthers, byOthersBasis, ...plain } = joint;
  const left = without(byOthers, itemId);
  if (Object.keys(left).length === 0) return plain as Joint;
  return { ...joint, byOthers: left, byOthersBasis: without(byOthersBasis, itemId) };
}
