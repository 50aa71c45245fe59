import { describe, expect, it } from 'vitest';
import { changed, dowelled, NAILED, SPLICE, TIE, worked } from '../../support/dowelled/joints';
import { expectPrinted, refusedAt } from '../../support/joints';

// The expected figures were worked out separately from EN 1995-1-1 and EN 1993-1-8.

const BOLT = { kind: 'bolt', d: 12, fu: 800, rope: false };
const bolted = (arrangement, [grade, b, h], plate, layout, fastener = BOLT) => ({
  arrangement,
  fastener,
  member: { grade, b, h },
  plate,
  layout,
});
const STRAP = bolted(
  'plate-side',
  ['C24', 100, 160],
  { t: 12, hole: 14 },
  { rows: 2, columns: 2, a1: 84, a2: 60, a3: 90 },
);
const HANGER = bolted(
  'plates-outer',
  ['GL24h', 120, 400],
  { t: 5, hole: 13 },
  { rows: 2, columns: 2, a1: 80, a2: 80 },
);
const NAILED_PLATE = bolted('plate-side', ['C24', 80, 120], { t: 3 }, NAILED.layout, {
  ...NAILED.fastener,
  length: 50,
});
const SCREWED = {
  ...NAILED,
  fastener: { kind: 'screw', d: 6, fu: 600, length: 120, predrilled: true },
};

const under = (parts, changes, forces = { N: 2 }, annex = 'EN') =>
  worked(dowelled(changed(parts, changes), forces), annex);

describe('the capacity of a group', () => {
  it.each([
    [
      'a tie with a slotted plate',
      TIE,
      { N: 90 },
      { FvRk0: 22.0737, Fmax: 7.5, nef: 2.85, Kser: 215.5602, FbsRk: 323.9424 },
      { fastener: 0.5521, row: 0.7749 },
    ],
    [
      'a slotted plate under N, V and M',
      changed(TIE, { layout: { columns: 3, a1: 80, a2: 60, a3: 100 } }),
      { N: 30, V: 15, M: 3 },
      { FvRk0: 22.0737, Fmax: 8.4984, nef: 2.2746, Kser: 161.6702 },
      { fastener: 0.7222, row: 0.6149 },
    ],
    [
      'outer plates between thin and thick',
      bolted(
        'plates-outer',
        ['GL28c', 140, 240],
        { t: 12, hole: 17 },
        { rows: 2, columns: 3, a1: 110, a2: 80, a3: 120 },
        { ...BOLT, d: 16 },
      ),
      { duration: 'short', N: 80 },
      { FvRk0: 46.3542, Fmax: 13.3333, nef: 2.2921, Kser: 143.7068 },
      { fastener: 0.4155, row: 0.5438 },
    ],
    [
      'one plate with loose holes',
      STRAP,
      { N: 12 },
      { FvRk0: 11.0924, Fmax: 3, nef: 1.5985, Kser: 35.9267 },
      { fastener: 0.4395, row: 0.5499 },
    ],
    [
      'a hanger on a beam that runs on',
      HANGER,
      { V: 20 },
      { FvRk0: 23.2677, Fmax: 5, nef: 1.5791, Kser: 71.8534, F90Rk: 41.1514 },
      { fastener: 0.4319 },
    ],
  ])('of %s', (_, parts, forces, values, utilisations) => {
    const result = under(parts, {}, forces);
    for (const [name, value] of Object.entries(values))
      expect(result.value(name), name).toBeCloseTo(value, 3);
    for (const [id, value] of Object.entries(utilisations))
      expect(result.utilisationOf(id), id).toBeCloseTo(value, 3);
  });

  it('is nothing against a moment on one fastener', () => {
    const result = under(TIE, { layout: { rows: 1, columns: 1 } }, { N: 1, M: 0.01 });
    expect(result.statusOf('moment')).toBe('fail');
  });

  it('counts a row of nails as one where table 8.1 ends', () => {
    const result = under(NAILED, { layout: { a1: 24 } });
    expect(result.value('nef')).toBe(1);
    expect(result.assumed).toContain('Table 8.1');
  });

  it('gives a smooth nail its rope effect under short loads alone', () => {
    // Mode f is 1.15·√(2 · 6616.5 · 18.935 · 4), and the point holds 2.45 · 4 · 50 N.
    expectPrinted(under(NAILED, {}, { N: 2, duration: 'long' }).value('FvRk0'), '1.1513');
    expectPrinted(under(NAILED, {}, { N: 2, duration: 'short' }).value('FvRk0'), '1.2738');
  });
});

