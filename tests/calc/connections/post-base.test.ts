import { describe, expect, it } from 'vitest';
import { CONNECTIONS } from '@/project/all';
import { withChoice } from '@/project/form';
import { expectPrinted, refusedAt, verified } from '../../support/joints';

const column = (b, h = b, grade = 'C24') => ({ grade, b, h });
const under = (forces, duration = 'medium') => [{ duration, ...forces }];

const base = (more = {}) => ({
  type: 'post-base',
  serviceClass: 1,
  model: 'STZ 300',
  height: 180,
  member: column(160),
  loads: under({ N: 5, H: 0.2 }),
  ...more,
});

describe('the printed figures', () => {
  it.each([
    ['STZ 300', '11.5', '3.74'],
    ['STZ 400', '16.9', '5.0'],
    ['STZ 700', '16.9', '5.0'],
  ])('annex C for %s', (model, embedment, stiffness) => {
    const result = verified(base({ model }));
    expectPrinted(result.value('FtRk'), '5.70');
    expectPrinted(result.value('Kt_ser'), '23.0');
    expectPrinted(result.value('Fv_embedding'), embedment);
    expectPrinted(result.value('Kv_ser'), stiffness);
  });

  it.each([
    ['STF 300', '17.0', '30.7', 163],
    ['STF 400', '29.0', '36.9', 318],
    ['STF 700', '37.9', '37.3', 549],
  ])('tables 1 and 8 for %s', (model, tension, stiffness, moment) => {
    const result = verified(base({ model }));
    expectPrinted(result.value('FtRk'), tension);
    expectPrinted(result.value('Kt_ser'), stiffness);
    expect(result.value('Mk_rod')).toBe(moment);
  });
});

describe('compression', () => {
  it.each([
    ['STF 300', 56.52, 99.667, 105.558],
    ['STZ 300', 56.52, 99.667, 90.713],
    ['STZ 400', 88.2, 73.062, 122.463],
    ['STF 700', 127.08, 83.379, 148.853],
  ])('has the rod, tube and end grain of %s', (model, rod, tube, timber) => {
    const result = verified(base({ model }));
    expect(result.value('Fc_rod')).toBeCloseTo(rod, 2);
    expect(result.value('Fc_tube')).toBeCloseTo(tube, 2);
    expect(result.value('Fc_timber')).toBeCloseTo(timber, 2);
  });

  // Worked from N_cr = π²EI/L² of a bar with the stress area.
  it.each([
    [{}, 1.096, 0.4864, 16.661],
    [{ held: true }, 0.548, 0.8158, 27.944],
    [{ model: 'STF 400', height: 250 }, 1.2185, 0.425, 22.719],
    [{ model: 'STF 700' }, 0.7309, 0.7055, 54.334],
    [{ maker: { fyb: 640, fub: 800 } }, 1.7897, 0.2368, 21.627],
  ])('buckles with %o', (more, lambda, chi, FcRd) => {
    const result = verified(base(more));
    expect(result.value('lambda')).toBeCloseTo(lambda, 3);
    expect(result.value('chi')).toBeCloseTo(chi, 3);
    expect(result.utilisationOf('compression')).toBeCloseTo(5 / FcRd, 4);
  });

  it('leaves buckling out up to a slenderness of 0.2', () => {
    const at = (height) => verified(base({ model: 'STF 700', held: true, height })).value('FcRd');
    expect(at(98)).toBeCloseTo(83.379, 2);
    expect(at(99)).toBeCloseTo(76.979, 2);
  });

  it('factors the timber as a member, apart from the steel', () => {
    const stocky = { model: 'STF 700', held: true, height: 98, member: column(160, 160, 'GL24h') };
    const at = (duration) => verified(base({ ...stocky, loads: under({ N: 5 }, duration) }));
    expect(at('permanent').value('FcRd')).toBeCloseTo((0.6 * 170.117) / 1.25, 2);
    expect(at('long').value('FcRd')).toBeCloseTo(83.379, 2);
  });

  it('adds the bending of the rod linearly, whichever way the force acts', () => {
    const result = verified(base({ loads: under({ N: 10, H: -0.3 }) }));
    expect(result.utilisationOf('rod-bending')).toBeCloseTo(54 / 130.4, 6);
    expect(result.utilisationOf('combined')).toBeCloseTo(10 / 16.661 + 54 / 130.4, 4);
    expect(result.status).toBe('fail');
    expect(result.openForces('foot-plate')).toEqual([10, 0.3, 54]);
  });
});

