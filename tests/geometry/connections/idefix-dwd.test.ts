import { describe, expect, it } from 'vitest';
import { DWD_ARRANGEMENTS } from '@/catalog/connections/idefix-dwd/products';
import { partsListOf } from '@/geometry/parts-list';
import { both, dwd, inClt, solid } from '../../support/idefix-dwd';
import { verified } from '../../support/joints';

const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);

describe.each([
  [30, 6, 43, 19],
  [40, 7, 57, 24],
])('the model of IdeFix DWD %i', (diameter, centric, eccentric, at45) => {
  it.each(DWD_ARRANGEMENTS)('has the printed angles and lengths: %s', (arrangement) => {
    const { measure } = verified(dwd(inClt(), { diameter, arrangement }));
    expect(measure('alpha-a')).toBeCloseTo(22.5, 6);
    expect(measure('alpha-b')).toBeCloseTo(67.5, 6);
    expect(measure('cone')).toBeCloseTo(45, 6);
    expect(measure('lef-a')).toBeCloseTo(
      80 - (/eccentric/.test(arrangement) ? eccentric : centric),
      6,
    );
    expect(measure('lef-b')).toBeCloseTo(80 - centric, 6);
    expect(measure('screw-clearance')).toBeGreaterThan(0);
  });

  it('would give a screw at 45° its printed length, to 1.5 mm', () => {
    const e = verified(dwd({ diameter, arrangement: 'eccentric' })).measure('eccentricity');
    const lost = centric + (e / sin(45) - diameter / 3) * Math.SQRT2;
    expect(Math.abs(lost - at45)).toBeLessThan(1.5);
  });

  it('has the a and a_r of the table in E.2.3', () => {
    const { measure } = verified(dwd({ diameter }));
    const radius = diameter / 3 + (80 - centric) / Math.SQRT2;
    expect(measure('reach-b')).toBeCloseTo(radius * sin(67.5), 6);
    expect(measure('tip-spread')).toBeCloseTo(2 * radius * sin(22.5), 6);
  });
});

describe('an IdeFix DWD', () => {
  it('loses the thread that leaves the timber', () => {
    const { measure } = verified(dwd(both(solid({ b: 60 }))));
    expect(measure('lef-a')).toBeCloseTo((60 - 25) * Math.SQRT2, 6);
  });

  it.each([
    [-30, 30],
    [120, 60],
    [180, 0],
    [270, 90],
  ])('folds a grain at %i° to %i°', (grainAngle, folded) => {
    expect(verified(dwd(both(solid({ grainAngle })))).measure('second-grain')).toBeCloseTo(
      folded,
      6,
    );
  });

  it('is one body, eight screws and their clamp', () => {
    const lines = partsListOf(verified(dwd()).assembly);
    expect(lines.map(({ article, ids }) => [article, ids.length])).toEqual([
      ['IdeFix DWD 40', 1],
      ['GoFix HK 6x80', 8],
      ['M16', 1],
    ]);
  });
});
