import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'treenail-package-'));
afterAll(() => rmSync(scratch, { recursive: true }), 120_000);

// As in a user's shell, and not inside our own npm script or test run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(command|lifecycle|package|config_local)|INIT_CWD|NODE_ENV|VITEST)/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8 });

const SOURCES = {
  'npm pack': () =>
    join(scratch, run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch).trim()),
  // Takes what is committed.
  'a git URL': () => `git+${pathToFileURL(resolve('.'))}`,
};

const PROGRAM = `
import { readFileSync } from 'node:fs';
import { checkProject, parseProject, type Project, type Status } from 'treenail';

const project: Project = parseProject(JSON.parse(readFileSync('node_modules/treenail/examples/floor.json', 'utf8')));
const status: Status = checkProject(project).status;
// @ts-expect-error A joint is typed, and not just anything.
project.joints[0]?.nonsense;
console.log(status);
`;

describe.each(Object.keys(SOURCES))('installed from %s into an empty folder', (source) => {
  const folder = join(scratch, source.replaceAll(' ', '-'));
  const treenail = join(folder, 'node_modules', '.bin', 'treenail');

  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run(folder, 'npm', 'install', SOURCES[source]());
  });

  it('brings neither React nor three', () => {
    const installed = readdirSync(join(folder, 'node_modules')).filter(
      (name) => !name.startsWith('.'),
    );
    expect(installed).toEqual(['treenail', 'zod']);
  });

  it('checks a joint', () => {
    const output = run(
      folder,
      treenail,
      'check',
      'node_modules/treenail/examples/carport.json',
      '--json',
    );
    expect(JSON.parse(output).status).toBe('pass');
  });

  it('writes a project as one file', () => {
    run(folder, treenail, 'export', 'node_modules/treenail/examples/carport.json', 'carport.html');
    const page = readFileSync(join(folder, 'carport.html'), 'utf8');
    expect(page.includes('Save the project file')).toBe(true);
    expect(Buffer.byteLength(page)).toBeLessThan(3_000_000);
  });

  it('serves the site', async () => {
    const server = spawn(treenail, ['serve', '--port', '0'], { cwd: folder });
    try {
      const [line] = await once(server.stdout, 'data');
      const [address] = /http:\S+/.exec(String(line));
      const page = await (await fetch(address)).text();
      const [, script] = /<script src="([^"]+)"/.exec(page);
      expect((await fetch(new URL(script, address))).status).toBe(200);
    } finally {
      server.kill();
    }
  });

  it('writes the site for a host', () => {
    run(folder, treenail, 'site', 'www');
    expect(readdirSync(join(folder, 'www'))).toEqual(
      expect.arrayContaining([
        '.nojekyll',
        '404.html',
        '_next',
        'index.html',
        'treenail-worker.js',
      ]),
    );
  });

  it('imports as a typed library', () => {
    writeFileSync(join(folder, 'program.ts'), PROGRAM);
    const types = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node'];
    run(
      folder,
      resolve('node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      ...types,
      'program.ts',
    );
    expect(run(folder, process.execPath, 'program.js')).toBe('pass\n');
  });

  it('publishes the JSON Schema', () => {
    const code = "console.log(require('treenail/project.schema.json').required.join())";
    expect(run(folder, process.execPath, '--input-type=commonjs', '-e', code)).toBe(
      'format,joints\n',
    );
  });
});
