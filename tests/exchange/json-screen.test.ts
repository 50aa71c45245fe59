import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstFaultIn } from '@/exchange/json/faults';
import { passesScreen } from '@/exchange/json/screen';
import { RUNS } from '../support/arbitraries';
import { barn } from '../support/samples';

const string = fc.constantFrom('"a"', '"b"', '"\\u0061"', '"7"', '"\\\\"', '"\\":{"', '"]"');

/** Sound in its syntax, with keys so few that they repeat. */
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    string,
    fc.array(tie('json'), { maxLength: 2 }).map((items) => `[${items}]`),
    fc
      .array(fc.tuple(string, tie('json')), { maxLength: 3 })
      .map((entries) => `{${entries.map((entry) => entry.join(' : '))}}`),
  ),
}));

test('the screen passes nothing in which the full walk finds a fault', () => {
  fc.assert(
    fc.property(json, (text) => !passesScreen(text) || firstFaultIn(text) === undefined),
    { ...RUNS, numRuns: 20 * RUNS.numRuns },
  );
});

test('the screen passes an ordinary project', () => {
  expect(passesScreen(JSON.stringify(barn(), null, 2))).toBe(true);
});

const withKeys = (count) => `[${Array.from({ length: count }, (_, key) => `{"k${key}":0}`)}]`;
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

test.each([
  ['names of keys', withKeys, 1000],
  ['depth', nested, 32],
])('the screen and the walk have the same limit on the %s', (_, textOf, most) => {
  expect([passesScreen(textOf(most)), firstFaultIn(textOf(most))]).toEqual([true, undefined]);
  expect(passesScreen(textOf(most + 1))).toBe(false);
  expect(firstFaultIn(textOf(most + 1))).toBeDefined();
});
