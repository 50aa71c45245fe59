import { describe, expect, it } from 'vitest';
import { expectPrinted, refusedAt, verified } from '../../support/joints';

// The expected figures were worked out separately from EN 1995-1-1 and its German annex.

const notch = ([grade, b, h], hef, x, V, more = {}) => ({
  type: 'notch',
  serviceClass: 1,
  member: { grade, b, h },
  shape: 'bottom',
  hef,
  x,
  loads: [{ duration: 'medium', V }],
  ...more,
});
const JOIST = ['C24', 100, 220];
const PURLIN = ['GL24h', 120, 240];
const GIRDER = ['GL24h', 160, 600];
const LVL = { kind: 'lvl', fmk: 44, ft0k: 35, ft90k: 0.8, fc0k: 35, fc90k: 6, fvk: 4.2, rhok: 480 };

describe('a plain notch', () => {
  it.each([
    ['square', 'DE', notch(JOIST, 160, 70, 6), '0.4961', '0.9212', '0.0667'],
    [
      'sloped',
      'EN',
      notch(['GL24h', 140, 400], 280, 100, 25, { slope: 6 }),
      '0.9014',
      '0.7072',
      '0.2009',
    ],
    ['deep', 'EN', notch(['GL28c', 200, 1200], 800, 160, 120), '0.323', '2.321', '0.0502'],
    ['above', 'DE', notch(PURLIN, 160, 80, 15, { shape: 'top' }), '1.25', '0.6094', '0.1587'],
    [
      'above, x > h_ef',
      'DE',
      notch(PURLIN, 115, 170, 8, { shape: 'top' }),
      '1.000',
      '0.5652',
      '0.3481',
    ],
    [
      'own factors',
      { gammaM: 1.15, kcr: 0.8 },
      notch(['GL30c', 115, 450], 360, 90, 30),
      '0.5837',
      '0.9561',
      '0.0521',
    ],
  ])('%s', (_, annex, joint, kv, shear, bending) => {
    const result = verified(joint, annex);
    expectPrinted(result.value('kv'), kv);
    expectPrinted(result.utilisationOf('notch-shear'), shear);
    expectPrinted(result.utilisationOf('bending'), bending);
  });

  it('has no increase above under EN', () => {
    expect(verified(notch(PURLIN, 160, 80, 15, { shape: 'top' })).value('kv')).toBe(1);
  });

  it('takes the compression edge for a slope above', () => {
    const result = verified(notch(PURLIN, 160, 80, 15, { shape: 'top', slope: 4 }));
    const expected = 1 / Math.hypot(1, 24 / (1.5 * 3.5) / 4, 24 / 2.5 / 16);
    expect(result.value('km_alpha')).toBeCloseTo(expected);
  });

  it('bears on the contact area and 30 mm more, and no wider than the beam', () => {
    const fc90d = (0.8 * 2.5) / 1.3;
    expect(verified(notch(JOIST, 160, 70, 6)).utilisationOf('bearing')).toBeCloseTo(
      6000 / (100 * (70 + 30)) / fc90d,
    );
    const wide = notch(JOIST, 160, 70, 6, { bearing: { length: 120, width: 300 } });
    expect(verified(wide).utilisationOf('bearing')).toBeCloseTo(6000 / (100 * (120 + 10)) / fc90d);
    const long = notch(JOIST, 160, 70, 6, { bearing: { length: 141 } });
    expect(verified(long).statusOf('bearing-fit')).toBe('fail');
  });

  it('raises bending by k_h on request, and lowers deep LVL unasked', () => {
    expect(verified(notch(PURLIN, 160, 80, 5)).value('kh')).toBeUndefined();
    expect(verified(notch(PURLIN, 160, 80, 5, { kh: true })).value('kh')).toBeCloseTo(2.5 ** 0.1);
    expect(verified(notch([LVL, 75, 600], 500, 80, 5)).value('kh')).toBeCloseTo(0.5 ** 0.15);
  });

  it('gives LVL k_n = 4.5, k_cr = 1 and γ_M = 1.2', () => {
    const result = verified(notch([LVL, 100, 220], 160, 70, 6));
    expectPrinted(result.value('kv'), String(0.4961 * 0.9));
    expect(result.utilisationOf('shear')).toBeCloseTo(9000 / 16000 / ((0.8 * 4.2) / 1.2));
  });

  it('says which checks are switched off', () => {
    const result = verified(notch(JOIST, 160, 70, 2, { verify: { bending: false } }));
    expect(result.check('bending')).toBeUndefined();
    expect(result.notes).toMatchObject([{ params: { check: { key: 'check.bending' } } }]);
  });

  it.each([
    ['uplift', 'EN', notch(JOIST, 160, 70, -3)],
    ['service class 3 in Germany', 'DE', notch(JOIST, 160, 70, 2, { serviceClass: 3 })],
    ['CLT', 'EN', notch(['CLT', 100, 220], 160, 70, 2)],
  ])('does not cover %s', (_, annex, joint) => {
    expect(verified(joint, annex).status).toBe('not-covered');
  });
});

