import { describe, expect, it } from 'vitest';
import { blocksOf } from '@/exchange/load-table/blocks';
import { readDelimited } from '@/exchange/load-table/file/delimited';
import { evidentMapping, mappingFrom } from '@/exchange/load-table/mapping';
import { readTable } from '@/exchange/load-table/read';
import { CONNECTIONS } from '@/project/all';

const { forces } = CONNECTIONS.dowelled;
const blocksIn = (text) => blocksOf(readDelimited(text).value, forces);
const from = (column, unit) => ({ columns: [column], sign: 1, unit });

/** The rows, or the key of the first problem. */
function outcomeOf(blocks, mapping) {
  const { problems, entries, rows } = readTable(blocks, { ...mapping, duration: 'medium' });
  const [problem] = [
    ...problems.map((placed) => placed.params?.reason ?? placed),
    ...entries.flatMap((entry) => entry.problems.map(({ reason }) => reason)),
  ];
  return problem?.key ?? rows;
}

function read(text, chosen = {}) {
  const blocks = blocksIn(text);
  const evident = evidentMapping(blocks, forces);
  return outcomeOf(blocks, { ...evident, forces: { ...evident.forces, ...chosen } });
}

describe('a moment of 2.5 kNm beside a force of 4 kN', () => {
  it.each([
    ['kNm', '2.5'],
    ['KN-M', '2.5'],
    ['kN·m', '2.5'],
    ['Nm', '2500'],
    ['N m', '2500'],
    ['kNcm', '250'],
    ['kNmm', '2500'],
    ['Nmm', '2.5e6'],
    ['daNm', '250'],
    ['daN*cm', '25000'],
    ['MNm', '0.0025'],
  ])('is read in %s, wherever that is stated', (unit, figure) => {
    for (const table of [
      `name;V [kN];M [${unit}]\nA;4;${figure}`,
      `name;V;M\n;kN;${unit}\nA;4;${figure}`,
      `name;V;M\nA;4 kN;${figure} ${unit}`,
      `name;V;;M;\nA;4;kN;${figure};${unit}`,
      `Moments in ${unit}\nname;V [kN];M\nA;4;${figure}`,
    ]) {
      expect(read(table), table).toEqual([{ name: 'A', duration: 'medium', V: 4, M: 2.5 }]);
    }
  });

  it.each([
    'name;V;M\nA;4;2.5',
    'name;V_d [kN];M_d\nA;4;2.5',
    'name;V_Ed;M_Ed\nA;4;2.5',
    'name;Ved;Med\nA;4;2.5',
    'name;V;M;unit\nA;4;2.5;kN',
    'Node;12\nname;V;M\nA;4;2.5',
    'Units: kN, m\nname;V;M\nA;4;2.5',
    'Units: N, Nmm\nname;V;M\nA;4000;2500000',
    'Forces in N and moments in Nm\nname;V;M\nA;4000;2500',
    'name;V;M;M_k\nA;4;2.5;1.7',
  ])('is read from %j', (table) => {
    expect(read(table)).toEqual([{ name: 'A', duration: 'medium', V: 4, M: 2.5 }]);
  });

  it('is read in the unit that is chosen', () => {
    expect(read('name;V [N];M\nA;4000;2500', { M: from('m', 'Nm') })).toMatchObject([
      { V: 4, M: 2.5 },
    ]);
  });

  it('is pasted without a header', () => {
    const blocks = blocksIn('4\t2.5');
    const mapping = mappingFrom('V', blocks[0], forces, false);
    expect(outcomeOf(blocks, mapping)).toMatchObject([{ V: 4, M: 2.5 }]);
  });
});

