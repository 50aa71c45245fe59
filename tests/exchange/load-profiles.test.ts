import { describe, expect, it } from 'vitest';
import { blocksOf } from '@/exchange/load-table/blocks';
import { cautionsOf } from '@/exchange/load-table/cautions';
import { readDelimited } from '@/exchange/load-table/file/delimited';
import { evidentMapping } from '@/exchange/load-table/mapping';
import { readTable } from '@/exchange/load-table/read';
import { withLoadsReplaced } from '@/exchange/load-table/taking';
import { CONNECTIONS } from '@/project/all';
import { verifyJoint } from '@/project/verify';

const { forces } = CONNECTIONS['post-base'];
const blocksIn = (lines, name = '') =>
  blocksOf({ ...readDelimited(lines.join('\n')).value, name }, forces);
const from = (...columns) => ({ columns, sign: 1 });
const read = (blocks, N, more = {}) =>
  readTable(blocks, { columns: {}, forces: { N }, duration: 'medium', ...more });
const pairs = ({ rows, isSound }) => (isSound ? rows.map(({ name, N }) => [name, N]) : 'refused');
const leftOut = ({ entries }, why) =>
  entries.filter((entry) => entry.leftOut === why).map(({ line }) => line.number);
const keysOf = ({ problems, entries }) => [
  ...problems.map((placed) => (placed.params?.reason ?? placed).key),
  ...entries.flatMap((entry) => entry.problems.map(({ reason }) => reason.key)),
];

const RFEM_SUPPORTS = [
  'Node No.;;Support Forces [kN];;;Support Moments [kNm];;',
  ';;P_x;P_y;P_z;M_x;M_y;M_z',
  '3;;1.5;0;40;0;0;0',
  '7;;-1.5;0;60;0;2.5;0',
  ';;;;;;;',
  ';Total max/min values with corresponding values;;;;;;',
  '7;P_z;-1.5;0;60;0;2.5;0',
  '3;P_z;1.5;0;40;0;0;0',
  ';;;;;;;',
  ';Sum of loads and the sum of support forces;;;;;;',
  ';;P_X [kN];P_Y [kN];P_Z [kN];;;',
  'Σ;;0;0;100;Loads;;',
];
const RFEM_MEMBERS = [
  'Member No.;Node;Location;;Forces [kN];;',
  ';No.;x [m];;N;V_y;V_z',
  '1;1;0.0;N;-5;0;3',
  ';;;;-9;0;2',
  '1;;1.5;N;-50;0;6',
  '1;2;3.0;N;-7;0;9',
  'Extremes;;1.5;N;-50;0;6',
  '1;2;3.0;V_z;-7;0;9',
  '2;2;0.0;N;-8;0;1',
  ';;;;-11;0;1',
];
const MIDAS = [
  'Node,Load,FX(kN),FY(kN),FZ(kN),MX(kN·m),MY(kN·m),MZ(kN·m)',
  '1,U1,0,0,480,0,0,0',
  '2,U1,0,0,310,0,0,0',
  'SUMMATION OF REACTION FORCES PRINTOUT,,,,,,,',
  ',Load,FX(kN),FY(kN),FZ(kN),,,',
  ',U1,0,0,5783,,,',
];
const STAAD = [
  ',,Horizontal,Vertical,Horizontal,Moment,,',
  'Node,L/C,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm',
  '1,5 ULS A,0,12,0,0,0,0',
  ',6 ULS B,0,14,0,0,0,0',
  '2,5 ULS A,0,30,0,0,0,0',
];
const ROBOT = [
  'Node/Case\tFX (kN)\tFZ (kN)',
  '4/ 10 (C)\t0,0\t12,5>>',
  '5/ 10 (C)\t0,0\t7,5<<',
  'Case 10 (C)\tULS\t',
  'Sum of val.\t0,0\t20,0',
  'Precision:\t1,2e-12\t3,1e-20',
];
const FEM_DESIGN = [
  'Nodal displacements, Ultimate - Load case: G',
  'ID\tNode\tex\tez',
  '[-]\t[-]\t[mm]\t[mm]',
  'B.1\t4\t0.1\t-9.0',
  '',
  'Point support group, Reactions, Load comb.: U1',
  "ID\tx\tNode\tFx'\tFz'\tMy'\tFr",
  '[-]\t[m]\t[-]\t[N]\t[N]\t[Nm]\t[N]',
  'S.1\t0.5\t4\t0.0\t8000.0\t1500.0\t8000.0',
  '',
  'Line support group, Reactions, Load comb.: U1',
  "ID\tElem\tNode\tFx'\tFz'",
  '[-]\t[-]\t[-]\t[kN/m]\t[kN/m]',
  'S.2\t1\t4\t0.0\t99.0',
  '',
  'Point support group, Reactions, Load comb.: U2',
  "ID\tx\tNode\tFx'\tFz'\tMy'\tFr",
  '[-]\t[m]\t[-]\t[kN]\t[kN]\t[kNm]\t[kN]',
  'S.1\t0.5\t4\t0.0\t3.0\t0.0\t3.0',
];
const ETABS = [
  'TABLE: Joint Reactions,,,,,',
  'Label,Unique Name,Output Case,Case Type,FX,FZ',
  ',,,,kN,kN',
  '1,2,Dead,LinStatic,0,5',
  '1,2,U1,Combination,0,7',
  '2,9,U1,Combination,0,70',
];