describe('uplift with a horizontal force', () => {
  const lifted = (more) => verified(base({ loads: under({ N: -2, H: 0.5 }), ...more }));
  const design = (characteristic) => (0.8 * characteristic) / 1.3;

  it('adds linearly on a ZaFix', () => {
    const result = lifted();
    expect(result.utilisationOf('uplift')).toBeCloseTo(2 / design(5.7), 6);
    expect(result.utilisationOf('combined')).toBeCloseTo(2 / design(5.7) + 0.5 / design(11.518), 4);
    expect(result.check('compression')).toBeUndefined();
  });

  it('scales a ZaFix with the density', () => {
    expect(lifted({ member: column(160, 160, 'GL24h') }).value('FtRk')).toBeCloseTo(6.27, 6);
  });

  it('adds in squares on an IdeFix, which has no rope effect here', () => {
    const result = lifted({ model: 'STF 400' });
    const [tension, shear] = [2 / design(29.039), 0.5 / design(4.295 + 5 * 1.5083)];
    expect(result.utilisationOf('uplift')).toBeCloseTo(tension, 4);
    expect(result.utilisationOf('head-shear')).toBeCloseTo(shear, 4);
    expect(result.utilisationOf('combined')).toBeCloseTo(tension ** 2 + shear ** 2, 4);
  });

  it.each([
    [100, 120],
    [120, 100],
  ])('takes the weaker splitting of %i × %i into the sum', (b, h) => {
    const result = lifted({ model: 'STZ 400', member: column(b, h) });
    const F90Rd = design((14 * 100 * Math.sqrt(120)) / 1000);
    expect(result.utilisationOf('splitting')).toBeCloseTo(0.5 / F90Rd, 6);
    expect(result.utilisationOf('combined')).toBeCloseTo(2 / design(5.7) + 0.5 / F90Rd, 6);
  });

  it('fails a rod that carries each of tension and bending, but not both', () => {
    const result = lifted({ model: 'STF 300', loads: under({ N: -9, H: 0.65 }) });
    expect(result.utilisationOf('rod-combined')).toBeCloseTo(9 / 45.216 + 117 / 130.4, 6);
    const failing = result.checks.filter(({ status }) => status === 'fail');
    expect(failing.map(({ id }) => id)).toEqual(['rod-combined']);
  });
});

describe('the size of the column', () => {
  it.each([
    ['STF 300', 100],
    ['STF 400', 120],
    ['STF 700', 160],
    ['STZ 300', 100],
    ['STZ 700', 120],
  ])('for %s is at least %i both ways', (model, least) => {
    const at = (b, h) => verified(base({ model, member: column(b, h) }));
    expect(at(least, least).status).toBe('pass');
    expect(at(least - 1, least).statusOf('edge-distance')).toBe('fail');
    expect(at(least, least - 1).statusOf('edge-distance')).toBe('fail');
  });

  it('covers the head plate, whatever edge distance is entered', () => {
    const at = (b) => verified(base({ member: column(b, 160), maker: { ed: 30 } }));
    expect(at(80).status).toBe('pass');
    expect(at(79).statusOf('plate-covered')).toBe('fail');
  });

  it('costs capacity where the screws come out', () => {
    const result = verified(base({ model: 'STF 700', member: column(100) }));
    expect(result.statusOf('tip-inside')).toBe('fail');
    expect(result.value('FtRk')).toBeLessThan(30);
  });
});

it.each([
  ['STF 700', 8 + 2 * 20.4 + 12],
  ['STF 337', 6 + 13.6 + 8],
])('%s is no lower than its head plate and nuts', (model, least) => {
  expect(verified(base({ model, height: least })).status).toBe('pass');
  expect(verified(base({ model, height: least - 0.1 })).statusOf('post-base-height')).toBe('fail');
});

describe('the scope', () => {
  it('takes in service class 3 with a ZaFix or stainless screws', () => {
    const exposed = (more) => verified(base({ serviceClass: 3, ...more }));
    expect(exposed().status).toBe('pass');
    expect(exposed({ model: 'STF 400' }).status).toBe('not-covered');
    expect(exposed({ model: 'STF 400', stainless: true }).status).toBe('pass');
  });

  it.each(['D30', 'CLT'])('leaves out %s', (grade) => {
    const result = verified(base({ member: column(160, 160, grade) }));
    expect(result.statusOf('material')).toBe('not-covered');
  });

  it('gives no figure for STF 952', () => {
    expect(verified(base({ model: 'STF 952' }))).toMatchObject({
      status: 'not-covered',
      utilisation: null,
    });
  });

  it('gives a variant the figures of its series, and says so', () => {
    const result = verified(base({ model: 'STZ 446' }));
    expect(result.value('Mk_rod')).toBe(318);
    expect(result.assumed).toContain('STZ 446 is assumed to have');
    expect(verified(base({ model: 'STF 337' })).assumed).not.toContain('STF 337');
  });

  it('points to the field of each assumed figure, and drops an entered one with its model', () => {
    const fields = verified(base()).assumptions.map(({ field }) => field);
    expect(fields).toEqual(expect.arrayContaining(['maker.fyb', 'maker.fub', 'maker.ed', 'held']));
    const joint = { ...CONNECTIONS['post-base'].example, maker: { fyb: 300 } };
    expect(withChoice(joint, { path: 'model' }, { value: 'STF 400' }).maker).toEqual({});
  });

  it('refuses a figure of the other head', () => {
    expect(refusedAt(base({ maker: { Myk: 9000 } }))).toEqual(['maker.Myk']);
    expect(refusedAt(base({ stainless: true, maker: { ftensk: 5 } }))).toEqual(['maker.ftensk']);
    expect(refusedAt(base({ model: 'STF 300', maker: { ed: 90 } }))).toEqual(['maker.ed']);
  });

  it('refuses what does not exist or cannot be built', () => {
    expect(refusedAt(base({ model: 'STZ 748' }))).toEqual(['model']);
    expect(refusedAt(base({ height: 6 }))).toEqual(['height']);
    expect(refusedAt(base({ maker: { fyb: 640 } }))).toEqual(['maker.fyb']);
  });
});
