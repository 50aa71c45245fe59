import { expect, test } from 'vitest';
import { memberLinesOf, partsListOf } from '@/geometry/parts-list';
import { sizeOf } from '@/geometry/size';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';

const partOf = (joint, id) => assemble(joint).parts.find((part) => part.id === id);

test('a skewed joist is measured along its own axes, with its length last', () => {
  const { sides } = sizeOf(partOf({ ...CONNECTIONS.idefix.example, skew: 30 }, 'member'));
  expect(sides[0]).toBeCloseTo(180);
  expect(sides[1]).toBeCloseTo(300);
});

test('a round washer has a diameter', () => {
  expect(sizeOf(partOf(CONNECTIONS.idefix.example, 'washer-1')).diameter).toBeCloseTo(64);
});

test.each(JOINT_TYPES)('%s: each piece is on exactly one line', (type) => {
  const assembly = assemble(CONNECTIONS[type].example);
  const listed = [...partsListOf(assembly), ...memberLinesOf(assembly)].flatMap(({ ids }) => ids);
  const all = [...assembly.parts, ...assembly.fasteners].map(({ id }) => id);
  expect(listed.toSorted()).toEqual(all.toSorted());
});
