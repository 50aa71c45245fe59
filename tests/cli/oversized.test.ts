import { constants, deflateRawSync } from 'node:zlib';
import { Zip, ZipPassThrough } from 'fflate';
import { describe, expect, it } from 'vitest';
import { frame } from '@/exchange/link/frame';
import { barn, notchWith } from '../support/samples';
import { editedWorkbook, SHEET } from '../exchange/workbooks';
import { bundledCommand } from './command';

const { run, file } = bundledCommand(['--max-old-space-size=256']);

const NEARLY_20_MB = 19_900_000;
const filled = (piece: string) => piece.repeat(NEARLY_20_MB / Buffer.byteLength(piece));
const many = (length: number, itemAt) => Array.from({ length }, (_, index) => itemAt(index));
const withRows = (joints: number, rows: number, row: unknown) =>
  JSON.stringify(barn({ joints: Array(joints).fill(notchWith({ loads: Array(rows).fill(row) })) }));
const linkOf = (packed: Buffer) => `#${frame(`1${packed.toString('base64url')}`)}`;

/** A DEFLATE stream of 10 MB of spaces, so many times over. */
function packedSpaces(times: number) {
  const block = deflateRawSync(Buffer.alloc(1e7, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  return Buffer.concat([...Array(times).fill(block), deflateRawSync('')]);
}

function expectRefusal({ status, stdout, stderr }, words: string) {
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
  expect(stderr.length).toBeLessThan(20_000);
}

describe('in 256 MB, a project', () => {
  const ROW = { duration: 'long' };
  const inBoth = [
    ['empty joints', '500 joints', () => `{"format":1,"joints":[${filled('{},')}{}]}`],
    ['zeros', '500 joints', () => `{"format":1,"joints":[${filled('0,')}0]}`],
    ['one long name', 'title: ', () => `{"title":"${filled('a')}"}`],
    ['one name of escapes', 'title: ', () => `{"title":"${filled('\\n')}"}`],
    ['millions of invalid rows', 'joints.0.loads.0', () => withRows(150, 20_000, 0)],
    [
      'rows that are wrong throughout',
      'joints.0.loads.0',
      () => withRows(20, 20_000, { name: 0, kmod: 0, V: '', a: 0 }),
    ],
    ['501 joints', '500', () => withRows(501, 1, ROW)],
    ['20,001 rows', '20000', () => withRows(1, 20_001, ROW)],
    [
      'a key named __proto__',
      '__proto__',
      () => JSON.stringify(barn()).replace('"V"', '"__proto__":{},"V"'),
    ],
  ];

  it.each([
    ...inBoth,
    ['500 joints of 20,000 invalid rows', '20 MB', () => withRows(500, 20_000, 0)],
    ['numbers as keys', '0.30: ', () => `[${'{"30":0},'.repeat(990_000)}0]`],
    ['opening brackets', 'nested', () => filled('[')],
    ['unknown keys', 'different keys', () => `{${many(1_500_000, (n) => `"k${n}":0`)}}`],
    ['commas', 'column 2', () => `[${filled(',')}`],
    ['line ends', 'line 19900001', () => `${filled('\n')}x`],
    ['spaces', 'column 19900001', () => `${filled(' ')}x`],
    ['one number', '{…}', () => `{"format":1,"title":{"a":${filled('1')}}}`],
    ['bytes that are no UTF-8', 'column 1', () => Buffer.alloc(NEARLY_20_MB, 'a\xe4', 'latin1')],
  ])('file of %s is refused', (_, words, content) => {
    expectRefusal(run('check', file('project.json', content())), words);
  });

  it.each([...inBoth, ['opening brackets', 'damaged', () => filled('[')]])(
    'link of %s is refused',
    (_, words, content) => {
      expectRefusal(
        run('check', linkOf(deflateRawSync(`{"engine":"0.0.1","project":${content()}}`))),
        words,
      );
    },
  );

  it('link that is as long as an argument may be is refused', () => {
    expectRefusal(run('check', linkOf(packedSpaces(9))), '20 MB');
  });

  it.each([
    ['500 joints in 20 MB', () => withRows(500, 1, ROW).padEnd(19_999_990)],
    ['nearly a million rows', () => withRows(495, 2000, ROW)],
  ])('of %s opens', (_, content) => {
    const project = file('project.json', content().replace('J1', 'First'));
    expect(run('check', project, '--joint', 'First')).toMatchObject({ status: 0 });
  });

  it('of 20,000 rows, each with its own k_mod, is checked', () => {
    const loads = many(20_000, (row) => ({ ...ROW, kmod: 0.6 + row / 1e5, V: 1 }));
    const project = barn({ joints: [notchWith({ loads })] });
    expect(run('check', file('project.json', project))).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('in 256 MB, a table', () => {
  const check = (content) =>
    run(
      'check',
      file('barn.json', barn()),
      '--loads',
      file('table', content),
      '--duration',
      'medium',
    );
  const withSheetRows = (rows: string, edits = {}) =>
    editedWorkbook({ [SHEET]: (xml) => xml.replace('</sheetData>', `${rows}$&`), ...edits });
  const afterCells = (tags: string) =>
    editedWorkbook({ [SHEET]: (xml) => xml.replace('</sheetData>', `$&${tags}`) });

  function zipOfGigabytes() {
    const chunks: Uint8Array[] = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    const part = Object.assign(new ZipPassThrough(SHEET), { compression: 8 });
    zip.add(part);
    part.push(packedSpaces(300), true);
    zip.end();
    return Buffer.concat(chunks);
  }

  it.each([
    ['commas', 'too long', () => filled(',')],
    ['commas under a head', 'too large', () => `name,V\nA,1\n${filled(',')}`],
    ['line ends', 'too large', () => `V${filled('\r')}`],
    ['one cell', 'Row 3 is too long', () => `name;V\nA;1\n${filled('a ')};1`],
    ['one gap', 'Row 3 is too long', () => `name  V\nA  1\nB${' '.repeat(5e6)}(`],
    ['stray quotation marks', 'quotation mark', () => `name;V\nA;1\n${filled('"a')}`],
    ['doubled quotation marks', 'Row 3 is too long', () => `name;V\nA;1\n"${filled('""')}"`],
    [
      'a wide head on a long column',
      'too large',
      () => `V;${many(499, (n) => `F${n}`).join(';')}\n1;1\n${'1\n'.repeat(190_000)}`,
    ],
    ['20,001 rows', '20000', () => `name;V\n${'A;1\n'.repeat(20_001)}`],
    [
      'the most cells',
      '20000',
      () => `name;V${';Fx'.repeat(13)}\n${`A${';10,5'.repeat(14)}\n`.repeat(199_000)}`,
    ],
    ['the most faults', 'not a number', () => `name;V;kmod\nA;1;1\n${'A;x;y\n'.repeat(199_000)}`],
    ['gigabytes in a workbook', '20 MB', zipOfGigabytes],
    [
      '660,000 rows in a workbook',
      'too large',
      () => withSheetRows('<row><c><v>1</v></c></row>'.repeat(660_000)),
    ],
    ['millions of empty cells', 'too large', () => withSheetRows(`<row>${filled('<c/>')}</row>`)],
    [
      'cells far to the right',
      'too large',
      () => withSheetRows('<row><c r="ALL1"><v>1</v></c></row>'.repeat(150_000)),
    ],
    [
      'one long text in every row',
      'too large',
      () =>
        withSheetRows('<row><c t="s"><v>2</v></c></row>'.repeat(150_000), {
          'xl/sharedStrings.xml': (xml) => xml.replace('>A<', `>${'a '.repeat(15_000)}<`),
        }),
    ],
    [
      'one sheet listed many times',
      'damaged',
      () =>
        editedWorkbook({
          'xl/workbook.xml': (xml) => xml.replace(/<sheet .*?>/, '$&'.repeat(100_000)),
        }),
    ],
  ])('of %s is refused', (_, words, content) => {
    expectRefusal(check(content()), words);
  });

  it.each([
    ['20,000 quoted rows', () => `name;V\n${`"${'a;'.repeat(40)}" ;"1"\n`.repeat(20_000)}`],
    [
      'a huge stated range',
      () => editedWorkbook({ [SHEET]: (xml) => xml.replace('A1:B2', 'A1:XFD1048576') }),
    ],
    [
      'a hyperlink on every cell',
      () => afterCells('<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>'),
    ],
    [
      'one long formula in every row',
      () => {
        const rowWith = (formula) => `<row><c/><c>${formula}<v>1</v></c></row>`;
        const first = rowWith(`<f t="shared" si="0">${'C1+'.repeat(2600)}1</f>`);
        return withSheetRows(first + rowWith('<f t="shared" si="0"/>').repeat(19_000));
      },
    ],
    ['names of JavaScript', () => '__proto__;V;constructor\n__proto__;1;toString'],
  ])('of %s is read', (_, content) => {
    expect(check(content())).toMatchObject({ status: 0 });
  });
});
