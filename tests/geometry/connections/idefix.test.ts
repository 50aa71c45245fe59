import { describe, expect, it } from 'vitest';
import { partsListOf } from '@/geometry/parts-list';
import { verified } from '../../support/joints';

const timber = (b, h) => ({ grade: 'C24', b, h });
const joint = (more) =>
  verified({
    type: 'idefix',
    serviceClass: 1,
    model: 'IF 408',
    member: timber(220, 240),
    support: timber(160, 800),
    loads: [{ duration: 'medium', Ft: 1, Fv: 1 }],
    ...more,
  });

/** Table 4 and figure 14: the model, its screws, their l_ef, e_d and c_d. */
const PRINTED = [
  ['IF 304', 8, 34, 50, 50],
  ['IF 306', 8, 54, 60, 60],
  ['IF 308', 8, 74, 70, 70],
  ['IF 406', 8, 53, 60, 60],
  ['IF 408', 8, 73, 80, 80],
  ['IF 410', 8, 93, 90, 90],
  ['IF 509', 8, 81, 80, 80],
  ['IFD 508', 16, 68, 80, 160],
  ['IFD 510', 16, 88, 100, 200],
] as const;

describe('the IdeFix model', () => {
  it.each(PRINTED)('fits nine %s at the least distances', (model, count, lef, ed, cd) => {
    const side = 2 * (ed + cd);
    const result = joint({ model, rows: 3, columns: 3, member: timber(side, side) });
    expect(result.assembly.fasteners.filter(({ kind }) => kind === 'screw')).toHaveLength(
      9 * count,
    );
    expect(result.measure('lef')).toBeCloseTo(lef, 6);
    expect(result.measure('screw-angle')).toBeCloseTo(45, 6);
    expect(['ed', 'row-spacing', 'column-spacing'].map(result.measure)).toEqual([ed, cd, cd]);
    expect(result.status).toBe('pass');
  });

  it.each(['column-beam', 'tension', 'side-grain', 'steel'])('keeps l_ef in %s', (arrangement) => {
    expect(joint({ arrangement, model: 'IFK 408' }).measure('lef')).toBeCloseTo(73, 6);
  });

  it('counts only the thread inside a narrow joist, and fails it', () => {
    const result = joint({ member: timber(100, 240) });
    const reach = 50 / Math.cos(Math.PI / 12) - 20;
    expect(result.measure('lef')).toBeCloseTo(reach * Math.SQRT2, 6);
    expect(result.statusOf('tip-inside')).toBe('fail');
    expect(result.value('FtRk')).toBeLessThan(30);
  });

  it('finds screws that meet', () => {
    expect(joint({ rows: 2, rowSpacing: 41 }).statusOf('screw-clearance')).toBe('fail');
  });

  it('measures a skewed joist square to its sides, at the bottom of the bore', () => {
    const result = joint({ skew: 30 });
    expect(['skew', 'b', 'ed'].map(result.measure)).toEqual([30, 220, 110 - 12.5]);
  });

  it('lists what to order', () => {
    const lines = partsListOf(joint({ rows: 2 }).assembly);
    expect(lines.map(({ article, ids }) => [article, ids.length]).slice(0, 3)).toEqual([
      ['IdeFix IF 408', 2],
      ['GoFix HK 6x80', 16],
      ['M16x190 4.6', 2],
    ]);
  });
});
