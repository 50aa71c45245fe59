import { describe, expect, it } from 'vitest';
import { effectiveBolts } from '@/calc/codes/ec5/groups';
import { besideThickPlate } from '@/calc/codes/ec5/johansen';
import { boltEmbedmentAlong, yieldMoment } from '@/calc/codes/ec5/dowels';
import { given } from '@/calc/engine/formula/quantity';
import { changed, dowelled, SPLICE, worked } from '../../support/dowelled/joints';
import { expectPrinted } from '../../support/joints';

// The figures are those that the sources print, in kN where they print N.

function expectSteps(result, id, printed) {
  for (const [symbol, figure] of Object.entries(printed)) {
    expectPrinted(result.step(id, symbol), figure);
  }
}

/** For a source that cuts its figures short as it goes, and so prints up to 0.5 % less. */
function expectCutShort(actual, printed) {
  expect(actual / Number(printed), printed).toBeGreaterThanOrEqual(1);
  expect(actual / Number(printed), printed).toBeLessThan(1.005);
}

const modes = (printed, kind = 'v') =>
  Object.fromEntries(
    Object.entries(printed).map(([letter, figure]) => [`F_${kind},${letter},Rk`, figure]),
  );

const short = (parts, forces, annex = 'NO') =>
  worked(dowelled(parts, { duration: 'short', ...forces }), annex);

describe('H. Stamatopoulos, NTNU TKT4211 Timber Structures 1', () => {
  describe('example C1, a dowelled splice', () => {
    const result = short(SPLICE, { N: 38.9 });

    it('has its modes and its capacity', () => {
      expectSteps(result, 'row', {
        'f_h,1,0,k': '25.3',
        'M_y,Rk': '115118',
        ...modes({ g: '10.930', h: '7.286', j: '6.657', k: '9.614' }),
      });
      expectPrinted(result.resistance('fastener') / 2, '4.609');
      expectCutShort(result.value('nef'), '2.11');
      expectPrinted(2 * result.resistance('row'), '38.9');
    });

    it('has its least distances', () => {
      expectPrinted(result.least('spacing-along', 'member-a1'), '60');
      expectPrinted(result.least('spacing-across', 'member-a2'), '36');
      expectPrinted(result.least('end-distance', 'member-end'), '84');
      expectPrinted(result.least('edge-distance', 'member-lower'), '36');
    });

    // It takes f_t,0,d = 11.1 with k_h, which is 10.44 without, and no 2/3 on the side pieces.
    it('has its net sections, but for k_h and the bending of the side pieces', () => {
      const netCapacity = (changes) =>
        38.9 / short(changed(SPLICE, changes), { N: 38.9 }).utilisationOf('timber-section');
      expectPrinted((netCapacity({ second: { b: 60 } }) * 11.1) / 10.44, '44.8');
      expectPrinted((1.5 * netCapacity({ member: { b: 80 } }) * 11.1) / 10.44, '67.1');
    });
  });

  describe('example C2, a diagonal between two chords at 70°', () => {
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((70 * Math.PI) / 180));
    const parts = {
      arrangement: 'timber-double',
      fastener: { kind: 'dowel', d: 12, fu: 360 },
      member: { grade: 'C24', b: 80, h: 130 },
      second: { grade: 'C24', b: 80, h: 180, angle: 70 },
      layout: { rows: 2, columns: 2, a1: 60 / sin, a2: 53 * sin, a3: 100, skew: true },
    };
    const result = short(parts, { N: 20 });

    it('has its capacity along the diagonal', () => {
      expectSteps(result, 'fastener', {
        'f_h,1,k': '17.2',
        'M_y,Rk': '69070',
        ...modes({ j: '7.075', k: '6.699' }),
      });
      expectPrinted(20 / result.utilisationOf('fastener'), '37.1');
      expectPrinted(result.value('nef'), '1.49');
      expectCutShort(20 / result.utilisationOf('row'), '27.6');
    });

    it('has its capacity along the chords', () => {
      const along = short(parts, { N: 20 * cos, V: 20 * sin });
      expectSteps(along, 'row', {
        n_ef: '1.42',
        ...modes({ g: '24.288', h: '8.256', j: '8.706', k: '6.700' }),
      });
      expectPrinted((2 * along.resistance('row')) / cos, '77');
    });

    it('has the least distances in the chords', () => {
      expectPrinted(result.least('spacing-along', 'second-a1'), '44.2');
      expectPrinted(result.least('edge-distance', 'second-upper'), '46.5');
    });

    it('has their splitting', () => {
      expectSteps(result, 'splitting', { 'F_90,Rk': '42.501' });
      expectPrinted(result.resistance('splitting'), '29.423');
    });

    it('has the German form, which it divides by the Norwegian 1.25 and not by 1.3', () => {
      expectPrinted((short(parts, { N: 20 }, 'DE').resistance('splitting') * 1.3) / 1.25, '25.2');
    });
  });

  describe('example C3, a bolted splice under a moment', () => {
    const parts = {
      arrangement: 'timber-double',
      fastener: { kind: 'bolt', d: 12, fu: 800, washer: { d: 48, hole: 13 } },
      member: { grade: 'GL30h', b: 115, h: 200 },
      second: { grade: 'C30', b: 75, h: 200, angle: 0 },
      layout: { rows: 2, columns: 3, a1: 90, a2: 80, a3: 100 },
    };
    const forces = { N: 40, V: -1.5, M: 3.72 };
    const result = short(parts, forces);

    it('has its hardest-worked bolt', () => {
      expectPrinted(result.value('Fmax'), '13.108');
      expectSteps(result, 'fastener', {
        I_p: '42000',
        α_1: '39',
        'F_ax,Rk': '13.568',
      });
      // It cuts the embedment strengths of 22.68 and 25.66 N/mm² to 22.6 and 25.6.
      const printed = {
        ...modes({ j: '9.330', k: '10.808' }, 'J'),
        ...modes({ g: '20.340', h: '17.664', j: '11.662', k: '13.510' }),
      };
      for (const [symbol, figure] of Object.entries(printed)) {
        expectCutShort(result.step('fastener', symbol), figure);
      }
      expectCutShort(result.resistance('fastener') / 2, '8.073');
    });

    it('has its row', () => {
      expectPrinted(result.value('FvRk0') / 2, '13.619');
      expectPrinted(result.value('nef'), '2.34');
      expectPrinted(result.action('row'), '30.630');
      expectPrinted(result.resistance('row'), '44.126');
    });

    it('has the shear and the splitting of the middle piece', () => {
      expectPrinted(result.action('group-shear'), '16.942');
      expectPrinted(result.resistance('splitting'), '24.078');
    });

    it('has those of the side pieces, and their net section, where the middle is stronger', () => {
      const sides = short(changed(parts, { member: { b: 240 } }), forces);
      expectPrinted(sides.action('group-shear'), '15.442');
      expectPrinted(sides.resistance('splitting'), '31.406');
      expectSteps(sides, 'timber-section', { A_net: '13050', W_net: '469000' });
    });
  });
});

