import { expect, test } from 'vitest';
import { beam } from '../support/samples';
import { bundledCommand } from './command';

const { run, file } = bundledCommand();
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