describe('the steel of a tie', () => {
  it('has its resistances', () => {
    const result = under(TIE, {}, { N: 90 });
    const printed = {
      'fastener-shear': ((1 - (210 - 180) / 2400) * (0.6 * 360 * 113.097)) / 1.25,
      'plate-bearing': (2.5 * (30 / 39) * 360 * 12 * 10) / 1.25,
      'plate-tension': (0.9 * (160 - 39) * 10 * 360) / 1.25,
      'plate-tearing': (360 * 470) / 1.25 + (235 * 2 * 1945) / Math.sqrt(3),
    };
    for (const [id, newtons] of Object.entries(printed))
      expect(result.resistance(id), id).toBeCloseTo(newtons / 1000, 2);
  });

  // The weld lies 105 + 90 + 20 mm from the centroid, and is 160 − 2 · 5 mm long.
  it.each([
    ['adds to', 2, 4.15],
    ['takes from', -2, 0.15],
  ])('is welded for a moment that V %s', (_, M, atWeld) => {
    const far = { kind: 'welded', gap: 20, a: 5 };
    const result = under(TIE, { plate: { far } }, { N: 30, V: 10, M });
    const stress = Math.hypot(30e3 / 1500 + (6e6 * atWeld) / (10 * 150 ** 2), 10e3 / 1500);
    expect(result.utilisationOf('weld')).toBeCloseTo(stress / 207.85, 3);
  });

  it('buckles over twice its free length where it is welded', () => {
    // L_cr = 220 mm, so λ = 0.8115 and χ = 0.6550.
    const result = under(TIE, { plate: { far: { kind: 'welded', gap: 20, a: 5 } } }, { N: -90 });
    expectPrinted(result.utilisationOf('plate-buckling'), '0.402');
  });

  it('brings the moment of V to the group in a like member', () => {
    // 10 kN over 400 mm, on I_p = 93500 mm².
    const result = under(TIE, { plate: { far: { kind: 'mirrored', gap: 10 } } }, { V: 10 });
    const turn = 4000 / 93500;
    expect(result.value('Fmax')).toBeCloseTo(Math.hypot(50 * turn, 10 / 12 + 105 * turn), 4);
  });
});

