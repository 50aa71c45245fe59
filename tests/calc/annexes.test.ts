import { describe, expect, it } from 'vitest';
import { factorsOf } from '@/calc/codes/ec5/factors';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { english } from '@/project/english';
import { verifyJoint } from '@/project/verify';

const resultOf = (type, annex) =>
  verifyJoint(CONNECTIONS[type].schema.parse(CONNECTIONS[type].example), annex).result;
const listed = (remarks) => remarks.map((each) => english.text(each.text ?? each)).join('\n');

it.each([
  ['IT', [1.5, 1.45, 1.4, 1.5, 1.05]],
  ['UK', [1.3, 1.25, 1.2, 1.3, 1]],
] as const)('%s has its partial factors', (annex, expected) => {
  const { gammaM, gammaConnection, gammaM0 } = factorsOf(annex);
  const factors = [gammaM('softwood'), gammaM('glulam'), gammaM('lvl'), gammaConnection, gammaM0];
  expect(factors.map(({ value }) => value)).toEqual(expected);
});

it('marks Italy’s γ_M0 as assumed', () => {
  expect(factorsOf('IT').gammaM0.assumption?.text.key).toBe('assumption.assumed');
});

describe.each(JOINT_TYPES)('%s', (type) => {
  it.each([
    ['IT', 'NTC 2018', 'Italy’s own may be stricter'],
    ['UK', 'BS EN 1995-1-1/NA', 'Nothing else of the UK annex'],
  ])('says under %s what is second-hand and what is left out', (annex, document, coverage) => {
    const { assumptions, notes } = resultOf(type, annex);
    expect(listed(assumptions)).toContain(`is said to come from ${document}`);
    expect(listed(notes)).toContain(coverage);
  });
});
