import { describe, expect, it } from 'vitest';
import { CONNECTIONS } from '@/project/all';
import { withChoice } from '@/project/form';
import { expectPrinted, refusedAt, verified } from '../../support/joints';

const beam = (more) => ({ grade: 'C24', b: 100, h: 200, orientation: 'beam', ...more });
const column = (more) => ({ grade: 'C24', b: 120, h: 140, orientation: 'column', ...more });
const under = (forces, duration = 'medium') => [{ duration, ...forces }];

const joint = (more) => ({
  type: 'akr',
  serviceClass: 2,
  model: 'AKR135G',
  pattern: 5,
  nail: 'CNA 4.0x60',
  brackets: 2,
  member: beam(),
  e: 60,
  loads: under({ F1: 5 }),
  ...more,
});
const pair = (more) => verified(joint(more));
const single = (more) =>
  pair({
    model: 'AKR95G',
    pattern: 1,
    nail: 'CNA 4.0x50',
    brackets: 1,
    member: beam({ h: 160 }),
    ...more,
  });

describe('the brochure’s examples', () => {
  it('uplift on two AKR285', () => {
    const result = pair({
      model: 'AKR285G',
      pattern: 15,
      member: beam({ h: 360 }),
      loads: under({ F1: 30 }, 'short'),
    });
    expectPrinted(result.value('R1k'), '62.1');
    expectPrinted(result.value('R1d'), '43.0');
    expect(result.status).toBe('pass');
  });

  it('F4 on one AKR95', () => {
    const result = single({ loads: under({ F45: 3 }) });
    expectPrinted(result.value('R45d'), '7.0');
    expect(result.openForces('anchors')).toEqual([4.5, 3]);
    expect(result.status).toBe('pass');
  });

  it('F5 on one AKR95', () => {
    const result = single({ loads: under({ F45: -2 }) });
    expectPrinted(result.value('R45k'), '5.5');
    expectPrinted(result.value('R45d'), '3.4');
    expect(result.openForces('anchors')).toEqual([2, 2]);
    expect(result.status).toBe('pass');
  });

  it.each([1, -1])('three directions on two AKR135, with the sign %i', (sign) => {
    const result = pair({ loads: under({ F1: 5.4, F23: 5 * sign, F45: 4.2 * sign }) });
    const printed = {
      R1k: '46.9',
      R1d: '28.9',
      R23d: '6.9',
      R45d: '20.4',
      F1star: '1.0',
      bolt1_ax: '4.7',
      bolt1_lat: '2.5',
      bolt2_ax: '5.8',
    };
    for (const [name, figure] of Object.entries(printed)) expectPrinted(result.value(name), figure);
    expect(result.value('bolt2_lat')).toBeCloseTo(Math.hypot(2.5, 4.2));
    expectPrinted(result.check('uplift').comparison.action.value, '7.40');
    expectPrinted(result.utilisationOf('combined'), '0.94');
    expect(result.status).toBe('pass');
  });
});

describe('two brackets', () => {
  it('have an interaction for any forces, unless one of them is not covered', () => {
    expect(pair().utilisationOf('combined')).toBeCloseTo((5 / ((46.92 * 0.8) / 1.3)) ** 2, 6);
    const slotted = pair({ model: 'AKR135LG', loads: under({ F1: 5, F23: 1, F45: 1 }) });
    expect(slotted.check('combined')).toBeUndefined();
  });

  it('list their forces for the timber and for a steel base', () => {
    const result = pair({ base: { kind: 'steel' }, loads: under({ F1: 6, F23: 5 }) });
    expect(result.elsewhere('bracket.external.member')).toEqual([6, 5]);
    expect(result.openForces('steel-base')).toEqual([4, 2.5, 4, 2.5]);
  });

  it('of 3 mm have less steel', () => {
    const result = pair({ model: 'AKR135x3' });
    expect(result.value('R1d')).toBeCloseTo((25 + 0.8 * 14.48) / 1.3);
    expect(result.value('R45d')).toBeCloseTo(15.8 / 1.3);
  });

  it('lose in light timber, and gain nothing in dense timber', () => {
    expect(pair({ member: beam({ grade: 'C16' }) }).value('R23k')).toBeCloseTo(
      11.2 * (310 / 350) ** 2,
    );
    expect(pair({ member: beam({ grade: 'C16' }) }).assumed).toContain('is assumed. No document');
    expect(pair({ member: beam({ grade: 'GL24h' }) }).value('R1k')).toBe(46.92);
  });

  it('are relieved neither by compression nor by a low F4/5', () => {
    const pressed = pair({ loads: under({ F1: -50, F45: 4.2 }) });
    expect(pressed.check('uplift').comparison.action.value).toBeCloseTo((2 * 4.2 * 43.5) / 183);
    expect(pressed.openForces('contact')).toEqual([50]);
    expect(pair({ e: 0, loads: under({ F45: 4 }) }).value('F1star')).toBe(0);
  });

  it('on a column lie its depth apart', () => {
    const result = pair({ member: column(), columnPattern: true, loads: under({ F45: 4 }) });
    expect(result.value('F1star')).toBeCloseTo((4 * 43.5) / (140 + 83));
  });
});