describe('LVL Handbook Europe 2025, the nailed ledger of pages 204 and 205', () => {
  const lvl = (rhok) => ({
    kind: 'lvl',
    fmk: 44,
    ft0k: 35,
    ft90k: 0.8,
    fc0k: 35,
    fc90k: 6,
    fvk: 4.2,
    rhok,
  });

  it('has its modes and its capacity', () => {
    const parts = {
      arrangement: 'timber-single',
      fastener: { kind: 'nail', d: 3.1, fu: 600, length: 90, rope: false },
      member: { grade: lvl(410), b: 45, h: 300 },
      second: { grade: lvl(480), b: 51, h: 300, angle: 0 },
      layout: { rows: 6, columns: 1, a2: 30 },
    };
    const result = worked(dowelled(parts, { V: 3 }));
    expectSteps(result, 'fastener', {
      'f_h,1,k': '28',
      'f_h,2,k': '23.9',
      'M_y,Rk': '3410',
      ...modes({ a: '4.43', b: '2.89', c: '1.55', d: '1.58', e: '1.13', f: '0.85' }),
    });
    expectPrinted(3 / result.utilisationOf('fastener'), '3.1');
  });
});

describe('Porteous and Kermani, Structural Timber Design to Eurocode 5, first edition', () => {
  const lap = (grade, fastener, b) => ({
    arrangement: 'timber-single',
    fastener: { kind: 'nail', fu: 600, ...fastener },
    member: { grade, b: 50, h: 120 },
    second: { grade, b, h: 120, angle: 0 },
    layout: { rows: 2, columns: 9, a1: 46.9, a2: 40, a3: 60 },
  });

  it('10.13.1, a nailed lap', () => {
    const result = worked(dowelled(lap('C22', { d: 3.35, length: 65 }, 36), { N: 5 }), 'UK');
    expectSteps(result, 'fastener', {
      'f_h,1,k': '19.4',
      'M_y,Rk': '4170',
      'F_ax,Rk': '0.03688',
      ...modes({ a: '2.34', b: '1.88', c: '0.89271', d: '0.94553', e: '0.81212', f: '0.85609' }),
    });
    expectPrinted(result.resistance('fastener'), '0.49977');
    expectPrinted(result.value('nef'), '9.00');
    expectPrinted(result.least('spacing-along', 'member-a1'), '33.5');
    expectPrinted(result.least('end-distance', 'member-end'), '50.25');
    expectPrinted(result.least('edge-distance', 'member-lower'), '16.75');
  });

  it('10.13.5, the hold of a nail that was driven into wet timber', () => {
    const result = short(lap('C18', { d: 2.65, length: 40, wet: true }, 15), { N: 1 }, 'UK');
    expectSteps(result, 'fastener', { 'F_ax,Rk': '0.03243' });
  });

  // It bends the screw on its shank, and takes its hold from a formula that A1 replaced.
  it('10.13.6, screws in a thick plate', () => {
    const [d, t] = [given('d', 8, 'mm'), given('t', 122, 'mm')];
    const fh = boltEmbedmentAlong(given('ρ_k', 340, 'kg/m³'), d);
    const Myk = yieldMoment(given('f_u', 400, 'N/mm²'), d);
    const rope = { FaxRk: given('F_ax,Rk', 8.525, 'kN'), share: 1 };
    const [crushed, oneHinge, twoHinges] = besideThickPlate({ fh, t }, { d, Myk, rope });
    expectPrinted(fh.value, '25.65');
    expectPrinted(Myk.value, '26700');
    expectPrinted(crushed.capacity.value, '25');
    expectPrinted(oneHinge.capacity.value, '12.8');
    expectPrinted(twoHinges.capacity.value, '7.52');
    expectPrinted(
      effectiveBolts({ n: given('n', 2, ''), a1: given('a_1', 80, 'mm'), d }).value,
      '1.75',
    );
  });

  it('10.13.7, the slip of a predrilled nail between two timbers', () => {
    const parts = changed(lap('C18', { d: 3, length: 70, predrilled: true }, 30), {
      second: { grade: 'C30' },
    });
    expectPrinted(short(parts, { N: 1 }, 'UK').value('Kser') / 18, '1.115');
  });

  // Its eight bolts leave out the middle one. Nine take the same shares of 9/8 of N and V.
  it('12.8.1, bolts between two plates under a moment', () => {
    const parts = {
      arrangement: 'plates-outer',
      fastener: { kind: 'bolt', d: 12, fu: 400 },
      member: { grade: 'C24', b: 72, h: 294 },
      plate: { t: 12, hole: 13 },
      layout: { rows: 3, columns: 3, a1: 90, a2: 85, a3: 100 },
    };
    const result = short(parts, { N: 9 / 8, V: (10.05 * 9) / 8, M: 3.25 }, 'UK');
    expectPrinted(result.value('Fmax') / 2, '2.71');
    expectSteps(result, 'fastener', {
      I_p: '92000',
      α: '54.81',
      'f_h,k': '18.65',
      'F_ax,Rk': '12.6',
      'F_v,1,Rk': '8.06',
    });
    expectPrinted(result.resistance('fastener') / 2, '5.58');
    expectPrinted(result.value('nef'), '2.34');
    expectPrinted(result.resistance('row') / 6, '5.9');
  });
});

