import { describe, expect, it } from 'vitest';
import { lineage } from '@/calc/engine/formula/quantity';
import { quantitiesOf } from '@/calc/engine/result';
import { ARRANGEMENTS } from '@/model/connections/idefix/schema';
import { CONNECTIONS } from '@/project/all';
import { withChoice } from '@/project/form';
import { expectPrinted, refusedAt, verified } from '../../support/joints';

const timber = (b, h, grade = 'C24') => ({ grade, b, h });
const under = (forces, duration = 'medium') => [{ duration, ...forces }];
const idefix = (more = {}) => ({
  type: 'idefix',
  serviceClass: 1,
  model: 'IF 408',
  member: timber(220, 240),
  support: timber(160, 320),
  loads: under({ Ft: 5, Fv: 3 }),
  ...more,
});
const joint = (more = {}) => verified(idefix(more));
const MEDIUM = 0.8 / 1.3;

describe('table 1', () => {
  it.each([
    ['IF 304', '17.0', '30.7'],
    ['IF 306', '25.6', '31.1'],
    ['IF 308', '32.4', '31.3'],
    ['IF 406', '29.0', '36.9'],
    ['IF 408', '37.9', '37.3'],
    ['IF 410', '45.6', '37.5'],
    ['IF 509', '56.0', '48.9'],
    ['IFD 508', '71.9', '74.3'],
    ['IFD 510', '87.3', '74.9'],
    ['IFK 304', '17.0', '30.7'],
    ['IFK 410', '45.6', '37.5'],
    ['IFK 509', '56.0', '48.9'],
  ])('gives %s', (model, FtRk, Kser) => {
    const result = joint({ model });
    expectPrinted(result.value('FtRk'), FtRk);
    expectPrinted(result.value('Kt_ser'), Kser);
    expect(result.status).toBe('pass');
  });
});

describe('shear, against a separate calculation', () => {
  it.each([
    [{}, 4.295, 16.958, 19.219],
    [{ model: 'IFK 408' }, 4.295, 16.958, 14.323],
    [{ model: 'IFD 510' }, 5.958, 29.87, 28.039],
    [{ model: 'IF 304', member: timber(220, 240, 'GL24h') }, 3.092, 10.771, 12.28],
  ])('has modes a and b for %j', (more, body, a, b) => {
    const result = joint(more);
    expect(result.value('Fv_endgrain')).toBeCloseTo(body, 2);
    expect(result.value('Fv_modea')).toBeCloseTo(a, 2);
    expect(result.value('Fv_modeb')).toBeCloseTo(b, 2);
    expect(result.value('FvRd')).toBeCloseTo(MEDIUM * Math.min(a, b), 2);
  });

  it('has the slip modulus 1.2 · 420 · 40 / 2', () => {
    expect(joint().value('Kv_ser')).toBeCloseTo(10.08);
  });

  it('multiplies all but splitting by the number of connectors', () => {
    const result = joint({ rows: 2, columns: 2, member: timber(240, 240) });
    const splitting = (14 * 240 * Math.sqrt(160 / (1 - 160 / 240))) / 1000;
    expect(result.value('FtRk')).toBeCloseTo(4 * 37.857, 2);
    expect(result.utilisationOf('connector-shear')).toBeCloseTo(3 / (4 * MEDIUM * 16.958), 4);
    expect(result.value('Fv_modec')).toBeCloseTo(splitting);
  });

  it.each([60, -60])('splits a header from its nearer edge, with the joist %d higher', (offset) => {
    const splitting = (14 * 160 * Math.sqrt(100 / (1 - 100 / 320))) / 1000;
    expect(joint({ offset }).utilisationOf('support-splitting')).toBeCloseTo(
      3 / (MEDIUM * splitting),
    );
  });

  it('gives a bolt less in a thin header', () => {
    // 15.162 · 16 · (√(67² + 25² + 4 · 162141 / (15.162 · 16)) − 67)
    expect(joint({ support: timber(40, 320) }).value('Fv_bolt')).toBeCloseTo(5.154, 2);
  });

  it('drops k_h in side grain, and takes k_1 = 72 / 75', () => {
    const result = joint({ arrangement: 'side-grain', member: timber(72, 240) });
    expect(result.value('Fv_sidegrain')).toBeCloseTo(6.343, 2);
    expect(result.value('Fv_modea')).toBeCloseTo(19.006, 2);
    expect(result.value('Fv_modeb')).toBeCloseTo(18.955, 2);
  });

  it('bends the bolt on steel, without k_mod', () => {
    const result = joint({ arrangement: 'steel', model: 'IFK 408' });
    expect(result.value('Fv_modeb')).toBeCloseTo(162.141 / (5 + 11), 3);
    expect(result.value('FvRd')).toBeCloseTo(162.141 / 16 / 1.25, 3);
  });

  it('bears on and punches a thin plate', () => {
    const result = joint({ arrangement: 'steel', model: 'IFK 408', plateThickness: 0.5 });
    expect(result.value('FvRd')).toBeCloseTo((2.5 * 360 * 16 * 0.5) / 1250);
    expect(result.utilisationOf('plate-punching')).toBeCloseTo(
      5 / ((0.6 * Math.PI * 24 * 0.5 * 360) / 1250),
    );
  });
});

