import { describe, expect, it } from 'vitest';
import { refusedAt, verified } from '../../support/joints';

const beam = (more) => ({ grade: 'C24', b: 160, h: 200, ...more });
const under = (forces, duration = 'medium') => [{ duration, ...forces }];

const ar = (more = {}) => ({
  type: 'idefix-ar',
  serviceClass: 1,
  pattern: '6x61',
  member: beam(),
  loads: under({ Ft: 3 }),
  ...more,
});

describe('annex F', () => {
  it.each([
    ['2x90', 95],
    ['3x61', 117],
    ['6x61', 117],
  ])('%s needs the printed width of %d', (pattern, bmin) => {
    const at = (b) => verified(ar({ pattern, member: beam({ b }) }));
    expect([at(bmin).value('bmin'), at(bmin).status]).toEqual([bmin, 'pass']);
    expect(at(bmin - 0.1).statusOf('member-width')).toBe('fail');
    expect(at(bmin - 1).statusOf('edge-distance')).toBe('fail');
  });

  it('needs more width for longer screws, and lists their length as assumed', () => {
    const result = verified(ar({ screwLength: 100 }));
    // 43 + 2 · (46.5 · sin 29° + 24) = 136.1
    expect(result.value('bmin')).toBe(137);
    expect(result.assumed).toContain('Screws of 100 mm');
    expect(verified(ar()).assumed).not.toContain('Screws of');
  });

  it.each([
    // F.1 and F.2, worked out apart from the code
    ['2x90', 'C24', 60, 6.765, 3.179],
    ['2x90', 'GL24h', 80, 10.056, 3.334],
    ['3x61', 'C24', 60, 10.51, 2.953],
    ['3x61', 'GL24h', 60, 11.282, 3.15],
    ['3x61', 'GL24h', 80, 14.753, 3.866],
    ['6x61', 'C24', 60, 19.879, 5.906],
    ['6x61', 'GL24h', 80, 27.809, 7.732],
  ])('%s in %s with screws of %d', (pattern, grade, screwLength, FaxRk, FlaRk) => {
    const result = verified(ar({ pattern, screwLength, member: beam({ grade }) }));
    expect(result.value('FaxRk')).toBeCloseTo(FaxRk, 2);
    expect(result.value('FlaRk')).toBeCloseTo(FlaRk, 2);
    expect(result.value('FlaRd')).toBeCloseTo((FlaRk * 0.8) / 1.3, 2);
  });

  it('factors the timber and the steel of a stainless screw apart', () => {
    const joint = { stainless: true, screwLength: 100, member: beam({ grade: 'GL24h' }) };
    const FaxRd = (duration) =>
      verified(ar({ ...joint, loads: under({ Ft: 3 }, duration) })).value('FaxRd');
    // 7.1 / 1.25 governs only with k_mod = 1.1.
    expect(FaxRd('instantaneous')).toBeCloseTo(27.412, 2);
    expect(FaxRd('medium')).toBeCloseTo(20.348, 2);
  });

  it('covers CLT, on a listed assumption', () => {
    const result = verified(ar({ member: beam({ grade: 'CLT', b: 1000 }) }));
    expect(result.status).toBe('pass');
    expect(result.assumed).toContain('wide face of the CLT');
  });

  it('says that a moment is not covered wherever there is a lateral force', () => {
    expect(verified(ar({ loads: under({ Fv: 1 }) })).assumed).toContain('A moment');
  });
});

describe('the bolt', () => {
  it.each([
    [{}, 24.278, 16.186],
    [{ boltDiameter: 16, boltClass: '8.8' }, 90.432, 60.288],
  ])('%o', (bolt, FtRd, FvRd) => {
    const result = verified(ar({ ...bolt, loads: under({ Ft: 6, Fv: -2 }) }));
    expect(result.utilisationOf('bolt-tension')).toBeCloseTo(6 / FtRd, 4);
    expect(result.utilisationOf('bolt-shear')).toBeCloseTo(2 / FvRd, 4);
    expect(result.utilisationOf('bolt-combined')).toBeCloseTo(2 / FvRd + 6 / 1.4 / FtRd, 4);
  });
});

describe('the beam', () => {
  const he = 53 * Math.cos((29 * Math.PI) / 180);
  const design = (b, h, depth) => ((14 * b * Math.sqrt(depth / (1 - depth / h))) / 1300) * 0.8;

  it('splits at the tips', () => {
    expect(verified(ar()).utilisationOf('splitting')).toBeCloseTo(3 / design(160, 200, he), 6);
  });

  it('splits over a limited width of a wide face', () => {
    const result = verified(ar({ pattern: '2x90', member: beam({ b: 2000 }) }));
    expect(result.value('F90Rd')).toBeCloseTo(design(47 + 2 * 53, 200, 53), 6);
    expect(result.assumed).toContain('b_ef');
  });

  it('splits towards its edge under a lateral force across the grain', () => {
    const at = (shearAngle) => verified(ar({ shearAngle, loads: under({ Fv: 2 }) }));
    expect(at(30).utilisationOf('splitting-in-shear')).toBeCloseTo(1 / design(he, 160, 80), 6);
    expect(at(0).check('splitting-in-shear')).toBeUndefined();
    expect(at(0).assumed).toContain('F_v acts along the grain');
  });

  it.each([
    // 47 and twice 5d, 7.5d and 10d, or 7d and 12d above 420 kg/m³
    ['C24', 0, 107],
    ['C24', 30, 137],
    ['C24', 90, 167],
    ['GL32h', 0, 131],
    ['GL32h', 90, 191],
  ])('of %s under a lateral force at %d° is at least %d wide', (grade, shearAngle, b) => {
    const joint = { pattern: '2x90', shearAngle, loads: under({ Fv: 0.5 }) };
    const at = (width) => verified(ar({ ...joint, member: beam({ grade, b: width }) }));
    expect(at(b).status).toBe('pass');
    expect(at(b - 0.1).statusOf('edge-distance-in-shear')).toBe('fail');
  });

  it.each([
    ['end-distance', { Ft: 1 }, 23.5 + 60],
    ['end-distance-in-shear', { Fv: 1 }, 23.5 + 90],
  ])('meets its %s', (id, forces, least) => {
    const at = (endDistance) =>
      verified(ar({ pattern: '2x90', endDistance, loads: under(forces) }));
    expect(at(least).status).toBe('pass');
    expect(at(least - 0.1).statusOf(id)).toBe('fail');
  });

  it('is assumed to run on where its end is not given', () => {
    expect(verified(ar({ pattern: '2x90' })).assumed).toContain('at least 114 mm from either end');
  });
});

it.each([
  [{ pattern: '4x61' }, 'pattern'],
  [{ screwLength: 70 }, 'screwLength'],
  [{ boltDiameter: 20 }, 'boltDiameter'],
  [{ maker: { ftensk: 5 } }, 'maker.ftensk'],
])('refuses %o', (more, path) => {
  expect(refusedAt(ar(more))).toEqual([path]);
});

it('does not cover CLT in service class 3, even with stainless screws', () => {
  const exposed = (grade) =>
    verified(ar({ serviceClass: 3, stainless: true, member: beam({ grade }) }));
  expect([exposed('C24').status, exposed('CLT').status]).toEqual(['pass', 'not-covered']);
});
