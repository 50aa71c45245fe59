import DxfParser from 'dxf-parser';
import { validateBytes } from 'gltf-validator';
import Papa from 'papaparse';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { FORMATS } from '@/exchange/formats';
import { subjectOf } from '@/exchange/subject';
import { english } from '@/project/english';
import { verifyJoint } from '@/project/verify';
import { markedUpProject, MARKUP } from '../support/markup';

const subject = subjectOf(markedUpProject, 0, verifyJoint, english);
const written = (extension) => FORMATS[extension].write(subject);

test('no name adds an element to an SVG', async () => {
  const tags = new Set();
  let text = '';
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => tags.add(name));
  parser.on('text', (piece) => (text += piece));
  parser.write(await written('svg')).close();
  expect(tags).not.toContain('img');
  expect(text).toContain(MARKUP.title);
});

test('no name starts a paragraph in a DXF', async () => {
  const { entities } = new DxfParser().parseSync(await written('dxf'));
  const named = entities.filter(({ type, text }) => type === 'MTEXT' && text.includes('<img'));
  expect(named).not.toEqual([]);
  for (const { text } of named) expect(text).not.toContain('&amp;\\P');
});

test('no name ends its string in an IFC', async () => {
  const file = await written('ifc');
  expect(file).toContain('<img');
  expect(file.replace(/'[^']*'/g, '')).not.toContain('<img');
});

test('a glTF keeps the names as they are', async () => {
  const bytes = await written('glb');
  expect((await validateBytes(bytes)).issues.numErrors).toBe(0);
  for (const name of [MARKUP.joint, MARKUP.anchor]) {
    expect(Buffer.from(bytes).toString()).toContain(JSON.stringify(name).slice(1, -1));
  }
});

test('no name becomes a formula in a CSV', async () => {
  const { data, errors } = Papa.parse(await written('csv'), { skipEmptyLines: true });
  const cells = data.flat();
  expect(errors).toEqual([]);
  expect(cells.filter((cell) => cell.startsWith('='))).toEqual([]);
  expect(cells).toContainEqual(expect.stringContaining(MARKUP.anchor));
});
