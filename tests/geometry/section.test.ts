import { expect, it } from 'vitest';
import { sectionOf } from '@/geometry/size';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';

it.each(JOINT_TYPES)('gives the section that was entered for %s', (type) => {
  const { example } = CONNECTIONS[type];
  const assembly = assemble(example);
  const { id } = assembly.parts.find(({ role }) => role === 'member');
  const { b, h } = example.member;
  expect(sectionOf(assembly, id)).toEqual([b, h]);
});

it('gives none where a side across the grain is merely drawn', () => {
  const member = { grade: 'GL24h', b: 120, h: 160, grainAngle: 90 };
  const assembly = assemble({ ...CONNECTIONS['idefix-dwd'].example, member });
  expect(sectionOf(assembly, 'member')).toBeUndefined();
});