describe('one bracket', () => {
  it('has half of R1 and R2/3, no F1*, and the bolt factors of table 7', () => {
    const result = single({ loads: under({ F1: 2, F23: 1, F45: 1 }) });
    expect(result.value('R1k')).toBe(11.32);
    expect(result.value('R23k')).toBe(3.1);
    expect(result.value('F1star')).toBeUndefined();
    expect(result.value('bolt1_ax')).toBeCloseTo(3.7);
    expect(result.value('bolt1_lat')).toBeCloseTo(Math.SQRT2);
    expect(result.utilisationOf('combined')).toBeCloseTo(
      (2 / 6.966 + 1 / 6.988) ** 2 + 1 / 1.908,
      3,
    );
  });

  it.each([
    [0, 10.6],
    [50, 10.6],
    [70, 7.57],
    [80, 5.125],
    [90, 2.68],
    [105, 1.5],
    [120, 1.04],
    [140, 51 / 69],
    [180, 51 / 109],
  ])('takes F4 at e = %i with %f kN', (e, Rk) => {
    expect(single({ e, loads: under({ F45: 0.1 }) }).value('R45d')).toBeCloseTo(Rk / 1.3, 6);
  });

  it.each([
    [0, 1, (402 * 0.98) / 131],
    [71, 1, (378 * 0.98) / 61],
    [71, 2, (244 * 0.98) / 60],
    [72, 5, 536 / 72 / 0.8],
    [75, 1, (378 * 0.98) / 65],
    [150, 1, 51 / 79 / 0.8],
  ])('takes F5 at e = %i with pattern %i', (e, pattern, Rk) => {
    const result = single({ model: 'AKR135G', pattern, e, loads: under({ F45: -0.1 }) });
    expect(result.value('R45k')).toBeCloseTo(Rk, 6);
  });

  it('takes the offset of F1 as an F4 where the timber can twist', () => {
    const twisting = (forces, more) => single({ restrained: false, loads: under(forces), ...more });
    const result = twisting({ F1: 2 });
    expect(result.value('F4twist')).toBe(3);
    expect(result.utilisationOf('transverse')).toBeCloseTo(3 / (10.6 / 1.3));
    expect(result.value('bolt1_ax')).toBe(6.5);
    expect(twisting({ F1: 2 }, { f: 75 }).value('F4twist')).toBe(4);
    expect(twisting({ F1: 2, F45: -1 }).utilisationOf('transverse')).toBeCloseTo(
      3 / 8.154 + 1 / 3.415,
      3,
    );
    expect(twisting({ F1: -2 }).check('transverse')).toBeUndefined();
  });
});