describe.each([
  ['RFEM', RFEM_SUPPORTS, 'pz', '7', [['', 60]]],
  [
    'RFEM',
    RFEM_MEMBERS,
    'n',
    '1',
    [
      ['', -5],
      ['', -9],
    ],
  ],
  [
    'RFEM',
    RFEM_MEMBERS,
    'n',
    '2',
    [
      ['', -7],
      ['', -8],
      ['', -11],
    ],
  ],
  ['MIDAS', MIDAS, 'fz', '2', [['U1', 310]]],
  [
    'MIDAS',
    ['Elem,Load,Part,Axial (kN)', '1,U,I[3],4', '1,U,2/4,9', '1,U,J[5],6'],
    'axial',
    '3',
    [['U', 4]],
  ],
  [
    'STAAD',
    STAAD,
    'fy',
    '1',
    [
      ['5 ULS A', 12],
      ['6 ULS B', 14],
    ],
  ],
  ['Robot', ROBOT, 'fz', '5', [['5/ 10 (C)', 7.5]]],
  ['Robot', ['Bar/Node/Case;FX (kN)', '4/ 5/ 1;2', '5/ 4/ 1;3'], 'fx', '5', [['4/ 5/ 1', 2]]],
  [
    'FEM-Design',
    FEM_DESIGN,
    "fz'",
    '4',
    [
      ['U1', 8],
      ['U2', 3],
    ],
  ],
  [
    'RAM',
    ['Node,LdC,Rx,Rz', ',,kN,kN', '1,D,0,4', ',Lp,0,5', '2,D,0,9'],
    'rz',
    '1',
    [
      ['D', 4],
      ['Lp', 5],
    ],
  ],
])('a table of %s', (program, lines, key, node, rows) => {
  const blocks = blocksIn(lines);

  it('is recognised, and maps no force by itself', () => {
    expect(read(blocks, from(key)).plan.block.profile.program).toBe(program);
    expect(evidentMapping(blocks, forces).forces).toEqual({});
  });

  it(`gives node ${node} its own rows and no others`, () => {
    expect(pairs(read(blocks, from(key), { nodes: [node] }))).toEqual(rows);
  });

  it('accounts for every line but one header', () => {
    const { entries } = read(blocks, from(key));
    expect(entries).toHaveLength(lines.filter((line) => /[^;,\t]/.test(line)).length - 1);
  });
});

it('leaves out the sums of a model also where no node is chosen', () => {
  expect(leftOut(read(blocksIn(RFEM_SUPPORTS), from('pz')), 'sum')).toEqual([12]);
  expect(pairs(read(blocksIn(MIDAS), from('fz')))).toEqual([
    ['U1', 480],
    ['U1', 310],
  ]);
});

it('keeps an appended extreme that no other row holds', () => {
  const lines = RFEM_SUPPORTS.with(6, '7;P_z;-1.5;0;75;0;2.5;0');
  expect(pairs(read(blocksIn(lines), from('pz'), { nodes: ['7'] }))).toEqual([
    ['', 60],
    ['', 75],
  ]);
});

