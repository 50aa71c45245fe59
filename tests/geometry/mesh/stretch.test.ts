import { describe, expect, it } from 'vitest';
import { joined, shellOf } from '@/geometry/mesh/shell';
import { box, fromFront, rectangle } from '@/geometry/solids';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';
import { isClosed, lengthOf, normalsFaceOutward, volumeOf } from './measure';

const isStretched = ([now], [former]) => now.indices === former.indices;

/** A cube of 100, and a block against its side that is as wide and stands on the same floor. */
const stepped = (length, height, gap = 0) => [
  box([0, 0, 0], [100, 100, 100]),
  box([100 + gap, 0, 0], [100 + gap + length, 100, height]),
];

describe.each([
  // The edges of an L, at the front and the back, and six across.
  ['longer and lower', [80, 20], true, 2 * 2 * (180 + 100) + 6 * 100],
  ['flush with the cube', [50, 100], false, 4 * (150 + 100 + 100)],
  ['higher than the cube', [50, 130], false, 2 * 2 * (150 + 130) + 6 * 100],
  ['apart from the cube', [50, 40, 5], false, 12 * 100 + 4 * (50 + 100 + 40)],
])('a step that is made %s', (_, sizes, stretches, edges) => {
  const former = shellOf(stepped(50, 40));
  const shell = shellOf(stepped(...sizes), former);

  it(stretches ? 'keeps its triangles' : 'is meshed anew', () => {
    expect(isStretched(shell, former)).toBe(stretches);
  });

  it('has its volume and its edges', () => {
    expect(volumeOf(joined(shell))).toBeCloseTo(100 ** 3 + sizes[0] * 100 * sizes[1], 1);
    expect(lengthOf(joined(shell).edges)).toBeCloseTo(edges, 2);
  });
});

it('turns no triangle over, wherever two windows go in a wall', () => {
  const wall = (width, height) => [
    fromFront(
      rectangle([0, 0], [width + 300, height + 300]),
      [0, 10],
      [rectangle([10, 10], [20, 20]), rectangle([width, height], [width + 10, height + 10])],
    ),
  ];
  const former = shellOf(wall(100, 100));
  const sizes = [21, 50, 100, 400, 3000];
  const outcomes = sizes.flatMap((width) =>
    sizes.map((height) => {
      const shell = shellOf(wall(width, height), former);
      expect(normalsFaceOutward(joined(shell))).toBe(true);
      expect(isClosed(joined(shell))).toBe(true);
      return isStretched(shell, former);
    }),
  );
  expect(new Set(outcomes)).toEqual(new Set([true, false]));
});

it.each(JOINT_TYPES)('the parts of %s are after edits what they are when new', (type) => {
  const { example } = CONNECTIONS[type];
  const shells = new Map();
  for (const [b, h] of [
    [0, 0],
    [0, 1],
    [0, 90],
    [35.5, 90],
    [10, 10],
  ]) {
    const member = { ...example.member, b: example.member.b + b, h: example.member.h + h };
    for (const { id, solids } of assemble({ ...example, member }).parts) {
      shells.set(id, shellOf(solids, shells.get(id)));
      const [edited, fresh] = [joined(shells.get(id)), joined(shellOf(solids))];
      expect(volumeOf(edited) / volumeOf(fresh), id).toBeCloseTo(1, 5);
      expect(lengthOf(edited.edges), id).toBeCloseTo(lengthOf(fresh.edges), 1);
    }
  }
});
