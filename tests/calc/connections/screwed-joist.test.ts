import { describe, expect, it } from 'vitest';
import { expectPrinted, refusedAt, verified } from '../../support/joints';

const joist = (changes = {}, V = 5, duration = 'medium') => ({
  type: 'screwed-joist',
  serviceClass: 1,
  arrangement: 'crossed',
  screw: 'VGZ 7x220',
  count: 1,
  member: { grade: 'C24', b: 140, h: 400 },
  support: { grade: 'C24', b: 200, h: 480 },
  loads: [{ name: 'LC1', duration, V }],
  ...changes,
});

const SIN45 = Math.SQRT1_2;
/** Of one millimetre of a VGZ 7 in C24, in kN, under a medium-term load. */
const PER_MM = (11.7 * 7 * 0.8) / 1.3 / 1000;

describe('the screws', () => {
  it('of one crossed pair pull out', () => {
    const result = verified(joist());
    expectPrinted(result.value('FaxRk'), '7.7805');
    expectPrinted(result.value('FkiRk'), '9.4135');
    expectPrinted(result.value('RvRd'), '6.7713');
    expect(result).toMatchObject({ status: 'pass', complete: true });
  });

  it('of two long pairs buckle', () => {
    const member = { grade: 'GL28h', b: 220, h: 400 };
    const support = { grade: 'GL24h', b: 200, h: 480 };
    const result = verified(
      joist({ screw: 'VGZ 7x400', count: 2, member, support }, 20, 'instantaneous'),
    );
    expectPrinted(result.value('FaxRk'), '16.352');
    expectPrinted(result.value('FkiRk'), '9.8687');
    expectPrinted(result.value('RvRd'), '23.676');
  });

  it.each([
    ['VGZ 7x300', '10.30'],
    ['VGZ 9x320', '17.25'],
    ['VGZ 11x350', '21.93'],
  ])('%s buckles across the grain of GL24h at %s kN', (screw, printed) => {
    const support = { grade: 'GL24h', b: 200, h: 480 };
    const member = { grade: 'GL32h', b: 140, h: 400 };
    expectPrinted(verified(joist({ screw, support, member, angle: 80 })).value('FkiRk'), printed);
  });

  it('in parallel gain by friction, and break before they pull out when long', () => {
    const short = verified(joist({ arrangement: 'parallel', count: 2 }));
    expect(short.value('RvRd')).toBeCloseTo(2 ** 0.9 * 95 * PER_MM * 1.25 * SIN45, 9);
    const long = verified(
      joist({ arrangement: 'parallel', screw: 'VGZ 7x400' }, 5, 'instantaneous'),
    );
    expect(long.value('RvRd')).toBeCloseTo((15.4 / 1.25) * 1.25 * SIN45, 9);
  });

  it('count the shorter thread when the entry point moves', () => {
    expect(verified(joist({ entry: 60 })).value('RvRd')).toBeCloseTo(
      2 * (60 / SIN45 - 15) * PER_MM * SIN45,
      6,
    );
    expect(verified(joist({ entry: 100 })).value('RvRd')).toBeCloseTo(
      2 * (205 - 100 / SIN45) * PER_MM * SIN45,
      6,
    );
  });

  it('lose withdrawal in the joist alone when they lie flat', () => {
    const kax = 0.3 + (0.7 * 30) / 45;
    expect(verified(joist({ angle: 30 })).value('RvRd')).toBeCloseTo(
      2 * kax * 95 * PER_MM * 0.5,
      6,
    );
  });

  it('take half of a lasting force of the other sign on top', () => {
    const loads = [5, -4].map((V) => ({ name: '', duration: 'medium', V }));
    expectPrinted(
      verified(joist({ loads })).utilisationOf('alternating'),
      String((7 / 6.7713).toFixed(3)),
    );
  });

  it('keep their thread when they are sunk', () => {
    const result = verified(joist({ sink: 60 }));
    expect(result.measure('lef-joist')).toBeCloseTo(95, 6);
    expect(result.measure('he-down')).toBeCloseTo(480 - 170 * SIN45, 6);
  });
});

