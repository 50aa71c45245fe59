import { describe, expect, it } from 'vitest';
import { lengthOf } from '@/geometry/measure';
import { partsListOf } from '@/geometry/parts-list';
import { threadInside } from '@/geometry/passage';
import { verified } from '../../support/joints';

function built(fitting) {
  const result = verified({
    serviceClass: 1,
    member: { grade: 'C24', b: 200, h: 200 },
    ...fitting,
  });
  const { parts, fasteners } = result.assembly;
  const beam = parts.find(({ id }) => id === 'member');
  const screws = (prefix) =>
    fasteners
      .filter(({ id }) => id.startsWith(prefix))
      .map((screw) => {
        const thread = threadInside(screw, beam);
        return {
          lef: lengthOf(thread).value,
          circle: 2 * Math.hypot(thread.from[0], thread.from[1]),
          angle: (Math.asin(Math.abs(screw.axis[2])) * 180) / Math.PI,
        };
      });
  const order = partsListOf(result.assembly).map(({ article, ids }) => [article, ids.length]);
  return { ...result, screws, order };
}

const each = (count, figures) =>
  Array(count).fill(
    expect.objectContaining(
      Object.fromEntries(Object.entries(figures).map(([key, to]) => [key, expect.closeTo(to, 6)])),
    ),
  );

describe('IdeFix IFS', () => {
  it('has the lengths and angles of table 5', () => {
    const { screws, measure } = built({ type: 'idefix-ifs' });
    expect(screws('screw')).toEqual(each(6, { lef: 63, angle: 45 }));
    expect(screws('upright')).toEqual(each(2, { lef: 72, angle: 90 }));
    expect([measure('lef'), measure('screw-angle')]).toEqual([63, 45]);
  });
});

describe('IdeFix AR', () => {
  it.each([
    ['2x90', 2, 90, 47],
    ['3x61', 3, 61, 43],
    ['6x61', 6, 61, 43],
  ])('%s has the printed screws', (pattern, count, angle, circle) => {
    const { screws, measure, order } = built({ type: 'idefix-ar', pattern });
    expect(screws('screw')).toEqual(each(count, { lef: 53, angle, circle }));
    expect(measure('screw-angle')).toBe(angle);
    expect(order).toEqual([
      ['IdeFix AR', 1],
      ['GoFix HK 6x60', count],
      ['M12 4.6', 1],
    ]);
  });

  it('has the middle of an inclined thread the printed 13 mm outside its circle', () => {
    const { measure } = built({ type: 'idefix-ar', pattern: '6x61' });
    expect(measure('thread-reach') - 43 / 2).toBeCloseTo(13, 0);
    expect(measure('a4c')).toBeCloseTo(100 - measure('thread-reach'), 6);
  });
});
