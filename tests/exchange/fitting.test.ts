import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitted } from '@/exchange/json/fitting';
import { checkedLinkTo, decodeLink } from '@/exchange/link';
import { payloadOf } from '@/exchange/link/payload';
import { writeProjectFile } from '@/exchange/project-file';
import { readProjectFile } from '@/exchange/project-reader';
import { JOINT_TYPES } from '@/project/all';
import { parseProject } from '@/project/project';
import { anyAnnex, anyJoint, RUNS } from '../support/arbitraries';
import { barn, notchWith, problemsOf, projectOf } from '../support/samples';

const BASE = 'https://example.org/';
const withRows = (joints, row) =>
  barn({ joints: Array(joints).fill(notchWith({ loads: Array(20_000).fill(row) })) });

test('with no room to spare, only what was given is written', () => {
  const loads = [{ duration: 'long' }, { name: 'A', duration: 'long', V: -0 }];
  const given = { format: 1, joints: [notchWith({ loads, verify: { shear: false } })] };
  expect(fitted(projectOf(given), 0)).toEqual(given);
});

test.each(JOINT_TYPES)('any %s is the same without its defaults', (type) => {
  const anyProject = fc
    .record({ format: fc.constant(1), annex: anyAnnex, joints: fc.tuple(anyJoint(type)) })
    .map(parseProject)
    .filter(({ ok }) => ok);
  fc.assert(
    fc.property(anyProject, (sent) => {
      expect(parseProject(fitted(sent.value, 0))).toEqual(sent);
    }),
    RUNS,
  );
});

test('a file near 20 MB opens again once it is saved or linked', { timeout: 60_000 }, () => {
  // 100,000 rows of 199 bytes. With "V":0 they have 205.
  const project = projectOf(withRows(5, { name: 'x'.repeat(169), duration: 'long' }));
  const written = JSON.stringify(project);
  expect(written.length).toBeGreaterThan(20e6);
  const isSame = ({ value }) => JSON.stringify(value) === written;
  expect(isSame(readProjectFile(writeProjectFile(project)))).toBe(true);
  expect(isSame(decodeLink(payloadOf(checkedLinkTo(BASE, project).value)))).toBe(true);
});

test('a project that cannot be made to fit gets no link', { timeout: 60_000 }, () => {
  const project = projectOf(withRows(2, { name: '€'.repeat(200), duration: 'long' }));
  expect(problemsOf(checkedLinkTo(BASE, project))).toContain('too large for a link');
});