describe('the nails', () => {
  const onColumn = (more) => ({ member: column(), columnPattern: true, ...more });
  const sideways = (b) => onColumn({ member: column({ b }), loads: under({ F23: 1 }) });

  it.each([
    ['edge-distance', { member: beam({ h: 145 }) }, { member: beam({ h: 144 }) }],
    [
      'edge-distance',
      onColumn({ member: column({ b: 85 }) }),
      onColumn({ member: column({ b: 84 }) }),
    ],
    ['loaded-edge-distance', { HB: 12 }, { HB: 13 }],
    ['loaded-edge-distance', sideways(101), sideways(100)],
    [
      'loaded-edge-distance',
      { screw: { length: 50 }, maker: { lowestRow: 50 } },
      { screw: { length: 50 } },
    ],
    ['end-distance', onColumn({ HB: 30, gap: 30 }), onColumn({ HB: 31, gap: 30 })],
    [
      'penetration',
      { brackets: 1, member: beam({ b: 56 }) },
      { brackets: 1, member: beam({ b: 55 }) },
    ],
    ['nail-overlap', { member: beam({ b: 73 }) }, { member: beam({ b: 72 }) }],
  ])('meet %s at its limit, and miss it beyond', (id, atLimit, beyond) => {
    expect(pair(atLimit).statusOf(id)).toBe('pass');
    expect(pair(beyond).statusOf(id)).toBe('fail');
  });

  it('can split a beam under F1, and a column under F2/3', () => {
    expect(pair({ maker: { topRow: 120 } }).value('F90Rk')).toBeCloseTo(1.4 * Math.sqrt(300));
    expect(pair(sideways(120)).value('F90Rk')).toBeCloseTo(1.96 * Math.sqrt(264));
    expect(pair({ loads: under({ F1: 20 }) }).statusOf('splitting')).toBe('fail');
  });

  it.each([
    ['C24', 60],
    ['GL28h', 80],
  ])('need a beam of %s to run on for %i mm', (grade, distance) => {
    expect(pair({ member: beam({ grade }) }).assumed).toContain(`at least ${distance} mm beyond`);
  });

  it('give their values to the screws that replace them', () => {
    const result = pair({ screw: { length: 50 } });
    expect(result.value('R1k')).toBe(46.92);
    expect(result.assumed).toContain('CSA 5.0x50 may replace CNA 4.0x60');
  });
});

describe('outside the brochure', () => {
  it.each([
    ['transverse', { model: 'AKR135LG', loads: under({ F45: 1 }) }],
    ['transverse', { gap: 10, loads: under({ F45: 1 }) }],
    ['transverse', { brackets: 1, e: 181, loads: under({ F45: 0.1 }) }],
    ['transverse', { brackets: 1, restrained: false, model: 'AKR135LG' }],
    ['transverse', { brackets: 1, restrained: false, gap: 10 }],
    ['lateral', { gap: 10, loads: under({ F23: 1 }) }],
    ['lateral', { HB: 10, loads: under({ F23: 1 }) }],
    ['lateral', { restrained: false, loads: under({ F23: 1 }) }],
    ['uplift', { model: 'AKR205G', pattern: 13, member: beam({ h: 240 }) }],
    ['uplift', { member: column() }],
    ['uplift', { screw: { length: 50 }, member: beam({ grade: 'D30' }), maker: { lowestRow: 70 } }],
    ['splitting', { member: beam({ grade: 'D30' }) }],
    ['service-class', { model: 'AKR135x3', serviceClass: 3 }],
  ])('%s is not covered with %j', (id, more) => {
    expect(pair(more).statusOf(id)).toBe('not-covered');
    expect(pair(more).status).toBe('not-covered');
  });

  it.each([
    { model: 'AKR135G', serviceClass: 3 },
    { model: 'AKR135LS', serviceClass: 3 },
    { gap: 20, base: { kind: 'steel' } },
    { member: column(), columnPattern: true },
    { model: 'AKR285LG-B' },
    { model: 'AKR285LG' },
  ])('but %j passes', (more) => expect(pair(more).status).toBe('pass'));

  it.each([
    ['model', { model: 'AKR100G' }],
    ['pattern', { pattern: 15 }],
    ['pattern', { pattern: 21 }],
    ['brackets', { brackets: 3 }],
    ['e', { e: undefined, loads: under({ F45: 1 }) }],
    ['maker.lowestRow', { maker: { lowestRow: 120 } }],
    ['maker.topRow', { maker: { topRow: 131 } }],
  ])('a joint is refused at %s', (path, more) => expect(refusedAt(joint(more))).toEqual([path]));
});

describe('another size', () => {
  it('starts on its fullest pattern, without what was entered for the last', () => {
    const before = { ...CONNECTIONS.akr.example, columnPattern: true, maker: { lowestRow: 50 } };
    const after = withChoice(before, { path: 'model' }, { value: 'AKR285G' });
    expect([after.pattern, after.columnPattern, after.maker]).toEqual([15, false, {}]);
  });
});
