import { describe, expect, it } from 'vitest';
import { both, dwd, inClt, solid, under } from '../../support/idefix-dwd';
import { refusedAt, verified } from '../../support/joints';

/* Annex E prints no results. The figures here were worked out apart, from its equations. */

const check = (...changes) => verified(dwd(...changes));
const MEDIUM = 0.8 / 1.3;

describe('the resistances', () => {
  const small = { diameter: 30, screwLength: 60, second: solid({ grade: 'C16', grainAngle: 30 }) };
  const crossed = { second: solid({ grade: 'GL24h', grainAngle: 90 }) };
  const clt = (arrangement, more = {}) => ({ ...inClt(), arrangement, ...more });

  it.each([
    ['E.2.1', {}, { Rv0k: 8.61, Rvaxk: 9.2262, Rvk: 17.8362, Rvd: 17.8362 * MEDIUM }],
    ['E.2.1, across the grain', crossed, { Rv0k: 4.8569, Rvaxk: 9.2262 }],
    ['E.2.1, Ø30 in two grades', small, { Rv0k: 4.4485, Rvaxk: 5.4781 }],
    ['E.2.2', { arrangement: 'eccentric' }, { Rvk: 4.7578 }],
    ['E.2.2, Ø30', { arrangement: 'eccentric', diameter: 30 }, { Rvk: 5.3477 }],
    ['E.2.3, angles in space', {}, { Rtk: 7.6071, Rtd: 7.6071 * MEDIUM }],
    ['E.2.3, angles in plan', { screwLength: 40 }, { Rtk: 5.7024 }],
    ['E.2.3, denser', both(solid({ grade: 'GL24h' })), { Rtk: 7.9027 }],
    ['E.2.3, lighter', { second: solid({ grade: 'C16' }) }, { Rtk: 7.1075 }],
    ['E.2.3 beside CLT', { second: solid({ grade: 'CLT' }) }, { Rtk: 7.6071 }],
    ['E.3.1 and E.3.3', clt('centric'), { Rvk: 17.8362, Rtk: 9.2262 }],
    ['E.3.2', clt('eccentric'), { Rvk: 4.7578 }],
    ['E.3.4', clt('edge'), { Raxk: 14.1229 }],
    ['E.3.5 and E.3.7', clt('corner'), { Rvk: 17.8362, Raxk: 14.1229 }],
    ['E.3.6', clt('corner-eccentric', { screwLength: 100 }), { Rvk: 2.6601 }],
    ['E.3.6, short of 22 mm', clt('corner-eccentric', { screwLength: 60 }), { Rvk: 0.3627 }],
    ['E.3.8', clt('inclined'), { Rvk: 7.0615 }],
  ])('%s', (_, change, expected) => {
    const result = check(change, under({}));
    for (const [name, value] of Object.entries(expected))
      expect(result.value(name), name).toBeCloseTo(value, 3);
    expect(result.status).toBe('pass');
  });

  it('fall with k_ax where a screw runs near the grain', () => {
    // cos α = (cos 22.5° + 1) / 2
    const result = check(inClt({ grainAngle: 45 }), { arrangement: 'corner' });
    expect(result.value('Raxk')).toBeCloseTo(14.1229 * (0.3 + (0.7 * 15.857) / 45), 2);
  });

  it('factor the steel of a stainless screw apart', () => {
    const stainless = { diameter: 30, screwLength: 100, stainless: true };
    expect(check(inClt(), stainless, under({ Ft: 1 }, 'instantaneous')).value('Rtd')).toBeCloseTo(
      7.2432,
      3,
    );
  });
});

