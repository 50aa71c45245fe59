import { describe, expect, it } from 'vitest';
import { answerTo } from '@/calc/explore/search/answer';
import { catalogueFor, lockablePaths } from '@/calc/explore/search/candidates';
import { searchDesigns } from '@/calc/explore/search/search';
import { choicesOf } from '@/exchange/design-comparison';
import { CONNECTIONS } from '@/project/all';
import { english } from '@/project/english';
import { parseJoint } from '@/project/joint';
import { verifyJoint } from '@/project/verify';
import { bestOfEveryDesign } from '../../support/every-design';

const { example } = CONNECTIONS.dowelled;

function joint(changes, ...rows) {
  const loads = rows.map((row) => ({ name: '', duration: 'medium', N: 0, V: 0, M: 0, ...row }));
  const parsed = parseJoint(JSON.parse(JSON.stringify({ ...example, ...changes, loads })));
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.problems));
  return parsed.value;
}

const found = (task, locks = [], annex = 'EN') =>
  searchDesigns(task, annex, { locks }).designs.map((design) => design.joint);
const layoutOf = (task, d) => found(task).find(({ fastener }) => fastener.d === d).layout;
/** One candidate of each size, whether it passes or not. */
const sizesOf = (task) => {
  const [{ rungs }] = catalogueFor(task, 'EN', ['layout.rows', 'layout.columns']).layouts;
  return new Map(rungs.flatMap(({ all }) => all()).map((each) => [each.fastener.d, each]));
};

const sides = (second) => ({
  arrangement: 'timber-double',
  plate: undefined,
  second: { grade: 'GL24h', b: 80, h: 240, ...second },
});
const nailed = {
  arrangement: 'plates-outer',
  plate: { t: 3 },
  fastener: { kind: 'nail', d: 4, fu: 600, shank: 'ringed', length: 60, splitProne: false },
};

describe('the layouts of dowels of 12 mm', () => {
  // Mode h: 2 · 2.3 · √(69071 · 27.78 · 12) · 0.8 / 1.3 = 13.58 kN for each dowel.
  it('are as tight as n_ef allows in a tie, behind a loaded end of 7d', () => {
    // 90 kN need n_ef = 1.657 in each of four pairs, so a_1 ≥ 97. Seven in a line do not do.
    expect(layoutOf(joint({}, { N: 90 }), 12)).toEqual({
      rows: 4,
      columns: 2,
      a1: 100,
      a2: 40,
      a3: 90,
    });
  });

  it('are widened along the grain before a dowel is added', () => {
    // 100 kN need n_ef = 1.841, so a_1 ≥ 148.
    expect(layoutOf(joint({}, { N: 100 }), 12)).toMatchObject({ rows: 4, columns: 2, a1: 160 });
  });

  it('have an unloaded end of 3.5d in a strut', () => {
    expect(layoutOf(joint({}, { N: -90 }), 12).a3).toBe(50);
  });

  it('are spread for a moment', () => {
    // Two dowels hold 5 kNm along the grain from 368 mm apart.
    const deep = { member: { grade: 'GL24h', b: 160, h: 600 } };
    expect(layoutOf(joint(deep, { M: 5 }), 12)).toMatchObject({ rows: 2, columns: 1, a2: 400 });
  });
});