it('keeps the loads under a caption about sums, in a table without nodes', () => {
  expect(pairs(read(blocksIn(['Sum of loads on wall A', 'name;N', 'U1;5']), from('n')))).toEqual([
    ['U1', 5],
  ]);
});

it('takes a title about extremes for no section of them', () => {
  const lines = ['Reactions max/min', 'Node;Case;N', '1;A;5', ';B;9'];
  expect(pairs(read(blocksIn(lines), from('n'), { nodes: ['1'] }))).toEqual([
    ['A', 5],
    ['B', 9],
  ]);
});

it('takes a location in words for no station', () => {
  const lines = ['Node;Location;N', '1;top;5', ';foot;9'];
  expect(read(blocksIn(lines), from('n'), { nodes: ['1'] }).rows.map(({ N }) => N)).toEqual([5, 9]);
});

it('asks about a row that has no node', () => {
  const lines = ['Node;Case;N', '1;A;5', ';Total;90'];
  expect(keysOf(read(blocksIn(lines), from('n'), { nodes: ['1'] }))).toEqual(['table.noNode']);
});

it('asks which of two columns names the node, once that matters', () => {
  const blocks = blocksIn(ETABS);
  expect(keysOf(read(blocks, from('fz'), { nodes: ['2'] }))).toEqual(['table.twoNodes']);
  expect(pairs(read(blocks, from('fz'), { nodes: ['2'], columns: { node: 'label' } }))).toEqual([
    ['U1', 70],
  ]);
  expect(read(blocks, from('fz')).rows.map(({ node }) => node)).toEqual(Array(3).fill(undefined));
});

it('takes a name from either of two columns', () => {
  const lines = ['Result on;Result for;Load case;Load combination;N', 'a;b;G;;1', 'a;c;;U1;2'];
  expect(pairs(read(blocksIn(lines), from('n')))).toEqual([
    ['G', 1],
    ['U1', 2],
  ]);
});

it.each([
  ['name;N;H', ['N', 'H']],
  ['name;N;My', ['N']],
  ['name;N;Vz', []],
  ['name;N;V', []],
  ['name;N;Fy', []],
])('under %s, these forces map by themselves: %j', (header, mapped) => {
  expect(Object.keys(evidentMapping(blocksIn([header, 'A;1;2']), forces).forces)).toEqual(mapped);
});

it('takes a resultant, a size and a filter', () => {
  const blocks = blocksIn(['Case;Kind;FX;FY [N]', 'A;ULS;-3;4000', 'B;;-5;12000', 'C;SLS;1;0']);
  const only = [{ column: 'kind', pattern: 'u*' }];
  expect(pairs(read(blocks, from('fx', 'fy'), { only }))).toEqual([
    ['A', 5],
    ['B', 13],
  ]);
  expect(pairs(read(blocks, { ...from('fx'), isSize: true, sign: -1 }))).toEqual([
    ['A', -3],
    ['B', -5],
    ['C', -1],
  ]);
});

it('names the rows of several sheets after them', () => {
  const blocks = ['CO1 | Nodes', 'CO2 | Nodes'].flatMap((name) => blocksIn(RFEM_SUPPORTS, name));
  expect(pairs(read(blocks, from('pz'), { nodes: ['3'] }))).toEqual([
    ['CO1', 40],
    ['CO2', 40],
  ]);
});

it('keeps with each row what the joint does not take, in kN and kNm', () => {
  const untakenIn = (lines, key) =>
    read(blocksIn(lines), from(key)).rows.map(({ untaken }) => untaken);
  expect(untakenIn(RFEM_SUPPORTS, 'pz')).toEqual([
    { 'P_x [kN]': 1.5 },
    { 'P_x [kN]': -1.5, 'M_y [kNm]': 2.5 },
  ]);
  expect(untakenIn(FEM_DESIGN, "fz'")).toEqual([{ "My' [kNm]": 1.5 }, undefined]);
  expect(untakenIn(['Case;N;N_k [kN];Mt;VY (cm);Mx [kip-ft]', 'A;3;2;4;20;6'], 'n')).toEqual([
    { Mt: 4, 'Mx [kip-ft]': 6 },
  ]);
});

