import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pagesOf } from '@/components/report/paging/pages';

const ROOM = 100;
const run = (height, rest = {}) => ({
  height,
  headHeight: 0,
  startsChapter: false,
  floats: false,
  ...rest,
});
const heights = (...runs) => pagesOf(runs, ROOM).map((page) => page.map(({ height }) => height));

test('a page takes what fits, and a chapter starts a new one', () => {
  expect(heights(run(60), run(40), run(30), run(25, { startsChapter: true }))).toEqual([
    [60, 40],
    [30],
    [25],
  ]);
});

test('a table that goes on has room for its head again', () => {
  const row = (height) => run(height, { headHeight: 5 });
  expect(heights(run(90), row(10), row(50), row(46))).toEqual([[90, 10], [50], [46]]);
});

test('drawings that do not fit wait, while what follows fills the page', () => {
  const drawings = run(90, { floats: true });
  expect(heights(run(15), drawings, run(40), run(41), run(8), run(50))).toEqual([
    [15, 40, 41],
    [90, 8],
    [50],
  ]);
  expect(heights(run(85), drawings, run(10), run(50))).toEqual([[85], [90, 10], [50]]);
});

test('drawings do not wait beyond their chapter', () => {
  const next = run(30, { startsChapter: true });
  expect(heights(run(50), run(90, { floats: true }), run(5), next)).toEqual([[50, 5], [90], [30]]);
});

test('a last page of a few lines gets more', () => {
  expect(heights(run(55), run(14), run(14), run(15), run(6))).toEqual([
    [55, 14],
    [14, 15, 6],
  ]);
});

test('nothing is lost or printed twice, and only a single run can overfill a page', () => {
  const anyRun = fc.record({
    height: fc.integer({ min: 0, max: 120 }),
    headHeight: fc.constantFrom(0, 5),
    startsChapter: fc.nat(9).map((draw) => draw === 5),
    floats: fc.nat(5).map((draw) => draw === 3),
  });
  fc.assert(
    fc.property(fc.array(anyRun, { maxLength: 40 }), (drawn) => {
      const runs = drawn.map((each, id) => ({ ...each, id }));
      const pages = pagesOf(runs, ROOM);
      expect(pages.flat().toSorted((a, b) => a.id - b.id)).toEqual(runs);
      const flowing = (list) => list.filter(({ floats }) => !floats);
      expect(flowing(pages.flat())).toEqual(flowing(runs));
      for (const page of pages.filter(({ length }) => length !== 1)) {
        expect(
          page.reduce((sum, { height }) => sum + height, page[0].headHeight),
        ).toBeLessThanOrEqual(ROOM);
      }
    }),
    { numRuns: 1000 },
  );
});
