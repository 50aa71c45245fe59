import { describe, expect, it } from 'vitest';
import { blockShear } from '@/calc/codes/ec5/block-shear';
import { factorsOf } from '@/calc/codes/ec5/factors';
import { given } from '@/calc/engine/formula/quantity';
import { timberOf } from '@/model/timber';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { english } from '@/project/english';
import { verifyJoint } from '@/project/verify';

const resultOf = (type, annex) =>
  verifyJoint(CONNECTIONS[type].schema.parse(CONNECTIONS[type].example), annex).result;
const listed = (remarks) => remarks.map((each) => english.text(each.text ?? each)).join('\n');

it.each([
  ['IT', [1.5, 1.45, 1.4, 1.5, 1.05]],
  ['UK', [1.3, 1.25, 1.2, 1.3, 1]],
  ['NO', [1.25, 1.15, 1.2, 1.3, 1.05]],
  ['FR', [1.3, 1.25, 1.2, 1.3, 1]],
  ['AT', [1.3, 1.25, 1.2, 1.3, 1]],
] as const)('%s has its partial factors', (annex, expected) => {
  const { gammaM, gammaConnection, gammaM0 } = factorsOf(annex);
  const factors = [gammaM('softwood'), gammaM('glulam'), gammaM('lvl'), gammaConnection, gammaM0];
  expect(factors.map(({ value }) => value)).toEqual(expected);
});

it('marks Italy’s γ_M0 as assumed', () => {
  expect(factorsOf('IT').gammaM0.assumption?.text.key).toBe('assumption.assumed');
});

it.each([
  ['NO', 'glulam', 'second-hand'],
  ['NO', 'lvl', 'assumed'],
  ['NO', 'clt', 'assumed'],
  ['FR', 'lvl', 'second-hand'],
  ['FR', 'clt', 'assumed'],
  ['AT', 'softwood', 'assumed'],
] as const)('marks γ_M under %s for %s as %s', (annex, kind, standing) => {
  const { source, assumption } = factorsOf(annex).gammaM(kind);
  expect([source?.standing, !!assumption]).toEqual([standing, true]);
});

describe('k_cr', () => {
  const timber = (kind, fvk = 4) => ({ ...timberOf('C24'), kind, fvk });

  it.each([
    ['NO', timber('softwood'), 200, 1, 0.67, 'second-hand'],
    ['NO', timber('glulam'), 200, 1, 0.8, 'second-hand'],
    ['NO', timber('lvl'), 200, 1, 1, 'assumed'],
    ['FR', timber('softwood'), 150, 2, 1, 'second-hand'],
    ['FR', timber('softwood'), 151, 1, 0.67, 'second-hand'],
    ['FR', timber('hardwood'), 151, 1, 0.67, 'second-hand'],
    ['FR', timber('softwood'), 100, 3, 0.67, 'second-hand'],
    ['FR', timber('glulam'), 600, 1, 1, 'second-hand'],
    ['FR', timber('glulam'), 100, 2, 0.67, 'second-hand'],
    ['FR', timber('lvl'), 600, 2, 1, 'second-hand'],
    ['FR', timber('lvl'), 100, 3, 0.67, 'second-hand'],
    ['FR', timber('clt'), 100, 1, 0.67, 'assumed'],
    ['AT', timber('softwood'), 200, 1, 2 / 4, 'assumed'],
    ['AT', timber('glulam', 3.5), 200, 1, 0.67, 'assumed'],
  ] as const)('is right under %s (%#)', (annex, wood, h, serviceClass, value, standing) => {
    const kcr = factorsOf(annex).kcr(wood, { h, serviceClass });
    expect([kcr.value, kcr.source?.standing, !!kcr.assumption]).toEqual([value, standing, true]);
  });

  it('follows a notched beam’s full depth and service class in France', () => {
    const { schema, example } = CONNECTIONS.notch;
    const used = (annex, grade, h, serviceClass) => {
      const member = { ...example.member, grade, h };
      const joint = schema.parse({
        ...example,
        member,
        hef: 120,
        serviceClass,
        reinforcement: undefined,
      });
      return verifyJoint(joint, annex).result.checks.find(({ id }) => id === 'notch-shear')
        .utilisation;
    };
    const gain = (...beam) => used('FR', ...beam) / used('EN', ...beam);
    expect(gain('C24', 150, 1)).toBeCloseTo(0.67);
    expect(gain('C24', 160, 1)).toBeCloseTo(1);
    expect(gain('GL24h', 160, 1)).toBeCloseTo(0.67);
    expect(gain('GL24h', 160, 2)).toBeCloseTo(1);
  });
});

it.each([
  ['EN', 1.5],
  ['AT', 1],
  [{ base: 'AT', gammaM: 1.3 }, 1],
] as const)('under %j a block in tension takes the factor %d', (annex, factor) => {
  const mm = (value) => given('l', value, 'mm');
  const [along, across] = [given('n', 1, ''), given('m', 3, '')];
  const block = {
    length: mm(80),
    along,
    width: mm(200),
    across,
    hole: mm(12),
    t: mm(60),
    tef: mm(30),
  };
  const FbsRk = blockShear(timberOf('C24'), block, factorsOf(annex));
  expect(FbsRk.value).toBeCloseTo((factor * (200 - 2 * 12) * 60 * 14.5) / 1000);
});

describe.each(JOINT_TYPES)('%s', (type) => {
  it.each([
    ['IT', 'is said to come from NTC 2018', 'Italy’s own may be stricter'],
    ['UK', 'is said to come from BS EN 1995-1-1/NA', 'Nothing else of the UK annex'],
    ['NO', 'is said to come from NS-EN 1995-1-1/NA', /are Norwegian .* All else is that of the EN/],
    ['FR', 'is said to come from NF EN 1995-1-1/NA', /are French .* All else is that of the EN/],
    ['AT', /γ_M(,con)? = [\d.]+ is assumed/, /are Austrian .* All else is that of the EN/],
  ])('says under %s what is unchecked and what is left out', (annex, standing, coverage) => {
    const { assumptions, notes } = resultOf(type, annex);
    expect(listed(assumptions)).toMatch(standing);
    expect(listed(notes)).toMatch(coverage);
  });
});