describe('a rule', () => {
  it.each([
    ['spacing-along', TIE, (a1) => ({ layout: { a1 } }), 60, 59],
    ['spacing-across', TIE, (a2) => ({ layout: { a2 } }), 36, 35],
    ['end-distance', TIE, (a3) => ({ layout: { a3 } }), 84, 83],
    ['end-distance', SPLICE, (a3) => ({ second: { a3 } }), 84, 83],
    ['edge-distance', TIE, (h) => ({ member: { h } }), 172, 171],
    ['spacing-along', NAILED_PLATE, (a1) => ({ layout: { a1 } }), 28, 27],
    ['plate-edge', TIE, (e1) => ({ plate: { e1 } }), 15.6, 15.5],
    ['plate-edge', TIE, (e2) => ({ plate: { e2 } }), 15.6, 15.5],
    ['plate-spacing', TIE, (a1) => ({ layout: { a1 } }), 28.6, 28.5],
    ['plate-spacing', TIE, (a2) => ({ layout: { a2 } }), 31.2, 31.1],
    ['plate-hole', STRAP, (hole) => ({ plate: { hole } }), 14, 14.5],
    ['head-size', NAILED_PLATE, (head) => ({ fastener: { head } }), 6, 5.9],
    ['washer-size', STRAP, (d) => ({ fastener: { washer: { d } } }), 36, 35],
    ['washer-room', STRAP, (d) => ({ fastener: { washer: { d } } }), 60, 61],
    ['point-penetration', NAILED, (length) => ({ fastener: { length } }), 92, 91],
    ['point-penetration', NAILED, (length) => ({ fastener: { length, shank: 'ringed' } }), 84, 83],
    ['point-penetration', SCREWED, (length) => ({ fastener: { length } }), 96, 95],
    ['tip-inside', NAILED, (length) => ({ fastener: { length } }), 140, 141],
    ['wire', NAILED, (fu) => ({ fastener: { fu } }), 600, 590],
    ['predrilling', NAILED, (d) => ({ fastener: { d } }), 6, 7],
    ['predrilling', NAILED, (grade) => ({ member: { grade } }), 'D24', 'D27'],
    ['least-thickness', NAILED, (b) => ({ second: { b, h: 100 } }), 56, 55],
    [
      'least-thickness',
      NAILED,
      (b) => ({ second: { b }, fastener: { splitProne: false } }),
      28,
      27,
    ],
  ])('%s (%#) holds at its limit and fails beyond', (id, parts, change, limit, beyond) => {
    expect(under(parts, change(limit)).statusOf(id)).toBe('pass');
    expect(under(parts, change(beyond)).statusOf(id)).toBe('fail');
  });

  it('finds dowels too close, whatever their ends and edges', () => {
    const result = under(TIE, { layout: { a1: 55, a2: 30 } }, { N: 20 });
    const ids = ['spacing-along', 'spacing-across', 'end-distance', 'edge-distance'];
    expect(ids.map(result.statusOf)).toEqual(['fail', 'fail', 'pass', 'pass']);
  });

  it('takes the end as loaded under a moment, though the member is pressed', () => {
    const layout = { rows: 2, columns: 2, a1: 80, a2: 160, a3: 60 };
    expect(under(TIE, { layout }, { N: -5 }).statusOf('end-distance')).toBe('pass');
    expect(under(TIE, { layout }, { N: -5, M: 2 }).statusOf('end-distance')).toBe('fail');
  });

  it('fails only the rows that break it', () => {
    const joint = dowelled(changed(TIE, { layout: { a3: 60 } }), { N: -5 }, { N: 5 });
    expect(worked(joint).rows.map(({ status }) => status)).toEqual(['pass', 'fail']);
  });

  it('asks for two dowels and four shear planes in Austria', () => {
    const statusWith = (columns) =>
      under(TIE, { layout: { rows: 1, columns } }, { N: 2 }, 'AT').statusOf('least-dowels');
    expect([2, 1].map(statusWith)).toEqual(['pass', 'fail']);
  });

  it.each([
    ['fasteners-apart', TIE, { layout: { a1: 11 } }],
    ['fasteners-inside', TIE, { member: { h: 100 } }],
    ['fasteners-inside', NAILED, { fastener: { length: 60 } }],
  ])('%s (%#) stops a joint that cannot be built', (id, parts, changes) => {
    const result = under(parts, changes);
    expect(result.statusOf(id)).toBe('fail');
    expect(result.check('row')).toBeUndefined();
  });
});

describe('splitting under the German annex', () => {
  const german = (changes) => under(HANGER, changes, { V: 20 }, 'DE');

  it('has the German form', () => {
    // k_s = 1, k_r = 2 / (1 + (160/240)²), h_e/h = 0.6 and t_ef = 120 mm.
    const newtons = (18 / 13) * 12.98 * 48_000 ** 0.8 * ((0.5 * 0.8) / 1.3);
    expect(german({}).resistance('splitting')).toBeCloseTo(newtons / 1000, 3);
  });

  it('needs no check where the group reaches beyond 0.7 of the depth', () => {
    expect(german({ layout: { a2: 160 } }).check('splitting')).toBeDefined();
    expect(german({ layout: { a2: 162 } }).check('splitting')).toBeUndefined();
  });

  it('allows a group that is longer than the depth half as much', () => {
    const result = german({ layout: { columns: 7 } });
    const newtons = 2.38 * (18 / 13) * 12.98 * 48_000 ** 0.8 * ((0.5 * 0.8) / 1.3);
    expect(result.resistance('long-group')).toBeCloseTo(newtons / 2000, 3);
  });
});