describe('the timber', () => {
  const notch = (hef, x) => {
    const alpha = hef / 400;
    const root =
      Math.sqrt(alpha * (1 - alpha)) + ((0.8 * x) / 400) * Math.sqrt(1 / alpha - alpha ** 2);
    return (Math.min(1, 5 / 20 / root) * ((4 * 0.8) / 1.3) * 0.67 * 140 * hef) / 1500;
  };
  const split = (he) => (14 * 95 * SIN45 * Math.sqrt(he / (1 - he / 480)) * 0.8) / 1300;

  it('is notched up to the lowest thread, and splits where the screws cross', () => {
    const result = verified(joist());
    expect(result.utilisationOf('joist-notch')).toBeCloseTo(
      5 / notch(162.5 * SIN45, 52.5 * SIN45),
      6,
    );
    expect(result.utilisationOf('splitting')).toBeCloseTo(5 / split(480 - 110 * SIN45), 6);
  });

  it('does both from its other edge under uplift', () => {
    const result = verified(joist({}, -5));
    expect(result.utilisationOf('joist-notch')).toBeCloseTo(
      5 / notch(400 - 57.5 * SIN45, 52.5 * SIN45),
      6,
    );
    expect(result.utilisationOf('splitting')).toBeCloseTo(5 / split(110 * SIN45), 6);
    expect(verified(joist({}, -1), 'DE').statusOf('splitting-reach')).toBe('fail');
  });

  it('splits by the German formula under that annex, where the screws hang low enough', () => {
    const support = { grade: 'C24', b: 200, h: 200 };
    const reach = (200 - 110 * SIN45) / 200;
    const one = ((6.5 + 18 * reach ** 2) * (95 * SIN45 * 200) ** 0.8 * 0.4 * 0.8) / 1300;
    const used = (changes) =>
      verified(joist({ support, ...changes }), 'DE').utilisationOf('splitting');
    const member = { grade: 'C24', b: 400, h: 400 };
    expect(used({})).toBeCloseTo(5 / one, 6);
    expect(used({ member, count: 3, spacing: 60 })).toBeCloseTo(5 / (1.54 * one), 6);
    expect(used({ member, count: 3, spacing: 110 })).toBeCloseTo(5 / one, 6);
    expect(used({ member, count: 5, spacing: 60 })).toBeCloseTo(5 / (0.5 * 2.38 * one), 6);
  });

  it('keeps 4 d between the thread and the sides of a narrow header', () => {
    const steep = { arrangement: 'parallel', screw: 'VGZ 7x300', angle: 60, entry: 36 };
    const result = verified(joist({ ...steep, support: { grade: 'C24', b: 43, h: 480 } }, 1));
    // 72 mm lie in the header, and the middle of the thread is 33.5 from the joint.
    expect(result.measure('header-edge')).toBeCloseTo(33.5 / 2, 6);
    expect(result.statusOf('edge-distance')).toBe('fail');
  });

  it('needs more room in the edge of LVL: 10 d along the header, and 6 d to the end', () => {
    const strengths = { fmk: 44, ft0k: 35, ft90k: 0.8, fc0k: 35, fc90k: 6, fvk: 4.2 };
    const lvl = { grade: { kind: 'lvl', ...strengths, rhok: 480 }, b: 200, h: 400 };
    const spacing = (value) =>
      verified(joist({ support: lvl, count: 2, spacing: value })).statusOf('spacing');
    expect([69, 70, undefined].map(spacing)).toEqual(['fail', 'pass', 'pass']);
    const end = (screw) => verified(joist({ member: lvl, screw })).statusOf('end-distance');
    // (5 + l_ef / 2) cos 45° is 40.7 and 44.2.
    expect(['VGZ 7x240', 'VGZ 7x260'].map(end)).toEqual(['fail', 'pass']);
  });

  it('does the worse of both where the shear may act either way', () => {
    const result = verified(joist({ eitherWay: true }));
    expect(result.utilisationOf('joist-notch')).toBeCloseTo(
      5 / notch(162.5 * SIN45, 52.5 * SIN45),
      6,
    );
    expect(result.utilisationOf('splitting')).toBeCloseTo(5 / split(110 * SIN45), 6);
    expect(verified(joist({ eitherWay: true, arrangement: 'parallel' })).status).toBe(
      'not-covered',
    );
  });

  it('is pressed together by parallel screws', () => {
    const bearing = (((2.5 * 0.8) / 1.3) * 140 * 220 * SIN45) / 1000;
    expect(
      verified(joist({ arrangement: 'parallel' })).utilisationOf('contact-support'),
    ).toBeCloseTo(5 / bearing, 6);
  });
});

it.each([
  ['screw-angle', { angle: 29 }],
  ['screw-angle', { angle: 61 }],
  ['thread-length', { entry: 40 }],
  ['spacing', { count: 2, spacing: 48 }],
  ['edge-distance', { member: { grade: 'C24', b: 66, h: 400 } }],
  ['end-distance', { screw: 'VGZ 7x180' }],
  ['tip-inside', { member: { grade: 'C24', b: 140, h: 155 } }],
  ['entry-inside', { arrangement: 'parallel', support: { grade: 'C24', b: 80, h: 480 } }],
  ['tip-inside', { entry: 50, support: { grade: 'C24', b: 100, h: 480 } }],
])('breaks %s with %j', (id, changes) => {
  expect(verified(joist(changes)).statusOf(id)).toBe('fail');
});

it.each([
  ['parallel screws under uplift', joist({ arrangement: 'parallel' }, -1)],
  ['hardwood', joist({ support: { grade: 'D30', b: 200, h: 480 } })],
  ['CLT', joist({ support: { grade: 'CLT', b: 200, h: 480 } })],
  ['service class 3', joist({ serviceClass: 3 }, 1)],
])('does not cover %s', (_, joint) => {
  expect(verified(joint).status).toBe('not-covered');
});

it('says that no published figure confirms it, and refuses a screw that is not made', () => {
  expect(verified(joist()).assumed).toContain('No published figure confirms');
  expect(refusedAt(joist({ screw: 'VGZ 7x230' }))).toEqual(['screw']);
});

it('refuses a core that is no thinner than the screw, which would never buckle', () => {
  expect(refusedAt(joist({ maker: { core: 7 } }))).toEqual(['maker.core']);
});
