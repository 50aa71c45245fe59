import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '@/exchange/link';
import { writeProjectFile } from '@/exchange/project-file';
import { readProjectFile } from '@/exchange/project-reader';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { parseProject } from '@/project/project';
import { anyAnnex, anyJoint, RUNS } from '../support/arbitraries';
import { EXAMPLE_PROJECT } from '../support/example';

const codeUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
const awkward = fc.constantFrom(...'"\\\0\n\u2028\ufeff\ufffd~ ', '\ud800', '\udfff');
const name = fc.oneof(
  fc.string({ unit: fc.oneof(codeUnit, awkward), maxLength: 200 }),
  fc.constantFrom(
    '__proto__',
    '-0',
    '🪵'.repeat(100),
    '\0'.repeat(200),
    '~'.repeat(200),
    ' '.repeat(200),
  ),
);
const force = fc.oneof(
  fc.double({ min: -1e6, max: 1e6, noNaN: true }),
  fc.constantFrom(-0, Number.MIN_VALUE, 0.1 + 0.2, -1e6, 999_999.9999999999),
);

function anyProject(type) {
  const row = fc.record({
    name,
    duration: fc.constant('long'),
    kmod: fc.double({ min: Number.MIN_VALUE, max: 1.1, noNaN: true }),
    ...Object.fromEntries(CONNECTIONS[type].forces.map((column) => [column.name, force])),
  });
  const joint = fc
    .tuple(anyJoint(type), name, row)
    .map(([joint, name, row]) => ({ ...joint, name, loads: [...joint.loads, row] }));
  return fc
    .record({
      format: fc.constant(1),
      title: name,
      client: name,
      author: name,
      annex: anyAnnex,
      joints: fc.tuple(joint),
    })
    .map(parseProject)
    .filter(({ ok }) => ok);
}

test.each(JOINT_TYPES)('any %s comes back exactly from a link and from a file', (type) => {
  fc.assert(
    fc.property(anyProject(type), (sent) => {
      expect(decodeLink(encodeLink(sent.value))).toEqual(sent);
      expect(readProjectFile(writeProjectFile(sent.value))).toEqual(sent);
    }),
    RUNS,
  );
});

const withLogoOf = (length) => ({
  ...EXAMPLE_PROJECT,
  office: { logo: 'data:image/png;base64,'.padEnd(length, 'A') },
});

test('the largest logo comes back from a link and from a file', () => {
  const project = withLogoOf(60_000);
  expect(decodeLink(encodeLink(project)).value.office).toEqual(project.office);
  expect(readProjectFile(writeProjectFile(project)).value.office).toEqual(project.office);
});

test.each([60_001, 1_000_000])('a logo of %i characters is refused by its own limit', (length) => {
  expect(readProjectFile(writeProjectFile(withLogoOf(length))).problems).toMatchObject([
    { path: 'office.logo', reason: { key: 'invalid.tooLong', params: { most: 60_000 } } },
  ]);
});

const withRemark = (remark) => ({
  ...EXAMPLE_PROJECT,
  joints: [{ ...EXAMPLE_PROJECT.joints[0], remark }],
});

test.each([
  ['W', 4000],
  ['\u0001', 4000],
  ['"', 4000],
  ['~', 201],
])('a remark of %j × %i comes back from a link and from a file', (character, length) => {
  const project = withRemark(character.repeat(length));
  expect(decodeLink(encodeLink(project)).value.joints).toEqual(project.joints);
  expect(readProjectFile(writeProjectFile(project)).value.joints).toEqual(project.joints);
});

test.each([4001, 1_000_000])('a remark of %i characters is refused by its own limit', (length) => {
  expect(readProjectFile(writeProjectFile(withRemark('W'.repeat(length)))).problems).toMatchObject([
    { path: 'joints.0.remark', reason: { key: 'invalid.tooLong', params: { most: 4000 } } },
  ]);
});
