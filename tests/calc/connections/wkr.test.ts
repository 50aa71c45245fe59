import { describe, expect, it } from 'vitest';
import { derivationOf } from '@/calc/engine/result';
import { expectPrinted, refusedAt, verified } from '../../support/joints';
import { CONCRETE_TABLE } from './wkr-concrete-table';

const CONCRETE = { kind: 'concrete', state: 'uncracked', anchor: 'VIN-FIX 5.8 M12x195' };
const onTimber = (screw, more = {}) => ({ kind: 'timber', grade: 'GL24h', h: 280, screw, ...more });
const post = (more) => ({ grade: 'C24', b: 140, h: 160, orientation: 'column', ...more });
const under = (forces) => [{ duration: 'instantaneous', ...forces }];

const wkr = (more = {}) => ({
  type: 'wkr',
  serviceClass: 1,
  model: 'WKR13535',
  pattern: 1,
  fastener: 'LBA 4x60',
  member: post(),
  base: CONCRETE,
  loads: under({ F1: 8 }),
  ...more,
});

const step = (result, id, symbol) =>
  derivationOf(result.check(id)).find((quantity) => quantity.symbol === symbol)?.value;

describe('the data sheet', () => {
  it('first example: timber to timber', () => {
    const result = verified(
      wkr({ model: 'WKR9530', pattern: 2, base: onTimber('HBS PLATE 10x140') }),
    );
    expectPrinted(step(result, 'uplift', 'R_1,d,timber'), '12.7');
    expectPrinted(step(result, 'uplift', 'R_1,d,head'), '16.0');
    expectPrinted(result.value('R1d'), '11.2');
    expect(result.value('Kser')).toBe(15 / 4);
    expect(result.status).toBe('pass');
  });

  it('second example: concrete with a gap', () => {
    const result = verified(wkr({ gap: 40 }));
    expectPrinted(step(result, 'uplift', 'R_1,d,timber'), '23.95');
    expect(step(result, 'uplift', 'R_1,d,concrete')).toBe(28);
    expectPrinted(result.value('R1d'), '15.2');
    expect(result.value('a3t')).toBe(100);
  });

  it.each([
    // model, pattern, holes, n, R_1,k nails and screws, H_B,max in CLT and in solid timber
    ['WKR9530', 1, 8, 6, [15.0, 13.3], [20, 30, 0, 0]],
    ['WKR9530', 2, 8, 6, [15.0, 13.3], [20, 30, 0, 0]],
    ['WKR13535', 1, 14, 11, [28.3, 24.6], [20, 30, 0, 0]],
    ['WKR13535', 2, 14, 11, [28.3, 24.6], [20, 30, 0, 0]],
    ['WKR21535', 1, 22, 18, [47.0, 40.3], [20, 30, 0, 0]],
    ['WKR21535', 2, 22, 18, [47.0, 40.3], [20, 30, 0, 0]],
    ['WKR21535', 3, 22, 7, [18.7, 15.8], [120, 130, 100, 85]],
    ['WKR21535', 4, 22, 3, [8.0, 6.8], [120, 130, 100, 85]],
    ['WKR28535', 1, 32, 16, [37.3, 36.0], [120, 130, 100, 85]],
    ['WKR28535', 2, 32, 22, [57.6, 49.3], [20, 30, 0, 0]],
    ['WKR28535', 3, 32, 22, [57.6, 49.3], [20, 30, 0, 0]],
    ['WKR28535', 4, 32, 8, [21.3, 18.0], [120, 130, 100, 85]],
    ['WKR53035', 1, 62, 16, [42.6, 36.0], [360, 370, 340, 325]],
    ['WKR53035', 2, 62, 16, [42.6, 36.0], [280, 270, 260, 245]],
  ])('%s, pattern %i', (model, pattern, holes, count, R1k, HBmax) => {
    const results = ['CLT', 'C24'].flatMap((grade) =>
      ['LBA 4x60', 'LBS 5x50'].map((fastener) =>
        verified(wkr({ model, pattern, fastener, member: post({ grade }) })),
      ),
    );
    expect(results.map((result) => result.value('R1k_timber'))).toEqual([...R1k, ...R1k]);
    expect(results.map((result) => result.value('HBmax'))).toEqual(HBmax);
    const { parts, fasteners } = results[0].assembly;
    expect(fasteners.filter(({ kind }) => kind === 'nail')).toHaveLength(count);
    expect(parts.find(({ id }) => id === 'bracket').solids.at(-1).holes).toHaveLength(holes);
  });

  it.each([
    ['HBS PLATE 10x140', '13.9'],
    ['HBS PLATE 10x180', '18.9'],
    ['HBS PLATE 12x140', '16.7'],
    ['HBS PLATE 12x200', '24.2'],
    ['VGS 11x150', '19.5'],
    ['VGS 11x200', '26.4'],
    ['VGS 13x150', '23.0'],
    ['VGS 13x200', '31.2'],
  ])('withdrawal of %s at 385 kg/m³', (screw, printed) => {
    expectPrinted(verified(wkr({ pattern: 2, base: onTimber(screw) })).value('Rax_screw'), printed);
  });

  it.each(Object.entries(CONCRETE_TABLE))('anchors under %s', (model, rows) => {
    for (const [state, anchor, ...cells] of rows) {
      cells.forEach((printed, column) => {
        const joint = wkr({
          model,
          pattern: (column % 4) + 1,
          gap: column < 4 ? 0 : 30,
          base: { kind: 'concrete', state, anchor },
        });
        if (printed === null && refusedAt(joint).length > 0) return;
        const result = verified(joint);
        if (printed === null) return expect(result.statusOf('uplift')).toBe('not-covered');
        const isMisprint = printed === 9.6 && result.value('kt') === 1.45;
        expect(step(result, 'uplift', 'R_1,d,concrete')).toBe(isMisprint ? 7.3 : printed);
      });
    }
  });

  it.each([
    ['WKR9530', 0, [26, 37]],
    ['WKR9530', 30, [8.3, 16]],
    ['WKR21535', 30, [19, 35]],
  ])('bolt head of %s with a gap of %i', (model, gap, printed) => {
    const heads = [false, true].map((washer) => verified(wkr({ model, gap, washer })));
    expect(heads.map((result) => step(result, 'uplift', 'R_1,k,bolt,head'))).toEqual(printed);
  });

  it.each([
    // R_4,k and R_5,k without a layer, then with one
    ['WKR9530', 1, [14.7, 2.6, 11.3, 2.6]],
    ['WKR13535', 1, [18.3, 2.6, 14.9, 2.6]],
    ['WKR21535', 1, [23.0, 2.6, 19.6, 2.6]],
    ['WKR28535', 1, [21.7, 1.0, 13.0, 0.9]],
    ['WKR28535', 2, [25.6, 2.6, 22.3, 2.6]],
    ['WKR53035', 1, [21.7, 0.3, 11.5, 0.3]],
    ['WKR53035', 2, [21.7, 0.3, 11.5, 0.3]],
  ])('F4 and F5 on %s, pattern %i', (model, pattern, printed) => {
    const found = [0, 10].flatMap((HB) => [
      verified(wkr({ model, pattern, HB, loads: under({ F45: 1 }) })).value('R4k_timber'),
      verified(wkr({ model, pattern, HB, loads: under({ F45: -1 }) })).value('R5k_timber'),
    ]);
    expect(found).toEqual(printed);
  });
});