describe('tension', () => {
  it('is limited by the washer long before the connector', () => {
    const result = joint({ loads: under({ Ft: 11 }) });
    expect(result.utilisationOf('washer-bearing')).toBeCloseTo(11 / (MEDIUM * 16.669), 3);
    expect(result.statusOf('connector-tension')).toBe('pass');
    expect(result.status).toBe('fail');
  });

  it.each([
    ['round', 60, (Math.PI / 4) * 60 ** 2],
    ['round', 100, (Math.PI / 4) * 64 ** 2],
    ['square', 50, 50 ** 2],
    ['square', 100, (Math.PI / 4) * 64 ** 2],
  ])('counts a %s washer of %d mm up to a circle of 4d', (washerShape, washerSize, area) => {
    const result = joint({ washerShape, washerSize });
    expect(result.value('Fc90_washer')).toBeCloseTo(
      (7.5 * (area - (Math.PI / 4) * 17.5 ** 2)) / 1000,
    );
  });

  it('names the thickness that a wide washer needs: 64 / 12, rounded up', () => {
    const washer = joint({ washerSize: 100 }).assembly.parts.find(({ id }) => id === 'washer-1');
    expect(washer.article.params).toMatchObject({ diameter: 100, thickness: 6 });
  });

  it('checks the bolt', () => {
    const [tension, shear] = [(0.9 * 400 * 157) / 1250, (0.6 * 400 * 157) / 1250];
    expect(joint().utilisationOf('bolt-tension')).toBeCloseTo(5 / tension, 5);
    expect(joint().utilisationOf('bolt-combined')).toBeCloseTo(3 / shear + 5 / 1.4 / tension, 5);
  });

  it('factors a stainless screw’s steel apart from the timber', () => {
    const member = timber(220, 240, 'GL32h');
    const loads = under({ Ft: 5 }, 'instantaneous');
    const result = joint({ model: 'IF 308', stainless: true, member, loads });
    expect(result.value('FtRd')).toBeCloseTo(26.948, 2);
    expect(result.assumed).toContain('f_tens,k');
  });

  it('splits side grain at the tips', () => {
    const he = 12.5 + 73 * Math.SQRT1_2;
    const splitting = (14 * 160 * Math.sqrt(he / (1 - he / 220))) / 1000;
    expect(joint({ arrangement: 'side-grain' }).utilisationOf('splitting-at-tips')).toBeCloseTo(
      5 / (MEDIUM * splitting),
      5,
    );
  });

  it('adds the squares, with the washer where it is the weaker', () => {
    const total = (5 / (MEDIUM * 16.669)) ** 2 + (3 / (MEDIUM * 16.958)) ** 2;
    expect(joint().utilisationOf('combined')).toBeCloseTo(total, 4);
  });

  it('lets compression relieve nothing, and lists the eccentricity moment', () => {
    const pushed = joint({ loads: under({ Ft: -50, Fv: -3 }) });
    expect(pushed.utilisationOf('combined')).toBe(
      joint({ loads: under({ Fv: 3 }) }).utilisationOf('combined'),
    );
    expect(pushed.elsewhere('idefix.external.eccentricity')).toEqual([3 * 80]);
  });
});