describe('a taper', () => {
  const tapered = (slope, hef, x, V) =>
    verified(notch(['GL24h', 140, 400], hef, x, V, { slope, bearing: { length: 2 * x } }));

  it.each([
    [6, 280, 100],
    [2, 150, 100],
    [10, 120, 60],
  ])('is checked where its edge is most stressed: i = %i, h_ef = %i', (slope, hef, x) => {
    const places = Array.from({ length: slope * (400 - hef) + 1 }, (_, s) => s);
    const stresses = places.map((s) => (6 * 25_000 * (x + s)) / (140 * (hef + s / slope) ** 2));
    const { action } = tapered(slope, hef, x, 25).check('taper-bending').comparison;
    expect(action.value).toBeCloseTo(Math.max(...stresses), 6);
  });

  it('can fail while its corner holds', () => {
    const result = tapered(6, 280, 100, 32);
    expect(result.checks.filter(({ status }) => status !== 'pass').map(({ id }) => id)).toEqual([
      'taper-bending',
    ]);
  });

  it('needs no second check where the corner is most stressed', () => {
    expect(tapered(1, 200, 100, 5).check('taper-bending')).toBeUndefined();
  });
});

describe('a tenon', () => {
  const tenon = (member, hef, x, hz, lz) =>
    notch(member, hef, x, 6, { shape: 'tenon', tenon: { hz, lz } });

  it('of a third of the height has k_z = 1', () => {
    const result = verified(tenon(['C24', 120, 240], 160, 30, 80, 60), 'DE');
    expect(result.value('kz')).toBeCloseTo(1);
    expectPrinted(result.value('FRk'), '14.39');
    expectPrinted(result.utilisationOf('tenon'), '0.6775');
    expect(result.status).toBe('pass');
  });

  it.each([
    [10, 25],
    [60, 30],
  ])('bears on no more than twice its length, with %i mm entered', (allowance, lzef) => {
    const short = tenon(['C24', 120, 240], 200, 8, 120, 15);
    const result = verified({ ...short, tenon: { ...short.tenon, allowance } });
    expect(result.value('FRk')).toBeCloseTo((1.7 * 120 * lzef * 2.5) / 1000);
  });

  it('that is short is limited by bearing', () => {
    const result = verified(tenon(['C24', 120, 240], 200, 8, 120, 15));
    expect(result.value('FRk')).toBeCloseTo((1.7 * 120 * 30 * 2.5) / 1000);
  });

  it.each([
    ['tenon-beam-height', tenon(['C24', 160, 330], 220, 30, 110, 60)],
    ['tenon-slenderness', tenon(['C24', 90, 240], 160, 30, 80, 60)],
    ['tenon-length', tenon(['C24', 120, 240], 160, 30, 80, 61)],
    ['tenon-height', tenon(['C24', 120, 240], 160, 30, 39, 60)],
    ['tenon-position', tenon(['C24', 120, 240], 160, 30, 81, 60)],
    ['tenon-position', tenon(['C24', 120, 240], 159, 30, 60, 60)],
    ['tenon-lever', tenon(['C24', 120, 240], 160, 61, 80, 60)],
  ])('breaks %s', (id, joint) => {
    expect(verified(joint).statusOf(id)).toBe('fail');
  });

  it('cannot be higher than what lies above its underside', () => {
    expect(refusedAt(tenon(JOIST, 160, 30, 161, 60))).toEqual(['tenon.hz']);
  });
});

describe('glued plates', () => {
  const plated = (plates, more = {}) =>
    notch(['GL24h', 140, 500], 340, 100, 25, {
      reinforcement: { kind: 'plates', grade: 'C24', lr: 80, tr: 20, ...plates },
      ...more,
    });

  it('replace the k_v check', () => {
    const result = verified(plated({}), 'DE');
    expectPrinted(result.value('Ft90d'), '7.854');
    expectPrinted(result.utilisationOf('plate-glue'), '0.6647');
    expectPrinted(result.utilisationOf('plate-tension'), '0.5501');
    expect(result.check('notch-shear')).toBeUndefined();
    expect(result.assumed).toMatch(/f_k2,k = 0.75.*not checked/);
  });

  it.each([
    [39, 'fail'],
    [40, 'pass'],
    [80, 'pass'],
    [81, 'fail'],
  ])('of l_r = %i: %s', (lr, status) => {
    expect(verified(plated({ lr })).statusOf('plate-ratio')).toBe(status);
  });

  it('take γ_M = 1.3 whatever they are made of', () => {
    const result = verified(plated({ grade: 'own', ftk: 29 }), { gammaM: 1.1 });
    expectPrinted(result.utilisationOf('plate-tension'), String(0.5501 / 2));
  });

  it.each(['IT', { base: 'IT', gammaM: 1.1 }])('take Italy’s γ_M = 1.5 under %j', (annex) => {
    const result = verified(plated({ grade: 'own', ftk: 29 }), annex);
    expectPrinted(result.utilisationOf('plate-tension'), ((0.5501 / 2) * (1.5 / 1.3)).toFixed(3));
    expect(result.assumed).toContain('γ_M = 1.5 is said to come from NTC 2018');
  });

  it('are not covered on a slope', () => {
    expect(verified(plated({}, { slope: 8, bearing: { length: 160 } })).status).toBe('not-covered');
  });
});

