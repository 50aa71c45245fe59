import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { checkProject } from '@/library';
import { ENGINE_FOLDERS, engineId } from '@/scripts/fingerprints.js';
import { bundledCommand } from '../cli/command';
import { barn } from '../support/samples';

const { folder, run, file } = bundledCommand();

beforeAll(() => {
  for (const name of ENGINE_FOLDERS) cpSync(name, join(folder, name), { recursive: true });
});

it('is the same in another folder, with other line ends, words and stray files', () => {
  const source = join(folder, 'project/project.ts');
  writeFileSync(source, readFileSync(source, 'utf8').replace(/\r?\n/g, '\r\n'));
  for (const stray of ['calc/.DS_Store', 'calc/._verify.ts', 'locales/en.ts']) file(stray, 'x');
  expect(engineId(folder)).toBe(engineId());
});

it.each(['catalog', 'model', 'geometry', 'calc', 'connections', 'project'])(
  'changes with a new or an edited file in %s/',
  (name) => {
    const before = engineId(folder);
    const added = file(`${name}/deep/figure.ts`, 'export const k = 1');
    const withFile = engineId(folder);
    appendFileSync(join(folder, added), '.1');
    expect(new Set([before, withFile, engineId(folder)]).size).toBe(3);
  },
);

it('is in the result of the command and of the library', () => {
  const { stdout } = run('check', file('barn.json', barn()), '--json');
  expect(JSON.parse(stdout).engineId).toMatch(/^[\da-f]{8}$/);
  expect(JSON.parse(stdout).engineId).toBe(checkProject(barn()).engineId);
});
