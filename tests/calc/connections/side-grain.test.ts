import { describe, expect, it } from 'vitest';
import { verified } from '../../support/joints';

const FITTINGS = [
  { type: 'idefix-ifs' },
  { type: 'idefix-ar', pattern: '2x90', screwLength: 100 },
  { type: 'idefix-ar', pattern: '3x61', screwLength: 60 },
  { type: 'idefix-ar', pattern: '6x61', screwLength: 80 },
];

describe.each(FITTINGS)('$type $pattern', (fitting) => {
  const under = (row, more = {}) =>
    verified({
      ...fitting,
      serviceClass: 1,
      member: { grade: 'C24', b: 200, h: 200 },
      loads: [{ duration: 'medium', ...row }],
      ...more,
    });

  it('takes compression through contact, where it relieves nothing', () => {
    const pressed = under({ Ft: -5, Fv: 1 });
    expect(pressed.utilisation).toBe(under({ Fv: -1 }).utilisation);
    expect(pressed.utilisationOf('tension')).toBe(0);
    expect(pressed.openForces('contact')).toEqual([5]);
  });

  it('needs stainless screws in service class 3', () => {
    expect(under({ Ft: 1 }, { serviceClass: 3 }).status).toBe('not-covered');
    expect(under({ Ft: 1 }, { serviceClass: 3, stainless: true }).status).toBe('pass');
  });

  it('is not covered in hardwood, whatever the load', () => {
    const member = { grade: 'D40', b: 200, h: 200 };
    expect(under({ Ft: 500 }, { member }).status).toBe('not-covered');
  });
});
