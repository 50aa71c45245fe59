import { describe, expect, it } from 'vitest';
import { given } from '@/calc/engine/formula/quantity';
import { dimensionsOf, idsInBrokenRules, loadArrowsOf } from '@/components/viewer/annotations';
import { X, Y, Z } from '@/geometry/vector';
import { english } from '@/project/english';

const measure = (id, value, prominent) => ({ kind: 'distance', id, symbol: id, value, prominent });
const assembly = {
  parts: [
    {
      solids: [
        {
          kind: 'extrusion',
          origin: [0, 0, 0],
          u: X,
          v: Y,
          outline: [
            [0, 0],
            [100, 0],
            [0, 100],
          ],
          depth: 100,
        },
      ],
    },
  ],
  fasteners: [],
  measures: [measure('h', 200, true), measure('gap', 0, true), measure('edge', 18, false)],
  loads: [{ force: 'F1', point: [0, 0, 100], direction: Z, outward: Z }],
};
const rule = (measured, limits, status = 'fail') => ({
  status,
  parts: ['nail-1'],
  measures: [measured.measure ?? 'edge', 'h'],
  comparison: { kind: 'rule', measured, ...limits },
});
const mm = (value, id?) => ({ ...given('', value, 'mm'), measure: id });
const shown = (checks, selection = {}) =>
  dimensionsOf(
    assembly,
    { checks },
    { all: false, compact: false, lit: [], ...selection },
    english,
  ).map(({ id, reading, broken }) => [id, reading, broken.length > 0]);

describe('dimensions', () => {
  it('are the prominent ones with a length, until all are asked for', () => {
    expect(shown([rule(mm(18, 'edge'), { least: mm(12) }, 'pass')])).toEqual([
      ['h', '200\u00a0mm', false],
    ]);
    expect(shown([], { all: true }).map(([id]) => id)).toEqual(['h', 'gap', 'edge']);
  });

  it('include those that are lit, after the others', () => {
    expect(shown([], { lit: ['gap'] }).map(([id]) => id)).toEqual(['h', 'gap']);
  });

  it('are all broken where one rule is broken on several, each against its own limit', () => {
    const limits = { edge: 24, h: 210, gap: 0 };
    expect(shown([{ ...rule(mm(18, 'edge'), { least: mm(24) }), limits }])).toEqual([
      ['h', '200 < 210', true],
      ['edge', '18 < 24', true],
    ]);
  });

  it('are fewer on a small viewer, where a broken one still shows', () => {
    expect(shown([rule(mm(18, 'edge'), { least: mm(24) })], { compact: true })).toEqual([
      ['edge', '18 < 24', true],
    ]);
  });

  it.each([
    [{ least: mm(24) }, '18 < 24'],
    [{ least: mm(5), most: mm(15) }, '18 > 15'],
    [{ least: mm(18.004) }, '18 < 18.004'],
  ])('name the limit that is broken, and mark only the measure of the rule', (limits, reading) => {
    expect(shown([rule(mm(18, 'edge'), limits)])).toEqual([
      ['edge', reading, true],
      ['h', '200\u00a0mm', false],
    ]);
  });

  it('keep their own value when the rule is on a ratio', () => {
    expect(shown([rule(mm(0.6), { most: mm(0.5) })])[0]).toEqual(['edge', '18\u00a0mm', true]);
  });

  it('show a broken one of no length', () => {
    expect(shown([rule(mm(0, 'gap'), { least: mm(2) })])[0]).toEqual(['gap', '0 < 2', true]);
  });
});

it('marks fasteners for a broken rule, and not for an overload', () => {
  const overload = { status: 'fail', parts: ['anchor'], comparison: { kind: 'capacity' } };
  expect([...idsInBrokenRules({ checks: [overload, rule(mm(1), {})] })]).toEqual(['nail-1']);
});

describe('a load arrow', () => {
  const arrows = (row) => loadArrowsOf(assembly, [{ name: 'F1', symbol: 'F_1' }], row, english);

  it('turns round with the sign of its force', () => {
    expect(arrows({ F1: 12.5 })).toMatchObject([{ reading: '12.5\u00a0kN', pointsOutward: true }]);
    expect(arrows({ F1: -3 })).toMatchObject([{ reading: '−3\u00a0kN', pointsOutward: false }]);
  });

  it.each([{ F1: 0 }, {}, undefined])('is left out for the row %o', (row) => {
    expect(arrows(row)).toEqual([]);
  });
});

it('turns a moment by its sign, and gives it its own unit', () => {
  const loads = [{ force: 'M', point: [0, 0, 0], direction: Z, outward: Z }];
  const columns = [{ name: 'M', symbol: 'M_d', unit: 'kNm' }];
  const [arrow] = loadArrowsOf({ ...assembly, loads }, columns, { M: -2 }, english);
  expect(arrow.reading).toMatch(/2\skNm$/);
  expect(arrow.turnsAbout[2]).toBe(-1);
});