describe('glued-in rods', () => {
  const rodded = (rods, member = GIRDER, hef = 400) =>
    notch(member, hef, 120, 60, {
      reinforcement: { kind: 'rods', d: 12, length: 420, count: 2, steel: '4.8', ...rods },
    });

  it('are checked for glue and steel', () => {
    const result = verified(rodded({}), 'DE');
    expect(result.value('lad')).toBe(200);
    expectPrinted(result.utilisationOf('rod-glue'), '0.5448');
    expect(result.utilisationOf('rod-steel')).toBeCloseTo(20222 / ((2 * 320 * 84.3) / 1.25));
  });

  it.each([
    [400, 3.25],
    [800, 2.3],
  ])('have a weaker glue line at l_ad = %i', (lad, fk1k) => {
    const result = verified(rodded({ length: 2 * lad }, ['GL24h', 160, 3 * lad], 2 * lad));
    const bond = (2 * Math.PI * 12 * lad * fk1k * 0.8) / 1.3;
    expect(result.utilisationOf('rod-glue')).toBeCloseTo(20222 / bond);
  });

  it('need an anchorage of 10d', () => {
    expect(verified(rodded({ length: 320 })).statusOf('anchorage')).toBe('pass');
  });

  it('weaken an entered glue line in the same proportion', () => {
    const result = verified(rodded({ length: 800, fk1k: 5 }, ['GL24h', 160, 1200], 800));
    const bond = (2 * Math.PI * 12 * 400 * 3.25 * (5 / 4) * 0.8) / 1.3;
    expect(result.utilisationOf('rod-glue')).toBeCloseTo(20222 / bond);
  });

  it('are anchored only as far as they reach past the corner', () => {
    expect(verified(rodded({ length: 290 })).value('lad')).toBe(90);
    expect(verified(rodded({ length: 150 })).check('rod-glue')).toMatchObject({
      status: 'fail',
      utilisation: null,
    });
  });

  it.each([
    ['anchorage', { length: 319 }],
    ['rod-diameter', { d: 24, count: 1 }],
    ['tip-inside', { length: 601 }],
    ['end-distance', { a1: 29 }],
    ['spacing', { a2: 35 }],
    ['edge-distance', { a2: 101 }],
    ['edge-distance', { count: 4 }],
  ])('break %s', (id, rods) => {
    expect(verified(rodded(rods)).statusOf(id)).toBe('fail');
  });
});

describe('screws', () => {
  const screwed = (screws = {}, member = GIRDER, more = {}) =>
    notch(member, 420, 120, 50, {
      reinforcement: { kind: 'screws', make: 'wuerth', d: 8, length: 380, count: 2, ...screws },
      bearing: { length: 240 },
      ...more,
    });

  it('count as n in Germany and as n^0.9 elsewhere', () => {
    expectPrinted(verified(screwed(), 'DE').utilisationOf('screw-axial'), '0.6673');
    expectPrinted(verified(screwed()).utilisationOf('screw-axial'), String(0.6673 * 2 ** 0.1));
  });

  it('carry no more than their steel', () => {
    expect(verified(screwed({ stainless: true })).value('Raxd')).toBeCloseTo(13 / 1.25);
  });

  it('take the maker’s figure in place of ours, and say so', () => {
    const result = verified(screwed({ faxk: 5.5 }), 'DE');
    expectPrinted(result.utilisationOf('screw-axial'), String(2 * 0.6673));
    expect(result.assumed).toMatch(/f_ax,k = 5.5.*entered by the user/);
  });

  it('lose their capacity when they miss the beam', () => {
    expect(verified(screwed({ a2: 170 })).value('lad')).toBe(0);
  });

  it.each([
    ['hardwood', screwed({}, ['D40', 160, 600])],
    ['a length that is not made', screwed({ length: 390 })],
    ['carbon steel in service class 3', screwed({}, ['GL24h', 200, 600], { serviceClass: 3 })],
  ])('are not covered: %s', (_, joint) => {
    expect(verified(joint).status).toBe('not-covered');
  });
});

it.each([
  [{ kind: 'rods', d: 12, length: 420, count: 2, a1: 48 }, { a1: 49 }],
  [{ kind: 'screws', make: 'wuerth', d: 8, length: 380, count: 2, a1: 64 }, { a1: 65 }],
  [{ kind: 'plates', grade: 'C24', lr: 90, tr: 20 }, { grade: 'CLT' }],
])('covers the reinforcement %j, but not with %j', (usual, change) => {
  const statusWith = (reinforcement) =>
    verified(notch(GIRDER, 420, 120, 20, { reinforcement })).status;
  expect(statusWith(usual)).toBe('pass');
  expect(statusWith({ ...usual, ...change })).toBe('not-covered');
});