it.each(['Fy kip', 'Fy (tonf)', 'Fy Mton', 'Fy [k]'])(
  'refuses %s, whatever unit is chosen',
  (heading) => {
    const blocks = blocksIn([`Node;Case;${heading}`, '1;A;2']);
    const { key } = blocks[0].columns[2];
    expect(keysOf(read(blocks, { ...from(key), unit: 'kN' }))).toEqual(['table.foreignUnit']);
  },
);

it('reads cases, and asks for an action that is not plain', () => {
  const blocks = blocksIn(['name;N;action;group', 'G;6;dead;', 'Q;2;Nutzlast B;x', 'L;3;live;']);
  expect(keysOf(read(blocks, from('n'), { asCases: true }))).toEqual(['table.notAnAction']);
  expect(read(blocks, from('n'), { asCases: true, actions: [['L', 'imposed-A']] }).cases).toEqual([
    { name: 'G', action: 'permanent', N: 6 },
    { name: 'Q', action: 'imposed-B', group: 'x', N: 2 },
    { name: 'L', action: 'imposed-A', N: 3 },
  ]);
});

it('drops no moment that it cannot read', () => {
  const withMoment = (cell) =>
    keysOf(read(blocksIn(['Case;N;My', 'A;1;2', `B;1;${cell}`]), from('n')));
  expect(['(22.6)', '#REF!', '-'].map(withMoment)).toEqual([
    ['table.notANumber'],
    ['table.notANumber'],
    [],
  ]);
});

it('leaves out the envelope of each node, and sums without a caption', () => {
  const lines = [
    ...RFEM_SUPPORTS.slice(0, 2),
    '1;Px;1;0;10;0;0;0',
    ';;-1;0;12;0;0;0',
    'Extremes;;1;0;12;0;0;0',
    '1;;-1;0;10;0;0;0',
    '2;Px;1;0;10;0;0;0',
    'Σ;;0;0;900;Loads;;',
  ];
  expect(read(blocksIn(lines), from('pz')).rows.map(({ node, N }) => [node, N])).toEqual([
    ['1', 10],
    ['1', 12],
    ['2', 10],
  ]);
});

it('warns of mixed kinds of loading, and leaves the mixes of an envelope open', () => {
  const blocks = blocksIn([
    'Joint,OutputCase,CaseType,StepType,F1,F3',
    '1,D,LinStatic,,0,2',
    '1,E,Combination,Max,1,9',
  ]);
  const reading = read(blocks, undefined, { forces: { N: from('f3'), H: from('f1') } });
  expect(cautionsOf(reading).map(({ key }) => key)).toEqual([
    'open.envelopes.why',
    'table.mixedKinds',
  ]);
  const { result } = verifyJoint(
    withLoadsReplaced(CONNECTIONS['post-base'].example, reading).value,
    'EN',
  );
  expect(result).toMatchObject({
    status: 'pass',
    open: [{ id: 'envelope-rows' }],
    rows: [{ complete: true }, { complete: false }],
  });
  expect(read(blocks, from('f3')).rows[1]).not.toHaveProperty('envelope');
});

it('takes no envelope as a characteristic case, but for the extremes of one variable force', () => {
  const casesIn = (action, ...headings) => {
    const line = (step, force) => ['1,E', action, step, ...headings.map(() => force)].join();
    const header = ['Joint,OutputCase,Action,StepType', ...headings].join();
    const blocks = blocksIn([header, line('Max', 9), line('Min', -4)]);
    const mapped = { N: from('f3'), ...(headings.includes('F1') && { H: from('f1') }) };
    const mapping = { ...evidentMapping(blocks, forces), forces: mapped, asCases: true };
    const reading = readTable(blocks, mapping);
    return reading.isSound ? reading.cases.map(({ N }) => N) : [...new Set(keysOf(reading))];
  };
  expect(casesIn('wind', 'F3')).toEqual([9, -4]);
  expect(casesIn('wind', 'F1', 'F3')).toEqual(['open.envelopes.why']);
  expect(casesIn('permanent', 'F3')).toEqual(['open.envelopes.why']);
});
