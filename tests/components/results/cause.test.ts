import { expect, test } from 'vitest';
import { causeOfJoint, causeOfRow } from '@/components/results/cause';
import { CONNECTIONS } from '@/project/all';
import { verifyJoint } from '@/project/verify';

const { example } = CONNECTIONS.wkr;
const narrow = { member: { ...example.member, b: 80 } };
const loads = (...forces) => ({ loads: forces.map((F1) => ({ ...example.loads[0], F1 })) });

test.each([
  ['a pass', loads(1), 'load', ['load']],
  ['an overload', loads(1, 500), 'load', ['load', 'load']],
  ['a broken rule', { ...narrow, ...loads(1) }, 'rule', ['rule']],
  ['both', { ...narrow, ...loads(1, 500) }, 'load', ['rule', 'load']],
  ['no loads', loads(), 'scope', []],
])('what decides %s', (_, changes, joint, rows) => {
  const { result } = verifyJoint({ ...example, ...changes }, 'EN');
  expect(causeOfJoint(result)).toBe(joint);
  expect(result.rows.map((row) => causeOfRow(row, result))).toEqual(rows);
});
