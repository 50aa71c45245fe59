import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { searchLoadFactor } from '@/calc/explore/margin/load-factor';
import { finished } from '@/calc/explore/probing/stepwise';
import { searchDesigns } from '@/calc/explore/search/search';
import { ACTIONS } from '@/catalog/actions';
import { combinationCount } from '@/model/case-groups';
import { CONNECTIONS } from '@/project/all';
import { english } from '@/project/english';
import { parseJoint } from '@/project/joint';
import { rowsOf } from '@/project/rows';
import { verifyJoint } from '@/project/verify';

const parsed = (cases, more = {}) =>
  parseJoint({ ...CONNECTIONS['post-base'].example, loads: [], cases, ...more });
const rows = (cases, annex = 'EN', more = {}) => rowsOf(parsed(cases, more).value, annex);
const names = (...given) => rows(...given).map(({ name }) => name);
const rowCalled = (name, ...given) => rows(...given).find((row) => row.name === name);
const one = (name, action, N = 1, more = {}) => ({ name, action, N, ...more });

const G = one('G', 'permanent', 6);
const S = one('S', 'snow', 11);
const W1 = one('W1', 'wind', -7, { H: 0.9 });
const W2 = one('W2', 'wind', 2, { H: -0.7 });
const CARPORT = [G, S, W1, W2];

describe('the rows of a carport', () => {
  it('are each way to take G with each way to take the rest', () => {
    const rest = [
      '',
      ' + 1.5 S',
      ' + 1.5 W1',
      ' + 1.5 W2',
      ' + 1.5 S + 0.9 W1',
      ' + 1.5 S + 0.9 W2',
      ' + 1.5 W1 + 0.75 S',
      ' + 1.5 W2 + 0.75 S',
    ];
    const all = ['1.35', '1.0', '1.1', '0.9'].flatMap((gamma) =>
      rest.map((terms) => `${gamma} G${terms}`),
    );
    expect(names(CARPORT).sort()).toEqual(all.sort());
  });

  it.each([
    ['1.35 G', 'EN', { N: 8.1, H: 0, duration: 'permanent' }],
    ['1.35 G + 1.5 S + 0.9 W2', 'EN', { N: 26.4, H: -0.63, duration: 'short' }],
    ['0.9 G + 1.5 W1', 'EN', { N: -5.1, H: 1.35, duration: 'short' }],
    ['0.9 G + 1.5 W1', 'DE', { duration: 'short-instantaneous' }],
    ['1.35 G + 1.5 S', 'DE', { duration: 'short' }],
    ['1.35 G + 1.5 S', 'NO', { duration: 'medium' }],
    ['1.35 G + 1.5 W2 + 1.05 S', 'NO', { N: 22.65, duration: 'short' }],
    ['1.35 G + 1.5 S', 'FR', { duration: 'short' }],
    ['1.35 G + 1.5 S', 'AT', { duration: 'short' }],
    ['0.9 G + 1.5 W1', 'AT', { duration: 'short' }],
    ['1.3 G + 1.5 S', 'IT', { N: 24.3 }],
  ])('have %s under %s', (name, annex, expected) => {
    expect(rowCalled(name, CARPORT, annex)).toMatchObject(expected);
  });

  it('follow the joint’s own', () => {
    expect(names([G], 'EN', { loads: [{ name: 'own', duration: 'long' }] })).toEqual([
      'own',
      '1.35 G',
      '1.0 G',
      '1.1 G',
      '0.9 G',
    ]);
  });
});

it('takes each permanent case high and low by itself, and one of a group at a time', () => {
  expect(names([G, one('G2', 'permanent')])).toEqual(
    expect.arrayContaining(['1.35 G + 1.0 G2', '0.9 G + 1.1 G2']),
  );
  const either = names([
    one('A', 'permanent', 1, { group: 'x' }),
    one('B', 'permanent', 1, { group: 'x' }),
  ]);
  expect(either.sort()).toEqual(
    ['0.9', '1.0', '1.1', '1.35'].flatMap((gamma) => [`${gamma} A`, `${gamma} B`]),
  );
});

it('lets the cases of one action lead together', () => {
  const found = names([one('Q1', 'imposed-A'), one('Q2', 'imposed-A'), one('E', 'imposed-E')]);
  expect(found).toEqual(
    expect.arrayContaining(['1.5 Q1 + 1.5 Q2 + 1.5 E', '1.5 E + 1.05 Q1 + 1.05 Q2', '1.5 Q2']),
  );
  expect(found).not.toContain('1.5 Q1 + 1.05 Q2');
});

it.each([
  ['EN', []],
  ['DE', ['1.5 H + 0.9 W1']],
  ['IT', ['1.5 H + 0.75 S', '1.5 H + 0.75 S + 0.9 W1', '1.5 H + 0.9 W1']],
])('under %s, a roof’s imposed load joins %j', (annex, joined) => {
  const found = names([one('H', 'imposed-H'), S, W1], annex);
  expect(found.filter((name) => name.includes('H') && name.includes('+')).sort()).toEqual(joined);
});

it('takes Italy’s factors for what is not structural', () => {
  expect(names([one('G2', 'permanent-non-structural')], 'IT')).toEqual(['1.5 G2', '0.8 G2']);
});

