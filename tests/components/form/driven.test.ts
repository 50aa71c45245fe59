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

test('a field that drives everything leaves the timber unlit', () => {
  const parts = driven('dowelled', 'arrangement');
  expect(parts).toEqual(expect.arrayContaining(['plate-1', 'fastener-1']));
  expect(parts).not.toContain('member');
});

test('a spacing drives the fasteners that move, and not the timber that they pass', () => {
  const parts = driven('dowelled', 'layout.a2');
  expect(parts).toContain('fastener-1');
  expect(parts).not.toContain('member');
});

test.each(JOINT_TYPES)('%s: each field can be tried, and some drive a part', (type) => {
  const paths = jointFields(CONNECTIONS[type].example).map(({ path }) => path);
  expect(paths.flatMap((path) => driven(type, path))).not.toEqual([]);
});