it.each([
  ['name;V [N];M\nA;4000;2500', 'table.noUnit.moment'],
  ['name;V [MN];M\nA;1;2', 'table.noUnit.moment'],
  ['name;V;M\nA;1 MN;2', 'table.noUnit.moment'],
  ['name;V;unit;M\nA;1;MN;2', 'table.noUnit.moment'],
  ['name;V;M;Mz [MNm]\nA;1;2;0', 'table.noUnit.moment'],
  ['name;H [MN];M\nA;0;2', 'table.noUnit.moment'],
  ['Forces in MN\nname;V;M\nA;1;2', 'table.noUnit.moment'],
  ['Units: kN, cm\nname;V;M\nA;1;2', 'table.noUnit.moment'],
  ['Frame 2 (MNm)\nname;V;M\nA;1;2', 'table.noUnit.moment'],
  ['name;V;M\nA;1;2\n\nNote: moments in MNm', 'table.noUnit.moment'],
  ['name;V [kN];M [MNm]\nA;1;2\nForces in kN\nname;V;M\nB;1;2', 'table.noUnit.moment'],
  ['name;V;M [MNm]\nA;1;2', 'table.noUnit.force'],
  ['name;V;M;unit\nA;1;2;MNm', 'table.noUnit.force'],
  ['name;V;M [kN]\nA;1;2', 'table.notAMoment'],
  ['name;V;M [kN/m]\nA;1;2', 'table.notAMoment'],
  ['name;V;M [kip-ft]\nA;1;2', 'table.notAMoment'],
  ['name;V;M [mNm]\nA;1;2', 'table.notAMoment'],
  ['name;V;M\nA;1;2 kN', 'table.notAMoment'],
  ['Moments in tm\nname;V;M\nA;1;2', 'table.notAMoment'],
  ['name;V [kNm];M\nA;1;2', 'table.notAForce'],
  ['name;V [kN];M [kNm]\n;kN;Nm\nA;1;2', 'table.twoUnits'],
  ['name;V;M\nA;1;', 'table.empty'],
])('%j is asked about', (table, key) => {
  expect(read(table)).toBe(key);
});

it('asks for the unit of a moment once the forces are said to be in N, unless it is 0', () => {
  const inNewtons = { V: from('v', 'N') };
  expect(read('name;V;M\nA;4000;2500', inNewtons)).toBe('table.noUnit.moment');
  expect(read('name;V;M\nA;4000;0', inNewtons)).toMatchObject([{ V: 4, M: 0 }]);
});

it('takes no force for a moment and no moment for a force, even without units', () => {
  const table = 'name;Vz;My;T\nA;4;2.5;1';
  expect(read(table, { M: from('vz') })).toBe('table.otherKind.moment');
  expect(read(table, { V: from('my') })).toBe('table.otherKind.force');
  expect(read(table, { V: from('t') })).toMatchObject([{ V: 1 }]);
});

it.each([
  ['name;N;V;M', []],
  ['name;N_Ed;V_Ed;M_Ed', []],
  ['name;V;My [kNm]', ['V']],
  ['name;V;M_k', ['V']],
  ['name;V;-M', ['V']],
  ['name;M_Ed', ['M']],
])('guesses no axis and no sign in %s', (header, mapped) => {
  const blocks = blocksIn(`${header}\nA${';1'.repeat(header.split(';').length - 1)}`);
  expect(blocks[0].header?.number).toBe(1);
  expect(Object.keys(evidentMapping(blocks, forces).forces)).toEqual(mapped);
});

it.each([
  ['Mt [kNm];My [kNm];Mz [Nm]', 'my', { 'Mt [kNm]': 1, 'Mz [kNm]': 0.003 }],
  ['M (x);M (y);M (z)', 'm(y)', { M: 3 }],
  ['Mx_k;My_k;Mz_k', 'myk', { Mx_k: 1, Mz_k: 3 }],
])('keeps the other moments of %s as untaken', (headings, column, untaken) => {
  const [row] = read(`name;${headings}\nA;1;2;3`, { M: from(column, 'kNm') });
  expect([row.M, row.untaken]).toEqual([2, untaken]);
});