describe('the forces', () => {
  it('add linearly', () => {
    const result = check(inClt(), under({ Fv: -7, Ft: 3 }));
    expect(result.utilisationOf('combined')).toBeCloseTo((7 / 17.8362 + 3 / 9.2262) / MEDIUM, 4);
    expect(result.status).toBe('fail');
  });

  it('send compression through contact', () => {
    const result = check({ arrangement: 'eccentric' }, under({ Fv: 2, Ft: -9 }));
    expect(result.utilisation).toBeCloseTo(2 / 4.7578 / MEDIUM, 4);
    expect(result.openForces('contact')).toEqual([9]);
  });

  it.each([
    ['centric', ['Fv', 'Ft']],
    ['eccentric', ['Fv']],
    ['edge', ['Fax']],
    ['corner', ['Fv', 'Fax']],
    ['corner-eccentric', ['Fv']],
    ['inclined', ['Fv']],
  ])('on %s are covered only for %j', (arrangement, covered) => {
    for (const force of ['Fv', 'Ft', 'Fax']) {
      const { status } = check(inClt(), { arrangement }, under({ [force]: 1 }));
      expect(status, force).toBe(covered.includes(force) ? 'pass' : 'not-covered');
    }
  });
});

describe('splitting', () => {
  const pulled = (member, duration = 'medium') =>
    check(both(solid(member)), under({ Ft: 1 }, duration));

  it('follows the table, in the weaker member', () => {
    expect(pulled({ h: 100 }).value('Rt90d')).toBeCloseTo(4.8661, 3);
    const unequal = check({ member: solid({ h: 100 }) }, under({ Ft: 3 }));
    expect(unequal.utilisationOf('splitting')).toBeCloseTo(3 / 3.1152, 3);
    expect(unequal.check('splitting').parts).toEqual(['second']);
  });

  it('needs no check above a/h = 0.7, along the grain or in CLT', () => {
    expect(pulled({ h: 86 }).statusOf('splitting')).toBe('pass');
    for (const member of [{ h: 85 }, { grainAngle: 90 }, { grade: 'CLT' }])
      expect(pulled(member).check('splitting')).toBeUndefined();
  });

  it('allows only short loads below a/h = 0.2', () => {
    expect(pulled({ h: 300 }).status).toBe('pass');
    expect(pulled({ h: 301 }).statusOf('dwd-reach')).toBe('fail');
    expect(pulled({ h: 301 }, 'short').status).toBe('pass');
    expect(pulled({ h: 301 }, 'short').statusOf('splitting')).toBe('pass');
  });

  it('takes a load for lasting by its own k_mod too', () => {
    const joint = dwd(both(solid({ h: 301 })), under({ Ft: 1, kmod: 0.6 }, 'short'));
    expect(verified(joint).statusOf('dwd-reach')).toBe('fail');
  });
});

describe('the rules', () => {
  it('cover no body that is deeper than it is wide', () => {
    expect(verified(dwd({ depth: 40 })).status).toBe('pass');
    expect(verified(dwd({ depth: 41 })).statusOf('dwd-depth')).toBe('not-covered');
  });

  it.each([
    ['tip-inside', both(solid({ b: 77 })), both(solid({ b: 76 }))],
    // The middle of a steep thread lies 36.2 mm from the joint.
    ['edge-distance', both(solid({ h: 60.2 })), both(solid({ h: 60.1 }))],
    [
      'end-distance',
      both(solid({ h: 97, grainAngle: 90 })),
      both(solid({ h: 96, grainAngle: 90 })),
    ],
    [
      'dwd-crossing',
      { arrangement: 'eccentric', screwLength: 60 },
      { arrangement: 'eccentric', screwLength: 40 },
    ],
  ])('%s', (id, within, beyond) => {
    expect(check(within).statusOf(id)).toBe('pass');
    expect(check(beyond).statusOf(id)).toBe('fail');
  });

  it.each([
    ['material', { second: solid({ grade: 'D30' }) }],
    ['service-class', { serviceClass: 3 }],
    ['service-class', { serviceClass: 3, stainless: true, ...inClt() }],
    ['dwd-arrangement', { arrangement: 'corner', second: solid({ grade: 'CLT' }) }],
  ])('leave %s not covered', (id, change) => {
    expect(check(change).statusOf(id)).toBe('not-covered');
  });

  it('cover service class 3 with stainless screws', () => {
    expect(check({ serviceClass: 3, stainless: true }).status).toBe('pass');
  });

  it('refuse a product that does not exist', () => {
    expect(refusedAt(dwd({ diameter: 50, screwLength: 70, depth: 5 }))).toEqual([
      'diameter',
      'screwLength',
      'depth',
    ]);
  });
});
