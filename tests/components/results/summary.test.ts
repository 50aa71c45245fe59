import { expect, it } from 'vitest';
import { given } from '@/calc/engine/formula/quantity';
import { isSameWhenClosed } from '@/components/results/summary';
import { message } from '@/model/message';

const limit = given('a_min', 36, 'mm');
const rule = (changes = {}, comparison = {}) => ({
  id: 'edge',
  title: message('check.splitting'),
  parts: ['member'],
  measures: ['a4'],
  status: 'pass',
  utilisation: null,
  comparison: { kind: 'rule', measured: given('a', 40, 'mm'), least: limit, ...comparison },
  ...changes,
});

it('overlooks the working behind a figure', () => {
  const worked = { ...limit, formula: { term: {}, inputs: [given('d', 12, 'mm')] } };
  expect(isSameWhenClosed(rule(), rule({}, { least: worked }))).toBe(true);
});

it.each([
  ['status', { status: 'fail' }, {}],
  ['utilisation', { utilisation: 0.5 }, {}],
  ['row', { row: 1 }, {}],
  ['title', { title: message('check.shear') }, {}],
  ['parts', { parts: ['support'] }, {}],
  ['measures', { measures: [] }, {}],
  ['remedies', { remedies: ['member.h'] }, {}],
  ['value', {}, { least: given('a_min', 37, 'mm') }],
  ['symbol', {}, { least: given('a_lim', 36, 'mm') }],
  ['side of the limit', {}, { least: undefined, most: limit }],
  ['kind', {}, { kind: 'scope', reason: message('status.not-covered') }],
  [
    'mark',
    {},
    { least: { ...limit, source: { document: 'X', clause: '1', standing: 'assumed' } } },
  ],
])('sees another %s', (_, changes, comparison) => {
  expect(isSameWhenClosed(rule(), rule(changes, comparison))).toBe(false);
});
