import { describe, expect, it } from 'vitest';
import { expectPrinted, refusedAt, verified } from '../../support/joints';

const beam = (more) => ({ grade: 'C24', b: 200, h: 240, ...more });
const under = (forces) => [{ duration: 'medium', ...forces }];

const ifs = (more = {}) => ({
  type: 'idefix-ifs',
  serviceClass: 1,
  member: beam(),
  loads: under({ Ft: 8, Fv: 3 }),
  ...more,
});

describe('annex B', () => {
  it('gives the printed capacities in C24', () => {
    const result = verified(ifs());
    expectPrinted(result.value('FaxRk'), '25.5');
    expectPrinted(result.value('FlaRk'), '8.5');
    expectPrinted(result.value('F45Rk'), '11.4');
    expect(result.status).toBe('pass');
  });

  it('checks each force, and their squares together, in glulam', () => {
    const result = verified(ifs({ member: beam({ grade: 'GL24h' }) }));
    const [axial, lateral] = [(27.2915 * 0.8) / 1.3, (9.0972 * 0.8) / 1.3];
    expect(result.value('FaxRd')).toBeCloseTo(axial, 3);
    expect(result.utilisationOf('tension')).toBeCloseTo(8 / axial, 4);
    expect(result.utilisationOf('lateral')).toBeCloseTo(3 / lateral, 4);
    expect(result.utilisationOf('combined')).toBeCloseTo(0.5141, 4);
  });

  it('fails on the two forces together where each alone holds', () => {
    const result = verified(ifs({ loads: under({ Ft: 11.5, Fv: 4 }) }));
    expect(['tension', 'lateral', 'combined'].map(result.statusOf)).toEqual([
      'pass',
      'pass',
      'fail',
    ]);
  });

  it('leaves the eye bolt to be verified elsewhere, with its forces', () => {
    expect(verified(ifs()).elsewhere('idefixIfs.external.eyeBolt')).toEqual([8, 3]);
  });

  it('takes half the yield moment for stainless screws, and says so', () => {
    const result = verified(ifs({ stainless: true, serviceClass: 3 }));
    expect(result.value('FaxRk')).toBeCloseTo(23.38, 2);
    expect(result.assumed).toMatch(/M_y,k = .* is assumed/);
    expect(result.statusOf('service-class')).toBeUndefined();
  });
});

describe('the beam', () => {
  it('splits at the tips of the inclined screws', () => {
    const he = 63 / Math.SQRT2;
    const F90Rk = (14 * 200 * Math.sqrt(he / (1 - he / 240))) / 1000;
    expect(verified(ifs()).value('F90Rk')).toBeCloseTo(F90Rk, 6);
  });

  it('is deep enough for the upright screws', () => {
    expect(verified(ifs({ member: beam({ h: 72 }) })).statusOf('tip-inside')).toBe('pass');
    expect(verified(ifs({ member: beam({ h: 71.9 }) })).statusOf('tip-inside')).toBe('fail');
  });

  it('is as wide as the circle of screws asks', () => {
    // 70 + 2 · (22.3 + 24), and 50 + 2 · (22.3 + 24)
    expect(verified(ifs({ member: beam({ b: 163 }) })).statusOf('member-width')).toBe('pass');
    expect(verified(ifs({ member: beam({ b: 162 }) })).statusOf('member-width')).toBe('fail');
    const entered = verified(ifs({ maker: { entryCircle: 50 } }));
    expect(entered.value('bmin')).toBe(143);
    expect(entered.assumed).toContain('Ø50, as the user entered');
  });

  it('loses the thread that comes out of its sides', () => {
    const result = verified(ifs({ member: beam({ b: 140 }) }));
    expect(result.value('lef')).toBeCloseTo(35 * Math.SQRT2, 6);
    expect(result.value('FaxRk')).toBeCloseTo(20.48, 2);
    expect(result.statusOf('tip-inside')).toBe('fail');
  });

  it.each(['CLT', 'D40'])('is not covered in %s', (grade) => {
    const result = verified(ifs({ member: beam({ grade }) }));
    expect([result.status, result.statusOf('material')]).toEqual(['not-covered', 'not-covered']);
  });
});

it('refuses a circle of screws that is wider than the connector', () => {
  expect(refusedAt(ifs({ maker: { entryCircle: 71 } }))).toEqual(['maker.entryCircle']);
});
