import { existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { decodeLink } from '@/exchange/link';
import { payloadOf } from '@/exchange/link/payload';
import { barn, notchWith } from '../support/samples';
import { bundledCommand } from './command';

const { run, file, folder } = bundledCommand();
const pageAt = (name: string) => readFileSync(join(folder, name), 'utf8');
const projectIn = (name: string) => decodeLink(/"payload":"([\w-]+)"/.exec(pageAt(name))[1]).value;

const office = { name: 'Oak & Ash', logo: 'data:image/png;base64,AAAA' };
const overloaded = notchWith({ name: 'J2', loads: [{ name: '', duration: 'medium', V: 600 }] });
const plain = file('plain.json', barn());
const two = file(
  'two.json',
  barn({ title: '</script><b>', office, joints: [notchWith(), overloaded] }),
);

const setAddress = (address: string) => void vi.stubEnv('TREENAIL_PUBLIC_ADDRESS', address);
beforeEach(() => setAddress(''));
afterEach(() => void vi.unstubAllEnvs());

test('a page holds the whole project with its logo, and a name stays text', () => {
  expect(run('export', two, 'a.html')).toMatchObject({
    status: 0,
    stderr: 'J2 fails its checks.\n',
  });
  expect(projectIn('a.html')).toMatchObject({ office, joints: [{ name: 'J1' }, { name: 'J2' }] });
  expect(pageAt('a.html').includes('</script><b>')).toBe(false);
  expect(Buffer.byteLength(pageAt('a.html'))).toBeLessThan(3_000_000);
});

test('a page can hold one joint', () => {
  run('export', two, 'b.html', '--joint', 'J2');
  expect(projectIn('b.html').joints).toMatchObject([{ name: 'J2' }]);
});

test('no page is written by an installation that lacks its viewer', () => {
  const viewer = join(folder, 'dist', 'one-file.json');
  renameSync(viewer, `${viewer}.away`);
  const { status, stderr } = run('export', plain, 'c.html');
  renameSync(`${viewer}.away`, viewer);
  expect(status).toBe(2);
  expect(stderr).toContain('one-file.json is missing');
  expect(existsSync(join(folder, 'c.html'))).toBe(false);
});

test.each([
  [[], /^This link works on this computer only.*OUT\.html.*treenail site/s],
  [['--base', 'http://nas.local/'], /^This link works in this network only/],
  [['--base', 'https://example.org/'], /^$/],
])('link %j says who can open it', (flags, warning) => {
  const { status, stdout, stderr } = run('link', plain, ...flags);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^http\S+\n$/);
  expect(stderr).toMatch(warning);
});

test('a public address that is set once serves links and pages, and --base overrides it', () => {
  setAddress('example.org/joints');
  expect(run('link', plain).stdout).toMatch(/^https:\/\/example\.org\/joints\/#/);
  expect(run('link', plain, '--base', 'https://example.com/').stdout).toMatch('example.com/#');
  run('export', plain, 'd.html');
  expect(/"address":"([^"]*)"/.exec(pageAt('d.html'))[1]).toBe('https://example.org/joints/');
});

test('a private address is refused as the public one', () => {
  setAddress('nas.local');
  const { status, stdout, stderr } = run('link', plain);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^TREENAIL_PUBLIC_ADDRESS: .*local or private/);
});

test('a link warns from its 2,001st character', () => {
  const linkAt = (path: string) => run('link', plain, '--base', `https://example.org/${path}`);
  const room = 2000 - linkAt('').stdout.trim().length;
  expect(linkAt('a'.repeat(room)).stderr).toBe('');
  expect(linkAt('a'.repeat(room + 1)).stderr).toContain('has 2001 characters');
});

test('a link leaves out the logo, and says so', () => {
  const { stdout, stderr } = run('link', two, '--base', 'https://example.org/');
  expect(decodeLink(payloadOf(stdout)).value.office).toEqual({ name: 'Oak & Ash' });
  expect(stderr).toContain('leaves out your logo');
});
