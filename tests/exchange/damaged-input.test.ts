import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink } from '@/exchange/link';
import { frame } from '@/exchange/link/frame';
import { blocksOf } from '@/exchange/load-table/blocks';
import { evidentMapping } from '@/exchange/load-table/mapping';
import { openTable } from '@/exchange/load-table/file/open';
import { readTable } from '@/exchange/load-table/read';
import { readProjectFile } from '@/exchange/project-reader';
import { LANGUAGES } from '@/locales/language';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { parseJoint } from '@/project/joint';
import { parseProject } from '@/project/project';
import { loadTranslator } from '@/project/words';
import { RUNS } from '../support/arbitraries';
import { barn, notchWith, projectOf } from '../support/samples';
import { editedWorkbook, SHEET } from './workbooks';

const translators = await Promise.all(LANGUAGES.map(loadTranslator));
const MORE_RUNS = { ...RUNS, numRuns: 4 * RUNS.numRuns };

const piece = fc.oneof(
  fc.constantFrom('', ...'"\\{}[],;:\t\n\r\0<>-.09e', 'null', '1e999', '__proto__', '\xff\xfe'),
  fc.string({ unit: fc.nat(255).map((byte) => String.fromCharCode(byte)), maxLength: 3 }),
);
const place = fc.noBias(fc.nat(99_999));

/** A function that cuts a text short, or overwrites it in a few places. A character is a byte. */
const damage = fc.oneof(
  place.map((at) => (text: string) => text.slice(0, at % text.length)),
  {
    weight: 4,
    arbitrary: fc.array(fc.tuple(place, fc.nat(3), piece), { minLength: 1, maxLength: 3 }).map(
      (edits) => (text: string) =>
        edits.reduce((last, [at, length, put]) => {
          const start = at % last.length;
          return last.slice(0, start) + put + last.slice(start + length);
        }, text),
    ),
  },
);
const damaged = (content) =>
  damage.map((harm) => Buffer.from(harm(Buffer.from(content).toString('latin1')), 'latin1'));

function expectPrintable(problems) {
  expect(problems).not.toEqual([]);
  for (const { reason } of problems) {
    for (const t of translators) {
      expect(t.text(reason)).toMatch(/\p{L}{2}/u);
      expect(t.text(reason)).not.toMatch(/undefined|\[object|\{(most|least|found|line|row|text)\}/);
    }
  }
}

function expectProjectOrRefusal(parsed) {
  if (parsed.ok) expect(parseProject(parsed.value)).toEqual(parsed);
  else expectPrintable(parsed.problems);
}

const project = projectOf(barn({ joints: JOINT_TYPES.map((type) => CONNECTIONS[type].example) }));
const json = JSON.stringify(project);

/** The project with any one of its values, at any depth, replaced by any other. */
const withStrayValue = fc.tuple(place, fc.jsonValue({ maxDepth: 1 })).map(([at, stray]) => {
  let countdown = at % json.split(':').length;
  return Buffer.from(JSON.stringify(project, (_, value) => (countdown-- === 0 ? stray : value)));
});

test('a damaged file is refused, or is a valid project', () => {
  const files = fc.oneof(damaged(json), damaged(Buffer.from(json, 'utf16le')), withStrayValue);
  fc.assert(
    fc.property(files, (bytes) => expectProjectOrRefusal(readProjectFile(bytes))),
    MORE_RUNS,
  );
});

test('a damaged link is refused, or is a valid project, even with its checksum right', () => {
  const envelope = JSON.stringify({ engine: '0.0.1', project });
  const framed = (packed) => frame(`1${packed.toString('base64url')}`);
  const links = fc.oneof(
    damaged(encodeLink(project)).map(String),
    damaged(deflateRawSync(envelope)).map(framed),
    damaged(envelope).map((bytes) => framed(deflateRawSync(bytes))),
  );
  fc.assert(
    fc.property(links, (link) => expectProjectOrRefusal(decodeLink(link))),
    MORE_RUNS,
  );
});

const { forces } = CONNECTIONS.notch;
const CSV = 'Forces in N\nName;V [kN];KLED;k_mod\n"A;1";1,5;kurz;0,9\nB;-2 kN;lang;\nSum;-0,5;;\n';
const PARTS = [SHEET, 'xl/workbook.xml', 'xl/sharedStrings.xml', 'xl/styles.xml'];

test.each([
  ['text', damaged(CSV), MORE_RUNS],
  ['zip', damaged(editedWorkbook({})), RUNS],
  [
    'XML',
    fc
      .tuple(fc.constantFrom(...PARTS), damage)
      .map(([part, harm]) => editedWorkbook({ [part]: harm })),
    RUNS,
  ],
])('a table with damaged %s is refused, or gives valid rows', async (_, tables, runs) => {
  const property = fc.asyncProperty(tables, async (bytes) => {
    const opened = await openTable(bytes);
    if (!opened.ok) return expectPrintable(opened.problems);
    const table = blocksOf(opened.value[0], forces);
    const mapping = { ...evidentMapping(table, forces), duration: 'medium' };
    const { isSound, rows, problems, entries } = readTable(table, mapping);
    if (isSound) expect(parseJoint(notchWith({ loads: rows }))).toMatchObject({ ok: true });
    else
      expectPrintable([
        ...problems.map((reason) => ({ reason })),
        ...entries.flatMap((entry) => entry.problems),
      ]);
  });
  await fc.assert(property, runs);
});