describe('the search for a dowelled joint', () => {
  const plate = (changes) => ({ plate: { ...example.plate, ...changes } });
  const askew = { ...sides({ angle: 45, a3: 100 }), layout: { rows: 2, columns: 2, skew: true } };
  const hung = { plate: { t: 8 }, layout: { rows: 2, columns: 2 } };

  it.each([
    ['two plates', 'EN', joint(plate({ count: 2 }), { N: 100 }, { N: 60, V: 12, M: 1 })],
    [
      'a splice',
      'EN',
      joint(
        { plate: { t: 8, far: { kind: 'mirrored', gap: 10 } } },
        { N: 15, V: 5, M: 1.5 },
        { N: -40 },
      ),
    ],
    ['a thin plate', 'EN', joint(plate({ t: 3 }), { N: 50 }, { N: -1 })],
    ['alternating forces', 'EN', joint({}, { N: 30 }, { N: -25 })],
    ['a hanger', 'DE', joint(hung, { V: -28 })],
    ['a brace', 'EN', joint(askew, { N: 25, V: 25 }, { N: -10, V: -8, M: 1 })],
    [
      'a crossing',
      'DE',
      joint(
        { ...sides({ angle: 90 }), fastener: { kind: 'bolt', d: 12, fu: 400 } },
        { V: 25, M: 1.5 },
      ),
    ],
    [
      'screws, whose rope effect goes with their number',
      'EN',
      joint(
        { ...nailed, fastener: { kind: 'screw', d: 6, fu: 800, splitProne: false } },
        { N: 14 },
      ),
    ],
    ['nailed plates', 'EN', joint(nailed, { N: 12, V: 1.5 })],
  ])('finds what trying everything finds: %s', (_, annex, task) => {
    // A mirrored group is slow to build, so its end stays.
    const locks = ['fastener.d', ...(task.plate?.far?.kind === 'mirrored' ? ['layout.a3'] : [])];
    const designs = found(task, locks, annex);
    expect(designs.length).toBeGreaterThan(0);
    expect(designs).toEqual(bestOfEveryDesign(task, annex, locks));
  });

  it('gives one design for each diameter, the fewest fasteners first, and tells of each at once', () => {
    const told = [];
    const { designs } = answerTo({ joint: example, annex: 'EN', locks: [] }, (news) => {
      if (news.stage === 'found') told.push(news.design);
    });
    const counts = designs.map(({ layout }) => layout.rows * layout.columns);
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    expect(new Set(designs.map(({ fastener }) => fastener.d)).size).toBe(6);
    expect(told).toEqual(designs);
  });

  const odd = joint(
    { ...sides({ a3: 133 }), layout: { rows: 2, columns: 3, a1: 93, a2: 71, a3: 127 } },
    { N: 30 },
  );

  it.each(lockablePaths(odd))('keeps %s where it is locked', (path) => {
    const [holder, key] = path.split('.');
    const kept = found(odd, [path]).map((design) => design[holder][key]);
    expect(new Set(kept)).toEqual(new Set([odd[holder][key]]));
  });

  it('rounds the second member’s end, and names the two ends apart', () => {
    const design = found(odd).find(({ fastener }) => fastener.d === 12);
    expect([design.layout.a3, design.second.a3]).toEqual([90, 90]);
    const labels = choicesOf(design, odd, english).map(({ label }) => english.text(label));
    expect(new Set(labels).size).toBe(labels.length);
  });

  it('gives no end to a member that runs on', () => {
    const ends = found(joint(hung, { V: -20 })).map(({ layout }) => layout.a3);
    expect(new Set(ends)).toEqual(new Set([undefined]));
  });

  it('leaves a maker’s figures with their diameter, and gives the others a length that suits', () => {
    const figures = { Myk: 9500, faxk: 12, head: 12, thread: 40, core: 4 };
    const fastener = { kind: 'screw', d: 6, fu: 600, length: 50, ...figures };
    const sizes = sizesOf(
      joint({ ...nailed, fastener, layout: { rows: 2, columns: 2 } }, { N: 5 }),
    );
    expect(sizes.get(6).fastener).toMatchObject(fastener);
    sizes.delete(6);
    const keys = [...sizes.values()].flatMap((each) => Object.keys(each.fastener));
    expect(keys.filter((key) => key in figures)).toEqual([]);
    // The plate and 14d, but no further than the middle of the member.
    expect([4, 8].map((d) => sizes.get(d).fastener.length)).toEqual([60, 80]);
  });

  it('lets an entered hole and washer follow the diameter', () => {
    const fastener = { kind: 'bolt', d: 12, fu: 800, washer: { d: 48, hole: 13 } };
    const layout = { rows: 1, columns: 2, a3: 100 };
    const sized = sizesOf(joint({ fastener, layout, ...plate({ hole: 12.5 }) }, { N: 5 })).get(20);
    expect([sized.plate.hole, sized.fastener.washer]).toEqual([20.5, { d: 80, hole: 21 }]);
  });

  it('says that the timber is too small, and gives a member that does', () => {
    const task = joint({}, { N: 400 });
    const { designs, nearest, least, omissions } = answerTo({
      joint: task,
      annex: 'EN',
      locks: [],
    });
    expect([designs, omissions]).toEqual([[], []]);
    const faults = verifyJoint(nearest, 'EN').result.checks.filter(
      ({ status }) => status !== 'pass',
    );
    expect(faults.map(({ id }) => id)).toContain('timber-section');
    expect(verifyJoint(least, 'EN').result.status).toBe('pass');
  });
});
