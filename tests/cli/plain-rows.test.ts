import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { withPlainRows } from '@/cli/plain-rows';
import { jointShape, LIMITS } from '@/model/schema';

const FORCES = ['N', 'V'];
const usual = jointShape('any', FORCES).loads;

/** The schema as it stands, behind the shortcut. */
const quick = withPlainRows(
  z.any().transform((row, context) => usual.safeParse([row]).data?.[0] ?? refused(context)),
  FORCES,
);

function refused(context) {
  context.addIssue('refused');
  return z.NEVER;
}

const PLAIN = { name: 'LC1', node: '7', duration: 'short', N: 1.5, V: -2 };
const ODD = [
  ...[undefined, null, true, {}, '', '3', 'medium', 0, -0, NaN, Infinity],
  ...[LIMITS.force, -LIMITS.force, LIMITS.force + 1, -LIMITS.force - 1],
  ...[0, 1].map((more) => 'x'.repeat(LIMITS.nameLength + more)),
];
const anyKey = fc.constantFrom(...Object.keys(PLAIN), 'kmod', 'M');

it('takes a row that Treenail has written, without its schema', () => {
  const { node, ...nowhere } = PLAIN;
  const alone = withPlainRows(z.never(), FORCES);
  expect([alone.parse(PLAIN), alone.parse(nowhere)]).toEqual([{ ...nowhere, node }, nowhere]);
});

it('reads any row as its schema does, key for key', () => {
  const anyRow = fc
    .tuple(
      fc.oneof(fc.constant(Object.entries(PLAIN)), fc.shuffledSubarray(Object.entries(PLAIN))),
      fc.array(fc.tuple(anyKey, fc.constantFrom(...ODD)), { maxLength: 2 }),
    )
    .map(([entries, changes]) => Object.fromEntries([...entries, ...changes]));
  const holds = (row) => {
    const entriesOf = (read) => read && Object.entries(read);
    expect(entriesOf(quick.safeParse(row).data)).toEqual(
      entriesOf(usual.safeParse([row]).data?.[0]),
    );
  };
  fc.assert(fc.property(fc.oneof(anyRow, fc.constantFrom(...ODD, [])), holds), { numRuns: 3000 });
});
