import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { bundledCommand } from './command';

const { folder, run, file } = bundledCommand();
const remove = (name) => rmSync(join(folder, name), { recursive: true, force: true });
const read = (name) => readFileSync(join(folder, name), 'utf8');
const listed = (name) => readdirSync(join(folder, name), { recursive: true }).sort();

function build(version: string) {
  remove('out');
  file('out/index.html', `editor ${version}`);
  file('out/view/index.html', `view ${version}`);
  file(`out/_next/${version}/code.js`, version);
}

function expectRefusal(target: string, words: string) {
  const before = listed('.');
  expect(run('site', target)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  expect(listed('.')).toEqual(before);
}

beforeEach(() => {
  remove('www');
  build('one');
});

describe('treenail site', () => {
  it.each(['www', 'www/tools/treenail'])('writes the site into %s', (target) => {
    mkdirSync(join(folder, 'www'));
    expect(run('site', target)).toMatchObject({ status: 0, stderr: '' });
    expect(listed(target)).toEqual(['.treenail-site', ...listed('out')]);
    expect(read(`${target}/view/index.html`)).toBe('view one');
  });

  it('replaces its own files, and keeps those that were added', () => {
    run('site', 'www');
    file('www/CNAME', 'example.org');
    build('two');
    expect(run('site', 'www').status).toBe(0);
    expect(listed('www')).toEqual(['.treenail-site', 'CNAME', ...listed('out')]);
    expect([read('www/index.html'), read('www/CNAME')]).toEqual(['editor two', 'example.org']);
  });

  it.each(['index.html', 'notes.txt', '.hidden'])('refuses a folder that holds %s', (name) => {
    file(`www/${name}`, 'mine');
    expectRefusal('www', 'did not write');
    expect(read(`www/${name}`)).toBe('mine');
  });

  it('refuses to replace a file that has been edited, and changes no other', () => {
    run('site', 'www');
    file('www/view/index.html', 'mine');
    build('two');
    expectRefusal('www', 'is not as "treenail site" wrote it');
    expect([read('www/index.html'), read('www/view/index.html')]).toEqual(['editor one', 'mine']);
  });

  it('does not write through a symbolic link', () => {
    run('site', 'www');
    remove('www/view');
    mkdirSync(join(folder, 'elsewhere'));
    symlinkSync(join(folder, 'elsewhere'), join(folder, 'www/view'));
    expectRefusal('www', 'view');
  });

  it('refuses a file, no name, and a package that is not built', () => {
    expectRefusal(file('www', 'mine'), 'www is not a folder');
    expectRefusal('www/below', 'is not a folder');
    expectRefusal('', 'Name the folder');
    remove('out');
    expectRefusal('site', 'no built site');
  });
});
