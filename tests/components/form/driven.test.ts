import { expect, test } from 'vitest';
import { partsDrivenBy } from '@/components/form/driven';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';
import { jointFields } from '@/project/form';

function driven(type, path) {
  const joint = CONNECTIONS[type].example;
  const field = jointFields(joint).find((candidate) => candidate.path === path);
  return partsDrivenBy(field, joint, assemble(joint));
}

test('a grade drives its member alone, and the service class no timber', () => {
  expect(driven('wkr', 'member.grade')).toEqual(['member']);
  expect(driven('wkr', 'serviceClass')).not.toContain('member');
});

test('a length drives the screws', () => {
  expect(driven('notch', 'reinforcement.length')).toEqual(['bar-1', 'bar-2']);
});

test('a field that only moves a member drives that member', () => {
  expect(driven('idefix', 'offset')).toEqual(['support']);
});

test.each(JOINT_TYPES)('%s: each field can be tried, and some drive a part', (type) => {
  const paths = jointFields(CONNECTIONS[type].example).map(({ path }) => path);
  expect(paths.flatMap((path) => driven(type, path))).not.toEqual([]);
});