describe('the timber side', () => {
  const own = (kind, rhok) => ({
    kind,
    fmk: 44,
    ft0k: 35,
    ft90k: 0.8,
    fc0k: 35,
    fc90k: 6,
    fvk: 4,
    rhok,
  });

  it.each([
    ['C16', 310 / 350],
    ['GL24h', Math.sqrt(385 / 350)],
    ['GL32h', Math.sqrt(420 / 350)],
    [own('lvl', 480), Math.sqrt(480 / 350)],
    [own('lvl', 700), Math.sqrt(500 / 350)],
  ])('k_dens: %#', (grade, kdens) => {
    expect(verified(wkr({ member: post({ grade }) })).value('R1k_timber')).toBeCloseTo(
      28.3 * kdens,
    );
  });

  it.each([
    ['LBA 4x40', 28.3 * 0.6],
    ['LBA 4x50', 28.3 * 0.8],
    ['LBS 5x40', 24.6 * 0.78],
    [{ kind: 'nail', length: 60, FvRk: 2, FaxRk: 0.64 }, 28.3 * 0.5],
    [{ kind: 'nail', length: 100, FvRk: 3, FaxRk: 2 }, 28.3],
  ])('k_F: %#', (fastener, R1k) => {
    expect(verified(wkr({ fastener })).value('R1k_timber')).toBeCloseTo(R1k);
  });

  it('loses 7 % with nails near the end of CLT', () => {
    const result = verified(wkr({ member: post({ grade: 'CLT' }), HB: 15 }));
    expect(result.value('R1k_timber')).toBeCloseTo(28.3 * 0.93);
    expect(result.value('a3t')).toBe(45);
  });

  it.each([
    ['layer-height', { model: 'WKR21535', pattern: 3, HB: 100 }, { HB: 101 }],
    ['layer-height', { HB: 40, gap: 40 }, { gap: 39 }],
    ['end-distance', {}, { fastener: 'LBS 5x50' }],
    ['end-distance', { member: post({ grade: 'GL26h' }) }, { member: post({ grade: 'GL28h' }) }],
    ['edge-distance', { member: post({ b: 85 }) }, { member: post({ b: 84 }) }],
    ['edge-distance', { member: post({ b: 80 }), maker: { spread: 40 } }, { maker: {} }],
    ['penetration', { member: post({ h: 56.5 }) }, { member: post({ h: 56 }) }],
    ['slab-thickness', { base: { ...CONCRETE, h: 200 } }, { base: { ...CONCRETE, h: 199 } }],
    [
      'edge-distance',
      { member: post({ orientation: 'beam', h: 140 }) },
      { member: post({ orientation: 'beam', h: 139 }) },
    ],
  ])('%s holds at its limit and not beyond: %#', (id, atLimit, beyond) => {
    expect(verified(wkr(atLimit)).statusOf(id)).toBe('pass');
    expect(verified(wkr({ ...atLimit, ...beyond })).statusOf(id)).toBe('fail');
  });

  it('checks a beam for splitting up to its top nail', () => {
    const member = post({ orientation: 'beam', b: 100, h: 360 });
    const F90Rk = (he) => (14 * 100 * Math.sqrt(he / (1 - he / 360))) / 1000;
    expect(verified(wkr({ member })).utilisationOf('splitting')).toBeCloseTo(
      8 / ((F90Rk(120) * 1.1) / 1.3),
    );
    expect(verified(wkr({ member, maker: { topRow: 100 } })).value('F90Rk')).toBeCloseTo(
      F90Rk(100),
    );
  });
});