describe('what is not covered', () => {
  const SHORT_WELD = { e2: 18, far: { kind: 'welded', gap: 10, a: 5 } };

  it.each([
    ['CLT', 'material', TIE, { member: { grade: 'CLT' } }],
    ['a thin dowel', 'fastener-kind', TIE, { fastener: { d: 6 } }],
    ['a thick dowel', 'fastener-kind', SPLICE, { fastener: { d: 30 } }],
    ['a thick nail', 'fastener-kind', NAILED, { fastener: { d: 9, head: 18 } }],
    ['a thick screw', 'fastener-kind', SCREWED, { fastener: { d: 32 } }],
    ['a nail in a slotted plate', 'fastener-kind', TIE, { fastener: NAILED.fastener }],
    [
      'an undrilled screw in hardwood',
      'predrilling',
      SCREWED,
      { fastener: { predrilled: false }, member: { grade: 'D24' } },
    ],
    ['splitting of hardwood', 'splitting', TIE, { member: { grade: 'D30' } }],
    [
      'crushed outer pieces beside a bent dowel',
      'failure-modes',
      TIE,
      { member: { b: 200 }, plate: { count: 2, side: 15 } },
    ],
    ['a short weld', 'weld', TIE, { layout: { rows: 1 }, plate: SHORT_WELD }],
  ])('%s', (_, id, parts, changes) => {
    const result = under(parts, changes, { N: 2, V: 0.1 });
    expect(result.statusOf(id)).toBe('not-covered');
    expect(result.status).not.toBe('pass');
  });
});

describe('what is open', () => {
  it('is nothing in a splice of timbers', () => {
    expect(under(SPLICE, {}, { N: 10, V: 1, M: 0.2 }).openIds).toEqual([]);
  });

  it('is the far end of a plate, with its forces, until it is described', () => {
    const forces = { N: 30, V: 4, M: 1 };
    expect(under(TIE, {}, forces).openForces('plate-far-end')).toEqual([30, 4, 1]);
    for (const far of [
      { kind: 'welded', gap: 20, a: 5 },
      { kind: 'mirrored', gap: 10 },
    ]) {
      expect(under(TIE, { plate: { far } }, forces).openIds).toEqual([]);
    }
  });

  it.each(['plate-side', 'plates-outer'])('is the hold of dowels on %s', (arrangement) => {
    expect(under(TIE, { arrangement }).openIds).toContain('plate-hold');
  });
});

describe('a refusal', () => {
  it.each([
    ['layout.columns', TIE, { layout: { rows: 20, columns: 21 } }],
    ['layout.rows', TIE, { layout: { rows: 21, columns: 20 } }],
    ['fastener.washer.hole', STRAP, { fastener: { washer: { hole: 11 } } }],
    ['fastener.washer.d', STRAP, { fastener: { washer: { d: 14, hole: 14 } } }],
    ['fastener.head', NAILED, { fastener: { head: 4 } }],
    ['fastener.core', SCREWED, { fastener: { core: 6 } }],
    ['plate', TIE, { plate: undefined }],
    ['second', SPLICE, { second: undefined }],
    ['plate', SPLICE, { plate: { t: 10 } }],
    ['second', TIE, { second: SPLICE.second }],
    ['plate.hole', TIE, { plate: { hole: 11 } }],
    ['layout.a3', HANGER, { plate: { direction: 'end' } }],
    ['layout.a3', HANGER, { plate: { far: { kind: 'mirrored', gap: 0 } } }],
    ['plate.far', TIE, { plate: { direction: 'below', far: { kind: 'mirrored', gap: 0 } } }],
    ['plate.count', STRAP, { plate: { count: 2 } }],
    ['plate.slot', TIE, { plate: { slot: 9 } }],
    ['member.b', TIE, { member: { b: 12 } }],
    ['plate.side', TIE, { plate: { count: 2, side: 68 } }],
  ])('names %s (%#)', (path, parts, changes) => {
    expect(refusedAt(dowelled(changed(parts, changes), { N: 1 }))).toEqual([path]);
  });
});
