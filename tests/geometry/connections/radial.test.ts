import { describe, expect, it } from 'vitest';
import { spansInside } from '@/geometry/passage';
import { verified } from '../../support/joints';

const built = (length, grainAngle, h = 800) =>
  verified({
    type: 'radial',
    serviceClass: 1,
    model: 'RADIAL90',
    screws: 6,
    screw: `VGS 9x${length}`,
    member: { grade: 'GL24h', b: 160, h },
    grainAngle,
  });
const each = ({ measure }, name) =>
  [1, 2, 3, 4, 5, 6].map((number) => measure(`${name}-${number}`));
const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);

describe('the RADIAL model', () => {
  it('measures each screw against direction 1 and against the grain', () => {
    expect(each(built(260, 45), 'fan')).toEqual([60, 36, 12, 12, 36, 60]);
    expect(each(built(260, 45), 'grain')).toEqual([15, 9, 33, 57, 81, 75]);
  });

  it('keeps l_ef = L − 15 wherever the fan fits in the height', () => {
    for (const length of [180, 260, 400, 440, 520]) {
      for (let angle = 0; angle <= 90; angle += 5) {
        const offsets = [60, 36, 12, -12, -36, -60].map(
          (fan) => (length + 37.5) * sin(angle - fan),
        );
        const fits = Math.max(...offsets) - Math.min(0, ...offsets) + 20 <= 800;
        const joint = built(length, angle);
        expect(joint.statusOf('tip-inside'), `${length} at ${angle}°`).toBe(fits ? 'pass' : 'fail');
        if (fits) expect(each(joint, 'lef')).toEqual(Array(6).fill(length - 15));
      }
    }
  });

  it('shortens a screw that leaves the timber', () => {
    expect(built(260, 0, 400).measure('lef-1')).toBeCloseTo(200 / sin(60) - 52.5, 6);
  });

  it.each([0, 30, 89, 90])('cuts the recess for the half pipe at %i°', (angle) => {
    const [member] = built(260, angle).assembly.parts;
    expect(spansInside(member, [0, 0, 0], [-1, 0, 0], 100)[0][0]).toBeCloseTo(44.5, 6);
  });
});