it('takes (6.10a) with (6.10b) only where the annex allows it', () => {
  const pair = { combination: '6.10ab' };
  const found = names([G, S], 'EN', pair);
  expect(found).toEqual(
    expect.arrayContaining([
      '1.35 G',
      '1.35 G + 0.75 S',
      '1.1475 G + 1.5 S',
      '1.0 G + 1.5 S',
      '0.9 G + 1.5 S',
    ]),
  );
  expect(found).not.toContain('1.35 G + 1.5 S');
  expect(names([G, S], 'DE', pair)).toEqual(names([G, S], 'DE'));
  const { notes } = verifyJoint(parsed([G, S], pair).value, 'DE').result;
  expect(notes.map(({ key }) => key)).toContain('cases.note.noPair');
});

it.each([
  [
    'EN',
    [
      '1.0 G + 1.0 A',
      '1.0 G + 1.0 A + 0.5 Q',
      '1.0 G + 1.0 A + 0.2 S',
      '1.0 G + 1.0 A + 0.2 S + 0.3 Q',
    ],
  ],
  ['IT', ['1.0 G + 1.0 A', '1.0 G + 1.0 A + 0.3 Q']],
])('combines an accident under %s', (annex, expected) => {
  const found = rows([G, one('A', 'accidental'), one('Q', 'imposed-A'), S], annex).filter(
    ({ name }) => name.includes('A'),
  );
  expect(found.map(({ name }) => name).sort()).toEqual(expected.sort());
  expect(new Set(found.map(({ duration }) => duration))).toEqual(new Set(['instantaneous']));
});

it('gives each row the share of its tension that is sustained, rounded up', () => {
  const cases = [one('G', 'permanent', -10), one('Q', 'imposed-A', -4)];
  // (13.5 + 1.5 · 0.3 · 4) / 19.5 = 0.785
  expect(rowCalled('1.35 G + 1.5 Q', cases).sustained).toBe(0.79);
  expect(rowCalled('1.35 G', cases).sustained).toBe(1);
  expect(rowCalled('0.9 G + 1.5 W1', CARPORT).sustained).toBe(0);
  expect(rowCalled('1.35 G + 1.5 W2', CARPORT).sustained).toBe(0);
});

it('finds the row that governs, which need not have the largest force', () => {
  const cases = [
    { name: 'G', action: 'permanent', V: 4 },
    { name: 'S', action: 'snow', V: 1 },
  ];
  // 5.4 / 0.6 is more than 6.9 / 0.9.
  const { result } = verifyJoint(
    parseJoint({ ...CONNECTIONS.notch.example, loads: [], cases }).value,
    'EN',
  );
  expect(result.loads[result.governingRow].name).toBe('1.35 G');
});

it('says what the combinations rest on', () => {
  const said = verifyJoint(parsed(CARPORT).value, 'EN').result.assumptions.map(({ text }) =>
    english.text(text),
  );
  expect(said).toContainEqual(expect.stringMatching(/EN 1990, and were not checked/));
  expect(said).toContainEqual(expect.stringMatching(/“Wind” is assumed/));
});

it('refuses too many combinations, and a permanent case among the winds', () => {
  const many = (count) => Array.from({ length: count }, (_, at) => one(`Q${at}`, 'imposed-A'));
  expect(parsed([G, ...many(12)]).ok).toBe(true);
  expect(parsed([G, ...many(39)]).problems).toMatchObject([
    { path: 'cases', reason: { key: 'invalid.tooManyCombinations' } },
  ]);
  expect(parsed([{ ...G, group: 'wind' }, W1]).problems).toMatchObject([{ path: 'cases.0.group' }]);
});

it('never makes more rows than it counted', () => {
  const anyCase = fc.record({
    action: fc.constantFrom(...ACTIONS),
    group: fc.constantFrom('', '', 'a'),
  });
  const property = fc.property(
    fc.array(anyCase, { maxLength: 7 }),
    fc.constantFrom('EN', 'DE', 'IT', 'NO'),
    (cases, annex) => {
      fc.pre(parsed(cases).ok);
      expect(rows(cases, annex).length).toBeLessThanOrEqual(combinationCount(cases));
    },
  );
  fc.assert(property, { seed: 1990 });
});

describe('what is tried on a joint takes its cases along', () => {
  const cases = [{ name: 'W'.repeat(200), action: 'wind', F1: 9 }];
  const joint = parseJoint({ ...CONNECTIONS.wkr.example, loads: [], cases }).value;
  const written = parseJoint({
    ...CONNECTIONS.wkr.example,
    loads: [{ duration: 'short', sustained: 0, F1: 13.5 }],
  }).value;

  it('in the load factor', () => {
    const factorOf = (of) => finished(searchLoadFactor(of, 'EN', verifyJoint(of, 'EN')));
    expect(factorOf(joint)).toBeCloseTo(factorOf(written), 9);
  });

  it('in the search', () => {
    const designsFor = (of) => searchDesigns(of, 'EN').designs;
    const figures = ({ joint: { model, pattern }, result }) => [model, pattern, result.utilisation];
    expect(designsFor(joint).map(figures)).toEqual(designsFor(written).map(figures));
    expect(designsFor(joint)[0].joint.cases).toMatchObject(cases);
  });

  it('in a field that a force needs', () => {
    const lacking = {
      ...CONNECTIONS.akr.example,
      e: undefined,
      loads: [],
      cases: [{ action: 'wind', F45: 1 }],
    };
    expect(parseJoint(lacking).problems).toMatchObject([{ path: 'e' }]);
  });
});