describe('Swedish Wood, Design of timber structures, volume 3, edition 3:2022', () => {
  const underPlate = (fastener, plate, b) => ({
    arrangement: 'plate-side',
    fastener,
    member: { grade: 'GL30c', b, h: 270 },
    plate,
    layout: { rows: 3, columns: 4, a1: 60, a2: 50, a3: 100 },
  });

  it('4.1, whose screws of d_ef = 8 mm are taken as bolts without their rope effect', () => {
    const parts = underPlate({ kind: 'bolt', d: 8, fu: 410, rope: false }, { t: 8, hole: 8.5 }, 52);
    const result = worked({ ...dowelled(parts, { N: 10, V: 10 }), serviceClass: 3 });
    expectSteps(result, 'fastener', {
      'f_h,k': '23.82',
      'M_y,Rk': '27400',
      ...modes({ c: '9.91', d: '4.83', e: '5.26' }),
    });
    expectPrinted(result.resistance('fastener'), '2.42');
    expectPrinted(12 * result.resistance('fastener'), '29');
  });

  it('4.2, a ringed nail with its yield moment and its hold of 383 N entered', () => {
    const nail = { kind: 'nail', shank: 'ringed', d: 4, fu: 600, length: 40, thread: 35 };
    const declared = { Myk: 0.45 * 600 * 4 ** 2.6, faxk: 383 / (4 * 35) };
    const result = worked(
      dowelled(underPlate({ ...nail, ...declared }, { t: 5, hole: 4.2 }, 90), { N: 5 }),
    );
    expectSteps(result, 'fastener', { 'F_J,d,Rk': '1.607', 'F_v,d,Rk': '1.7' });
    expectPrinted(result.resistance('fastener'), '1.05');
  });
});