it.each([
  ['C30', 1.02, 1.02],
  ['C16', 1.1, Math.sqrt(310 / 350)],
])('counts an entered k_dens only as far as %s allows', (grade, kdens, counted) => {
  const result = verified(wkr({ member: post({ grade }), maker: { kdens } }));
  expect(result.value('R1k_timber')).toBeCloseTo(28.3 * counted);
});

it('lists an own k_mod that the service class would not give', () => {
  const assumed = (kmod) => verified(wkr({ loads: [{ duration: 'medium', kmod, F1: 1 }] })).assumed;
  expect(assumed(0.9)).toContain('its own k_mod');
  expect(assumed(0.8)).not.toContain('k_mod');
});

describe('the base', () => {
  it('keeps its density apart from the member’s', () => {
    const result = verified(wkr({ pattern: 2, base: onTimber('VGS 11x150') }));
    expect(['ρ_k,member', 'ρ_k'].map((symbol) => step(result, 'uplift', symbol))).toEqual([
      350, 385,
    ]);
  });

  it('loses thread with a screw that comes out below', () => {
    const result = verified(wkr({ pattern: 2, base: onTimber('VGS 11x150', { h: 70 }) }));
    expectPrinted(2 * result.value('Rax_screw'), '19.5');
    expect(result.statusOf('tip-inside')).toBe('fail');
  });

  it('limits a through rod by its washer', () => {
    const result = verified(wkr({ pattern: 2, base: onTimber(undefined, { rod: {} }) }));
    const bearing = (3 * 2.5 * Math.PI * (44 ** 2 - 13.5 ** 2)) / 4000;
    expect(result.value('R1d')).toBeCloseTo((bearing * 1.1) / 1.3 / 1.05);
  });

  it('limits a steel base by its bolt', () => {
    const result = verified(wkr({ model: 'WKR53035', base: { kind: 'steel', bolt: '4.6' } }));
    expect(result.value('R1d')).toBeCloseTo((0.9 * 400 * 84.3) / 1250 / 1.45);
  });

  it('gives the force on the user’s own anchor, and checks a resistance that is entered', () => {
    const base = (anchor) => ({ kind: 'concrete', anchor });
    expect(verified(wkr({ base: base({}) })).openForces('anchors')).toEqual([8.4]);
    expect(verified(wkr({ base: base({ RtRd: 8 }) })).utilisationOf('uplift')).toBeCloseTo(1.05);
  });

  it('states the sizes for which an own anchor’s resistance is claimed', () => {
    const base = { kind: 'concrete', h: 180, anchor: { embedment: 120, RtRd: 8 } };
    expect(verified(wkr({ base })).assumed).toContain('depth of 120 mm in a slab of 180 mm');
  });

  it('counts the washer under a rod up to a circle of 4d', () => {
    const base = onTimber(undefined, { rod: { washer: 120 } });
    const bearing = (3 * 2.5 * (Math.PI / 4) * (48 ** 2 - 13.5 ** 2)) / 1000;
    expect(verified(wkr({ pattern: 2, base })).value('R1d')).toBeCloseTo(
      (1.1 * bearing) / 1.3 / 1.05,
    );
  });

  it('pries on the anchor under F5', () => {
    const result = verified(wkr({ loads: under({ F1: 8, F45: -1 }) }));
    const [tension, shear] = result.openForces('concrete-in-shear');
    expect([tension, shear]).toEqual([expect.closeTo(8.4 + 70 / 25), 1]);
    expect(result.utilisationOf('combined')).toBeCloseTo(8 / (26 / 1.25) + 1 / ((2.6 * 1.1) / 1.3));
  });

  it('checks a base screw in shear', () => {
    const result = verified(
      wkr({ pattern: 2, base: onTimber('VGS 11x150'), loads: under({ F45: 9 }) }),
    );
    const FvRk = (1.15 * Math.sqrt(2 * 45900 * 0.082 * 385 * 11 ** -0.3 * 11)) / 1000;
    expect(result.statusOf('transverse')).toBe('pass');
    expect(result.utilisationOf('base-shear')).toBeCloseTo(9 / ((FvRk * 1.1) / 1.3));
    expect(result.status).toBe('fail');
  });
});

