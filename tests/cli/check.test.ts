import { describe, expect, it } from 'vitest';
import { barn, notchWith } from '../support/samples';
import { bundledCommand } from './command';

const { run, file } = bundledCommand();
const loadedBy = (V: number) => notchWith({ loads: [{ name: 'Snow', duration: 'medium', V }] });
const withJoints = (...joints: object[]) => file('project.json', barn({ joints }));

describe('treenail check', () => {
  it.each([
    ['pass', 1, 0],
    ['fail', 500, 1],
    ['not-covered', -1, 1],
  ])('gives the status %s its exit code', (status, V, code) => {
    const result = run('check', withJoints(loadedBy(1), loadedBy(V)), '--json');
    expect(JSON.parse(result.stdout)).toMatchObject({ format: 1, status });
    expect(result.status).toBe(code);
  });

  it('exits 1 for an incomplete joint only when strict, and prints what others verified', () => {
    const open = { ...loadedBy(2), verify: { bearing: false } };
    const project = withJoints(loadedBy(1), open);
    const plain = run('check', project);
    expect(plain.status).toBe(0);
    expect(plain.stdout).toContain('Checks pass. Bearing not verified (V_d = 2');
    expect(plain.stdout).toContain('Joints that pass: 1 of 2');

    const strict = run('check', project, '--strict', '--json');
    expect(strict.status).toBe(1);
    const json = JSON.parse(strict.stdout);
    const item = { id: 'bearing', forces: [{ value: 2, row: { name: 'Snow' } }] };
    expect(json).toMatchObject({
      status: 'pass',
      complete: false,
      joints: [
        { complete: true, open: [] },
        { complete: false, open: [item], loads: [{ complete: false }] },
      ],
    });
    const [{ text, forces }] = json.joints[1].open;
    expect(json.joints[1].external).toContainEqual({ text, forces });

    const closed = run(
      'check',
      withJoints({ ...open, byOthers: { bearing: 'Sheet 4' } }),
      '--strict',
    );
    expect(closed.status).toBe(0);
    expect(closed.stdout).toContain('verified elsewhere: Sheet 4');
  }, 60_000);

  it('does not pass what others verified on to greater loads from a table', () => {
    const project = withJoints({
      ...loadedBy(2),
      verify: { bearing: false },
      byOthers: { bearing: 'Sheet 4' },
    });
    const under = (V: number) =>
      run(
        'check',
        project,
        '--strict',
        '--loads',
        file('loads.csv', `name,V,duration\nA,${V},medium\n`),
      );
    expect(under(1).status).toBe(0);
    expect(under(3)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('Its force has grown'),
    });
  }, 60_000);

  it('gives a load factor, unless the joint is not covered or rows were left out', () => {
    const factors = (project: string) =>
      JSON.parse(run('check', project, '--json').stdout).joints.map((joint) => joint.loadFactor);
    const [once, none] = factors(withJoints(loadedBy(1), loadedBy(-1)));
    expect(none).toBeUndefined();
    expect(run('check', withJoints(loadedBy(once))).status).toBe(0);
    expect(run('check', withJoints(loadedBy(once + 0.01))).status).toBe(1);
    expect(factors(file('cut.json', barn({ governingRowsOnly: true })))).toEqual([undefined]);
  }, 60_000);

  it('prints a summary that names the governing row', () => {
    const { stdout } = run('check', withJoints(loadedBy(1), loadedBy(500)));
    expect(stdout).toMatch(/Governed by: .* \(Snow\)/);
    expect(stdout).toContain('Joints that pass: 1 of 2');
  });

  it('calls a chosen joint by its place in the project, and takes no empty name', () => {
    const project = withJoints(loadedBy(500), notchWith({ name: '' }));
    expect(run('check', project, '--joint', '2').stdout).toMatch(/^Joint 2 .*Passes/m);
    expect(run('check', project, '--joint', '').status).toBe(2);
  });

  it('names the path of invalid input on standard error', () => {
    expect(run('check', withJoints(notchWith({ hef: 220 })))).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('project.json: joints.0.hef: '),
    });
  });

  it('writes a large result to a pipe in full', () => {
    const loads = Array(20_000).fill({ duration: 'short', V: 500 });
    const { stdout } = run('check', withJoints(notchWith({ loads })), '--json');
    expect(JSON.parse(stdout).joints[0].loads).toHaveLength(20_000);
  });

  it('keeps control characters from the terminal', () => {
    const name = 'a\x1b[2J\x9b\r\n\u202eb';
    const escaped = String.raw`a\u001b[2J\u009b\u000d\u000a\u202eb`;
    expect(run('check', withJoints(notchWith({ [name]: 1 }))).stderr).toContain(escaped);
    const project = withJoints(notchWith({ name }));
    expect(run('check', project).stdout).toContain(escaped);
    const { stdout } = run('check', project, '--json');
    expect(stdout).not.toMatch(/[\x9b\u202e]/);
    expect(JSON.parse(stdout).joints[0].name).toBe(name);
  });
});

describe('treenail link', () => {
  it('prints a link that gives the same result as the file', () => {
    const project = withJoints(loadedBy(4));
    const link = run('link', project, '--base', 'https://example.org/view/').stdout.trim();
    expect(link).toMatch(/^https:\/\/example\.org\/view\/#[\w-]+$/);
    const fromFile = JSON.parse(run('check', project, '--json').stdout);
    for (const source of [link, link.split('#')[1]]) {
      expect(JSON.parse(run('check', source, '--json').stdout)).toEqual(fromFile);
    }
    expect(run('check', link.slice(0, -9))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cut short'),
    });
  });
});

describe('usage', () => {
  it.each([
    [['check'], 'missing required argument'],
    [['chek', 'a.json'], 'unknown command'],
    [['check', 'a.json', '--jsn'], 'unknown option'],
    [['check', 'absent.json'], 'absent.json: There is no such file'],
    [['check', 'dist'], 'a folder'],
    [['link', 'a.json', '--base', 'example.org'], 'https://'],
    [['--port', '70000'], 'from 0 to 65535'],
    [['serve', '--port', '80a'], 'from 0 to 65535'],
    [[], 'npm run build'],
  ])('%j ends with code 2 and a reason', (args, reason) => {
    expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  });

  it('--help lists the commands', () => {
    expect(run('--help')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/serve.*check.*link/s),
    });
  });
});
