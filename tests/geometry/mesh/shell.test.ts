import { describe, expect, it } from 'vitest';
import { bored } from '@/geometry/bores';
import { shellOf } from '@/geometry/mesh/shell';
import { sliceOf } from '@/geometry/mesh/slice';
import { box } from '@/geometry/solids';
import { cross, distance, norm, subtract, Y } from '@/geometry/vector';
import { isClosed, normalsFaceOutward, pointAt, volumeOf } from './measure';

/** 200 wide and 100 thick, with four bores of 20 that are 40 deep. The first is at 50, 50. */
const block = (depth, { spacing = 60, diameter = 20, to = 40 } = {}) =>
  bored(
    box([0, 0, 0], [200, depth, 100]),
    [0, 1].flatMap((row) =>
      [0, 1].map((column) => ({
        centre: [50 + column * spacing, 50 + row * spacing],
        diameter,
        from: 0,
        to,
      })),
    ),
  );

// A circle is drawn with 24 sides.
const boreArea = (diameter) => 12 * (diameter / 2) ** 2 * Math.sin(Math.PI / 12);
const boreRim = (diameter) => 24 * diameter * Math.sin(Math.PI / 24);

function lengthOf(edges) {
  let sum = 0;
  for (let index = 0; index < edges.length / 3; index += 2) {
    sum += distance(pointAt(edges, index), pointAt(edges, index + 1));
  }
  return sum;
}

describe.each([
  ['a new depth', 310, {}, true],
  ['a depth that leaves half a millimetre beside the bores', 120.5, {}, false],
  ['bores that have moved', 300, { spacing: 70 }, false],
  ['wider bores', 300, { diameter: 24 }, false],
  ['deeper bores', 300, { to: 55 }, false],
])('a drilled block with %s', (_, depth, bores, isKept) => {
  const { diameter = 20, to = 40 } = bores;
  const former = shellOf(block(300));
  const shell = shellOf(block(depth, bores), former);

  it(isKept ? 'keeps the triangles of its bores' : 'is triangulated anew', () => {
    expect(shell.field === former.field).toBe(isKept);
  });

  it('is closed round its volume', () => {
    const volume = 200 * depth * 100 - 4 * boreArea(diameter) * to;
    expect(volumeOf(shell) / volume).toBeCloseTo(1, 6);
    expect(isClosed(shell)).toBe(true);
    expect(normalsFaceOutward(shell)).toBe(true);
  });

  it('has edges round itself and its bores, and none at a seam', () => {
    const length = 4 * (200 + depth + 100) + 4 * 2 * boreRim(diameter);
    expect(lengthOf(shell.edges)).toBeCloseTo(length, 1);
  });

  it('is cut across its seams in one face', () => {
    const { triangles } = sliceOf(shell, { normal: Y, reach: 80.3 });
    let area = 0;
    for (let index = 0; index < triangles.length; index += 3) {
      const [a, b, c] = triangles.slice(index);
      area += norm(cross(subtract(b, a), subtract(c, a))) / 2;
    }
    expect(area).toBeCloseTo(200 * 100, 1);
  });
});