describe('the loads', () => {
  it('meet an entered R4 only in the installation that it was entered for', () => {
    const R4k = (HB, maker) =>
      verified(wkr({ HB, maker, loads: under({ F45: 1 }) })).value('R4k_timber');
    expect([R4k(0, { R4k: 20 }), R4k(10, { R4k: 20 })]).toEqual([20, 14.9]);
    expect([R4k(0, { R4kOnLayer: 16 }), R4k(10, { R4kOnLayer: 16 })]).toEqual([18.3, 16]);
  });

  it('are listed for the member', () => {
    const result = verified(wkr({ loads: under({ F1: 8, F45: -1 }) }));
    expect(result.elsewhere('bracket.external.member')).toEqual([8, 1]);
  });

  it('never let compression relieve another force', () => {
    const pressed = verified(wkr({ loads: under({ F1: -50, F45: -2 }) }));
    expect(pressed.utilisation).toBe(verified(wkr({ loads: under({ F45: -2 }) })).utilisation);
  });

  it('mark the transverse values with screws as assumed', () => {
    const result = verified(wkr({ fastener: 'LBS 5x50', loads: under({ F45: 1 }) }));
    expect(result.value('R4k_timber')).toBeCloseTo((18.3 * 2.25) / 2.66);
    expect(result.assumed).toMatch(/R_4,k,tab = 15.48.*assumed/);
  });
});

it.each([
  ['service class 3', { serviceClass: 3 }],
  ['a timber pattern on concrete', { pattern: 2 }],
  ['a concrete pattern on timber', { base: onTimber('VGS 11x150') }],
  [
    'a screw anchor in cracked concrete',
    { base: { ...CONCRETE, state: 'cracked', anchor: 'SKR 12x90' } },
  ],
  ['a gap on steel', { gap: 20, base: { kind: 'steel' } }],
  ['a gap on an own expansion anchor', { gap: 20, base: { kind: 'concrete', anchor: {} } }],
  ['F4 with a gap', { gap: 20, loads: under({ F45: 1 }) }],
  ['F4 on a pattern without it', { model: 'WKR21535', pattern: 3, loads: under({ F45: 1 }) }],
  ['a base screw in hardwood', { pattern: 2, base: onTimber('VGS 11x150', { grade: 'D30' }) }],
  [
    'screws in hardwood',
    { model: 'WKR53035', fastener: 'LBS 5x50', member: post({ grade: 'D30' }) },
  ],
])('does not cover %s', (_, changes) => {
  expect(verified(wkr(changes)).status).toBe('not-covered');
});

it('refuses a pattern that the bracket does not have', () => {
  expect(refusedAt(wkr({ pattern: 3 }))).toEqual(['pattern']);
});
