import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { barn, notchWith } from '../support/samples';
import { bundledCommand } from './command';

const { run, file, bundle } = bundledCommand();
const pathOf = (name: string) => join(bundle, '../..', name);
const contentOf = (name: string) => readFileSync(pathOf(name), 'utf8');

const overloaded = notchWith({ name: 'J2', loads: [{ name: '', duration: 'medium', V: 600 }] });
const one = file('one.json', barn());
const two = file('two.json', barn({ joints: [notchWith(), overloaded] }));

test.each([
  ['a.svg', /<svg/],
  ['a.dxf', /DIMENSION/],
  ['a.IFC', /^ISO-10303-21;/],
  ['a.glb', /^glTF/],
  ['a.csv', /^\ufeff"Joint",/],
])('writes %s by its extension', (name, content) => {
  expect(run('export', one, name)).toMatchObject({ status: 0, stderr: '' });
  expect(contentOf(name)).toMatch(content);
});

test('writes the chosen joint in the chosen language, and says that it fails', () => {
  const { status, stderr } = run('export', two, 'b.ifc', '--joint', '2', '--lang', 'de');
  expect([status, stderr]).toEqual([0, 'J2 fails its checks.\n']);
  expect(contentOf('b.ifc')).toMatch(/IFCELEMENTASSEMBLY\('.{22}',\$,'J2'/);
  expect(contentOf('b.ifc')).toContain('Nadelholz');
});

test('says when joints are left out, and lists the parts of all unless one is chosen', () => {
  expect(run('export', two, 'c.glb').stderr).toContain('Only J1, the first of 2 joints');
  expect(run('export', two, 'c.csv').stderr).toBe('J2 fails its checks.\n');
  expect(contentOf('c.csv')).toContain('"J2"');
  run('export', two, 'c.csv', '--joint', 'J1');
  expect(contentOf('c.csv')).not.toContain('"J2"');
});

test('writes every joint into a ZIP file, also those of one name', () => {
  const twins = file('twins.json', barn({ joints: [notchWith({ name: '../J2' }), overloaded] }));
  expect(run('export', twins, 'd.zip')).toMatchObject({
    status: 0,
    stderr: 'J2 fails its checks.\n',
  });
  const files = unzipSync(readFileSync(pathOf('d.zip')));
  const ofJoints = ['1', '2'].flatMap((number) =>
    ['svg', 'dxf', 'ifc', 'glb'].map((kind) => `${kind}/${number} - J2.${kind}`),
  );
  expect(Object.keys(files)).toEqual(['Parts list.csv', ...ofJoints]);
  expect(strFromU8(files['svg/1 - J2.svg'])).not.toContain('Fails');
  expect(strFromU8(files['svg/2 - J2.svg'])).toContain('Fails');
});

test.each([
  [['x.png'], '.svg, .dxf, .ifc, .glb, .csv'],
  [['x.ifc', '--joint', '3'], 'J1, J2'],
  [['x.ifc', '--joint', '1.5'], 'J1, J2'],
  [['x.ifc', '--lang', 'fr'], 'en, de, it, el'],
  [['missing/x.ifc'], 'its folder does not exist'],
])('refuses %j', (args, reason) => {
  const { status, stderr } = run('export', two, ...args);
  expect(status).toBe(2);
  expect(stderr).toContain(reason);
  expect(existsSync(pathOf(args[0]))).toBe(false);
});
