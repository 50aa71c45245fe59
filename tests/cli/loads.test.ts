import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CONNECTIONS } from '@/project/all';
import { beam } from '../support/samples';
import { bundledCommand } from './command';

const { run, file, folder } = bundledCommand();
const project = (joints, more = {}) => file('p.json', { format: 1, joints, ...more });
const table = () => file('t.csv', 'Node;Case;FZ [N]\n1;A;-4000\n;B;-5000\n2;A;-90000');
const mapped = ['--map', 'V=-FZ', '--duration', 'short'];

test('takes the rows of one node, and lists the others', () => {
  const { stdout, stderr } = run(
    'check',
    project([beam()]),
    '--json',
    '--loads',
    table(),
    ...mapped,
    '--node',
    '1',
  );
  expect(JSON.parse(stdout).joints[0].loads).toMatchObject([
    { name: 'A', V: 4 },
    { name: 'B', V: 5 },
  ]);
  expect(stderr).toContain('Row 4 is left out');
});

test('guesses neither an axis nor a joint', () => {
  expect(run('check', project([beam()]), '--loads', table()).stderr).toContain('--map V=');
  expect(run('check', project([beam(), beam()]), '--loads', table(), ...mapped).stderr).toContain(
    '--joint',
  );
});

test('says that only the governing rows were sent', () => {
  expect(run('check', project([beam()], { governingRowsOnly: true })).stdout).toContain(
    'Only the governing',
  );
});

test('refuses a second table, and adds up the rows to skip', () => {
  const check = (...flags) =>
    run('check', project([beam()]), '--json', '--loads', table(), ...mapped, ...flags);
  expect(check('--loads', table())).toMatchObject({ status: 2, stdout: '' });
  const { loads } = JSON.parse(check('--skip', '2', '--skip', '4').stdout).joints[0];
  expect(loads).toMatchObject([{ name: 'B' }]);
});

const placed = () =>
  project([beam({ name: 'A', nodes: ['1', '2'] }), beam({ name: 'B', nodes: ['3'] })]);
const hall = () =>
  file('hall.csv', 'Node;Case;FZ;MY [kNm]\n1;U;-1;0\n2;U;-2;0\n3;U;-3;1.5\n4;U;-4;0');

test('gives each joint the rows of its nodes, and names the rest', () => {
  const { stdout, stderr } = run('check', placed(), '--json', '--loads', hall(), ...mapped);
  expect(JSON.parse(stdout)).toMatchObject({
    unassignedNodes: ['4'],
    joints: [
      {
        places: 2,
        complete: true,
        loads: [{ V: 1 }, { V: 2 }],
        nodes: [{ node: '1' }, { node: '2', row: { index: 1 } }],
      },
      { places: 1, complete: false, open: [{ id: 'untaken-forces' }] },
    ],
  });
  expect(stderr).toMatch(/MY up to 1\.50?\skNm/);
  expect(stderr).toContain('not verified: 4');
});

test('refuses a table that lacks a node of a joint', () => {
  const { status, stderr } = run('check', placed(), '--loads', table(), ...mapped);
  expect(status).toBe(2);
  expect(stderr).toContain('no node “3”');
});

test('link, export and suggest take a table too', () => {
  const link = run('link', placed(), '--loads', hall(), ...mapped).stdout.trim();
  expect(JSON.parse(run('check', link, '--json').stdout).joints[1].loads).toMatchObject([
    { node: '3', V: 3 },
  ]);

  const post = { ...CONNECTIONS['post-base'].example, name: 'P', nodes: ['1', '2', '3'] };
  const flags = ['--loads', hall(), '--map', 'N=-FZ', '--duration', 'short'];
  const list = file('parts.csv', '');
  run('export', project([post]), list, ...flags);
  expect(readFileSync(`${folder}/${list}`, 'utf8')).toMatch(/"P, at 3 places",3,/);
  const [design] = JSON.parse(run('suggest', project([post]), '--json', ...flags).stdout).joints;
  expect(design.loads.map(({ N }) => N)).toEqual([1, 2, 3]);
});

test('takes characteristic cases', () => {
  const cases = file('cases.csv', 'name;V;action\nG;2;permanent\nS;1;snow');
  const { stdout } = run(
    'check',
    project([beam({ loads: [] })]),
    '--json',
    '--loads',
    cases,
    '--cases',
  );
  expect(JSON.parse(stdout).joints[0].loads).toContainEqual(
    expect.objectContaining({ name: '1.35 G + 1.5 S', V: 4.2 }),
  );
});

test('asks for the sign of an internal force', () => {
  const members = file('m.csv', 'Case;N;Vz\nU;38;1');
  const post = project([CONNECTIONS['post-base'].example]);
  const { status, stderr } = run(
    'check',
    post,
    '--loads',
    members,
    '--map',
    'H=Vz',
    '--duration',
    'short',
  );
  expect(status).toBe(2);
  expect(stderr).toContain('N=-N');
});

test('says in a few lines what holds for thousands of rows', () => {
  const lines = (cell) => Array.from({ length: 5000 }, (_, at) => `${at + 1};A;${cell}`);
  const check = (cell, ...flags) =>
    run(
      'check',
      project([beam()]),
      '--loads',
      file('long.csv', ['Node;Case;FZ', ...lines(cell)].join('\n')),
      ...mapped,
      ...flags,
    ).stderr.split('\n');
  expect(check('-1', '--node', '1')).toContainEqual(
    expect.stringContaining('4999 rows are left out (another node): rows 3-5001'),
  );
  expect(check('open').length).toBeLessThan(8);
});

test('asks for a moment’s column and unit, and leaves the other moments open', () => {
  const check = (text, ...flags) =>
    run(
      'check',
      project([CONNECTIONS.dowelled.example]),
      ...['--json', '--loads', file('m.csv', text), '--duration', 'short', ...flags],
    );
  expect(check('name;V;My\nA;4;2').stderr).toContain('--map M=');

  const inNewtons = 'name;N [N];Vz [N];My;Mz [Nm]\nA;9000;4000;2500;300';
  const map = ['--map', 'N=N,V=Vz,M=-My'];
  expect(check(inNewtons, ...map)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--moment-unit'),
  });
  const { stdout, stderr } = check(inNewtons, ...map, '--moment-unit', 'Nm');
  const [{ loads, open }] = JSON.parse(stdout).joints;
  expect(loads).toMatchObject([{ N: 9, V: 4, M: -2.5 }]);
  expect(open.find(({ id }) => id === 'untaken-forces').forces).toMatchObject([
    { symbol: 'Mz', value: 0.3, unit: 'kNm' },
  ]);
  expect(stderr).toContain('with plain numbers in Nm');
});
