import { expect, it } from 'vitest';
import { cutOf, sectionThroughFasteners } from '@/components/viewer/section';
import { dot } from '@/geometry/vector';
import { CONNECTIONS } from '@/project/all';
import { assemble } from '@/project/assemble';

it.each([
  ['wkr', 'X'],
  ['idefix', 'Y'],
  ['radial', 'Y'],
  ['idefix-dwd', 'Y'],
])('the section of %s starts along its bolt, across %s', (type, axis) => {
  const section = sectionThroughFasteners(assemble(CONNECTIONS[type].example));
  expect(section).toEqual({ axis, level: expect.closeTo(0) });
});

it('on a chosen axis it lies in a screw, and not between two', () => {
  const assembly = assemble(CONNECTIONS.notch.example);
  expect(sectionThroughFasteners(assembly, 'Y').level).toBeCloseTo(assembly.fasteners[0].head[1]);
});

it.each([1, -1])('takes away the half that faces an eye at y = %d', (side) => {
  const { normal, reach } = cutOf({ axis: 'Y', level: 30 }, [0, side, 0]);
  expect(dot([0, 30 + side, 0], normal)).toBeGreaterThan(reach);
  expect(dot([0, 30 - side, 0], normal)).toBeLessThan(reach);
});