describe('a skewed joist', () => {
  it('loses withdrawal, with a screw at 45° − 30° to the grain', () => {
    expect(joint({ skew: 30 }).value('FtRk')).toBeCloseTo(23.255, 1);
  });

  it.each([8, -8])('shears the connector with an axial force of %d', (Ft) => {
    const result = joint({ skew: 30, loads: under({ Ft, Fv: 3 }) });
    expect(result.utilisationOf('connector-shear')).toBeCloseTo(5 / (MEDIUM * 15.3), 3);
  });
});

describe('a rule', () => {
  it.each([
    ['edge-distance', 160, (b) => ({ member: timber(b, 240) })],
    ['edge-distance', 240, (h) => ({ rows: 2, member: timber(220, h) })],
    ['spacing', 80, (rowSpacing) => ({ rows: 2, rowSpacing })],
    ['spacing', 80, (columnSpacing) => ({ columns: 2, columnSpacing })],
    ['support-edge-distance', 128, (h) => ({ support: timber(160, h) })],
    ['support-edge-distance', 96, (b) => ({ arrangement: 'column-beam', support: timber(b, 200) })],
    ['support-thickness', 22.5, (b) => ({ support: timber(b, 320) })],
    ['member-thickness', 56.25, (b) => ({ arrangement: 'side-grain', member: timber(b, 240) })],
    ['washer-fit', 100, (rowSpacing) => ({ rows: 2, rowSpacing, washerSize: 100 })],
    ['washer-fit', 200, (h) => ({ support: timber(160, h), washerSize: 200 })],
  ])('%s holds at %d and not below', (id, least, build) => {
    expect(joint(build(least)).statusOf(id)).toBe('pass');
    expect(joint(build(least - 0.1)).statusOf(id)).toBe('fail');
  });
});

it('accepts spacings from c_d on, although the screws as drawn meet', () => {
  const result = joint({ rows: 2, columns: 2, columnSpacing: 100, member: timber(260, 240) });
  expect(result.measure('screw-clearance')).toBeLessThan(0);
  expect(result.status).toBe('pass');
  expect(result.notes.map(({ key }) => key)).toContain('idefix.note.turn');
});

describe('the scope', () => {
  it.each([
    ['service-class', { serviceClass: 3 }],
    ['material', { member: timber(220, 240, 'D30') }],
    ['material', { support: timber(160, 320, 'CLT') }],
    ['support-shear', { arrangement: 'steel' }],
    ['skew', { skew: 46 }],
  ])('leaves %s uncovered for %j', (id, more) => {
    expect(joint(more).statusOf(id)).toBe('not-covered');
  });

  it('takes stainless screws in service class 3', () => {
    expect(joint({ serviceClass: 3, stainless: true }).status).toBe('pass');
  });

  it.each([
    ['skew', { arrangement: 'tension', skew: 10 }],
    ['offset', { arrangement: 'column-beam', offset: 10 }],
    ['washerSize', { washerSize: 17.5 }],
    ['maker.ftensk', { maker: { ftensk: 5 } }],
  ])('refuses %s where it has no meaning', (path, more) => {
    expect(refusedAt(idefix(more))).toEqual([path]);
  });

  it('moves to an IFK with the choice of steel', () => {
    const { example } = CONNECTIONS.idefix;
    expect(withChoice(example, { path: 'arrangement' }, { value: 'steel' }).model).toBe('IFK 408');
  });
});

describe('any joint', () => {
  it('is shown by an example that is well used', () => {
    const { utilisation } = verified(CONNECTIONS.idefix.example);
    expect(utilisation).toBeGreaterThan(0.6);
    expect(utilisation).toBeLessThan(0.9);
  });

  it.each(ARRANGEMENTS)('gives one symbol one value in each derivation of %s', (arrangement) => {
    const member = timber(240, 240, 'GL24h');
    const model = arrangement === 'steel' ? 'IFK 408' : 'IF 408';
    const { checks } = joint({ arrangement, model, member, rows: 2, stainless: true });
    for (const { comparison } of checks) {
      const seen = new Map();
      for (const { symbol, value } of lineage(quantitiesOf(comparison))) {
        if (symbol) expect(seen.get(symbol) ?? value, symbol).toBe(value);
        seen.set(symbol, value);
      }
    }
  });
});
