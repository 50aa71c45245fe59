import { describe, expect, it } from 'vitest';
import { bored } from '@/geometry/bores';
import { joined, shellOf } from '@/geometry/mesh/shell';
import { sliceOf } from '@/geometry/mesh/slice';
import { edgesOf, meshOf } from '@/geometry/mesh/solids';
import { box, circle, fromFront, rectangle } from '@/geometry/solids';
import { cross, norm, subtract, Y } from '@/geometry/vector';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';
import { isClosed, lengthOf, normalsFaceOutward, volumeOf } from './measure';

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

describe.each([
  ['a new depth', 310, {}, true],
  ['a depth that leaves half a millimetre beside the bores', 120.5, {}, false],
  ['bores that have moved', 300, { spacing: 70 }, false],
  ['wider bores', 300, { diameter: 24 }, false],
  ['deeper bores', 300, { to: 55 }, false],
])('a drilled block with %s', (_, depth, bores, isKept) => {
  const { diameter = 20, to = 40 } = bores;
  const former = shellOf(block(300));
  const pieces = shellOf(block(depth, bores), former);
  const shell = joined(pieces);

  it(isKept ? 'keeps the triangles of its bores' : 'is triangulated anew', () => {
    expect(pieces[0] === former[0]).toBe(isKept);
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

/** Two layers with a slot between them, each 400 by 200 and with nine bores of 12. */
function slotted({ angle = 0, shift = 0, thickness = 40 }) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = ([x, z]) => [x * cos - z * sin + shift, x * sin + z * cos];
  const outline = rectangle([0, 0], [400, 200]).map(turned);
  const holes = [20, 100, 180].flatMap((z) =>
    [50, 200, 350].map((x) => circle([x, z], 12).map(turned)),
  );
  return [0, thickness + 10].map((y) => fromFront(outline, [y, y + thickness], holes));
}

describe.each([
  ['as it was', {}],
  ['moved', { shift: 33.3 }],
  ['turned', { angle: 0.7 }],
  ['thicker', { thickness: 57 }],
])('a slotted member, %s,', (_, change) => {
  const { thickness = 40 } = change;
  const [former] = shellOf(slotted({}));
  const pieces = shellOf(slotted(change));
  const shell = joined(pieces);

  it('takes the bores of both layers from one triangulation', () => {
    expect(pieces).toHaveLength(3);
    for (const { field } of pieces.slice(0, 2)) expect(field.pattern).toBe(former.field.pattern);
  });

  it('is closed round its volume, and has all its edges', () => {
    expect(volumeOf(shell) / (2 * thickness * (400 * 200 - 9 * boreArea(12)))).toBeCloseTo(1, 5);
    expect(isClosed(shell)).toBe(true);
    expect(normalsFaceOutward(shell)).toBe(true);
    const length = 2 * (4 * (400 + 200 + thickness) + 9 * 2 * boreRim(12));
    expect(lengthOf(shell.edges)).toBeCloseTo(length, 1);
  });
});

it.each(JOINT_TYPES)('the parts of %s are in pieces what they are whole', (type) => {
  for (const { id, solids } of assemble(CONNECTIONS[type].example).parts) {
    const shell = joined(shellOf(solids));
    expect(volumeOf(shell) / volumeOf(meshOf(solids)), id).toBeCloseTo(1, 4);
    expect(lengthOf(shell.edges), id).toBeCloseTo(lengthOf(edgesOf(solids).flat(2)), 1);
  }
});
